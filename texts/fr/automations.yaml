fields:
  offset:
    name: Décalage
  earliest:
    name: Pas avant
  latest:
    name: Pas après
  if_absent:
    name: Les jours sans cet événement
  catch_up:
    name: Rattraper après un arrêt
    description: Si le moment est manqué, avec au plus ce retard.
  device_id:
    name: Lieu
    description: Laissez vide pour utiliser votre domicile ou votre seul lieu.
  type:
    name: Crépuscule
  period:
    name: Moment de la journée
    description: Les heures limites ne fonctionnent que si vous choisissez le matin ou le soir.
  elevation:
    name: Hauteur du soleil
    description: 'La hauteur du centre du soleil : 0° est l’horizontale, et une valeur négative est sous l’horizon.'
  direction:
    name: Sens
    description: Les heures limites ne fonctionnent que si vous choisissez un seul sens, ascendant ou descendant.
  start:
    name: De
  start_offset:
    name: Décalage du début
  end:
    name: Jusqu’à
  end_offset:
    name: Décalage de la fin
  azimuth_from:
    name: Azimut de début
    description: 'Début de la plage de directions : 0° est le nord, 90° l’est, 180° le sud et 270° l’ouest.'
  azimuth_to:
    name: Azimut de fin
    description: Fin de la plage, dans le sens horaire. Elle peut passer par le nord, par exemple de 300° à 60°.
  elevation_above:
    name: Hauteur supérieure à
    description: Le soleil doit être plus haut que cette valeur. 0° est l’horizontale et 90° le zénith.
  elevation_below:
    name: Hauteur inférieure à
    description: Le soleil doit être plus bas que cette valeur.
  weekday:
    name: Jours de la semaine
  random:
    name: Variation aléatoire
  offset_entity:
    name: Décalage donné par une entité
    description: En minutes, sauf si elle a une autre unité de temps.
  azimuth:
    description: 'La direction : 0° est le nord, 90° l’est, 180° le sud et 270° l’ouest.'
  offset_type:
    name: Type de décalage
triggers:
  sunrise:
    name: Lever du soleil (Sun Almanac)
    description: Se déclenche quand le bord supérieur du soleil apparaît à l’horizon.
  sunset:
    name: Coucher du soleil (Sun Almanac)
    description: Se déclenche quand le bord supérieur du soleil disparaît sous l’horizon.
  dawn:
    name: Aube (Sun Almanac)
    description: Se déclenche quand le jour commence à poindre, au début du crépuscule du matin.
  dusk:
    name: Crépuscule (Sun Almanac)
    description: Se déclenche quand la nuit tombe.
  solar_noon:
    name: Midi solaire (Sun Almanac)
    description: Se déclenche quand le soleil est à mi-parcours dans le ciel.
  solar_midnight:
    name: Minuit solaire (Sun Almanac)
    description: Se déclenche au milieu de la nuit, une demi-journée après le midi solaire.
  skyline_sunrise:
    name: Premier soleil au-dessus du relief (Sun Almanac)
    description: Se déclenche quand le soleil émerge pour la première fois des collines et des bâtiments. Le relief du lieu doit être défini.
  skyline_sunset:
    name: Dernier soleil au-dessus du relief (Sun Almanac)
    description: Se déclenche quand le soleil passe pour la dernière fois derrière les collines et les bâtiments. Le relief du lieu doit être défini.
  golden_hour_started:
    name: Début de l’heure dorée (Sun Almanac)
    description: Se déclenche quand la lumière chaude commence, avec le soleil entre −4° et 6°.
  golden_hour_ended:
    name: Fin de l’heure dorée (Sun Almanac)
    description: Se déclenche quand la lumière chaude prend fin, le soleil quittant la bande de −4° à 6°.
  blue_hour_started:
    name: Début de l’heure bleue (Sun Almanac)
    description: Se déclenche quand la lumière bleue commence, avec le soleil entre −6° et −4°.
  blue_hour_ended:
    name: Fin de l’heure bleue (Sun Almanac)
    description: Se déclenche quand la lumière bleue prend fin, le soleil quittant la bande de −6° à −4°.
  midnight_sun_started:
    name: Début du soleil de minuit (Sun Almanac)
    description: Se déclenche à un lever après lequel le soleil reste levé plus de 24 heures.
  midnight_sun_ended:
    name: Fin du soleil de minuit (Sun Almanac)
    description: Se déclenche au premier coucher après le soleil de minuit.
  polar_night_started:
    name: Début de la nuit polaire (Sun Almanac)
    description: Se déclenche à un coucher après lequel le soleil reste couché plus de 24 heures.
  polar_night_ended:
    name: Fin de la nuit polaire (Sun Almanac)
    description: Se déclenche au premier lever du soleil après la nuit polaire.
  elevation_reached:
    name: Le soleil a atteint une hauteur (Sun Almanac)
    description: Se déclenche quand le soleil franchit une hauteur donnée dans le ciel.
  azimuth_reached:
    name: Le soleil a atteint une direction (Sun Almanac)
    description: Se déclenche chaque fois que le soleil franchit une direction de la boussole, même sous l’horizon.
  _:
    name: Événement solaire au choix (Sun Almanac)
    description: Se déclenche à l’événement choisi dans la liste complète.
