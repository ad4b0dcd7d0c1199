# Sun Almanac wrote this file, and rewrites it at an update or a change of language.
# Once you change it, it is yours, and Sun Almanac leaves it alone.
blueprint:
  name: Lampen van schemering tot dageraad
  description: >-
    Doet lampen aan als het donker wordt, en uit bij bedtijd of als het licht wordt. Na
    een stroomstoring komen ze in de juiste toestand, en in de poolnacht blijven ze aan.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    lights:
      name: Lampen
      description: >-
        Van een ruimte of verdieping tellen alleen de lampen. Zit een lamp op een
        stekker, kies die stekker dan apart.
      selector:
        target:
          entity:
            domain: [light, switch, input_boolean]
    on_event:
      name: Aandoen bij
      default: civil_dusk
      selector:
        select:
          options:
            - { value: sunset, label: Zonsondergang }
            - { value: civil_dusk, label: Einde civiele schemering }
            - { value: nautical_dusk, label: Einde nautische schemering }
    on_offset:
      name: Verschuiving bij het aandoen
      description: Min voor eerder, plus voor later.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
          allow_negative: true
    off_event:
      name: Uitdoen bij
      default: civil_dawn
      selector:
        select:
          options:
            - { value: sunrise, label: Zonsopkomst }
            - { value: civil_dawn, label: Civiele dageraad }
            - { value: nautical_dawn, label: Nautische dageraad }
    off_offset:
      name: Verschuiving bij het uitdoen
      description: Min voor eerder, plus voor later.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
          allow_negative: true
    random:
      name: Willekeurige spreiding
      description: >-
        Elke dag schakelen de lampen tot zoveel eerder of later, alsof er iemand thuis
        is. Bij bedtijd schakelen ze alleen later.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
    bedtime:
      name: Uitdoen bij bedtijd
      description: >-
        Een vaste tijd (‘Time’) of een entiteit die er een geeft (‘Entity’). Laat leeg
        om de lampen de hele nacht aan te laten.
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
      name: In de ochtend weer aandoen
      description: >-
        Na bedtijd, als het dan nog donker is. Laat leeg om de lampen tot de volgende
        avond uit te laten.
      default: ""
      selector: *time
    place:
      name: Plaats
      description: Laat leeg om je huis of je enige plaats te gebruiken.
      default: ""
      selector:
        device:
          filter:
            integration: sun_almanac
            model_id: place

triggers:
  - alias: Wanneer de lampen aan of uit moeten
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
  - alias: De lampen aan- of uitdoen
    action: sun_almanac.follow
    target: !input lights
