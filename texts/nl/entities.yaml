common:
  time_attributes:
    absent:
      name: Reden van uitblijven
      state:
        always_above: Zon blijft erboven
        always_below: Zon blijft eronder
    next:
      name: Volgende
    tomorrow:
      name: Morgen
    yesterday:
      name: Gisteren
  yes_no:
    'on': Ja
    'off': Nee
entity:
  binary_sensor:
    sun_up:
      name: Zon op
    direct_sun:
      name: Direct zonlicht
    sun_rising:
      name: Zon stijgt
    golden_hour:
      name: Gouden uur
    blue_hour:
      name: Blauwe uur
    in_region:
      name: Zon in gebied
    window_in_region:
      name: Zon op raam
  sensor:
    astronomical_dawn:
      name: Astronomische dageraad
    nautical_dawn:
      name: Nautische dageraad
    civil_dawn:
      name: Civiele dageraad
    morning_golden_hour_start:
      name: Begin gouden uur ochtend
    sunrise:
      name: Zonsopkomst
    skyline_sunrise:
      name: Eerste zon
    morning_golden_hour_end:
      name: Einde gouden uur ochtend
    solar_noon:
      name: Ware middag
    evening_golden_hour_start:
      name: Begin gouden uur avond
    skyline_sunset:
      name: Laatste zon
    sunset:
      name: Zonsondergang
    evening_golden_hour_end:
      name: Einde gouden uur avond
    civil_dusk:
      name: Einde civiele schemering
    nautical_dusk:
      name: Einde nautische schemering
    astronomical_dusk:
      name: Einde astronomische schemering
    solar_midnight:
      name: Ware middernacht
    first_entry:
      name: Eerste intrede
      state_attributes:
        absent:
          state:
            always_above: Zon blijft erbinnen
            always_below: Zon blijft erbuiten
    last_exit:
      name: Laatste uittrede
    window_first_entry:
      name: Zon komt
      state_attributes:
        absent:
          state:
            always_above: Zon blijft op het raam
            always_below: Zon bereikt het raam niet
    window_last_exit:
      name: Zon verdwijnt
    next_event:
      name: Volgende gebeurtenis
      state_attributes:
        event:
          name: Gebeurtenis
    phase:
      name: Fase
      state:
        night: Nacht
        astronomical_twilight: Astronomische schemering
        nautical_twilight: Nautische schemering
        civil_twilight: Civiele schemering
        day: Dag
    day_length_change:
      name: Verandering daglengte
    day_length:
      name: Daglengte
    night_length:
      name: Nachtlengte
    civil_day_length:
      name: Civiele daglengte
    civil_night_length:
      name: Civiele nachtlengte
    nautical_day_length:
      name: Nautische daglengte
    nautical_night_length:
      name: Nautische nachtlengte
    astronomical_day_length:
      name: Astronomische daglengte
    astronomical_night_length:
      name: Astronomische nachtlengte
    azimuth:
      name: Azimut
    noon_elevation:
      name: Middaghoogte
    midnight_elevation:
      name: Middernachtshoogte
    sunrise_azimuth:
      name: Azimut bij zonsopkomst
    sunset_azimuth:
      name: Azimut bij zonsondergang
