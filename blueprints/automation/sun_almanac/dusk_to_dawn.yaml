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
    bedtime:
      name: Turn off at bedtime
      description: >-
        From 18:00 and before 04:00. The lights then stay off until the next evening.
        Leave empty to keep them on all night.
      default: ""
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
  bedtime: !input bedtime
  has_bedtime: >-
    {{ not not (bedtime.get(bedtime.get('active_choice')) if bedtime is mapping else bedtime) }}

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
  # An afternoon, held back until bedtime. If nothing has held it, there is no bedtime.
  - <<: *every_day
    id: bedtime
    enabled: "{{ has_bedtime }}"
    event: solar_midnight
    offset: "-09:00:00"
    earliest: !input bedtime

variables:
  target: !input lights
  place: !input place
  spread: !input random
  cause: "{{ trigger.id | default('') }}"
  # A random firing may come before the night's edge, and has its way until then.
  edge: >-
    {{ as_timestamp(trigger.event_time + trigger.offset)
      if cause in ['on', 'off'] and trigger.event_time else 0 }}
  # For this many minutes a run keeps watch, since the night may begin or end without a
  # firing: after a start the clock may yet be corrected, on a day without the event the
  # night's edge has no offset, and on a short night two random firings may swap.
  minutes: >-
    {% set absent = cause in ['on', 'off'] and not trigger.event_time and not trigger.late %}
    {% set length = timedelta(**spread) if spread is mapping else as_timedelta(spread | string) %}
    {{ 720 if cause == 'start' or absent
      else [(length or timedelta()).total_seconds() / 60,
        180 if cause == 'off' and this.attributes.current else 0] | max | round(0, 'ceil') }}

conditions:
  - alias: There is a bedtime
    condition: template
    value_template: "{{ cause != 'bedtime' or trigger.limit is not none }}"
  - alias: A run that keeps watch needs no catching up, and should go on
    condition: template
    value_template: "{{ not (trigger.late | default(false) and this.attributes.current) }}"

actions:
  - variables:
      state: ""
      named: >-
        {{ ([target.entity_id | default([])] | flatten | join(' ')).replace(',', ' ').split() }}
      # The areas, floors, labels and devices, and their lights that are not excluded.
      groups: "{{ dict(target.items() | rejectattr(0, 'eq', 'entity_id')) }}"
      has_groups: "{{ groups | reject('eq', 'exclude') | list | count > 0 }}"
      reached: >-
        {% set found = namespace(ids=[]) %}
        {% for part in [target.exclude | default({}), target] %}
          {% set labels = [part.label_id | default([])] | flatten %}
          {% set devices = [part.device_id | default([]),
            labels | map('label_devices') | list] | flatten %}
          {% set areas = [part.area_id | default([]), labels | map('label_areas') | list,
            [part.floor_id | default([])] | flatten | map('floor_areas') | list] | flatten %}
          {% set found.ids = [part.entity_id | default([]), devices | map('device_entities') | list,
            areas | map('area_entities') | list, labels | map('label_entities') | list]
            | flatten | unique | reject('in', found.ids) | list %}
        {% endfor %}
        {{ found.ids | reject('in', named)
          | select('match', '(light|switch|input_boolean)[.]') | reject('is_hidden_entity')
          | select('in', states | map(attribute='entity_id') | list) | list }}
      away: "{{ (named + reached) | reject('has_value') | list }}"
  - repeat:
      sequence:
        - variables:
            wanted: "{{ state }}"
            early: "{{ as_timestamp(now()) < edge }}"
            plan: { firings: [] }
        - if: "{{ has_bedtime }}"
          then:
            - action: sun_almanac.get_schedule
              data:
                start: "{{ now() - timedelta(hours=22) }}"
                device_id: "{{ place }}"
              response_variable: plan
              continue_on_error: true
        # Each answer is asked for, since an error in the question gives neither.
        - choose:
            - alias: Bedtime has come, and no morning since
              conditions: >-
                {% set night = namespace(asleep=false) %}
                {% for firing in plan.firings if firing.entity_id == this.entity_id
                  and as_datetime(firing.time) <= now() %}
                  {% if firing.event == 'solar_midnight' %}
                    {% set night.asleep = firing.limit is not none
                      and now() < as_datetime(firing.event_time) + timedelta(hours=12) %}
                  {% elif firing.event is search('rise|dawn') %}
                    {% set night.asleep = false %}
                  {% endif %}
                {% endfor %}
                {{ night.asleep }}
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
            back: "{{ away | select('has_value') | list }}"
            away: "{{ away | reject('in', back) | list }}"
            changed: "{{ wanted != state }}"
            state: "{{ wanted }}"
            due: "{{ named + reached if changed else back if wanted else [] }}"
            # A switch may be a device's setting, which only its group's target leaves out.
            grouped: >-
              {{ due | select('in', reached) | select('match', '' if changed else 'switch')
                | list }}
        - alias: Switch the groups by kind, or their heating and speakers would follow
          repeat:
            # Only a kind that is in use has its actions.
            for_each: >-
              {{ states | rejectattr('state', 'eq', 'unavailable') | map(attribute='domain')
                | select('in', ['light', 'switch', 'input_boolean'] if changed else ['switch'])
                | unique | list if has_groups and changed or grouped else [] }}
            sequence:
              - action: "{{ repeat.item }}.turn_{{ wanted }}"
                target: "{{ groups }}"
                continue_on_error: true
        - choose:
            # Here Home Assistant can see which lights belong to this automation.
            - conditions: "{{ changed and not has_groups }}"
              sequence:
                - action: homeassistant.turn_{{ wanted }}
                  target: !input lights
                  continue_on_error: true
            - conditions: "{{ due != grouped }}"
              sequence:
                - action: homeassistant.turn_{{ wanted }}
                  target: { entity_id: "{{ due | reject('in', grouped) | list }}" }
                  continue_on_error: true
        - if: "{{ not (early or away or repeat.index <= minutes) }}"
          then:
            - stop: The lights are as they should be
        - wait_template: "{{ away | select('has_value') | list | count > 0 }}"
          timeout: 60
      until: "{{ false }}"
