common:
  time_attributes:
    absent:
      name: Absent because
      state:
        always_above: Sun stays above
        always_below: Sun stays below
    next:
      name: Next
    tomorrow:
      name: Tomorrow
    yesterday:
      name: Yesterday
  yes_no:
    'on': 'Yes'
    'off': 'No'
entity:
  binary_sensor:
    sun_up:
      name: Sun up
      state: "@common.yes_no"
    direct_sun:
      name: Direct sun
      state: "@common.yes_no"
    sun_rising:
      name: Sun rising
      state: "@common.yes_no"
    golden_hour:
      name: Golden hour
      state: "@common.yes_no"
    blue_hour:
      name: Blue hour
      state: "@common.yes_no"
    in_region:
      name: Sun in region
      state: "@common.yes_no"
    window_in_region:
      name: Sun on window
      state: "@common.yes_no"
  sensor:
    astronomical_dawn:
      name: Astronomical dawn
      state_attributes: "@common.time_attributes"
    nautical_dawn:
      name: Nautical dawn
      state_attributes: "@common.time_attributes"
    civil_dawn:
      name: Civil dawn
      state_attributes: "@common.time_attributes"
    morning_golden_hour_start:
      name: Morning golden hour start
      state_attributes: "@common.time_attributes"
    sunrise:
      name: Sunrise
      state_attributes: "@common.time_attributes"
    skyline_sunrise:
      name: Skyline sunrise
      state_attributes: "@common.time_attributes"
    morning_golden_hour_end:
      name: Morning golden hour end
      state_attributes: "@common.time_attributes"
    solar_noon:
      name: Solar noon
      state_attributes: "@common.time_attributes"
    evening_golden_hour_start:
      name: Evening golden hour start
      state_attributes: "@common.time_attributes"
    skyline_sunset:
      name: Skyline sunset
      state_attributes: "@common.time_attributes"
    sunset:
      name: Sunset
      state_attributes: "@common.time_attributes"
    evening_golden_hour_end:
      name: Evening golden hour end
      state_attributes: "@common.time_attributes"
    civil_dusk:
      name: Civil dusk
      state_attributes: "@common.time_attributes"
    nautical_dusk:
      name: Nautical dusk
      state_attributes: "@common.time_attributes"
    astronomical_dusk:
      name: Astronomical dusk
      state_attributes: "@common.time_attributes"
    solar_midnight:
      name: Solar midnight
      state_attributes: "@common.time_attributes"
    first_entry:
      name: First entry
      state_attributes:
        absent:
          name: "@common.time_attributes.absent.name"
          state:
            always_above: Sun stays inside
            always_below: Sun stays outside
        next:
          name: "@common.time_attributes.next.name"
        tomorrow:
          name: "@common.time_attributes.tomorrow.name"
        yesterday:
          name: "@common.time_attributes.yesterday.name"
    last_exit:
      name: Last exit
      state_attributes: "@entity.sensor.first_entry.state_attributes"
    window_first_entry:
      name: Sun arrives
      state_attributes:
        absent:
          name: "@common.time_attributes.absent.name"
          state:
            always_above: Sun stays on the window
            always_below: Sun does not reach the window
        next: "@common.time_attributes.next"
        tomorrow: "@common.time_attributes.tomorrow"
        yesterday: "@common.time_attributes.yesterday"
    window_last_exit:
      name: Sun leaves
      state_attributes: "@entity.sensor.window_first_entry.state_attributes"
    next_event:
      name: Next event
      state_attributes:
        event:
          name: Event
          state:
            astronomical_dawn: "@entity.sensor.astronomical_dawn.name"
            nautical_dawn: "@entity.sensor.nautical_dawn.name"
            civil_dawn: "@entity.sensor.civil_dawn.name"
            sunrise: "@entity.sensor.sunrise.name"
            sunset: "@entity.sensor.sunset.name"
            civil_dusk: "@entity.sensor.civil_dusk.name"
            nautical_dusk: "@entity.sensor.nautical_dusk.name"
            astronomical_dusk: "@entity.sensor.astronomical_dusk.name"
    phase:
      name: Phase
      state:
        night: Night
        astronomical_twilight: Astronomical twilight
        nautical_twilight: Nautical twilight
        civil_twilight: Civil twilight
        day: Day
    day_length_change:
      name: Day length change
    day_length:
      name: Day length
    night_length:
      name: Night length
    civil_day_length:
      name: Civil day length
    civil_night_length:
      name: Civil night length
    nautical_day_length:
      name: Nautical day length
    nautical_night_length:
      name: Nautical night length
    astronomical_day_length:
      name: Astronomical day length
    astronomical_night_length:
      name: Astronomical night length
    elevation:
      name: "@fields.elevation.name"
    azimuth:
      name: Azimuth
    noon_elevation:
      name: Noon elevation
    midnight_elevation:
      name: Midnight elevation
    sunrise_azimuth:
      name: Sunrise azimuth
    sunset_azimuth:
      name: Sunset azimuth
