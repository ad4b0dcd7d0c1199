# Sun Almanac wrote this file, and rewrites it at an update or a change of language.
# Once you change it, it is yours, and Sun Almanac leaves it alone.
blueprint:
  name: Fenster beschatten
  description: >-
    Senkt Rollläden, solange die Sonne auf ein Fenster scheint, und fährt sie danach
    zurück. Was schon tiefer steht oder zwischendurch von jemandem bewegt wird, bleibt,
    wo es ist. Der Sensor **Beschattung** des Fensters sagt, was gerade geschieht und
    warum. Mit den beiden Tasten des Fensters pausierst du die Beschattung und setzt sie
    fort.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    window:
      name: Fenster
      description: >-
        Der Sensor, der an ist, solange die Sonne auf das Fenster scheint. Gibt es noch
        keinen, wähle unter Einstellungen > Geräte & Dienste > Sun Almanac **Fenster
        hinzufügen**.
      selector:
        entity:
          filter:
            - { integration: sun_almanac, domain: binary_sensor, device: { model_id: window } }
            - { integration: sun_almanac, domain: binary_sensor, device: { model_id: region } }
    covers:
      name: Rollläden und Markisen
      selector:
        entity:
          multiple: true
          filter:
            domain: cover
    position:
      name: Position bei Sonne
      description: >-
        0 ist geschlossen und 100 offen. Eine Markise gibt beim Öffnen mehr Schatten.
      default: 30
      selector:
        number: { min: 0, max: 100, unit_of_measurement: "%" }
    inverted:
      name: Diese Geräte zählen andersherum
      description: >-
        Stelle bei einer Markise zuerst in den Einstellungen ihrer Entität **Anzeigen
        als: Markise** ein. Schalte dies dann nur ein, wenn sie eingefahren 100 meldet.
        Die Position oben bleibt der Wert der Markise selbst.
      default: false
      selector:
        boolean:
    lock_out:
      name: Nicht beschatten, solange eines davon an ist
      description: >-
        Etwa die Terrassentür oder ein Windalarm. Solange die Sonne auf dieses Fenster
        scheint, fährt bei einsetzendem Wind alles ein, was als Markise angezeigt wird.
        Das ersetzt nicht den eigenen Windsensor des Motors.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, input_boolean]
    only_when:
      name: Temperatur und Wetter
      icon: mdi:weather-partly-cloudy
      collapsed: true
      input:
        thermometer:
          name: Thermometer
          description: Leer lassen, um bei jeder Temperatur zu beschatten.
          default: []
          selector:
            entity:
              filter:
                domain: sensor
                device_class: temperature
        above:
          name: Nur über
          description: >-
            In der Einheit des Thermometers. Die Beschattung endet ein Grad darunter.
          default: 22
          selector:
            number: { mode: box, step: any, unit_of_measurement: ° }
        weather:
          name: Wetter
          description: Leer lassen, um bei jedem Wetter zu beschatten.
          default: []
          selector:
            entity:
              filter:
                domain: weather
        weathers:
          name: Nur bei diesem Wetter
          default: [sunny, partlycloudy]
          selector:
            select:
              multiple: true
              options:
                - { value: sunny, label: Sonnig }
                - { value: partlycloudy, label: Teilweise bewölkt }
                - { value: cloudy, label: Bewölkt }
                - { value: windy, label: Windig }
                - { value: windy-variant, label: Windig und bewölkt }
        clouds_for:
          name: Wolken müssen anhalten
          description: >-
            Bevor die Beschattung endet. Regen, Schnee und Hagel warten nicht. Nach
            einer Sperre wartet eine Markise so lange, bevor sie wieder ausfährt.
          default: { hours: 0, minutes: 15, seconds: 0 }
          selector:
            duration:

# One run lasts for as long as the Sun is on the window. The trigger also fires when the
# Sun leaves, which that run sees for itself.
mode: single
max_exceeded: silent

triggers:
  - alias: Wenn die Sonne das Fenster erreicht oder verlässt
    trigger: sun_almanac.window
    options:
      window: !input window
      at_start: true

actions:
  - alias: Fenster beschatten und danach alles zurückfahren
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
