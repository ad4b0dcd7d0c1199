fields:
  pause_from:
    name: Pause from (bedtime)
  pause_until:
    name: Pause until (morning)
  start_earliest:
    name: Start not before
  start_latest:
    name: Start not after
  end_earliest:
    name: End not before
  end_latest:
    name: End not after
  at_start:
    name: Also after a restart, and when saved during the period
triggers:
  between:
    name: Period turned on or off (Sun Almanac)
    description: 'From dusk to dawn, from sunset to 23:00, or any other period between two events, or an event and a time. Triggers at each change.'
  window:
    name: Sun reached or left a window (Sun Almanac)
    description: Triggers when the Sun begins or ceases to shine on a window, or enters or leaves a sky region.
    fields:
      at_start:
        name: Also after a restart, and when saved while the Sun is on the window
entity:
  binary_sensor:
    period:
      state_attributes:
        next_change:
          name: Next change
selector:
  kind_of_time:
    choices:
      event: "@entity.sensor.next_event.state_attributes.event.name"
      time: Time
      entity: Entity
exceptions:
  limit_on_time:
    message: '{field} limits a sun event, but {other} is a time. Remove the limit, or choose an event.'
  invalid_boolean:
    message: '{field} must be `true` or `false`, not {value}.'
config_subentries:
  period:
    entry_type: Period
    initiate_flow:
      user: Add period
      reconfigure: Change period
    step:
      user:
        title: "@config_subentries.period.entry_type"
        description: A sensor that is on for a part of each day, such as from dusk until 23:00. At least one end is a sun event.
        data:
          name: "@config.step.coordinates.data.name"
          start: "@fields.start.name"
          end: "@fields.end.name"
        sections:
          more:
            name: Offsets, pause, limits and days
            data:
              start_offset: "@fields.start_offset.name"
              end_offset: "@fields.end_offset.name"
              pause_from: "@fields.pause_from.name"
              pause_until: "@fields.pause_until.name"
              start_earliest: "@fields.start_earliest.name"
              start_latest: "@fields.start_latest.name"
              end_earliest: "@fields.end_earliest.name"
              end_latest: "@fields.end_latest.name"
              weekday: "@fields.weekday.name"
              random: "@fields.random.name"
      confirm:
        title: "@config_subentries.region.step.confirm.title"
        data: "@config_subentries.region.step.confirm.data"
        data_description: "@config_subentries.region.step.confirm.data_description"
        description: |-
          **{name}** is on:

          - Today: **{today}**
          - 21 June: {june}
          - 21 December: {december}
    error:
      empty_name: "@config.error.empty_name"
      invalid_period: '{cause}'
      two_clock_times: “From” or “Until” must be a sun event. For two clock times, use Home Assistant’s own helper “Times of the Day Sensor”.
    abort:
      reconfigure_successful: The period was changed.
      removed: "@config_subentries.region.abort.removed"
      unknown_time_zone: "@config_subentries.region.abort.unknown_time_zone"
      too_many: A place can have {limit} periods. Delete one first.
