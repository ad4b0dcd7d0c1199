# Sun Almanac wrote this file, and rewrites it at an update or a change of language.
# Once you change it, it is yours, and Sun Almanac leaves it alone.
blueprint:
  name: Rollläden nach Sonne und Uhr
  description: >-
    Öffnet Rollläden am Morgen und schließt sie am Abend, nicht früher und nicht später,
    als du vorgibst, auch an Tagen ohne Sonnenaufgang oder Sonnenuntergang. Nach einem
    Ausfall wird die Fahrt nachgeholt.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    covers:
      name: Rollläden und Markisen
      description: >-
        Aus einem Bereich oder einer Etage zählen Jalousien, Vorhänge, Rollos, Rollläden
        und jede Abdeckung ohne Geräteklasse. Ist das ein Garagentor, stelle in den
        Einstellungen seiner Entität **Anzeigen als** ein. Eine Tür oder Markise fährt,
        wenn du sie einzeln auswählst.
      selector:
        target:
          entity:
            domain: cover
    open_event:
      name: Öffnen bei
      default: sunrise
      selector:
        select:
          options:
            - { value: civil_dawn, label: Bürgerlicher Dämmerungsbeginn }
            - { value: sunrise, label: Sonnenaufgang }
    open_earliest:
      name: Frühestens öffnen um
      description: >-
        Jede Zeitgrenze ist eine feste Uhrzeit („Time“) oder eine Entität, die eine
        liefert („Entity“), und darf leer bleiben.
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
      name: Spätestens öffnen um
      default: "09:00:00"
      selector: *limit
    close_event:
      name: Schließen bei
      default: civil_dusk
      selector:
        select:
          options:
            - { value: sunset, label: Sonnenuntergang }
            - { value: civil_dusk, label: Bürgerliches Dämmerungsende }
    close_earliest:
      name: Frühestens schließen um
      default: "17:00:00"
      selector: *limit
    close_latest:
      name: Spätestens schließen um
      default: "22:00:00"
      selector: *limit
    hold:
      name: Nicht öffnen, solange eines davon an ist
      description: >-
        Etwa ein Helfer für ein schlafendes Kind oder ein Frostalarm. Die Rollläden
        öffnen, sobald er aus ist.
      default: []
      selector: &on_or_off
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, input_boolean]
    lock_out:
      name: Nicht schließen, solange eines davon an ist
      description: Etwa die Terrassentür. Die Rollläden schließen, sobald sie zu ist.
      default: []
      selector: *on_or_off
    weekend:
      name: Samstag und Sonntag
      description: >-
        Setzt du hier eine Zeitgrenze fürs Öffnen, ersetzen diese beiden am Wochenende
        die beiden oben. Fürs Schließen gilt dasselbe.
      icon: mdi:calendar-weekend
      collapsed: true
      input:
        weekend_open_earliest:
          name: Frühestens öffnen um
          default: ""
          selector: *limit
        weekend_open_latest:
          name: Spätestens öffnen um
          default: ""
          selector: *limit
        weekend_close_earliest:
          name: Frühestens schließen um
          default: ""
          selector: *limit
        weekend_close_latest:
          name: Spätestens schließen um
          default: ""
          selector: *limit
    place:
      name: Ort
      description: Leer lassen für dein Zuhause oder deinen einzigen Ort.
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
    alias: Zeit zum Öffnen, jeden Tag
    enabled: "{{ not opens_otherwise | default(false) }}"
    earliest: !input open_earliest
    latest: !input open_latest
  - <<: *open
    alias: Zeit zum Öffnen, Montag bis Freitag
    enabled: "{{ opens_otherwise | default(false) }}"
    weekday: [mon, tue, wed, thu, fri]
    earliest: !input open_earliest
    latest: !input open_latest
  - <<: *open
    alias: Zeit zum Öffnen, Samstag und Sonntag
    enabled: "{{ opens_otherwise | default(false) }}"
    weekday: [sat, sun]
    earliest: !input weekend_open_earliest
    latest: !input weekend_open_latest
  - <<: &close
      <<: *every_day
      id: close
      event: !input close_event
    alias: Zeit zum Schließen, jeden Tag
    enabled: "{{ not closes_otherwise | default(false) }}"
    earliest: !input close_earliest
    latest: !input close_latest
  - <<: *close
    alias: Zeit zum Schließen, Montag bis Freitag
    enabled: "{{ closes_otherwise | default(false) }}"
    weekday: [mon, tue, wed, thu, fri]
    earliest: !input close_earliest
    latest: !input close_latest
  - <<: *close
    alias: Zeit zum Schließen, Samstag und Sonntag
    enabled: "{{ closes_otherwise | default(false) }}"
    weekday: [sat, sun]
    earliest: !input weekend_close_earliest
    latest: !input weekend_close_latest

conditions:
  - alias: Von den bei einem Ausfall verpassten Zeiten zählt nur die letzte
    condition: template
    value_template: "{{ not trigger.superseded }}"

actions:
  - alias: Rollläden fahren, und unerreichbare, sobald sie zurück sind
    choose:
      - alias: Am Morgen
        conditions:
          - { alias: Es ist Zeit zum Öffnen, condition: trigger, id: open }
        sequence:
          - alias: Rollläden öffnen, sobald nichts sie zurückhält
            action: sun_almanac.switch
            target: !input covers
            data: { state: open, wait: true, hold: !input hold }
      - alias: Am Abend
        conditions:
          - { alias: Es ist Zeit zum Schließen, condition: trigger, id: close }
        sequence:
          - alias: Rollläden schließen, sobald keine Sperre an ist
            action: sun_almanac.switch
            target: !input covers
            data: { state: closed, wait: true, lock_out: !input lock_out }
