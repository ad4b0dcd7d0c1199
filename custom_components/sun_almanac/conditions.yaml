.place: &place
  selector:
    device:
      filter:
        integration: sun_almanac
        model_id: place

.offset: &offset
  selector:
    duration:
      allow_negative: true
      enable_second: false

.type: &type
  required: true
  default: any
  selector:
    select:
      translation_key: twilight_type
      options: [any, civil, nautical, astronomical]

.period: &period
  required: true
  default: any
  selector:
    select:
      translation_key: period
      options: [any, morning, evening]

.edge: &edge
  choose:
    translation_key: kind_of_time
    choices:
      event:
        selector:
          select:
            translation_key: event
            options:
              - astronomical_dawn
              - nautical_dawn
              - civil_dawn
              - morning_golden_hour_start
              - sunrise
              - skyline_sunrise
              - morning_golden_hour_end
              - solar_noon
              - evening_golden_hour_start
              - skyline_sunset
              - sunset
              - evening_golden_hour_end
              - civil_dusk
              - nautical_dusk
              - astronomical_dusk
              - solar_midnight
      time:
        selector:
          time:
      entity:
        selector:
          entity:
            filter:
              - domain: [input_datetime, time]
              - domain: sensor
                device_class: timestamp

.limit: &limit
  selector:
    choose:
      translation_key: kind_of_time
      choices:
        time:
          selector:
            time:
        entity:
          selector:
            entity:
              filter:
                - domain: [input_datetime, time]
                - domain: sensor
                  device_class: timestamp

.weekday: &weekday
  selector:
    select:
      translation_key: weekday
      multiple: true
      options: [mon, tue, wed, thu, fri, sat, sun]

.azimuth: &azimuth
  selector:
    number:
      min: 0
      max: 360
      step: any
      mode: box
      unit_of_measurement: "°"

.elevation: &elevation
  selector:
    number:
      min: -90
      max: 90
      step: any
      mode: box
      unit_of_measurement: "°"

is_up:
  fields:
    device_id: *place

is_set:
  fields:
    device_id: *place

is_ascending:
  fields:
    device_id: *place

is_descending:
  fields:
    device_id: *place

is_night:
  fields:
    device_id: *place

is_morning_twilight:
  fields:
    type: *type
    device_id: *place

is_evening_twilight:
  fields:
    type: *type
    device_id: *place

is_golden_hour:
  fields:
    period: *period
    device_id: *place

is_blue_hour:
  fields:
    period: *period
    device_id: *place

is_midnight_sun:
  fields:
    device_id: *place

is_polar_night:
  fields:
    device_id: *place

between:
  fields:
    start:
      required: true
      default: sunset
      selector: *edge
    start_offset: *offset
    end:
      required: true
      default: sunrise
      selector: *edge
    end_offset: *offset
    pause_from: *limit
    pause_until: *limit
    start_earliest: *limit
    start_latest: *limit
    end_earliest: *limit
    end_latest: *limit
    weekday: *weekday
    device_id: *place

position:
  fields:
    azimuth_from: *azimuth
    azimuth_to: *azimuth
    elevation_above: *elevation
    elevation_below: *elevation
    device_id: *place
