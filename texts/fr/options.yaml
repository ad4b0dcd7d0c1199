options:
  step:
    init:
      title: Options
      data:
        observer_height: Hauteur au-dessus des environs
        skyline: Relief
        skyline_file: Fichier de relief
      data_description:
        method: Mode de calcul des heures.
        observer_height: 'Pour une tour ou un sommet avec une vue dégagée vers le bas. Il ne s’agit pas de l’altitude : en ville ou dans une vallée, laissez 0.'
        skyline: Les collines et les bâtiments qui vous entourent. Collez un profil d’horizon ou saisissez sur chaque ligne un azimut et une hauteur en degrés, par exemple 90 12. Videz ce champ pour supprimer le relief.
        skyline_file: Ou téléversez un profil issu de PVGIS, de N.I.N.A. ou d’un tableur. Il remplace le texte ci-dessus.
    origin:
      title: Où se trouve l’azimut 0 ?
      description: Le profil contient des azimuts négatifs et ne précise pas la direction du 0.
      menu_options:
        north: 'Au nord : l’est est à 90'
        south: 'Au sud : l’est est à −90, comme dans PVGIS'
    confirm_skyline:
      title: Est-ce bien votre relief ?
      description: |-
        - Points : **{points}**
        - Point le plus haut : **{height}°**, direction **{direction}** (azimut {azimuth}°)
        - Premier soleil aujourd’hui : **{first_sun}**
        - Dernier soleil aujourd’hui : **{last_sun}**

        Si cela semble faux, fermez cette fenêtre : rien ne sera modifié.
      submit: Enregistrer
  error:
    invalid_height: La hauteur doit être un nombre compris entre 0 et {max_height} mètres.
selector:
  method:
    options:
      refined: 'Affinée : précise à la seconde'
      original: 'Originale : telle que publiée en 1990, jusqu’à quelques minutes d’écart'
