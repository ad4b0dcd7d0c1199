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

.catch_up: &catch_up
  selector:
    duration:

.type: &type
  required: true
  default: civil
  selector:
    select:
      translation_key: twilight_type
      options: [civil, nautical, astronomical]

.period: &period
  required: true
  default: any
  selector:
    select:
      translation_key: period
      options: [any, morning, evening]

.polar: &polar
  offset: *offset
  catch_up: *catch_up
  device_id: *place

.daily: &daily
  offset: *offset
  earliest:
    selector:
      time:
  latest:
    selector:
      time:
  if_absent:
    selector:
      select:
        translation_key: if_absent
        options: [skip, nearest]
  catch_up: *catch_up
  device_id: *place

sunrise:
  fields: *daily

sunset:
  fields: *daily

dawn:
  fields:
    type: *type
    <<: *daily

dusk:
  fields:
    type: *type
    <<: *daily

solar_noon:
  fields: *daily

solar_midnight:
  fields: *daily

skyline_sunrise:
  fields: *daily

skyline_sunset:
  fields: *daily

golden_hour_started:
  fields:
    period: *period
    <<: *daily

golden_hour_ended:
  fields:
    period: *period
    <<: *daily

blue_hour_started:
  fields:
    period: *period
    <<: *daily

blue_hour_ended:
  fields:
    period: *period
    <<: *daily

midnight_sun_started:
  fields: *polar

midnight_sun_ended:
  fields: *polar

polar_night_started:
  fields: *polar

polar_night_ended:
  fields: *polar

elevation_reached:
  fields:
    elevation:
      required: true
      default: 10
      selector:
        number:
          min: -90
          max: 90
          step: any
          mode: box
          unit_of_measurement: "°"
    direction:
      required: true
      default: any
      selector:
        select:
          translation_key: direction
          options: [any, rising, setting]
    <<: *daily
