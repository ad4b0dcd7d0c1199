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
