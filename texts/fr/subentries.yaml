config_subentries:
  region:
    entry_type: Secteur du ciel
    initiate_flow:
      user: Ajouter un secteur du ciel
      reconfigure: Modifier le secteur du ciel
    step:
      user:
        description: Un secteur indique quand le soleil se trouve dans une partie du ciel. Laissez vides les limites dont vous n’avez pas besoin. Pour une fenêtre, **Ajouter une fenêtre** est plus simple.
        data:
          use_skyline: Seulement quand le soleil est visible
        data_description:
          use_skyline: Le soleil doit aussi être au-dessus du relief du lieu ou, à défaut, au-dessus de l’horizon. Désactivez cette option pour un secteur sous l’horizon.
      confirm:
        title: Est-ce correct ?
        description: |-
          ![Le relief et les trajectoires du soleil]({picture})

          **{name}** est la zone claire.

          - Soleil dans le secteur aujourd’hui : **{times}**

          {hints}
        data:
          go_back: Revenir en arrière pour modifier
        data_description:
          go_back: Rien n’est enregistré et le formulaire conserve votre saisie.
    error:
      invalid_azimuth: L’azimut doit être un nombre compris entre 0 et 360.
      invalid_elevation: La hauteur doit être un nombre compris entre −90 et 90.
      empty_azimuth_range: 'Les deux azimuts sont identiques : aucune direction ne se trouve entre eux. Laissez-les vides pour autoriser toutes les directions.'
      empty_elevation_range: La hauteur minimale doit être inférieure à la hauteur maximale.
    abort:
      reconfigure_successful: Le secteur a été modifié.
      removed: 'Cet élément a été supprimé entre-temps : rien n’a été enregistré.'
      unknown_time_zone: Le fuseau horaire de ce lieu est inconnu. Reconfigurez d’abord le lieu.
      too_many: Un lieu peut avoir {limit} fenêtres, {limit} obstacles et {limit} secteurs du ciel. Supprimez d’abord un élément de ce type.
  window:
    entry_type: Fenêtre
    initiate_flow:
      user: Ajouter une fenêtre
      reconfigure: Modifier la fenêtre
    step:
      user:
        description: Indique quand le soleil donne sur une fenêtre, compte tenu du terrain et des obstacles du lieu.
        data:
          direction: Orientation
          sun_ahead_at: 'Ou : soleil droit devant à'
          pitch: Pente d’une fenêtre de toit
          side_angle: Vue de chaque côté
          eaves_angle: Angle jusqu’à l’avant-toit
        data_description:
          direction: La direction de votre regard, droit vers l’extérieur. Choisissez un point cardinal ou saisissez des degrés depuis le nord, dans le sens horaire.
          sun_ahead_at: Plus précis qu’un point cardinal, et utilisé à sa place. L’heure d’aujourd’hui, en ce lieu, à laquelle l’ombre du montant de la fenêtre était perpendiculaire au mur.
          pitch: 'En degrés depuis l’horizontale, comme le toit : 0 pour un puits de lumière plat, dont l’orientation est indifférente. Laissez vide pour une fenêtre verticale.'
          side_angle: 'Vide signifie 90° : tout soleil devant le mur. Environ 70° écarte la lumière qui ne fait que raser la vitre.'
          eaves_angle: 'Pour un toit ou un balcon au-dessus, vu de l’appui : 45° s’il avance d’autant qu’il est haut, 63° s’il avance de moitié. Laissez vide s’il n’y en a pas.'
      confirm:
        description: |-
          ![Le relief et les trajectoires du soleil]({picture})

          **{name}** voit la zone claire.

          - Orientation : **{direction}**{direction_source}
          - Soleil sur la fenêtre aujourd’hui : **{times}**

          {hints}
    error:
      invalid_direction: Choisissez un point cardinal ou saisissez un nombre compris entre 0 et 360.
      no_direction: Choisissez l’orientation de la fenêtre, ou indiquez l’heure à laquelle le soleil était droit devant.
      sun_down: Aujourd’hui, le soleil est couché à cette heure. Pour l’après-midi, utilisez le format 24 heures, comme 15:30, ou choisissez PM.
      sun_too_high: Aujourd’hui à cette heure, le soleil est à plus de 75°, trop haut pour en déduire une direction. Choisissez plutôt l’orientation, ou réessayez à une saison où il est plus bas.
      invalid_angle: L’angle doit être un nombre compris entre 1 et 90, ou rester vide.
      invalid_pitch: La pente doit être un nombre compris entre 0 (horizontale) et 90 (verticale), ou rester vide.
      upright_only: Ceci ne vaut que pour les fenêtres verticales. Laissez vide pour une fenêtre en pente.
    create_entry:
      default: |-
        La fenêtre est prête. Ses capteurs indiquent quand le soleil donne dessus.

        **Ensuite :** pour que des volets ou un store protègent cette fenêtre, [ouvrez les blueprints](/config/blueprint/dashboard), choisissez **Ombrager une fenêtre**, puis cette fenêtre et ses volets.
    abort:
      reconfigure_successful: La fenêtre a été modifiée.
  obstacle:
    entry_type: Obstacle
    initiate_flow:
      user: Ajouter un obstacle
      reconfigure: Modifier l’obstacle
    step:
      user:
        description: Une maison, un mur ou une rangée d’arbres qui cache le soleil. Mesurez depuis l’endroit qui vous intéresse, par exemple une fenêtre ou la terrasse. Toute unité convient, mètres ou pieds, si c’est la même pour les trois longueurs.
        data_description:
          name: Par exemple, la maison voisine.
          direction: Là où vous voyez son milieu. Choisissez un point cardinal ou saisissez des degrés depuis le nord, dans le sens horaire.
          distance: À l’horizontale, de vous jusqu’à son milieu.
          width: De son extrémité gauche à la droite, tel que vous le voyez.
          height: Pour un toit haut de 9 m, vu d’une fenêtre à 2 m du sol, saisissez 7.
        data:
          direction: Direction
          distance: Distance
          width: Largeur
          height: Hauteur au-dessus de vous
      confirm:
        description: |-
          ![Le relief et les trajectoires du soleil]({picture})

          **{name}** est la forme rouge.

          - Direction : **{direction}**
          - Soleil direct aujourd’hui : **{times}**
          - Sans cet obstacle : {times_without}
    error:
      invalid_length: La valeur doit être un nombre compris entre 0,1 et 10 000.
    abort:
      reconfigure_successful: L’obstacle a été modifié.
