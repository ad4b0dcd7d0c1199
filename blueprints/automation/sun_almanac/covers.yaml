# Sun Almanac brings this blueprint with it, so there is no need to import it.
# This file is built from blueprints/wiring/ and texts/ by scripts/build_blueprints.py.
blueprint:
  name: Covers with the Sun, within limits
  description: >-
    Opens covers in the morning and closes them in the evening, no earlier and no later
    than you say, even on days when the Sun never rises or sets. After an outage the
    covers catch up. Needs Sun Almanac 1.3 or later.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    covers:
      name: Covers
      description: >-
        An area or a floor brings in its blinds, curtains, shades and shutters, and any
        cover without a class. If that is a garage door, set **Show as** in its entity’s
        settings. A door or an awning moves if you choose it by itself.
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
      description: >-
        Each limit is a fixed time or an entity that gives one, and can be left empty.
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
    hold:
      name: Do not open while one of these is on
      description: >-
        Such as a helper for a sleeping child, or a frost alarm. The covers open once it
        is off.
      default: []
      selector: &on_or_off
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, input_boolean]
    lock_out:
      name: Do not close while one of these is on
      description: Such as the terrace door. The covers close once it is shut.
      default: []
      selector: *on_or_off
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
    alias: Time to open, every day
    enabled: "{{ not opens_otherwise | default(false) }}"
    earliest: !input open_earliest
    latest: !input open_latest
  - <<: *open
    alias: Time to open, Monday to Friday
    enabled: "{{ opens_otherwise | default(false) }}"
    weekday: [mon, tue, wed, thu, fri]
    earliest: !input open_earliest
    latest: !input open_latest
  - <<: *open
    alias: Time to open, Saturday and Sunday
    enabled: "{{ opens_otherwise | default(false) }}"
    weekday: [sat, sun]
    earliest: !input weekend_open_earliest
    latest: !input weekend_open_latest
  - <<: &close
      <<: *every_day
      id: close
      event: !input close_event
    alias: Time to close, every day
    enabled: "{{ not closes_otherwise | default(false) }}"
    earliest: !input close_earliest
    latest: !input close_latest
  - <<: *close
    alias: Time to close, Monday to Friday
    enabled: "{{ closes_otherwise | default(false) }}"
    weekday: [mon, tue, wed, thu, fri]
    earliest: !input close_earliest
    latest: !input close_latest
  - <<: *close
    alias: Time to close, Saturday and Sunday
    enabled: "{{ closes_otherwise | default(false) }}"
    weekday: [sat, sun]
    earliest: !input weekend_close_earliest
    latest: !input weekend_close_latest

conditions:
  - alias: Of the times that were missed in an outage, only the last counts
    condition: template
    value_template: "{{ not trigger.superseded }}"

actions:
  - alias: Move the covers, and those that are out of reach when they return
    choose:
      - alias: In the morning
        conditions:
          - { alias: It is time to open, condition: trigger, id: open }
        sequence:
          - alias: Open the covers, once nothing holds them
            action: sun_almanac.switch
            target: !input covers
            data: { state: open, wait: true, hold: !input hold }
      - alias: In the evening
        conditions:
          - { alias: It is time to close, condition: trigger, id: close }
        sequence:
          - alias: Close the covers, once no lock-out is on
            action: sun_almanac.switch
            target: !input covers
            data: { state: closed, wait: true, lock_out: !input lock_out }
