fields:
  offset:
    name: Offset
  earliest:
    name: Not before
  latest:
    name: Not after
  if_absent:
    name: On days without this event
  catch_up:
    name: Catch up after downtime
    description: If it was missed, trigger up to this much later.
  device_id:
    name: Place
    description: Leave empty to use your home, or your only place.
  type:
    name: Twilight
  period:
    name: Time of day
    description: Time limits work only if you choose morning or evening.
  elevation:
    name: Elevation
    description: 'The height of the Sun''s center: 0° is level, and negative is below the horizon.'
  direction:
    name: Direction
    description: Time limits work only if you choose rising or setting.
  start:
    name: From
  start_offset:
    name: Start offset
  end:
    name: Until
  end_offset:
    name: End offset
  azimuth_from:
    name: From azimuth
    description: 'Where the range of directions begins: 0° is north, 90° east, 180° south and 270° west.'
  azimuth_to:
    name: To azimuth
    description: Where the range ends, going clockwise. It may pass north, as from 300° to 60°.
  elevation_above:
    name: Above elevation
    description: The Sun must be higher than this. 0° is level and 90° is overhead.
  elevation_below:
    name: Below elevation
    description: The Sun must be lower than this.
  weekday:
    name: Days of the week
  random:
    name: Random spread
  offset_entity:
    name: Offset from an entity
    description: In minutes, unless it has another unit of time.
  azimuth:
    name: "@entity.sensor.azimuth.name"
    description: 'The direction: 0° is north, 90° east, 180° south and 270° west.'
  event:
    name: "@entity.sensor.next_event.state_attributes.event.name"
  offset_type:
    name: Offset type
triggers:
  sunrise:
    name: Sunrise (Sun Almanac)
    description: Triggers when the top of the Sun rises over the horizon.
  sunset:
    name: Sunset (Sun Almanac)
    description: Triggers when the top of the Sun sinks below the horizon.
  dawn:
    name: Dawn (Sun Almanac)
    description: Triggers when it starts to get light, as morning twilight begins.
  dusk:
    name: Dusk (Sun Almanac)
    description: Triggers when it gets dark, as twilight ends.
  solar_noon:
    name: Solar noon (Sun Almanac)
    description: Triggers when the Sun is halfway across the sky.
  solar_midnight:
    name: Solar midnight (Sun Almanac)
    description: Triggers in the middle of the night, half a day after solar noon.
  skyline_sunrise:
    name: Skyline sunrise (Sun Almanac)
    description: Triggers when the Sun first clears your hills and buildings. The place needs a skyline.
  skyline_sunset:
    name: Skyline sunset (Sun Almanac)
    description: Triggers when the Sun last goes behind your hills and buildings. The place needs a skyline.
  golden_hour_started:
    name: Golden hour started (Sun Almanac)
    description: Triggers when the warm light begins, with the Sun between −4° and 6°.
  golden_hour_ended:
    name: Golden hour ended (Sun Almanac)
    description: Triggers when the warm light ends, as the Sun leaves the band from −4° to 6°.
  blue_hour_started:
    name: Blue hour started (Sun Almanac)
    description: Triggers when the blue light begins, with the Sun between −6° and −4°.
  blue_hour_ended:
    name: Blue hour ended (Sun Almanac)
    description: Triggers when the blue light ends, as the Sun leaves the band from −6° to −4°.
  midnight_sun_started:
    name: Midnight sun started (Sun Almanac)
    description: Triggers at a sunrise after which the Sun stays up for more than 24 hours.
  midnight_sun_ended:
    name: Midnight sun ended (Sun Almanac)
    description: Triggers at the first sunset after the midnight sun.
  polar_night_started:
    name: Polar night started (Sun Almanac)
    description: Triggers at a sunset after which the Sun stays down for more than 24 hours.
  polar_night_ended:
    name: Polar night ended (Sun Almanac)
    description: Triggers at the first sunrise after the polar night.
  elevation_reached:
    name: Sun reached an elevation (Sun Almanac)
    description: Triggers when the Sun passes a height in the sky.
  azimuth_reached:
    name: Sun reached a direction (Sun Almanac)
    description: Triggers each time the Sun passes a compass direction, even below the horizon.
  _:
    name: Any sun event (Sun Almanac)
    description: Triggers at an event that you choose from the full list.
