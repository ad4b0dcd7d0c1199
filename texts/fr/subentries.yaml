config_subentries:
  region:
    entry_type: Secteur du ciel
    initiate_flow:
      user: Ajouter un secteur du ciel
      reconfigure: Modifier le secteur du ciel
    step:
      user:
        description: Un secteur indique quand le soleil se trouve dans une partie du ciel, par exemple face à une fenêtre. Laissez vides les limites dont vous n’avez pas besoin.
        data:
          use_skyline: Seulement quand le soleil est visible
        data_description:
          use_skyline: Le soleil doit aussi être au-dessus du relief du lieu ou, à défaut, au-dessus de l’horizon. Désactivez cette option pour un secteur sous l’horizon.
    error:
      invalid_azimuth: L’azimut doit être un nombre compris entre 0 et 360.
      invalid_elevation: La hauteur doit être un nombre compris entre −90 et 90.
      empty_azimuth_range: 'Les deux azimuts sont identiques : aucune direction ne se trouve entre eux. Laissez-les vides pour autoriser toutes les directions.'
      empty_elevation_range: La hauteur minimale doit être inférieure à la hauteur maximale.
    abort:
      reconfigure_successful: Le secteur a été modifié.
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
      nw: NO
      today: Aujourd’hui
      june: 21 juin
      december: 21 décembre
