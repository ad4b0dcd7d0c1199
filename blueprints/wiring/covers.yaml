blueprint:
  name: "@blueprints.covers.name"
  description: "@blueprints.covers.description"
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    covers:
      name: "@fields.covers.name"
      description: "@blueprints.covers.covers"
      selector:
        target:
          entity:
            domain: cover
    open_event:
      name: "@blueprints.covers.open_event"
      default: sunrise
      selector:
        select:
          options:
            - { value: civil_dawn, label: "@entity.sensor.civil_dawn.name" }
            - { value: sunrise, label: "@entity.sensor.sunrise.name" }
    open_earliest:
      name: "@blueprints.covers.open_earliest"
      description: "@blueprints.covers.limit"
      default: "07:00:00"
      # An emptied time selector would go back to its default. This one stays empty.
      selector: &limit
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
    open_latest:
      name: "@blueprints.covers.open_latest"
      default: "09:00:00"
      selector: *limit
    close_event:
      name: "@blueprints.covers.close_event"
      default: civil_dusk
      selector:
        select:
          options:
            - { value: sunset, label: "@entity.sensor.sunset.name" }
            - { value: civil_dusk, label: "@entity.sensor.civil_dusk.name" }
    close_earliest:
      name: "@blueprints.covers.close_earliest"
      default: "17:00:00"
      selector: *limit
    close_latest:
      name: "@blueprints.covers.close_latest"
      default: "22:00:00"
      selector: *limit
    hold:
      name: "@blueprints.covers.hold.name"
      description: "@blueprints.covers.hold.description"
      default: []
      selector: &on_or_off
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, input_boolean]
    lock_out:
      name: "@blueprints.covers.lock_out.name"
      description: "@blueprints.covers.lock_out.description"
      default: []
      selector: *on_or_off
    weekend:
      name: "@blueprints.covers.weekend.name"
      description: "@blueprints.covers.weekend.description"
      icon: mdi:calendar-weekend
      collapsed: true
      input:
        weekend_open_earliest:
          name: "@blueprints.covers.open_earliest"
          default: ""
          selector: *limit
        weekend_open_latest:
          name: "@blueprints.covers.open_latest"
          default: ""
          selector: *limit
        weekend_close_earliest:
          name: "@blueprints.covers.close_earliest"
          default: ""
          selector: *limit
        weekend_close_latest:
          name: "@blueprints.covers.close_latest"
          default: ""
          selector: *limit
    place:
      name: "@fields.device_id.name"
      description: "@fields.device_id.description"
      default: ""
      selector:
        device:
          filter:
            integration: sun_almanac
            model_id: place

# The next firing ends a wait for a door or a hold, or for covers that are out of reach.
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

# No key overrides a merged one: Home Assistant would log it as a duplicate. The
# defaults are for the editor, which checks the triggers without their variables.
triggers:
  - <<: &open
      <<: &every_day
        trigger: sun_almanac
        if_absent: nearest
        catch_up: "24:00:00"
        device_id: !input place
      id: open
      event: !input open_event
    alias: "@blueprints.covers.aliases.open_daily"
    enabled: "{{ not opens_otherwise | default(false) }}"
    earliest: !input open_earliest
    latest: !input open_latest
  - <<: *open
    alias: "@blueprints.covers.aliases.open_weekdays"
    enabled: "{{ opens_otherwise | default(false) }}"
    weekday: [mon, tue, wed, thu, fri]
    earliest: !input open_earliest
    latest: !input open_latest
  - <<: *open
    alias: "@blueprints.covers.aliases.open_weekend"
    enabled: "{{ opens_otherwise | default(false) }}"
    weekday: [sat, sun]
    earliest: !input weekend_open_earliest
    latest: !input weekend_open_latest
  - <<: &close
      <<: *every_day
      id: close
      event: !input close_event
    alias: "@blueprints.covers.aliases.close_daily"
    enabled: "{{ not closes_otherwise | default(false) }}"
    earliest: !input close_earliest
    latest: !input close_latest
  - <<: *close
    alias: "@blueprints.covers.aliases.close_weekdays"
    enabled: "{{ closes_otherwise | default(false) }}"
    weekday: [mon, tue, wed, thu, fri]
    earliest: !input close_earliest
    latest: !input close_latest
  - <<: *close
    alias: "@blueprints.covers.aliases.close_weekend"
    enabled: "{{ closes_otherwise | default(false) }}"
    weekday: [sat, sun]
    earliest: !input weekend_close_earliest
    latest: !input weekend_close_latest

conditions:
  - alias: "@blueprints.covers.aliases.last_missed"
    condition: template
    value_template: "{{ not trigger.superseded }}"

actions:
  - alias: "@blueprints.covers.aliases.move"
    choose:
      - alias: "@blueprints.covers.aliases.morning"
        conditions:
          - { alias: "@blueprints.covers.aliases.time_to_open", condition: trigger, id: open }
        sequence:
          - alias: "@blueprints.covers.aliases.open"
            action: sun_almanac.switch
            target: !input covers
            data: { state: open, wait: true, hold: !input hold }
      - alias: "@blueprints.covers.aliases.evening"
        conditions:
          - { alias: "@blueprints.covers.aliases.time_to_close", condition: trigger, id: close }
        sequence:
          - alias: "@blueprints.covers.aliases.close"
            action: sun_almanac.switch
            target: !input covers
            data: { state: closed, wait: true, lock_out: !input lock_out }
