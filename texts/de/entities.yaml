common:
  time_attributes:
    absent:
      name: Grund des Ausbleibens
      state:
        always_above: Sonne bleibt darüber
        always_below: Sonne bleibt darunter
    next:
      name: Nächstes Mal
    tomorrow:
      name: Morgen
    yesterday:
      name: Gestern
  yes_no:
    'on': Ja
    'off': Nein
entity:
  binary_sensor:
    sun_up:
      name: Sonne über dem Horizont
    direct_sun:
      name: Direkte Sonne
    sun_rising:
      name: Sonne steigt
    golden_hour:
      name: Goldene Stunde
    blue_hour:
      name: Blaue Stunde
    in_region:
      name: Sonne im Bereich
    window_in_region:
      name: Sonne am Fenster
  sensor:
    astronomical_dawn:
      name: Astronomischer Dämmerungsbeginn
    nautical_dawn:
      name: Nautischer Dämmerungsbeginn
    civil_dawn:
      name: Bürgerlicher Dämmerungsbeginn
    morning_golden_hour_start:
      name: Beginn der goldenen Stunde am Morgen
    sunrise:
      name: Sonnenaufgang
    skyline_sunrise:
      name: Erste Sonne
    morning_golden_hour_end:
      name: Ende der goldenen Stunde am Morgen
    solar_noon:
      name: Wahrer Mittag
    evening_golden_hour_start:
      name: Beginn der goldenen Stunde am Abend
    skyline_sunset:
      name: Letzte Sonne
    sunset:
      name: Sonnenuntergang
    evening_golden_hour_end:
      name: Ende der goldenen Stunde am Abend
    civil_dusk:
      name: Bürgerliches Dämmerungsende
    nautical_dusk:
      name: Nautisches Dämmerungsende
    astronomical_dusk:
      name: Astronomisches Dämmerungsende
    solar_midnight:
      name: Wahre Mitternacht
    first_entry:
      name: Erster Eintritt
      state_attributes:
        absent:
          state:
            always_above: Sonne bleibt innerhalb
            always_below: Sonne bleibt außerhalb
    last_exit:
      name: Letzter Austritt
    window_first_entry:
      name: Sonne kommt
      state_attributes:
        absent:
          state:
            always_above: Sonne bleibt am Fenster
            always_below: Sonne erreicht das Fenster nicht
    window_last_exit:
      name: Sonne geht
    next_event:
      name: Nächstes Ereignis
      state_attributes:
        event:
          name: Ereignis
    phase:
      name: Phase
      state:
        night: Nacht
        astronomical_twilight: Astronomische Dämmerung
        nautical_twilight: Nautische Dämmerung
        civil_twilight: Bürgerliche Dämmerung
        day: Tag
    day_length_change:
      name: Änderung der Tageslänge
    day_length:
      name: Tageslänge
    night_length:
      name: Nachtlänge
    civil_day_length:
      name: Bürgerliche Tageslänge
    civil_night_length:
      name: Bürgerliche Nachtlänge
    nautical_day_length:
      name: Nautische Tageslänge
    nautical_night_length:
      name: Nautische Nachtlänge
    astronomical_day_length:
      name: Astronomische Tageslänge
    astronomical_night_length:
      name: Astronomische Nachtlänge
    azimuth:
      name: Azimut
    noon_elevation:
      name: Mittagshöhe
    midnight_elevation:
      name: Mitternachtshöhe
    sunrise_azimuth:
      name: Azimut bei Sonnenaufgang
    sunset_azimuth:
      name: Azimut bei Sonnenuntergang
