blueprint:
  name: "@blueprints.lights.name"
  description: "@blueprints.lights.description"
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    lights:
      name: "@blueprints.lights.lights.name"
      description: "@blueprints.lights.lights.description"
      selector:
        target:
          entity:
            domain: [light, switch, input_boolean]
    on_event:
      name: "@blueprints.lights.on_event"
      default: civil_dusk
      selector:
        select:
          options:
            - { value: sunset, label: "@entity.sensor.sunset.name" }
            - { value: civil_dusk, label: "@entity.sensor.civil_dusk.name" }
            - { value: nautical_dusk, label: "@entity.sensor.nautical_dusk.name" }
    on_offset:
      name: "@blueprints.lights.on_offset"
      description: "@blueprints.lights.offset_sign"
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
          allow_negative: true
    off_event:
      name: "@blueprints.lights.off_event"
      default: civil_dawn
      selector:
        select:
          options:
            - { value: sunrise, label: "@entity.sensor.sunrise.name" }
            - { value: civil_dawn, label: "@entity.sensor.civil_dawn.name" }
            - { value: nautical_dawn, label: "@entity.sensor.nautical_dawn.name" }
    off_offset:
      name: "@blueprints.lights.off_offset"
      description: "@blueprints.lights.offset_sign"
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
          allow_negative: true
    random:
      name: "@fields.random.name"
      description: "@blueprints.lights.random"
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
    bedtime:
      name: "@blueprints.lights.bedtime.name"
      description: "@blueprints.lights.bedtime.description"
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
      name: "@blueprints.lights.morning.name"
      description: "@blueprints.lights.morning.description"
      default: ""
      selector: *time
    place:
      name: "@fields.device_id.name"
      description: "@fields.device_id.description"
      default: ""
      selector:
        device:
          filter:
            integration: sun_almanac
            model_id: place

triggers:
  - alias: "@blueprints.lights.aliases.change"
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
  - alias: "@blueprints.lights.aliases.follow"
    action: sun_almanac.follow
    target: !input lights
