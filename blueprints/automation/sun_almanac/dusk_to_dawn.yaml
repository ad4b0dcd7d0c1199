blueprint:
  name: Lights from dusk to dawn
  description: >-
    Turns lights on when it gets dark and off when it gets light. After a restart they
    go to the right state, and they stay on through a polar night. Needs Sun Almanac.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    lights:
      name: Lights
      selector:
        target:
          entity:
            domain: [light, switch, input_boolean]
    on_event:
      name: Turn on at
      default: civil_dusk
      selector:
        select:
          options:
            - { value: sunset, label: Sunset }
            - { value: civil_dusk, label: Civil dusk }
            - { value: nautical_dusk, label: Nautical dusk }
    on_offset:
      name: Offset for turning on
      description: Minus for earlier, plus for later.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
          allow_negative: true
    off_event:
      name: Turn off at
      default: civil_dawn
      selector:
        select:
          options:
            - { value: sunrise, label: Sunrise }
            - { value: civil_dawn, label: Civil dawn }
            - { value: nautical_dawn, label: Nautical dawn }
    off_offset:
      name: Offset for turning off
      description: Minus for earlier, plus for later.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
          allow_negative: true
    place:
      name: Place
      description: Leave empty to use your home, or your only place.
      default: ""
      selector:
        device:
          filter:
            integration: sun_almanac
            model_id: place

mode: queued

triggers:
  - trigger: homeassistant
    event: start
  - trigger: sun_almanac
    event: !input on_event
    offset: !input on_offset
    device_id: !input place
  - trigger: sun_almanac
    event: !input off_event
    offset: !input off_offset
    device_id: !input place
  # On a day without one of the events, the night's edge is at the Sun's closest
  # approach, with no offset.
  - trigger: sun_almanac
    id: absent
    event: !input on_event
    if_absent: nearest
    device_id: !input place
  - trigger: sun_almanac
    id: absent
    event: !input off_event
    if_absent: nearest
    device_id: !input place

conditions: "{{ trigger.id | default('') != 'absent' or trigger.event_time is none }}"

actions:
  - if:
      - &dark
        condition: sun_almanac.between
        options:
          start: !input on_event
          start_offset: !input on_offset
          end: !input off_event
          end_offset: !input off_offset
          device_id: !input place
    then:
      - action: homeassistant.turn_on
        target: !input lights
    else:
      # Asked again, since an error in the first question also leads here.
      - not: [*dark]
      - action: homeassistant.turn_off
        target: !input lights
