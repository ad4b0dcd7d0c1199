# Sun Almanac wrote this file, and rewrites it at an update or a change of language.
# Once you change it, it is yours, and Sun Almanac leaves it alone.
blueprint:
  name: Lys fra skumring til daggry
  description: >-
    Slår på lys når det blir mørkt, og av ved leggetid eller når det lysner. Etter et
    strømbrudd får de riktig tilstand, og i mørketiden står de på.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    lights:
      name: Lys
      description: >-
        Fra et område eller en etasje tas bare lysene. Står en lampe i en smartplugg,
        velger du den pluggen for seg.
      selector:
        target:
          entity:
            domain: [light, switch, input_boolean]
    on_event:
      name: Slå på ved
      default: civil_dusk
      selector:
        select:
          options:
            - { value: sunset, label: Solnedgang }
            - { value: civil_dusk, label: Slutt på borgerlig tussmørke }
            - { value: nautical_dusk, label: Slutt på nautisk tussmørke }
    on_offset:
      name: Forskyvning for å slå på
      description: Minus for tidligere, pluss for senere.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
          allow_negative: true
    off_event:
      name: Slå av ved
      default: civil_dawn
      selector:
        select:
          options:
            - { value: sunrise, label: Soloppgang }
            - { value: civil_dawn, label: Borgerlig daggry }
            - { value: nautical_dawn, label: Nautisk daggry }
    off_offset:
      name: Forskyvning for å slå av
      description: Minus for tidligere, pluss for senere.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
          allow_negative: true
    random:
      name: Tilfeldig spredning
      description: >-
        Hver dag slås lysene av og på opptil så mye tidligere eller senere, som om noen
        var hjemme. Ved leggetid skjer det bare senere.
      default: { hours: 0, minutes: 0, seconds: 0 }
      selector:
        duration:
    bedtime:
      name: Slå av ved leggetid
      description: >-
        Et fast klokkeslett («Time») eller en entitet som gir et («Entity»). La stå tomt
        for å ha lysene på hele natten.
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
      name: Slå på igjen om morgenen
      description: >-
        Etter leggetid, hvis det fortsatt er mørkt da. La stå tomt for å ha lysene av
        til neste kveld.
      default: ""
      selector: *time
    place:
      name: Sted
      description: La stå tomt for å bruke hjemmet ditt, eller det eneste stedet du har.
      default: ""
      selector:
        device:
          filter:
            integration: sun_almanac
            model_id: place

triggers:
  - alias: Når lysene skal slås på eller av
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
  - alias: Slå lysene på eller av
    action: sun_almanac.follow
    target: !input lights