selector:
  compass:
    options:
      n: nord
      ne: nord-est
      e: est
      se: sud-est
      s: sud
      sw: sud-ouest
      w: ouest
      nw: nord-ouest
  no_passage:
    options:
      always_above: aucun, le soleil reste visible
      always_below: aucun, le soleil reste caché
  picture:
    options:
      n: N
      ne: NE
      e: E
      se: SE
      s: S
      sw: SO
      w: O
      nw: 'NO'
      today: Aujourd’hui
      june: 21 juin
      december: 21 décembre
  direction:
    options:
      n: Nord
      nne: Nord-nord-est
      ne: Nord-est
      ene: Est-nord-est
      e: Est
      ese: Est-sud-est
      se: Sud-est
      sse: Sud-sud-est
      s: Sud
      ssw: Sud-sud-ouest
      sw: Sud-ouest
      wsw: Ouest-sud-ouest
      w: Ouest
      wnw: Ouest-nord-ouest
      nw: Nord-ouest
      nnw: Nord-nord-ouest
  spells:
    options:
      none: à aucun moment
      all_day: jour et nuit
  hint:
    options:
      swapped: Les deux azimuts sont-ils inversés ? Le secteur va du premier au second dans le sens horaire, donc ici par le côté le moins ensoleillé.
      never: Le soleil n’arrive ici aucun jour de l’année. Vérifiez les directions et les angles.
      not_until: 'Le soleil n’arrive pas ici aujourd’hui. Prochaine fois :'
      sun_stood_at: là où était le soleil à
      far_from_chosen: Cette heure écarte la fenêtre de plus de 45° de l’orientation du formulaire. Si cela vous surprend, revenez en arrière et vérifiez l’heure, matin ou après-midi.
