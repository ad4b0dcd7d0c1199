blueprint:
  name: Lights from dusk to dawn
  description: >-
    Turns lights on when it gets dark and off when it gets light. After a restart or a
    power cut they go to the right state, and they stay on through a polar night. Needs
    Sun Almanac.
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
    random:
      name: Random spread
      description: >-
        Each day the lights switch up to this much earlier or later, as if someone were
        at home. At bedtime they only switch later.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
    use_bedtime:
      name: Turn off at bedtime
      description: They then stay off until the next evening.
      default: false
      selector:
        boolean:
    bedtime:
      name: Bedtime
      description: In the evening, or after midnight and before 04:00.
      default: "23:00:00"
      selector:
        choose:
          choices:
            Time:
              selector:
                time:
            Entity:
              selector:
                entity:
                  filter:
                    domain: [input_datetime, time]
    place:
      name: Place
      description: Leave empty to use your home, or your only place.
      default: ""
      selector:
        device:
          filter:
            integration: sun_almanac
            model_id: place

# The next firing ends the watch that a run may keep.
mode: restart

trigger_variables:
  use_bedtime: !input use_bedtime

triggers:
  - trigger: homeassistant
    id: start
    event: start
  - <<: &every_day
      trigger: sun_almanac
      random: !input random
      if_absent: nearest
      catch_up: "24:00:00"
      device_id: !input place
    id: "on"
    event: !input on_event
    offset: !input on_offset
  - <<: *every_day
    id: "off"
    event: !input off_event
    offset: !input off_offset
  - <<: *every_day
    id: bedtime
    enabled: "{{ use_bedtime }}"
    event: !input on_event
    offset: !input on_offset
    earliest: !input bedtime

variables:
  target: !input lights
  cause: "{{ trigger.id | default('') }}"
  # A random firing may come before the night's edge, and has its way until then.
  edge: >-
    {{ as_timestamp(trigger.event_time + trigger.offset)
      if cause in ['on', 'off'] and trigger.event_time else 0 }}
  # After a start the clock may yet be corrected, and on a day without the event the
  # night's edge has no offset. So these runs keep watch for this many minutes.
  minutes: >-
    {{ 720 if cause == 'start' or (cause in ['on', 'off'] and not trigger.event_time
      and not trigger.late) else 0 }}

conditions:
  - alias: A run that keeps watch needs no catching up, and should go on
    condition: template
    value_template: "{{ not (trigger.late | default(false) and this.attributes.current) }}"

actions:
  - variables:
      state: ""
      away: >-
        {% set labels = [target.label_id | default([])] | flatten %}
        {% set devices = [target.device_id | default([]),
          labels | map('label_devices') | list] | flatten %}
        {% set areas = [target.area_id | default([]), labels | map('label_areas') | list,
          [target.floor_id | default([])] | flatten | map('floor_areas') | list] | flatten %}
        {% set reached = [devices | map('device_entities') | list,
          areas | map('area_entities') | list, labels | map('label_entities') | list]
          | flatten | reject('is_hidden_entity') | list %}
        {{ [target.entity_id | default([]), reached] | flatten | unique
          | select('match', '(light|switch|input_boolean)[.]')
          | select('is_state', 'unavailable') | list }}
  - repeat:
      sequence:
        - variables:
            wanted: "{{ state }}"
            early: "{{ as_timestamp(now()) < edge }}"
        # Each answer is asked for, since an error in the question gives neither.
        - choose:
            - conditions:
                - "{{ use_bedtime }}"
                - condition: sun_almanac.between
                  options:
                    start: !input bedtime
                    end: !input off_event
                    end_offset: !input off_offset
                    device_id: !input place
              sequence: &light
                - variables: { wanted: "off" }
            - conditions: "{{ early }}"
              sequence:
                - variables: { wanted: "{{ cause }}" }
            - conditions:
                - &night
                  condition: sun_almanac.between
                  options:
                    start: !input on_event
                    start_offset: !input on_offset
                    end: !input off_event
                    end_offset: !input off_offset
                    device_id: !input place
              sequence:
                - variables: { wanted: "on" }
            - conditions:
                - not: [*night]
              sequence: *light
        - variables:
            back: "{{ away | reject('is_state', 'unavailable') | list }}"
            away: "{{ away | reject('in', back) | list }}"
        - choose:
            - conditions: "{{ wanted != state }}"
              sequence:
                - action: homeassistant.turn_{{ wanted }}
                  target: !input lights
                  continue_on_error: true
            - conditions: "{{ wanted != '' and back | count > 0 }}"
              sequence:
                - action: homeassistant.turn_{{ wanted }}
                  target: { entity_id: "{{ back }}" }
                  continue_on_error: true
        - variables:
            state: "{{ wanted }}"
        - if: "{{ not (early or away or repeat.index <= minutes) }}"
          then:
            - stop: The lights are as they should be
        - wait_template: "{{ away | reject('is_state', 'unavailable') | list | count > 0 }}"
          timeout: 60
      until: "{{ false }}"
