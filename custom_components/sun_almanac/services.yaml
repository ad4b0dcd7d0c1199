get_events:
  fields:
    date:
      example: "2027-06-21"
      selector:
        date:
    days:
      default: 1
      selector:
        number:
          min: 1
          max: 3660
          mode: box
    method:
      selector:
        select:
          translation_key: method
          options: [refined, original]
    device_id: &place
      selector:
        device:
          filter:
            integration: sun_almanac
            model_id: place
    latitude: &latitude
      selector:
        number:
          min: -90
          max: 90
          step: any
          mode: box
          unit_of_measurement: "°"
    longitude: &longitude
      selector:
        number:
          min: -180
          max: 180
          step: any
          mode: box
          unit_of_measurement: "°"
    time_zone: &time_zone
      example: Europe/Oslo
      selector:
        text:

get_position:
  fields:
    time:
      example: "2027-06-21 12:00:00"
      selector:
        datetime:
    device_id: *place
    latitude: *latitude
    longitude: *longitude
    time_zone: *time_zone

get_schedule:
  fields:
    start:
      example: "2027-06-21 00:00:00"
      selector:
        datetime:
    days:
      default: 1
      selector:
        number:
          min: 1
          max: 366
          mode: box
    device_id: *place

follow:
  target: &lights_and_covers
    entity:
      domain: [light, switch, input_boolean, cover]
  fields:
    during: &state
      required: true
      default: "on"
      selector:
        select:
          translation_key: switch_state
          options: ["on", "off", open, closed]
    lock_out: &lock_out
      selector:
        entity:
          multiple: true
          filter:
            - domain: [binary_sensor, input_boolean]
    hold: *lock_out

switch:
  target: *lights_and_covers
  fields:
    state: *state
    wait: &toggle
      required: true # Or the editor puts a checkbox beside the switch.
      default: false
      selector:
        boolean:
    lock_out: *lock_out
    hold: *lock_out

shade:
  fields:
    window:
      required: true
      selector:
        entity:
          filter:
            - { domain: binary_sensor, integration: sun_almanac, device: { model_id: window } }
            - { domain: binary_sensor, integration: sun_almanac, device: { model_id: region } }
    covers:
      required: true
      selector:
        entity:
          multiple: true
          filter:
            - domain: cover
    position:
      default: 30
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: "%"
    inverted: *toggle
    lock_out: *lock_out
    thermometer:
      selector:
        entity:
          filter:
            - domain: sensor
              device_class: temperature
    above:
      default: 22
      selector:
        number:
          min: -100
          max: 400
          step: any
          mode: box
          unit_of_measurement: "°"
    weather:
      selector:
        entity:
          filter:
            - domain: weather
    weathers:
      default: [sunny, partlycloudy]
      selector:
        select:
          translation_key: weathers
          multiple: true
          options: [sunny, partlycloudy, cloudy, windy, windy-variant]
    clouds_for:
      default: { minutes: 15 }
      selector:
        duration:
          enable_second: false
