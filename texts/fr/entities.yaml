common:
  time_attributes:
    absent:
      name: Motif de l’absence
      state:
        always_above: Le soleil reste au-dessus
        always_below: Le soleil reste en dessous
    next:
      name: Prochaine fois
    tomorrow:
      name: Demain
    yesterday:
      name: Hier
  yes_no:
    'on': Oui
    'off': Non
entity:
  binary_sensor:
    sun_up:
      name: Soleil levé
    direct_sun:
      name: Soleil direct
    sun_rising:
      name: Soleil ascendant
    golden_hour:
      name: Heure dorée
    blue_hour:
      name: Heure bleue
    in_region:
      name: Soleil dans le secteur
    window_in_region:
      name: Soleil sur la fenêtre
  sensor:
    astronomical_dawn:
      name: Aube astronomique
    nautical_dawn:
      name: Aube nautique
    civil_dawn:
      name: Aube civile
    morning_golden_hour_start:
      name: Début de l’heure dorée du matin
    sunrise:
      name: Lever du soleil
    skyline_sunrise:
      name: Premier soleil
    morning_golden_hour_end:
      name: Fin de l’heure dorée du matin
    solar_noon:
      name: Midi solaire
    evening_golden_hour_start:
      name: Début de l’heure dorée du soir
    skyline_sunset:
      name: Dernier soleil
    sunset:
      name: Coucher du soleil
    evening_golden_hour_end:
      name: Fin de l’heure dorée du soir
    civil_dusk:
      name: Fin du crépuscule civil
    nautical_dusk:
      name: Fin du crépuscule nautique
    astronomical_dusk:
      name: Fin du crépuscule astronomique
    solar_midnight:
      name: Minuit solaire
    first_entry:
      name: Première entrée
      state_attributes:
        absent:
          state:
            always_above: Le soleil reste à l’intérieur
            always_below: Le soleil reste à l’extérieur
    last_exit:
      name: Dernière sortie
    window_first_entry:
      name: Arrivée du soleil
      state_attributes:
        absent:
          state:
            always_above: Le soleil reste sur la fenêtre
            always_below: Le soleil n’atteint pas la fenêtre
    window_last_exit:
      name: Départ du soleil
    next_event:
      name: Prochain événement
      state_attributes:
        event:
          name: Événement
    phase:
      name: Phase
      state:
        night: Nuit
        astronomical_twilight: Crépuscule astronomique
        nautical_twilight: Crépuscule nautique
        civil_twilight: Crépuscule civil
        day: Jour
    day_length_change:
      name: Variation de la durée du jour
    day_length:
      name: Durée du jour
    night_length:
      name: Durée de la nuit
    civil_day_length:
      name: Durée du jour civil
    civil_night_length:
      name: Durée de la nuit civile
    nautical_day_length:
      name: Durée du jour nautique
    nautical_night_length:
      name: Durée de la nuit nautique
    astronomical_day_length:
      name: Durée du jour astronomique
    astronomical_night_length:
      name: Durée de la nuit astronomique
    azimuth:
      name: Azimut
    noon_elevation:
      name: Hauteur à midi
    midnight_elevation:
      name: Hauteur à minuit
    sunrise_azimuth:
      name: Azimut au lever
    sunset_azimuth:
      name: Azimut au coucher
