title: Sun Almanac
config:
  step:
    user:
      title: Ajouter un lieu
      description: Pour quel lieu faut-il calculer les heures du soleil ?
      menu_options:
        home: Mon domicile
        coordinates: Un autre lieu
        follow: Un lieu mobile
      menu_option_descriptions:
        home: Utilise l’emplacement et le fuseau horaire de Home Assistant.
        coordinates: Un point fixe sur la carte.
        follow: Suit une zone, une personne ou un traceur, par exemple en camping-car ou en bateau.
    home:
      description: |-
        Les heures seront calculées pour la latitude {latitude} et la longitude {longitude}, dans le fuseau horaire {time_zone}.

        - Lever du soleil aujourd’hui : **{sunrise}**
        - Coucher du soleil aujourd’hui : **{sunset}**

        {warning}

        Si vous modifiez l’emplacement ou le fuseau horaire de Home Assistant, elles s’adaptent aussitôt.
    coordinates:
      data:
        name: Nom
        location: Emplacement
      data_description:
        name: Donne son nom à l’appareil et à ses capteurs.
        location: Faites glisser le repère ou saisissez les coordonnées.
        time_zone: Détermine quand la date change en ce lieu et quelle heure il y est.
    follow:
      description: Le lieu utilise le fuseau horaire de Home Assistant et ignore les déplacements de moins de 1 km.
      data:
        entity_id: Entité à suivre
      data_description:
        entity_id: Une zone, une personne ou un dispositif de suivi qui a des coordonnées.
  error:
    empty_name: Saisissez un nom.
    invalid_latitude: La latitude doit être un nombre compris entre −90 et 90.
    invalid_longitude: La longitude doit être un nombre compris entre −180 et 180.
    no_position: Cette entité n’a pas de coordonnées pour le moment. Choisissez-en une autre ou réessayez quand elle aura une position.
    unknown_time_zone: Ce fuseau horaire est inconnu. Choisissez-en un dans la liste, par exemple Europe/Paris.
  abort:
    already_configured: Ce lieu est déjà configuré.
    home_follows_settings: Le domicile suit l’emplacement et le fuseau horaire de Home Assistant. Modifiez-les dans les paramètres de Home Assistant.
    reconfigure_successful: |-
      Le lieu a été modifié.

      - Lever du soleil aujourd’hui : **{sunrise}**
      - Coucher du soleil aujourd’hui : **{sunset}**

      {warning}
  create_entry:
    default: |-
      Le lieu est prêt.

      - Lever du soleil aujourd’hui : **{sunrise}**
      - Coucher du soleil aujourd’hui : **{sunset}**

      {warning}

      **Ensuite :** [ouvrez les blueprints](/config/blueprint/dashboard) et choisissez-en un, pour allumer des lumières du crépuscule à l’aube ou pour ouvrir et fermer des volets avec le soleil. Pour ombrager une fenêtre, choisissez d’abord **Ajouter une fenêtre** sur la page de Sun Almanac.

      Si la carte Sun Almanac ne figure pas encore dans la liste des cartes d’un tableau de bord, rechargez cette page.
  initiate_flow:
    user: Ajouter un lieu
issues:
  entity_removed:
    title: Un lieu de Sun Almanac a perdu {entity_id}
    fix_flow:
      step:
        follow:
          title: Choisir l’entité à suivre
          description: '`{entity_id}` n’existe plus : le lieu qui suivait cette entité reste donc à sa dernière position.'
      abort:
        place_removed: Le lieu n’existe plus.
selector:
  wrong_place:
    options:
      cause: 'L’emplacement ou le fuseau horaire semble erroné : le soleil culmine à plus de quatre heures de midi.'
      home: Corrigez-les dans Paramètres → Système → Informations sur la maison. À l’ouest de Greenwich, la longitude prend un signe moins.
      coordinates: Pour les corriger, choisissez ⋮ → Reconfigurer à côté de ce lieu. À l’ouest de Greenwich, la longitude prend un signe moins.
      follow: À moins que l’entité ne soit loin du domicile, vérifiez sa position, ainsi que le fuseau horaire dans Paramètres → Système → Informations sur la maison.
