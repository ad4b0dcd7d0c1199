# Sun Almanac wrote this file, and rewrites it at an update or a change of language.
# Once you change it, it is yours, and Sun Almanac leaves it alone.
blueprint:
  name: Lights from dusk to dawn
  description: >-
    Turns lights on when it gets dark, and off at bedtime or when it gets light. After a
    power cut they go to the right state, and they stay on through a polar night.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    lights:
      name: Lights
      description: >-
        An area or a floor brings in its lights only. If a lamp is on a socket, choose
        that socket by itself.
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
    random:
      name: Random spread
      description: >-
        Each day the lights switch up to this much earlier or later, as if someone were
        at home. At bedtime they only switch later.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
    bedtime:
      name: Turn off at bedtime
      description: >-
        A fixed time, or an entity that gives one. Leave empty to keep the lights on all
        night.
      default: ""
      selector: &time
        choose:
          # Automations save these two keys, so they are the same in every language.
          choices:
            Time:
              selector:
                time:
            Entity:
              selector:
                entity:
                  filter:
                    - domain: [input_datetime, time]
                    - { domain: sensor, device_class: timestamp }
    morning:
      name: Turn on again in the morning
      description: >-
        After bedtime, if it is still dark by then. Leave empty to keep the lights off
        until the next evening.
      default: ""
      selector: *time
    place:
      name: Place
      description: Leave empty to use your home, or your only place.
      default: ""
      selector:
        device:
          filter:
            integration: sun_almanac
            model_id: place

triggers:
  - alias: When the lights should turn on or off
    trigger: sun_almanac.between
    options:
      start: !input on_event
      start_offset: !input on_offset
      end: !input off_event
      end_offset: !input off_offset
      pause_from: !input bedtime
      pause_until: !input morning
      random: !input random
      device_id: !input place
      at_start: true

actions:
  - alias: Turn the lights on or off
    action: sun_almanac.follow
    target: !input lights
