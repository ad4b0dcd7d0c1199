issues:
  damaged_storage:
    title: Sun Almanac n’a pas pu lire son fichier de stockage
    description: |-
      Le fichier `.storage/sun_almanac` est endommagé ou a été écrit par une version plus récente. Vos lieux fonctionnent normalement, mais les déclencheurs n’ont rien pu rattraper à ce démarrage, et un lieu mobile ignore sa dernière position tant que son entité n’en signale pas une.

      Un fichier endommagé est remplacé automatiquement. Si vous êtes revenu à une version antérieure, refaites la mise à jour.
  trigger_no_place:
    title: « {name} » attend un lieu Sun Almanac
    description: Un déclencheur de `{entity_id}` ne peut pas se déclencher, car Sun Almanac n’a aucun lieu. Ajoutez Sun Almanac dans Paramètres > Appareils et services, ou supprimez le déclencheur.
  trigger_ambiguous:
    description: Un déclencheur de `{entity_id}` ne peut pas se déclencher, car il y a plusieurs lieux et aucun n’est votre domicile. Modifiez l’automatisation et choisissez un lieu dans le déclencheur.
  trigger_unknown_place:
    description: Un déclencheur de `{entity_id}` ne peut pas se déclencher, car son lieu a été supprimé. Modifiez l’automatisation et choisissez un autre lieu dans le déclencheur.
  trigger_place_off:
    description: Un déclencheur de `{entity_id}` ne peut pas se déclencher, car son lieu est désactivé ou n’a pas pu être chargé. Activez ou reconfigurez le lieu dans Paramètres > Appareils et services > Sun Almanac.
  trigger_no_skyline:
    title: « {name} » attend un relief
    description: '`{entity_id}` utilise le premier ou le dernier soleil, mais le relief de son lieu n’est pas défini, et ce moment n’arrive donc jamais. Dans Paramètres > Appareils et services > Sun Almanac, récupérez le terrain dans les options du lieu ou ajoutez un obstacle. Ou utilisez le lever ou le coucher ordinaire.'
  trigger_missing_entity:
    title: « {name} » a perdu {helper}
    description: '`{entity_id}` tire une heure ou un décalage de `{helper}`, qui n’existe pas ou est désactivée. La dernière valeur valide reste utilisée, s’il y en a une. Rétablissez l’entité, ou choisissez-en une autre à sa place.'
  trigger_no_window:
    title: « {name} » attend une fenêtre
    description: Un déclencheur de `{entity_id}` ne peut pas se déclencher, car le capteur de sa fenêtre, `{window}`, n’existe pas ou est désactivé. Activez le capteur, ou modifiez l’automatisation et choisissez une autre fenêtre.
