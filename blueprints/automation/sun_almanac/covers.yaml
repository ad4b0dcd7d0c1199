blueprint:
  name: Covers with the Sun, within limits
  description: >-
    Opens covers in the morning and closes them in the evening, no earlier and no later
    than you say, even on days when the Sun never rises or sets. Needs Sun Almanac.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    covers:
      name: Covers
      selector:
        target:
          entity:
            domain: cover
    open_event:
      name: Open at
      default: sunrise
      selector:
        select:
          options:
            - { value: civil_dawn, label: Civil dawn }
            - { value: sunrise, label: Sunrise }
    open_earliest:
      name: Open no earlier than
      default: "07:00:00"
      selector:
        time:
    open_latest:
      name: Open no later than
      default: "09:00:00"
      selector:
        time:
    close_event:
      name: Close at
      default: civil_dusk
      selector:
        select:
          options:
            - { value: sunset, label: Sunset }
            - { value: civil_dusk, label: Civil dusk }
    close_earliest:
      name: Close no earlier than
      default: "17:00:00"
      selector:
        time:
    close_latest:
      name: Close no later than
      default: "22:00:00"
      selector:
        time:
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
  - trigger: sun_almanac
    id: open
    event: !input open_event
    earliest: !input open_earliest
    latest: !input open_latest
    catch_up: "01:00:00"
    device_id: !input place
  - trigger: sun_almanac
    id: close
    event: !input close_event
    earliest: !input close_earliest
    latest: !input close_latest
    catch_up: "01:00:00"
    device_id: !input place

actions:
  - choose:
      - conditions:
          - condition: trigger
            id: open
        sequence:
          - action: cover.open_cover
            target: !input covers
      - conditions:
          - condition: trigger
            id: close
        sequence:
          - action: cover.close_cover
            target: !input covers