conditions:
  is_up:
    name: Sun is up (Sun Almanac)
    description: Tests if it is between sunrise and sunset.
  is_set:
    name: Sun is down (Sun Almanac)
    description: Tests if it is between sunset and sunrise.
  is_ascending:
    name: Sun is ascending (Sun Almanac)
    description: Tests if the Sun is on its way to its highest point.
  is_descending:
    name: Sun is descending (Sun Almanac)
    description: Tests if the Sun is on its way to its lowest point.
  is_night:
    name: It is full night (Sun Almanac)
    description: Tests if all twilight is over, with the Sun more than 18° below the horizon.
  is_morning_twilight:
    name: It is morning twilight (Sun Almanac)
    description: Tests if it is getting light before sunrise.
    fields:
      type:
        description: Civil is the brightest stage of twilight and astronomical the darkest.
  is_evening_twilight:
    name: It is evening twilight (Sun Almanac)
    description: Tests if it is getting dark after sunset.
    fields:
      type:
        description: "@conditions.is_morning_twilight.fields.type.description"
  is_golden_hour:
    name: It is golden hour (Sun Almanac)
    description: Tests if the Sun is between −4° and 6°.
    fields:
      period:
        description: Whether the morning, the evening or both count.
  is_blue_hour:
    name: It is blue hour (Sun Almanac)
    description: Tests if the Sun is between −6° and −4°.
    fields:
      period:
        description: "@conditions.is_golden_hour.fields.period.description"
  is_midnight_sun:
    name: It is midnight sun (Sun Almanac)
    description: Tests if the Sun is up for more than 24 hours on end.
  is_polar_night:
    name: It is polar night (Sun Almanac)
    description: Tests if the Sun is down for more than 24 hours on end.
  between:
    name: Between events or times (Sun Almanac)
    description: Tests if it is between two events, or an event and a time, such as sunset and 23:00. It can run past midnight.
  position:
    name: Sun is in a part of the sky (Sun Almanac)
    description: Tests the Sun's direction, its height, or both. Fill in at least one limit.
  _:
    name: Before or after a sun event (Sun Almanac)
    description: Tests if it is before or after one of today's events. The day ends at midnight.
selector:
  event:
    options:
      astronomical_dawn: "@entity.sensor.astronomical_dawn.name"
      nautical_dawn: "@entity.sensor.nautical_dawn.name"
      civil_dawn: "@entity.sensor.civil_dawn.name"
      morning_golden_hour_start: "@entity.sensor.morning_golden_hour_start.name"
      sunrise: "@entity.sensor.sunrise.name"
      skyline_sunrise: "@entity.sensor.skyline_sunrise.name"
      morning_golden_hour_end: "@entity.sensor.morning_golden_hour_end.name"
      solar_noon: "@entity.sensor.solar_noon.name"
      evening_golden_hour_start: "@entity.sensor.evening_golden_hour_start.name"
      skyline_sunset: "@entity.sensor.skyline_sunset.name"
      sunset: "@entity.sensor.sunset.name"
      evening_golden_hour_end: "@entity.sensor.evening_golden_hour_end.name"
      civil_dusk: "@entity.sensor.civil_dusk.name"
      nautical_dusk: "@entity.sensor.nautical_dusk.name"
      astronomical_dusk: "@entity.sensor.astronomical_dusk.name"
      solar_midnight: "@entity.sensor.solar_midnight.name"
  twilight_type:
    options:
      any: Any
      civil: Civil (Sun down to −6°)
      nautical: Nautical (down to −12°)
      astronomical: Astronomical (down to −18°)
  period:
    options:
      any: Morning and evening
      morning: Morning
      evening: Evening
  rising_or_setting:
    options:
      any: Rising or setting
      rising: Rising
      setting: Setting
  if_absent:
    options:
      skip: Do not trigger
      nearest: Trigger when the Sun comes closest
  weekday:
    options:
      mon: Monday
      tue: Tuesday
      wed: Wednesday
      thu: Thursday
      fri: Friday
      sat: Saturday
      sun: Sunday
  offset_type:
    options:
      before: 'Before: plus is earlier'
      after: 'After: plus is later'
