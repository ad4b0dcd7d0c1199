# Sun Almanac wrote this file, and rewrites it at an update or a change of language.
# Once you change it, it is yours, and Sun Almanac leaves it alone.
blueprint:
  name: Skjerm et vindu
  description: >-
    Senker solskjermingen mens solen står på et vindu, og setter den tilbake etterpå.
    Det som allerede står lavere, eller som noen flytter i mellomtiden, får stå.
    Vinduets sensor **Skjerming** sier hva som skjer og hvorfor, og de to knappene
    setter skjermingen på pause og gjenopptar den.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    window:
      name: Vindu
      description: >-
        Sensoren som er på mens solen står på vinduet. Finnes det ingen ennå, velger du
        **Legg til vindu** under Innstillinger > Enheter og tjenester > Sun Almanac.
      selector:
        entity:
          filter:
            - { integration: sun_almanac, domain: binary_sensor, device: { model_id: window } }
            - { integration: sun_almanac, domain: binary_sensor, device: { model_id: region } }
    covers:
      name: Solskjerming
      selector:
        entity:
          multiple: true
          filter:
            domain: cover
    position:
      name: Posisjon i sol
      description: 0 er lukket og 100 er åpen. En markise gir mer skygge når den åpnes.
      default: 30
      selector:
        number: { min: 0, max: 100, unit_of_measurement: "%" }
    inverted:
      name: Disse enhetene teller motsatt vei
      description: >-
        For en markise angir du først **Vis som: Markise** i innstillingene for
        entiteten. Slå deretter på dette bare hvis den melder 100 når den er inne.
        Posisjonen ovenfor er fortsatt markisens eget tall.
      default: false
      selector:
        boolean:
    lock_out:
      name: Ingen skjerming så lenge én av disse er på
      description: >-
        For eksempel terrassedøren eller et vindvarsel. Mens solen står på dette
        vinduet, trekker vind som kommer inn det som vises som markise. Dette erstatter
        ikke motorens egen vindsensor.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, input_boolean]
    only_when:
      name: Temperatur og vær
      icon: mdi:weather-partly-cloudy
      collapsed: true
      input:
        thermometer:
          name: Termometer
          description: La stå tomt for å skjerme ved enhver temperatur.
          default: []
          selector:
            entity:
              filter:
                domain: sensor
                device_class: temperature
        above:
          name: Bare over
          description: I termometerets enhet. Skjermingen slutter én grad lavere.
          default: 22
          selector:
            number: { mode: box, step: any, unit_of_measurement: ° }
        weather:
          name: Vær
          description: La stå tomt for å skjerme i all slags vær.
          default: []
          selector:
            entity:
              filter:
                domain: weather
        weathers:
          name: Bare i dette været
          default: [sunny, partlycloudy]
          selector:
            select:
              multiple: true
              options:
                - { value: sunny, label: Sol }
                - { value: partlycloudy, label: Delvis skyet }
                - { value: cloudy, label: Skyet }
                - { value: windy, label: Vind }
                - { value: windy-variant, label: Vind og skyer }
        clouds_for:
          name: Skyer må vare i
          description: >-
            Før skjermingen slutter. Regn, snø og hagl venter ikke. Etter en sperre
            venter en markise så lenge før den går ut igjen.
          default: { hours: 0, minutes: 15, seconds: 0 }
          selector:
            duration:

# One run lasts for as long as the Sun is on the window. The trigger also fires when the
# Sun leaves, which that run sees for itself.
mode: single
max_exceeded: silent

triggers:
  - alias: Når solen når eller forlater vinduet
    trigger: sun_almanac.window
    options:
      window: !input window
      at_start: true

actions:
  - alias: Skjerm vinduet, og sett alt tilbake etterpå
    action: sun_almanac.shade
    data:
      window: !input window
      covers: !input covers
      position: !input position
      inverted: !input inverted
      lock_out: !input lock_out
      thermometer: !input thermometer
      above: !input above
      weather: !input weather
      weathers: !input weathers
      clouds_for: !input clouds_for
