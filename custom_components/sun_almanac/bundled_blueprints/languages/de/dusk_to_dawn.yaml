# Sun Almanac wrote this file, and rewrites it at an update or a change of language.
# Once you change it, it is yours, and Sun Almanac leaves it alone.
blueprint:
  name: Licht von abends bis morgens
  description: >-
    Schaltet Lichter ein, wenn es dunkel wird, und zur Schlafenszeit oder wenn es hell
    wird wieder aus. Nach einem Stromausfall kommen sie in den richtigen Zustand, und in
    der Polarnacht bleiben sie an.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    lights:
      name: Lichter
      description: >-
        Aus einem Bereich oder einer Etage zählen nur die Lichter. Hängt eine Lampe an
        einer Steckdose, wähle diese Steckdose einzeln aus.
      selector:
        target:
          entity:
            domain: [light, switch, input_boolean]
    on_event:
      name: Einschalten bei
      default: civil_dusk
      selector:
        select:
          options:
            - { value: sunset, label: Sonnenuntergang }
            - { value: civil_dusk, label: Bürgerliches Dämmerungsende }
            - { value: nautical_dusk, label: Nautisches Dämmerungsende }
    on_offset:
      name: Versatz beim Einschalten
      description: Minus für früher, Plus für später.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
          allow_negative: true
    off_event:
      name: Ausschalten bei
      default: civil_dawn
      selector:
        select:
          options:
            - { value: sunrise, label: Sonnenaufgang }
            - { value: civil_dawn, label: Bürgerlicher Dämmerungsbeginn }
            - { value: nautical_dawn, label: Nautischer Dämmerungsbeginn }
    off_offset:
      name: Versatz beim Ausschalten
      description: Minus für früher, Plus für später.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
          allow_negative: true
    random:
      name: Zufällige Streuung
      description: >-
        Die Lichter schalten jeden Tag bis zu so viel früher oder später, als wäre
        jemand zu Hause. Zur Schlafenszeit schalten sie nur später.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
    bedtime:
      name: Zur Schlafenszeit ausschalten
      description: >-
        Eine feste Uhrzeit („Time“) oder eine Entität, die eine liefert („Entity“). Leer
        lassen, damit das Licht die ganze Nacht an bleibt.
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
      name: Morgens wieder einschalten
      description: >-
        Nach der Schlafenszeit, falls es dann noch dunkel ist. Leer lassen, damit das
        Licht bis zum nächsten Abend aus bleibt.
      default: ""
      selector: *time
    place:
      name: Ort
      description: Leer lassen für dein Zuhause oder deinen einzigen Ort.
      default: ""
      selector:
        device:
          filter:
            integration: sun_almanac
            model_id: place

triggers:
  - alias: Wenn die Lichter an- oder ausgehen sollen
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
  - alias: Lichter ein- oder ausschalten
    action: sun_almanac.follow
    target: !input lights
