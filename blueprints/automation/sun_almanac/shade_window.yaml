# Sun Almanac brings this blueprint with it, so there is no need to import it.
# This file is built from blueprints/wiring/ and texts/ by scripts/build_blueprints.py.
blueprint:
  name: Shade a window
  description: >-
    Lowers covers while the Sun is on a window, and puts them back afterwards. A cover
    that is lower already, or that someone moves meanwhile, is left alone. The window’s
    **Shading** sensor says what is happening and why, and its two buttons pause and
    resume the shading. Needs Sun Almanac 1.3 or later.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    window:
      name: Window
      description: >-
        The sensor that is on while the Sun is on the window. If there is none yet,
        choose **Add window** under Settings > Devices & services > Sun Almanac.
      selector:
        entity:
          filter:
            - { integration: sun_almanac, domain: binary_sensor, device: { model_id: window } }
            - { integration: sun_almanac, domain: binary_sensor, device: { model_id: region } }
    covers:
      name: Covers
      selector:
        entity:
          multiple: true
          filter:
            domain: cover
    position:
      name: Position in the Sun
      description: 0 is closed and 100 is open. An awning gives more shade as it opens.
      default: 30
      selector:
        number: { min: 0, max: 100, unit_of_measurement: "%" }
    inverted:
      name: These covers count the other way round
      description: >-
        For an awning, first set **Show as: Awning** in its entity’s settings. Then turn
        this on only if it reports 100 when it is in. The position above is still the
        awning’s own number.
      default: false
      selector:
        boolean:
    lock_out:
      name: No shade while one of these is on
      description: >-
        Such as the terrace door, or a wind alarm. While the Sun is on this window, wind
        that comes on brings in a cover that is shown as an awning. This is no
        substitute for a motor’s own wind sensor.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, input_boolean]
    only_when:
      name: Temperature and weather
      icon: mdi:weather-partly-cloudy
      collapsed: true
      input:
        thermometer:
          name: Thermometer
          description: Leave empty to shade at any temperature.
          default: []
          selector:
            entity:
              filter:
                domain: sensor
                device_class: temperature
        above:
          name: Only above
          description: In the thermometer’s unit. The shade ends one degree lower.
          default: 22
          selector:
            number: { mode: box, step: any, unit_of_measurement: ° }
        weather:
          name: Weather
          description: Leave empty to shade in any weather.
          default: []
          selector:
            entity:
              filter:
                domain: weather
        weathers:
          name: Only in these weathers
          default: [sunny, partlycloudy]
          selector:
            select:
              multiple: true
              options:
                - { value: sunny, label: Sunny }
                - { value: partlycloudy, label: Partly cloudy }
                - { value: cloudy, label: Cloudy }
                - { value: windy, label: Windy }
                - { value: windy-variant, label: Windy and cloudy }
        clouds_for:
          name: Clouds must last
          description: >-
            Before the covers go back. Rain, snow and hail do not wait. After a
            lock-out, an awning waits this long before it goes out again.
          default: { hours: 0, minutes: 15, seconds: 0 }
          selector:
            duration:

# One run lasts for as long as the Sun is on the window. The trigger also fires when the
# Sun leaves, which that run sees for itself.
mode: single
max_exceeded: silent

triggers:
  - alias: When the Sun reaches or leaves the window
    trigger: sun_almanac.window
    options:
      window: !input window
      at_start: true

actions:
  - alias: Shade the window, and put the covers back afterwards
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
