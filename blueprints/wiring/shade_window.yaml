blueprint:
  name: "@services.shade.name"
  description: "@blueprints.shading.description"
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    window:
      name: "@config_subentries.window.entry_type"
      description: "@blueprints.shading.window"
      selector:
        entity:
          filter:
            - { integration: sun_almanac, domain: binary_sensor, device: { model_id: window } }
            - { integration: sun_almanac, domain: binary_sensor, device: { model_id: region } }
    covers:
      name: "@fields.covers.name"
      selector:
        entity:
          multiple: true
          filter:
            domain: cover
    position:
      name: "@fields.position.name"
      description: "@blueprints.shading.position"
      default: 30
      selector:
        number: { min: 0, max: 100, unit_of_measurement: "%" }
    inverted:
      name: "@blueprints.shading.inverted.name"
      description: "@blueprints.shading.inverted.description"
      default: false
      selector:
        boolean:
    lock_out:
      name: "@blueprints.shading.lock_out.name"
      description: "@blueprints.shading.lock_out.description"
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, input_boolean]
    only_when:
      name: "@blueprints.shading.only_when"
      icon: mdi:weather-partly-cloudy
      collapsed: true
      input:
        thermometer:
          name: "@fields.thermometer.name"
          description: "@blueprints.shading.thermometer"
          default: []
          selector:
            entity:
              filter:
                domain: sensor
                device_class: temperature
        above:
          name: "@fields.above.name"
          description: "@fields.above.description"
          default: 22
          selector:
            number: { mode: box, step: any, unit_of_measurement: ° }
        weather:
          name: "@fields.weather.name"
          description: "@blueprints.shading.weather"
          default: []
          selector:
            entity:
              filter:
                domain: weather
        weathers:
          name: "@fields.weathers.name"
          default: [sunny, partlycloudy]
          selector:
            select:
              multiple: true
              options:
                - { value: sunny, label: "@selector.weathers.options.sunny" }
                - { value: partlycloudy, label: "@selector.weathers.options.partlycloudy" }
                - { value: cloudy, label: "@selector.weathers.options.cloudy" }
                - { value: windy, label: "@selector.weathers.options.windy" }
                - { value: windy-variant, label: "@selector.weathers.options.windy-variant" }
        clouds_for:
          name: "@fields.clouds_for.name"
          description: "@fields.clouds_for.description"
          default: { hours: 0, minutes: 15, seconds: 0 }
          selector:
            duration:

# One run lasts for as long as the Sun is on the window. The trigger also fires when the
# Sun leaves, which that run sees for itself.
mode: single
max_exceeded: silent

triggers:
  - alias: "@blueprints.shading.aliases.change"
    trigger: sun_almanac.window
    options:
      window: !input window
      at_start: true

actions:
  - alias: "@blueprints.shading.aliases.shade"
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
