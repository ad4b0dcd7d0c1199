common:
  time_attributes:
    absent:
      name: Uteblir fordi
      state:
        always_above: Solen forblir over
        always_below: Solen forblir under
    next:
      name: Neste
    tomorrow:
      name: I morgen
    yesterday:
      name: I går
  yes_no:
    'on': Ja
    'off': Nei
entity:
  binary_sensor:
    sun_up:
      name: Solen er oppe
    direct_sun:
      name: Direkte sol
    sun_rising:
      name: Solen stiger
    golden_hour:
      name: Den gylne timen
    blue_hour:
      name: Blåtimen
    in_region:
      name: Sol i området
    window_in_region:
      name: Sol på vinduet
  sensor:
    astronomical_dawn:
      name: Astronomisk daggry
    nautical_dawn:
      name: Nautisk daggry
    civil_dawn:
      name: Borgerlig daggry
    morning_golden_hour_start:
      name: Start på gyllen time om morgenen
    sunrise:
      name: Soloppgang
    skyline_sunrise:
      name: Første sol
    morning_golden_hour_end:
      name: Slutt på gyllen time om morgenen
    solar_noon:
      name: Sann middag
    evening_golden_hour_start:
      name: Start på gyllen time om kvelden
    skyline_sunset:
      name: Siste sol
    sunset:
      name: Solnedgang
    evening_golden_hour_end:
      name: Slutt på gyllen time om kvelden
    civil_dusk:
      name: Slutt på borgerlig tussmørke
    nautical_dusk:
      name: Slutt på nautisk tussmørke
    astronomical_dusk:
      name: Slutt på astronomisk tussmørke
    solar_midnight:
      name: Sann midnatt
    first_entry:
      name: Første gang inn
      state_attributes:
        absent:
          state:
            always_above: Solen forblir innenfor
            always_below: Solen forblir utenfor
    last_exit:
      name: Siste gang ut
    window_first_entry:
      name: Solen kommer
      state_attributes:
        absent:
          state:
            always_above: Solen blir stående på vinduet
            always_below: Solen når ikke vinduet
    window_last_exit:
      name: Solen forsvinner
    next_event:
      name: Neste hendelse
      state_attributes:
        event:
          name: Hendelse
    phase:
      name: Fase
      state:
        night: Natt
        astronomical_twilight: Astronomisk tussmørke
        nautical_twilight: Nautisk tussmørke
        civil_twilight: Borgerlig tussmørke
        day: Dag
    day_length_change:
      name: Endring i daglengde
    day_length:
      name: Daglengde
    night_length:
      name: Nattlengde
    civil_day_length:
      name: Borgerlig daglengde
    civil_night_length:
      name: Borgerlig nattlengde
    nautical_day_length:
      name: Nautisk daglengde
    nautical_night_length:
      name: Nautisk nattlengde
    astronomical_day_length:
      name: Astronomisk daglengde
    astronomical_night_length:
      name: Astronomisk nattlengde
    azimuth:
      name: Asimut
    noon_elevation:
      name: Middagshøyde
    midnight_elevation:
      name: Midnattshøyde
    sunrise_azimuth:
      name: Asimut ved soloppgang
    sunset_azimuth:
      name: Asimut ved solnedgang
