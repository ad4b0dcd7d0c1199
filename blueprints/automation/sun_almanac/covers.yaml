blueprint:
  name: Covers with the Sun, within limits
  description: >-
    Opens covers in the morning and closes them in the evening, no earlier and no later
    than you say, even on days when the Sun never rises or sets. Any limit can be left
    empty. After an outage the covers catch up. Needs Sun Almanac.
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
      # An emptied time selector would go back to its default. This one stays empty.
      selector: &limit
        choose:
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
    open_latest:
      name: Open no later than
      default: "09:00:00"
      selector: *limit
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
      selector: *limit
    close_latest:
      name: Close no later than
      default: "22:00:00"
      selector: *limit
    weekend:
      name: Saturday and Sunday
      description: >-
        If you set a limit for opening here, these two replace the two above at the
        weekend. The same goes for closing.
      icon: mdi:calendar-weekend
      collapsed: true
      input:
        weekend_open_earliest:
          name: Open no earlier than
          default: ""
          selector: *limit
        weekend_open_latest:
          name: Open no later than
          default: ""
          selector: *limit
        weekend_close_earliest:
          name: Close no earlier than
          default: ""
          selector: *limit
        weekend_close_latest:
          name: Close no later than
          default: ""
          selector: *limit
    place:
      name: Place
      description: Leave empty to use your home, or your only place.
      default: ""
      selector:
        device:
          filter:
            integration: sun_almanac
            model_id: place

# The next firing ends a wait for covers that are out of reach.
mode: restart

trigger_variables:
  weekend_limits:
    - !input weekend_open_earliest
    - !input weekend_open_latest
    - !input weekend_close_earliest
    - !input weekend_close_latest
  is_set: >-
    [{% for limit in weekend_limits %}
      {{ not not (limit.get(limit.get('active_choice')) if limit is mapping else limit) }},
    {% endfor %}]
  opens_otherwise: "{{ is_set[0] or is_set[1] }}"
  closes_otherwise: "{{ is_set[2] or is_set[3] }}"

# No key overrides a merged one: Home Assistant would log it as a duplicate.
triggers:
  - <<: &open
      <<: &every_day
        trigger: sun_almanac
        if_absent: nearest
        catch_up: "24:00:00"
        device_id: !input place
      id: open
      event: !input open_event
    enabled: "{{ not opens_otherwise }}"
    earliest: !input open_earliest
    latest: !input open_latest
  - <<: *open
    enabled: "{{ opens_otherwise }}"
    weekday: [mon, tue, wed, thu, fri]
    earliest: !input open_earliest
    latest: !input open_latest
  - <<: *open
    enabled: "{{ opens_otherwise }}"
    weekday: [sat, sun]
    earliest: !input weekend_open_earliest
    latest: !input weekend_open_latest
  - <<: &close
      <<: *every_day
      id: close
      event: !input close_event
    enabled: "{{ not closes_otherwise }}"
    earliest: !input close_earliest
    latest: !input close_latest
  - <<: *close
    enabled: "{{ closes_otherwise }}"
    weekday: [mon, tue, wed, thu, fri]
    earliest: !input close_earliest
    latest: !input close_latest
  - <<: *close
    enabled: "{{ closes_otherwise }}"
    weekday: [sat, sun]
    earliest: !input weekend_close_earliest
    latest: !input weekend_close_latest

variables:
  target: !input covers
  place: !input place

actions:
  - condition: trigger
    id: [open, close]
  - alias: Of the firings that were missed, only the last moves the covers
    if: "{{ trigger.late }}"
    then:
      - action: sun_almanac.get_schedule
        data:
          start: "{{ trigger.scheduled_time + timedelta(seconds=1) }}"
          device_id: "{{ place }}"
        response_variable: plan
      - if: >-
          {{ plan.firings | selectattr('entity_id', 'eq', this.entity_id)
            | map(attribute='time') | map('as_datetime') | select('le', now())
            | list | count > 0 }}
        then:
          - stop: A later firing follows
  - variables:
      away: >-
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
        {% set named = found.ids | select('in', [target.entity_id | default([])] | flatten) %}
        {{ [named | reject('has_value') | list,
          found.ids | reject('is_hidden_entity') | select('is_state', 'unavailable') | list]
          | flatten | unique | select('match', 'cover[.][a-z0-9_]+$') | list }}
  - action: cover.{{ trigger.id }}_cover
    target: !input covers
    continue_on_error: true
  - alias: Move each cover that was out of reach when it comes back
    repeat:
      while: "{{ away | count > 0 }}"
      sequence:
        - wait_template: "{{ away | select('has_value') | list | count > 0 }}"
        - variables:
            back: "{{ away | select('has_value') | list }}"
            away: "{{ away | reject('in', back) | list }}"
        - action: cover.{{ trigger.id }}_cover
          target: { entity_id: "{{ back }}" }
          continue_on_error: true
