# Sun Almanac wrote this file, and rewrites it at an update or a change of language.
# Once you change it, it is yours, and Sun Almanac leaves it alone.
blueprint:
  name: Een raam beschaduwen
  description: >-
    Laat zonwering zakken zolang de zon op een raam staat, en zet die daarna terug. Wat
    al lager staat, of intussen door iemand wordt bewogen, blijft waar het is. De sensor
    **Zonwering** van het raam zegt wat er gebeurt en waarom, en met de twee knoppen van
    het raam pauzeer en hervat je de zonwering.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    window:
      name: Raam
      description: >-
        De sensor die aan is zolang de zon op het raam staat. Is er nog geen, kies dan
        **Raam toevoegen** onder Instellingen > Apparaten & diensten > Sun Almanac.
      selector:
        entity:
          filter:
            - { integration: sun_almanac, domain: binary_sensor, device: { model_id: window } }
            - { integration: sun_almanac, domain: binary_sensor, device: { model_id: region } }
    covers:
      name: Raambekleding en zonwering
      selector:
        entity:
          multiple: true
          filter:
            domain: cover
    position:
      name: Stand bij zon
      description: >-
        0 is dicht en 100 is open. Een zonnescherm geeft meer schaduw als het opengaat.
      default: 30
      selector:
        number: { min: 0, max: 100, unit_of_measurement: "%" }
    inverted:
      name: Deze apparaten tellen andersom
      description: >-
        Stel voor een zonnescherm eerst **Toon als: Luifel** in bij de instellingen van
        de entiteit. Zet dit daarna alleen aan als het ingerold 100 meldt. De stand
        hierboven blijft het eigen getal van het scherm.
      default: false
      selector:
        boolean:
    lock_out:
      name: Geen schaduw zolang een hiervan aan is
      description: >-
        Zoals de terrasdeur of een windalarm. Zolang de zon op dit raam staat, rolt bij
        opkomende wind in wat als luifel wordt weergegeven. Dit vervangt de eigen
        windsensor van de motor niet.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, input_boolean]
    only_when:
      name: Temperatuur en weer
      icon: mdi:weather-partly-cloudy
      collapsed: true
      input:
        thermometer:
          name: Thermometer
          description: Laat leeg om bij elke temperatuur te beschaduwen.
          default: []
          selector:
            entity:
              filter:
                domain: sensor
                device_class: temperature
        above:
          name: Alleen boven
          description: >-
            In de eenheid van de thermometer. De schaduw stopt een graad lager.
          default: 22
          selector:
            number: { mode: box, step: any, unit_of_measurement: ° }
        weather:
          name: Weer
          description: Laat leeg om bij elk weer te beschaduwen.
          default: []
          selector:
            entity:
              filter:
                domain: weather
        weathers:
          name: Alleen bij dit weer
          default: [sunny, partlycloudy]
          selector:
            select:
              multiple: true
              options:
                - { value: sunny, label: Zonnig }
                - { value: partlycloudy, label: Half bewolkt }
                - { value: cloudy, label: Bewolkt }
                - { value: windy, label: Winderig }
                - { value: windy-variant, label: Winderig en bewolkt }
        clouds_for:
          name: Bewolking moet aanhouden
          description: >-
            Voordat de schaduw stopt. Regen, sneeuw en hagel wachten niet. Na een
            blokkering wacht een zonnescherm zo lang voordat het weer uitrolt.
          default: { hours: 0, minutes: 15, seconds: 0 }
          selector:
            duration:

# One run lasts for as long as the Sun is on the window. The trigger also fires when the
# Sun leaves, which that run sees for itself.
mode: single
max_exceeded: silent

triggers:
  - alias: Wanneer de zon het raam bereikt of verlaat
    trigger: sun_almanac.window
    options:
      window: !input window
      at_start: true

actions:
  - alias: Het raam beschaduwen en daarna alles terugzetten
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
