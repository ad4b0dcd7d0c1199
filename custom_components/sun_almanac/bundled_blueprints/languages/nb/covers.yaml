# Sun Almanac wrote this file, and rewrites it at an update or a change of language.
# Once you change it, it is yours, and Sun Almanac leaves it alone.
blueprint:
  name: Solskjerming etter solen, med tidsgrenser
  description: >-
    Åpner solskjermingen om morgenen og lukker den om kvelden, verken tidligere eller
    senere enn du sier, også på dager da solen ikke står opp eller går ned. Etter et
    avbrudd tas det forsømte igjen.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    covers:
      name: Solskjerming
      description: >-
        Fra et område eller en etasje tas persienner, gardiner, rullegardiner, skodder
        og alt av samme slag som mangler klasse. Er det en garasjeport, angir du **Vis
        som** i innstillingene for entiteten. En dør eller markise flyttes hvis du
        velger den for seg.
      selector:
        target:
          entity:
            domain: cover
    open_event:
      name: Åpne ved
      default: sunrise
      selector:
        select:
          options:
            - { value: civil_dawn, label: Borgerlig daggry }
            - { value: sunrise, label: Soloppgang }
    open_earliest:
      name: Åpne tidligst
      description: >-
        Hver grense er et fast klokkeslett («Time») eller en entitet som gir et
        («Entity»), og kan stå tom.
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
      name: Åpne senest
      default: "09:00:00"
      selector: *limit
    close_event:
      name: Lukk ved
      default: civil_dusk
      selector:
        select:
          options:
            - { value: sunset, label: Solnedgang }
            - { value: civil_dusk, label: Slutt på borgerlig tussmørke }
    close_earliest:
      name: Lukk tidligst
      default: "17:00:00"
      selector: *limit
    close_latest:
      name: Lukk senest
      default: "22:00:00"
      selector: *limit
    hold:
      name: Ikke åpne så lenge én av disse er på
      description: >-
        For eksempel en hjelper for et barn som sover, eller et frostvarsel.
        Solskjermingen åpnes når den er av.
      default: []
      selector: &on_or_off
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, input_boolean]
    lock_out:
      name: Ikke lukk så lenge én av disse er på
      description: >-
        For eksempel terrassedøren. Solskjermingen lukkes når døren er lukket.
      default: []
      selector: *on_or_off
    weekend:
      name: Lørdag og søndag
      description: >-
        Setter du en grense for åpning her, erstatter disse to de to ovenfor i helgen.
        Det samme gjelder lukking.
      icon: mdi:calendar-weekend
      collapsed: true
      input:
        weekend_open_earliest:
          name: Åpne tidligst
          default: ""
          selector: *limit
        weekend_open_latest:
          name: Åpne senest
          default: ""
          selector: *limit
        weekend_close_earliest:
          name: Lukk tidligst
          default: ""
          selector: *limit
        weekend_close_latest:
          name: Lukk senest
          default: ""
          selector: *limit
    place:
      name: Sted
      description: La stå tomt for å bruke hjemmet ditt, eller det eneste stedet du har.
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
    alias: Tid for å åpne, hver dag
    enabled: "{{ not opens_otherwise | default(false) }}"
    earliest: !input open_earliest
    latest: !input open_latest
  - <<: *open
    alias: Tid for å åpne, mandag til fredag
    enabled: "{{ opens_otherwise | default(false) }}"
    weekday: [mon, tue, wed, thu, fri]
    earliest: !input open_earliest
    latest: !input open_latest
  - <<: *open
    alias: Tid for å åpne, lørdag og søndag
    enabled: "{{ opens_otherwise | default(false) }}"
    weekday: [sat, sun]
    earliest: !input weekend_open_earliest
    latest: !input weekend_open_latest
  - <<: &close
      <<: *every_day
      id: close
      event: !input close_event
    alias: Tid for å lukke, hver dag
    enabled: "{{ not closes_otherwise | default(false) }}"
    earliest: !input close_earliest
    latest: !input close_latest
  - <<: *close
    alias: Tid for å lukke, mandag til fredag
    enabled: "{{ closes_otherwise | default(false) }}"
    weekday: [mon, tue, wed, thu, fri]
    earliest: !input close_earliest
    latest: !input close_latest
  - <<: *close
    alias: Tid for å lukke, lørdag og søndag
    enabled: "{{ closes_otherwise | default(false) }}"
    weekday: [sat, sun]
    earliest: !input weekend_close_earliest
    latest: !input weekend_close_latest

conditions:
  - alias: Av tidene som gikk tapt i et avbrudd, teller bare den siste
    condition: template
    value_template: "{{ not trigger.superseded }}"

actions:
  - alias: Flytt solskjermingen, og det som er utilgjengelig når det er tilbake
    choose:
      - alias: Om morgenen
        conditions:
          - { alias: Det er tid for å åpne, condition: trigger, id: open }
        sequence:
          - alias: Åpne solskjermingen når ingenting holder den igjen
            action: sun_almanac.switch
            target: !input covers
            data: { state: open, wait: true, hold: !input hold }
      - alias: Om kvelden
        conditions:
          - { alias: Det er tid for å lukke, condition: trigger, id: close }
        sequence:
          - alias: Lukk solskjermingen når ingen sperre er på
            action: sun_almanac.switch
            target: !input covers
            data: { state: closed, wait: true, lock_out: !input lock_out }
