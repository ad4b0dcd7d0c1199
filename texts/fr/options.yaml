options:
  step:
    init:
      title: Options
      data:
        fetch_terrain: Récupérer le terrain de ce lieu
        skyline: Relief
        skyline_file: Fichier de relief
        observer_height: Hauteur au-dessus des environs
      data_description:
        fetch_terrain: Envoie les coordonnées à PVGIS, de la Commission européenne, après votre accord. Le résultat remplace le relief ci-dessous.
        skyline: Les collines qui vous entourent. Collez un profil d’horizon ou saisissez sur chaque ligne un azimut et une hauteur en degrés, par exemple 90 12. Videz ce champ pour les supprimer. Pour une maison ou des arbres, ajoutez plutôt un obstacle.
        skyline_file: De [PVGIS]({pvgis}), de N.I.N.A. ou d’un tableur. Remplace le texte ci-dessus.
        observer_height: 'Pour une tour ou un sommet avec une vue dégagée vers le bas. Il ne s’agit pas de l’altitude : en ville ou dans une vallée, laissez 0.'
        method: Mode de calcul des heures.
    terrain:
      title: Envoyer les coordonnées à PVGIS ?
      description: |-
        [PVGIS]({pvgis}), un service gratuit de la Commission européenne, calcule le relief à partir d’un modèle du terrain. Il ignore les maisons et les arbres.

        Il reçoit une seule requête, depuis votre adresse internet, avec la latitude **{latitude}** et la longitude **{longitude}**. Vous verrez le résultat avant de l’enregistrer.
      menu_options:
        fetch: Les envoyer et récupérer le terrain
        init: Revenir en arrière
    columns:
      title: Quelles colonnes contiennent le relief ?
      description: Le tableau compte plus de deux colonnes. Chacune est présentée avec ses premières valeurs.
      data:
        azimuth_column: Colonne des azimuts
        height_column: Colonne des hauteurs
      data_description:
        azimuth_column: La direction de chaque point.
        height_column: L’angle jusqu’au relief, et non une hauteur en mètres.
    origin:
      title: Où se trouve l’azimut 0 ?
      description: Le profil ne précise pas la direction du 0.
      menu_options:
        north: 'Au nord : l’est est à 90'
        south: 'Au sud : l’est est à −90, comme dans PVGIS'
        convention: Il compte autrement
    convention:
      title: Comment ce profil compte-t-il ?
      description: |-
        Cette ligne laisse un doute :

        > {quote}

        La plupart des profils partent du nord dans le sens horaire, en degrés. Par défaut, GRASS part de l’est dans le sens antihoraire, avec des hauteurs en radians.
      data:
        zero: Direction de l’azimut 0
        turn: Les azimuts augmentent
        unit: Unités
      data_description:
        zero: Dans une liste de hauteurs, celle de la première. Choisissez un point cardinal ou saisissez des degrés dans le sens horaire depuis le nord géographique.
        turn: Vu sur une carte.
        unit: Des hauteurs en mètres ne donnent pas de relief. Ajoutez pour cela des obstacles.
    confirm_skyline:
      title: Est-ce bien votre relief ?
      description: |-
        ![Le relief et les trajectoires du soleil]({picture})

        - Origine des azimuts : {counted}.
        - Points : **{points}**
        - Point le plus haut : **{height}°**, direction **{direction}** (azimut {azimuth}°)
        - Premier soleil aujourd’hui : **{first_sun}**
        - Dernier soleil aujourd’hui : **{last_sun}**

        {hints}

        {left_out}
  error:
    invalid_height: La hauteur doit être un nombre compris entre 0 et {max_height} mètres.
    fetch_or_file: Récupérez le terrain ou téléversez un fichier, mais pas les deux. Désactivez ceci ou retirez le fichier.
    unanswered: Choisissez une réponse ici.
    two_columns: Choisissez deux colonnes différentes.
  progress:
    fetch: En attente du terrain de PVGIS…
selector:
  method:
    options:
      refined: 'Affinée : précise à la seconde'
      original: 'Originale : telle que publiée en 1990, jusqu’à quelques minutes d’écart'
  turn:
    options:
      clockwise: 'Dans le sens horaire : nord, est, sud'
      counterclockwise: 'Dans le sens antihoraire : nord, ouest, sud'
  unit:
    options:
      degrees: Tout en degrés
      height_radians: Degrés, avec hauteurs en radians
      height_percent: Degrés, avec hauteurs en % de pente
      zenith: Degrés, mais depuis le zénith
      radians: Tout en radians
      gon: Tout en grades, 400 par tour
  hint:
    options:
      far: 'Ce profil a été établi pour un autre lieu. Sa distance d’ici :'
      sparse: 'Ces quelques points sont reliés sur tout le tour : l’essentiel de ce relief est donc une estimation. Pour une maison ou un arbre, utilisez plutôt « Ajouter un obstacle » sur la page de l’intégration.'
      step: Une hauteur tous les
      left_out: 'Ces lignes et commentaires ont été laissés de côté. Vérifiez que rien ne manque :'
