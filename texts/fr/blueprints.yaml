blueprints:
  lights:
    name: Lumières du crépuscule à l’aube
    description: Allume les lumières à la tombée de la nuit, et les éteint à l’heure du coucher ou au lever du jour. Après une coupure de courant, elles retrouvent le bon état, et elles restent allumées pendant la nuit polaire.
    lights:
      name: Lumières
      description: D’une pièce ou d’un étage, seules comptent les lumières. Si une lampe est branchée sur une prise, choisissez cette prise séparément.
    on_event: Moment de l’allumage
    on_offset: Décalage de l’allumage
    off_event: Moment de l’extinction
    off_offset: Décalage de l’extinction
    offset_sign: Moins pour avancer, plus pour retarder.
    random: Chaque jour, les lumières sont avancées ou retardées d’au plus cette durée, comme si quelqu’un était là. À l’heure du coucher, elles sont seulement retardées.
    bedtime:
      name: Éteindre à l’heure du coucher
      description: Une heure fixe (« Time ») ou une entité qui en donne une (« Entity »). Laissez vide pour garder les lumières allumées toute la nuit.
    morning:
      name: Rallumer le matin
      description: Après l’heure du coucher, s’il fait encore nuit. Laissez vide pour garder les lumières éteintes jusqu’au soir suivant.
    aliases:
      change: Quand les lumières doivent s’allumer ou s’éteindre
      follow: Allumer ou éteindre les lumières
  covers:
    name: Volets selon le soleil, avec limites horaires
    description: Ouvre les volets le matin et les ferme le soir, ni plus tôt ni plus tard que vous ne l’indiquez, même les jours où le soleil ne se lève ou ne se couche pas. Après une panne, le mouvement manqué est rattrapé.
    covers: D’une pièce ou d’un étage comptent les stores, rideaux et volets, et tout ouvrant sans classe. Si c’est une porte de garage, réglez **Afficher en tant que** dans les paramètres de son entité. Une porte ou un store banne bouge si vous le choisissez séparément.
    open_event: Moment de l’ouverture
    open_earliest: Ouvrir au plus tôt à
    open_latest: Ouvrir au plus tard à
    close_event: Moment de la fermeture
    close_earliest: Fermer au plus tôt à
    close_latest: Fermer au plus tard à
    limit: Chaque limite est une heure fixe (« Time ») ou une entité qui en donne une (« Entity »), et peut rester vide.
    hold:
      name: Ne pas ouvrir tant que l’un d’eux est activé
      description: Par exemple une entrée pour un enfant qui dort, ou une alerte de gel. Les volets s’ouvrent dès qu’elle est désactivée.
    lock_out:
      name: Ne pas fermer tant que l’un d’eux est activé
      description: Par exemple la porte de la terrasse. Les volets se ferment dès qu’elle est fermée.
    weekend:
      name: Samedi et dimanche
      description: Si vous fixez ici une limite d’ouverture, ces deux-ci remplacent le week-end les deux ci-dessus. Il en va de même pour la fermeture.
    aliases:
      open_daily: Heure d’ouvrir, tous les jours
      open_weekdays: Heure d’ouvrir, du lundi au vendredi
      open_weekend: Heure d’ouvrir, le samedi et le dimanche
      close_daily: Heure de fermer, tous les jours
      close_weekdays: Heure de fermer, du lundi au vendredi
      close_weekend: Heure de fermer, le samedi et le dimanche
      last_missed: Des heures manquées pendant une panne, seule la dernière compte
      move: Commander les volets, et ceux qui sont injoignables à leur retour
      morning: Le matin
      time_to_open: Il est l’heure d’ouvrir
      open: Ouvrir les volets, dès que rien ne les retient
      evening: Le soir
      time_to_close: Il est l’heure de fermer
      close: Fermer les volets, dès qu’aucun verrouillage n’est activé
  shading:
    description: Baisse les volets tant que le soleil donne sur une fenêtre, puis les remet en place. Un volet déjà plus bas, ou que quelqu’un déplace entre-temps, reste où il est. Le capteur **Ombrage** de la fenêtre dit ce qui se passe et pourquoi, et ses deux boutons suspendent et reprennent l’ombrage.
    window: Le capteur activé tant que le soleil donne sur la fenêtre. S’il n’y en a pas encore, choisissez **Ajouter une fenêtre** dans Paramètres > Appareils et services > Sun Almanac.
    position: 0 est fermé et 100 est ouvert. Un store banne donne plus d’ombre en s’ouvrant.
    inverted:
      name: Ces appareils comptent à l’envers
      description: 'Pour un store banne, réglez d’abord **Afficher en tant que : Auvent** dans les paramètres de son entité. N’activez ensuite ceci que s’il indique 100 une fois rentré. La position ci-dessus reste la valeur propre au store.'
    lock_out:
      name: Pas d’ombrage tant que l’un d’eux est activé
      description: Par exemple la porte de la terrasse, ou une alerte de vent. Tant que le soleil donne sur cette fenêtre, le vent qui se lève fait rentrer ce qui est affiché comme auvent. Cela ne remplace pas le capteur de vent du moteur.
    only_when: Température et météo
    thermometer: Laissez vide pour ombrager à toute température.
    weather: Laissez vide pour ombrager par tous les temps.
    aliases:
      change: Quand le soleil atteint ou quitte la fenêtre
      shade: Ombrager la fenêtre, puis remettre les volets en place
