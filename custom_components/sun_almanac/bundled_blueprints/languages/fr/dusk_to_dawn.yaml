# Sun Almanac wrote this file, and rewrites it at an update or a change of language.
# Once you change it, it is yours, and Sun Almanac leaves it alone.
blueprint:
  name: Lumières du crépuscule à l’aube
  description: >-
    Allume les lumières à la tombée de la nuit, et les éteint à l’heure du coucher ou au
    lever du jour. Après une coupure de courant, elles retrouvent le bon état, et elles
    restent allumées pendant la nuit polaire.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    lights:
      name: Lumières
      description: >-
        D’une pièce ou d’un étage, seules comptent les lumières. Si une lampe est
        branchée sur une prise, choisissez cette prise séparément.
      selector:
        target:
          entity:
            domain: [light, switch, input_boolean]
    on_event:
      name: Moment de l’allumage
      default: civil_dusk
      selector:
        select:
          options:
            - { value: sunset, label: Coucher du soleil }
            - { value: civil_dusk, label: Fin du crépuscule civil }
            - { value: nautical_dusk, label: Fin du crépuscule nautique }
    on_offset:
      name: Décalage de l’allumage
      description: Moins pour avancer, plus pour retarder.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
          allow_negative: true
    off_event:
      name: Moment de l’extinction
      default: civil_dawn
      selector:
        select:
          options:
            - { value: sunrise, label: Lever du soleil }
            - { value: civil_dawn, label: Aube civile }
            - { value: nautical_dawn, label: Aube nautique }
    off_offset:
      name: Décalage de l’extinction
      description: Moins pour avancer, plus pour retarder.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
          allow_negative: true
    random:
      name: Variation aléatoire
      description: >-
        Chaque jour, les lumières sont avancées ou retardées d’au plus cette durée,
        comme si quelqu’un était là. À l’heure du coucher, elles sont seulement
        retardées.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
    bedtime:
      name: Éteindre à l’heure du coucher
      description: >-
        Une heure fixe (« Time ») ou une entité qui en donne une (« Entity »). Laissez
        vide pour garder les lumières allumées toute la nuit.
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
      name: Rallumer le matin
      description: >-
        Après l’heure du coucher, s’il fait encore nuit. Laissez vide pour garder les
        lumières éteintes jusqu’au soir suivant.
      default: ""
      selector: *time
    place:
      name: Lieu
      description: Laissez vide pour utiliser votre domicile ou votre seul lieu.
      default: ""
      selector:
        device:
          filter:
            integration: sun_almanac
            model_id: place

triggers:
  - alias: Quand les lumières doivent s’allumer ou s’éteindre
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
  - alias: Allumer ou éteindre les lumières
    action: sun_almanac.follow
    target: !input lights
