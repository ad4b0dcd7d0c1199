# Sun Almanac wrote this file, and rewrites it at an update or a change of language.
# Once you change it, it is yours, and Sun Almanac leaves it alone.
blueprint:
  name: Raambekleding met de zon mee, binnen tijdgrenzen
  description: >-
    Opent raambekleding in de ochtend en sluit die in de avond, niet eerder en niet
    later dan je opgeeft, ook op dagen dat de zon niet opkomt of ondergaat. Na een
    storing wordt de gemiste beweging ingehaald.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    covers:
      name: Raambekleding en zonwering
      description: >-
        Van een ruimte of verdieping tellen jaloezieën, gordijnen, rolgordijnen,
        rolluiken en elke bedekking zonder klasse. Is dat een garagedeur, stel dan
        **Toon als** in bij de instellingen van de entiteit. Een deur of zonnescherm
        beweegt als je die apart kiest.
      selector:
        target:
          entity:
            domain: cover
    open_event:
      name: Openen bij
      default: sunrise
      selector:
        select:
          options:
            - { value: civil_dawn, label: Civiele dageraad }
            - { value: sunrise, label: Zonsopkomst }
    open_earliest:
      name: Niet eerder openen dan
      description: >-
        Elke grens is een vaste tijd (‘Time’) of een entiteit die er een geeft
        (‘Entity’), en mag leeg blijven.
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
      name: Niet later openen dan
      default: "09:00:00"
      selector: *limit
    close_event:
      name: Sluiten bij
      default: civil_dusk
      selector:
        select:
          options:
            - { value: sunset, label: Zonsondergang }
            - { value: civil_dusk, label: Einde civiele schemering }
    close_earliest:
      name: Niet eerder sluiten dan
      default: "17:00:00"
      selector: *limit
    close_latest:
      name: Niet later sluiten dan
      default: "22:00:00"
      selector: *limit
    hold:
      name: Niet openen zolang een hiervan aan is
      description: >-
        Zoals een helper voor een slapend kind, of een vorstalarm. De raambekleding
        opent zodra die uit is.
      default: []
      selector: &on_or_off
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, input_boolean]
    lock_out:
      name: Niet sluiten zolang een hiervan aan is
      description: Zoals de terrasdeur. De raambekleding sluit zodra die dicht is.
      default: []
      selector: *on_or_off
    weekend:
      name: Zaterdag en zondag
      description: >-
        Stel je hier een grens voor het openen in, dan vervangen deze twee in het
        weekend de twee hierboven. Voor het sluiten geldt hetzelfde.
      icon: mdi:calendar-weekend
      collapsed: true
      input:
        weekend_open_earliest:
          name: Niet eerder openen dan
          default: ""
          selector: *limit
        weekend_open_latest:
          name: Niet later openen dan
          default: ""
          selector: *limit
        weekend_close_earliest:
          name: Niet eerder sluiten dan
          default: ""
          selector: *limit
        weekend_close_latest:
          name: Niet later sluiten dan
          default: ""
          selector: *limit
    place:
      name: Plaats
      description: Laat leeg om je huis of je enige plaats te gebruiken.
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
    alias: Tijd om te openen, elke dag
    enabled: "{{ not opens_otherwise | default(false) }}"
    earliest: !input open_earliest
    latest: !input open_latest
  - <<: *open
    alias: Tijd om te openen, maandag tot en met vrijdag
    enabled: "{{ opens_otherwise | default(false) }}"
    weekday: [mon, tue, wed, thu, fri]
    earliest: !input open_earliest
    latest: !input open_latest
  - <<: *open
    alias: Tijd om te openen, zaterdag en zondag
    enabled: "{{ opens_otherwise | default(false) }}"
    weekday: [sat, sun]
    earliest: !input weekend_open_earliest
    latest: !input weekend_open_latest
  - <<: &close
      <<: *every_day
      id: close
      event: !input close_event
    alias: Tijd om te sluiten, elke dag
    enabled: "{{ not closes_otherwise | default(false) }}"
    earliest: !input close_earliest
    latest: !input close_latest
  - <<: *close
    alias: Tijd om te sluiten, maandag tot en met vrijdag
    enabled: "{{ closes_otherwise | default(false) }}"
    weekday: [mon, tue, wed, thu, fri]
    earliest: !input close_earliest
    latest: !input close_latest
  - <<: *close
    alias: Tijd om te sluiten, zaterdag en zondag
    enabled: "{{ closes_otherwise | default(false) }}"
    weekday: [sat, sun]
    earliest: !input weekend_close_earliest
    latest: !input weekend_close_latest

conditions:
  - alias: Van de tijden die bij een storing zijn gemist, telt alleen de laatste
    condition: template
    value_template: "{{ not trigger.superseded }}"

actions:
  - alias: De raambekleding bewegen, en wat onbereikbaar is zodra het terug is
    choose:
      - alias: In de ochtend
        conditions:
          - { alias: Het is tijd om te openen, condition: trigger, id: open }
        sequence:
          - alias: De raambekleding openen zodra niets die tegenhoudt
            action: sun_almanac.switch
            target: !input covers
            data: { state: open, wait: true, hold: !input hold }
      - alias: In de avond
        conditions:
          - { alias: Het is tijd om te sluiten, condition: trigger, id: close }
        sequence:
          - alias: De raambekleding sluiten zodra er geen blokkering aan is
            action: sun_almanac.switch
            target: !input covers
            data: { state: closed, wait: true, lock_out: !input lock_out }
