# Sun Almanac wrote this file, and rewrites it at an update or a change of language.
# Once you change it, it is yours, and Sun Almanac leaves it alone.
blueprint:
  name: Luces del anochecer al amanecer
  description: >-
    Enciende las luces cuando oscurece y las apaga a la hora de dormir o cuando clarea.
    Tras un corte de luz vuelven al estado correcto, y siguen encendidas durante la
    noche polar.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    lights:
      name: Luces
      description: >-
        De un área o una planta solo se toman las luces. Si una lámpara está en un
        enchufe, elige ese enchufe por separado.
      selector:
        target:
          entity:
            domain: [light, switch, input_boolean]
    on_event:
      name: Momento de encender
      default: civil_dusk
      selector:
        select:
          options:
            - { value: sunset, label: Puesta del sol }
            - { value: civil_dusk, label: Anochecer civil }
            - { value: nautical_dusk, label: Anochecer náutico }
    on_offset:
      name: Desfase al encender
      description: Menos para antes, más para después.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
          allow_negative: true
    off_event:
      name: Momento de apagar
      default: civil_dawn
      selector:
        select:
          options:
            - { value: sunrise, label: Salida del sol }
            - { value: civil_dawn, label: Amanecer civil }
            - { value: nautical_dawn, label: Amanecer náutico }
    off_offset:
      name: Desfase al apagar
      description: Menos para antes, más para después.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
          allow_negative: true
    random:
      name: Variación aleatoria
      description: >-
        Cada día las luces se adelantan o se retrasan como mucho este tiempo, como si
        hubiera alguien en casa. A la hora de dormir solo se retrasan.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
    bedtime:
      name: Apagar a la hora de dormir
      description: >-
        Una hora fija («Time») o una entidad que la indique («Entity»). Déjalo vacío
        para mantener las luces encendidas toda la noche.
      default: ""
      selector: &time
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
    morning:
      name: Volver a encender por la mañana
      description: >-
        Después de la hora de dormir, si aún es de noche. Déjalo vacío para mantener las
        luces apagadas hasta la tarde siguiente.
      default: ""
      selector: *time
    place:
      name: Lugar
      description: Déjalo vacío para usar tu casa o tu único lugar.
      default: ""
      selector:
        device:
          filter:
            integration: sun_almanac
            model_id: place

triggers:
  - alias: Cuando las luces deben encenderse o apagarse
    trigger: sun_almanac.between
    options:
      start: !input on_event
      start_offset: !input on_offset
      end: !input off_event
      end_offset: !input off_offset
      pause_from: !input bedtime
      pause_until: !input morning
      random: !input random
      device_id: !input place
      at_start: true

actions:
  - alias: Encender o apagar las luces
    action: sun_almanac.follow
    target: !input lights