conditions:
  is_up:
    name: Le soleil est levé (Sun Almanac)
    description: Vérifie si l’on est entre le lever et le coucher du soleil.
  is_set:
    name: Le soleil est couché (Sun Almanac)
    description: Vérifie si l’on est entre le coucher et le lever du soleil.
  is_ascending:
    name: Le soleil monte (Sun Almanac)
    description: Vérifie si le soleil se dirige vers son point le plus haut.
  is_descending:
    name: Le soleil descend (Sun Almanac)
    description: Vérifie si le soleil se dirige vers son point le plus bas.
  is_night:
    name: Il fait nuit noire (Sun Almanac)
    description: Vérifie si tout crépuscule est terminé, le soleil étant à plus de 18° sous l’horizon.
  is_morning_twilight:
    name: C’est le crépuscule du matin (Sun Almanac)
    description: Vérifie si le jour point avant le lever du soleil.
    fields:
      type:
        description: Le crépuscule civil est le plus clair, et l’astronomique le plus sombre.
  is_evening_twilight:
    name: C’est le crépuscule du soir (Sun Almanac)
    description: Vérifie si la nuit tombe après le coucher du soleil.
  is_golden_hour:
    name: C’est l’heure dorée (Sun Almanac)
    description: Vérifie si le soleil est entre −4° et 6°.
    fields:
      period:
        description: Indique si le matin, le soir ou les deux comptent.
  is_blue_hour:
    name: C’est l’heure bleue (Sun Almanac)
    description: Vérifie si le soleil est entre −6° et −4°.
  is_midnight_sun:
    name: C’est le soleil de minuit (Sun Almanac)
    description: Vérifie si le soleil est levé pendant plus de 24 heures d’affilée.
  is_polar_night:
    name: C’est la nuit polaire (Sun Almanac)
    description: Vérifie si le soleil est couché pendant plus de 24 heures d’affilée.
  between:
    name: Entre événements ou heures (Sun Almanac)
    description: Vérifie si l’on est entre deux événements, ou entre un événement et une heure, comme le coucher du soleil et 23:00. La plage peut dépasser minuit.
  position:
    name: Le soleil est dans une partie du ciel (Sun Almanac)
    description: Vérifie la direction du soleil, sa hauteur ou les deux. Renseignez au moins une limite.
  _:
    name: Avant ou après un événement solaire (Sun Almanac)
    description: Vérifie si l’on est avant ou après l’un des événements du jour. La journée se termine à minuit.
selector:
  twilight_type:
    options:
      any: Tous
      civil: Civil (soleil jusqu’à −6°)
      nautical: Nautique (jusqu’à −12°)
      astronomical: Astronomique (jusqu’à −18°)
  period:
    options:
      any: Matin et soir
      morning: Matin
      evening: Soir
  rising_or_setting:
    options:
      any: Ascendant ou descendant
      rising: Ascendant
      setting: Descendant
  if_absent:
    options:
      skip: Ne pas déclencher
      nearest: Déclencher quand le soleil s’en approche le plus
  weekday:
    options:
      mon: Lundi
      tue: Mardi
      wed: Mercredi
      thu: Jeudi
      fri: Vendredi
      sat: Samedi
      sun: Dimanche
  offset_type:
    options:
      before: 'Avant : plus avance l’heure'
      after: 'Après : plus retarde l’heure'
