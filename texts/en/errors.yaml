exceptions:
  ambiguous:
    message: There are several places and no home place. Choose one under Place (device_id).
  empty_azimuth_range:
    message: No direction lies between {other} and {field}. Leave both empty to allow every direction.
  empty_elevation_range:
    message: '{field} must be less than {other}.'
  incomplete_coordinates:
    message: A spot needs both a latitude and a longitude, but {field} is missing.
  invalid_choice:
    message: '{field} cannot be {value}. Use one of: {options}.'
  invalid_clock_time:
    message: '{field} must be a clock time in quotes, such as "22:00", or an entity ({domains}), not {value}.'
  invalid_date:
    message: '{field} must be a date from {min} to {max}, not {value}.'
  invalid_duration:
    message: '{field} must be a duration from 0 to {max} days, such as "01:00:00", not {value}.'
  invalid_edge:
    message: '{field} cannot be {value}. Use a clock time in quotes, such as "22:00", an entity ({domains}) or an event: {options}.'
  invalid_entity:
    message: '{field} must be an entity ({domains}), not {value}.'
  invalid_number:
    message: '{field} must be a number from {min} to {max}, not {value}.'
  invalid_offset:
    message: '{field} must be a duration of at most {max} days either way, such as "-00:30:00", not {value}.'
  invalid_spread:
    message: '{field} must be a duration from 0 to {max} hours, such as "00:15:00", not {value}.'
  invalid_time:
    message: '{field} must be a date and time from {min} to {max}, not {value}.'
  invalid_whole_number:
    message: '{field} must be a whole number from {min} to {max}, not {value}.'
  limit_on_azimuth:
    message: '{field} needs one event a day, but the Sun may pass a direction twice in a day, or not at all. Use a condition instead.'
  limit_on_polar:
    message: '{field} needs an event that happens every day, so it does not work with the midnight sun or the polar night.'
  limit_with_any:
    message: '{field} needs one event a day, but {other} allows two. Choose one of the two there, or remove {field}.'
  missing_field:
    message: '{field} is required.'
  no_limits:
    message: 'Give at least one of: {fields}.'
  no_place:
    message: Sun Almanac has no place yet. Add one under Settings > Devices & services.
  no_skyline:
    message: '{field} is an event of the skyline, but the place has no skyline. Add one in its options.'
  no_target:
    message: Sun Almanac takes no target. Set Place (device_id) under options instead.
  not_loaded:
    message: The place {name} is not loaded.
  options_not_named:
    message: 'options must hold names with values, such as offset: "-00:30:00".'
  place_and_coordinates:
    message: Give either Place (device_id) or Latitude (latitude), Longitude (longitude) and Time zone (time_zone), not both.
  range_too_late:
    message: Date (date) and Days (days) together must end by {max}.
  two_clock_times:
    message: '{other} or {field} must be a sun event. For two clock times, use Home Assistant''s own Time condition (condition: time).'
  unknown_field:
    message: '{field} is not an option here. Use any of: {options}.'
  unknown_place:
    message: Place (device_id) {value} is not a Sun Almanac place.
  unknown_time_zone:
    message: Time zone (time_zone) {value} is unknown. Use a name such as Europe/Oslo.
