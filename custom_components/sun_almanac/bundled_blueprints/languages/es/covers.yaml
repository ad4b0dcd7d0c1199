# Sun Almanac wrote this file, and rewrites it at an update or a change of language.
# Once you change it, it is yours, and Sun Almanac leaves it alone.
blueprint:
  name: Persianas según el sol, con límites de hora
  description: >-
    Abre las persianas por la mañana y las cierra por la tarde, ni antes ni después de
    lo que indiques, incluso los días en que el sol no sale o no se pone. Tras un corte
    se recupera el movimiento perdido.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    covers:
      name: Persianas y toldos
      description: >-
        De un área o una planta se toman las persianas, cortinas, estores y
        contraventanas, y cualquier cubierta sin clase. Si esa es una puerta de garaje,
        ajusta **Mostrar como** en la configuración de su entidad. Una puerta o un toldo
        se mueve si lo eliges por separado.
      selector:
        target:
          entity:
            domain: cover
    open_event:
      name: Momento de abrir
      default: sunrise
      selector:
        select:
          options:
            - { value: civil_dawn, label: Amanecer civil }
            - { value: sunrise, label: Salida del sol }
    open_earliest:
      name: No abrir antes de las
      description: >-
        Cada límite es una hora fija («Time») o una entidad que la indique («Entity»), y
        puede quedar vacío.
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
      name: No abrir después de las
      default: "09:00:00"
      selector: *limit
    close_event:
      name: Momento de cerrar
      default: civil_dusk
      selector:
        select:
          options:
            - { value: sunset, label: Puesta del sol }
            - { value: civil_dusk, label: Anochecer civil }
    close_earliest:
      name: No cerrar antes de las
      default: "17:00:00"
      selector: *limit
    close_latest:
      name: No cerrar después de las
      default: "22:00:00"
      selector: *limit
    hold:
      name: No abrir mientras uno de estos esté encendido
      description: >-
        Como un ayudante para un niño que duerme, o una alarma de helada. Las persianas
        se abren en cuanto se apaga.
      default: []
      selector: &on_or_off
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, input_boolean]
    lock_out:
      name: No cerrar mientras uno de estos esté encendido
      description: >-
        Como la puerta de la terraza. Las persianas se cierran en cuanto está cerrada.
      default: []
      selector: *on_or_off
    weekend:
      name: Sábado y domingo
      description: >-
        Si pones aquí un límite para abrir, estos dos sustituyen el fin de semana a los
        dos de arriba. Lo mismo vale para cerrar.
      icon: mdi:calendar-weekend
      collapsed: true
      input:
        weekend_open_earliest:
          name: No abrir antes de las
          default: ""
          selector: *limit
        weekend_open_latest:
          name: No abrir después de las
          default: ""
          selector: *limit
        weekend_close_earliest:
          name: No cerrar antes de las
          default: ""
          selector: *limit
        weekend_close_latest:
          name: No cerrar después de las
          default: ""
          selector: *limit
    place:
      name: Lugar
      description: Déjalo vacío para usar tu casa o tu único lugar.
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
    alias: Hora de abrir, todos los días
    enabled: "{{ not opens_otherwise | default(false) }}"
    earliest: !input open_earliest
    latest: !input open_latest
  - <<: *open
    alias: Hora de abrir, de lunes a viernes
    enabled: "{{ opens_otherwise | default(false) }}"
    weekday: [mon, tue, wed, thu, fri]
    earliest: !input open_earliest
    latest: !input open_latest
  - <<: *open
    alias: Hora de abrir, sábado y domingo
    enabled: "{{ opens_otherwise | default(false) }}"
    weekday: [sat, sun]
    earliest: !input weekend_open_earliest
    latest: !input weekend_open_latest
  - <<: &close
      <<: *every_day
      id: close
      event: !input close_event
    alias: Hora de cerrar, todos los días
    enabled: "{{ not closes_otherwise | default(false) }}"
    earliest: !input close_earliest
    latest: !input close_latest
  - <<: *close
    alias: Hora de cerrar, de lunes a viernes
    enabled: "{{ closes_otherwise | default(false) }}"
    weekday: [mon, tue, wed, thu, fri]
    earliest: !input close_earliest
    latest: !input close_latest
  - <<: *close
    alias: Hora de cerrar, sábado y domingo
    enabled: "{{ closes_otherwise | default(false) }}"
    weekday: [sat, sun]
    earliest: !input weekend_close_earliest
    latest: !input weekend_close_latest

conditions:
  - alias: De las horas perdidas en un corte, solo cuenta la última
    condition: template
    value_template: "{{ not trigger.superseded }}"

actions:
  - alias: Mover las persianas, y las no disponibles cuando vuelvan
    choose:
      - alias: Por la mañana
        conditions:
          - { alias: Es hora de abrir, condition: trigger, id: open }
        sequence:
          - alias: Abrir las persianas en cuanto nada las retenga
            action: sun_almanac.switch
            target: !input covers
            data: { state: open, wait: true, hold: !input hold }
      - alias: Por la tarde
        conditions:
          - { alias: Es hora de cerrar, condition: trigger, id: close }
        sequence:
          - alias: Cerrar las persianas en cuanto no haya ningún bloqueo
            action: sun_almanac.switch
            target: !input covers
            data: { state: closed, wait: true, lock_out: !input lock_out }
