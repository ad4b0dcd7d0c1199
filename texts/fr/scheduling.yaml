issues:
  damaged_storage:
    title: Sun Almanac n’a pas pu lire son fichier de stockage
    description: |-
      Le fichier `.storage/sun_almanac` est endommagé ou a été écrit par une version plus récente. Vos lieux fonctionnent normalement, mais les déclencheurs n’ont rien pu rattraper à ce démarrage, et un lieu mobile ignore sa dernière position tant que son entité n’en signale pas une.

      Un fichier endommagé est remplacé automatiquement. Si vous êtes revenu à une version antérieure, refaites la mise à jour.
