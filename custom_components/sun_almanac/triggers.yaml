.place: &place
  selector:
    device:
      filter:
        integration: sun_almanac
        model_id: place

# Seconds that were saved are not shown, but the editor keeps them, even through an edit.
.offset: &offset
  selector:
    duration:
      allow_negative: true
      enable_second: false

# Triggers from core's editor carry this, and it must not act unseen.
.offset_type: &offset_type
  selector:
    select:
      translation_key: offset_type
      mode: dropdown
      options: [before, after]

.random: &random
  selector: &duration
    duration:
      enable_second: false

# The editor fills in defaults only for a trigger without `options`, such as a new one.
.catch_up: &catch_up
  default: { hours: 1, minutes: 0 }
  selector: *duration

# On for a trigger that is newly added. The default is 1 because the editor shows a
# default of `true` as on also for a saved trigger without the option, where it is off.
.at_start: &at_start
  default: 1
  selector:
    boolean:

.type: &type
  required: true
  default: civil
  selector:
    select:
      translation_key: twilight_type
      mode: dropdown
      options: [civil, nautical, astronomical]

.period: &period
  required: true
  default: any
  selector:
    select:
      translation_key: period
      mode: dropdown
      options: [any, morning, evening]

# The editor leaves the buttons blank if it draws them before their texts arrive.
# The card's module fetches those ahead: see card/src/selector-texts.ts.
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

.weekday: &weekday
  selector:
    select:
      translation_key: weekday
      multiple: true
      options: [mon, tue, wed, thu, fri, sat, sun]

.offset_entity: &offset_entity
  selector:
    entity:
      filter:
        - domain: [input_number, number, sensor]

.if_absent: &if_absent
  selector:
    select:
      translation_key: if_absent
      mode: dropdown
      options: [skip, nearest]

# Written out in full, since merged keys would come first in the editor.
.daily: &daily
  offset: *offset
  earliest: *limit
  latest: *limit
  catch_up: *catch_up
  weekday: *weekday
  random: *random
  offset_entity: *offset_entity
  if_absent: *if_absent
  offset_type: *offset_type
  device_id: *place

.twilight: &twilight
  type: *type
  offset: *offset
  earliest: *limit
  latest: *limit
  catch_up: *catch_up
  weekday: *weekday
  random: *random
  offset_entity: *offset_entity
  if_absent: *if_absent
  offset_type: *offset_type
  device_id: *place

.twice_daily: &twice_daily
  period: *period
  offset: *offset
  earliest: *limit
  latest: *limit
  catch_up: *catch_up
  weekday: *weekday
  random: *random
  offset_entity: *offset_entity
  if_absent: *if_absent
  offset_type: *offset_type
  device_id: *place

.polar: &polar
  offset: *offset
  catch_up: *catch_up
  weekday: *weekday
  random: *random
  offset_entity: *offset_entity
  offset_type: *offset_type
  device_id: *place

_:
  fields:
    event:
      required: true
      default: sunset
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
    offset: *offset
    earliest: *limit
    latest: *limit
    catch_up: *catch_up
    weekday: *weekday
    random: *random
    offset_entity: *offset_entity
    if_absent: *if_absent
    offset_type: *offset_type
    device_id: *place

sunrise:
  fields: *daily

sunset:
  fields: *daily

dawn:
  fields: *twilight

dusk:
  fields: *twilight

solar_noon:
  fields: *daily

solar_midnight:
  fields: *daily

skyline_sunrise:
  fields: *daily

skyline_sunset:
  fields: *daily

golden_hour_started:
  fields: *twice_daily

golden_hour_ended:
  fields: *twice_daily

blue_hour_started:
  fields: *twice_daily

blue_hour_ended:
  fields: *twice_daily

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
          translation_key: rising_or_setting
          mode: dropdown
          options: [any, rising, setting]
    offset: *offset
    earliest: *limit
    latest: *limit
    catch_up: *catch_up
    weekday: *weekday
    random: *random
    offset_entity: *offset_entity
    if_absent: *if_absent
    offset_type: *offset_type
    device_id: *place

azimuth_reached:
  fields:
    azimuth:
      required: true
      default: 180
      selector:
        number:
          min: 0
          max: 360
          step: any
          mode: box
          unit_of_measurement: "°"
    offset: *offset
    catch_up: *catch_up
    weekday: *weekday
    random: *random
    offset_entity: *offset_entity
    offset_type: *offset_type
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
    at_start: *at_start
    pause_from: *limit
    pause_until: *limit
    start_earliest: *limit
    start_latest: *limit
    end_earliest: *limit
    end_latest: *limit
    weekday: *weekday
    random: *random
    device_id: *place

window:
  fields:
    window:
      required: true
      selector:
        entity:
          filter:
            - { domain: binary_sensor, integration: sun_almanac, device: { model_id: window } }
            - { domain: binary_sensor, integration: sun_almanac, device: { model_id: region } }
    at_start: *at_start
