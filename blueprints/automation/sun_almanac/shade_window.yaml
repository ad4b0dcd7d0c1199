blueprint:
  name: Shade a window
  description: >-
    Lowers covers while the Sun is on a window, and puts them back afterwards. A cover
    that is lower already, or that someone moves meanwhile, is left alone. Needs Sun
    Almanac, with a window added to your place.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    window:
      name: Window
      description: The sensor that is on while the Sun is on the window.
      selector:
        entity:
          filter:
            integration: sun_almanac
            domain: binary_sensor
    covers:
      name: Covers
      selector:
        entity:
          multiple: true
          filter:
            domain: cover
            supported_features:
              - cover.CoverEntityFeature.SET_POSITION
    position:
      name: Position in the Sun
      description: 0 is closed and 100 is open. An awning gives more shade as it opens.
      default: 30
      selector:
        number: { min: 0, max: 100, unit_of_measurement: "%" }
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
          description: >-
            In the thermometer's unit. Shading ends one degree lower, so that the covers
            do not go up and down.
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

# One run lasts as long as the shade, and remembers where the covers were. Whatever
# happens meanwhile waits, and then finds nothing to do unless the Sun is back.
mode: queued
max: 2
max_exceeded: silent

triggers:
  - { trigger: state, entity_id: !input window, to: "on" }
  - { trigger: state, entity_id: !input thermometer, to: null }
  - { trigger: state, entity_id: !input weather, to: null }
  - { trigger: homeassistant, event: start, id: resume }
  - { trigger: event, event_type: automation_reloaded, id: resume }

variables:
  window: !input window
  covers: !input covers
  position: !input position
  thermometer: !input thermometer
  above: !input above
  weather: !input weather
  weathers: !input weathers
  # Motors stop a little short or long.
  tolerance: 3
  # Whether a restart or an edit may have cut today's run short. An hour after the Sun
  # has left the window for the day, the covers are no longer taken to be ours.
  resumed: >-
    {% set ran = this.attributes.last_triggered %}
    {% set passages = device_entities(device_id(window) or '') | select('match', 'sensor')
      | map('states') | map('as_timestamp', 0) | list %}
    {{ trigger.id | default('') == 'resume' and not this.attributes.current
      and ran is not none and as_local(ran).date() == now().date()
      and (is_state(window, 'on') or now().timestamp() < (passages + [0]) | max + 3600) }}

conditions:
  - &wanted
    condition: template
    value_template: >-
      {{ resumed or (is_state(window, 'on')
        and (not thermometer or states(thermometer) | float(above) > above)
        and (not weather or states(weather) in weathers)) }}

actions:
  - alias: Let the covers come to rest
    wait_template: "{{ not covers | select('is_state', ['opening', 'closing']) | list }}"
    timeout: 120
  - *wanted
  - variables:
      # Each cover that is to shade, and where it goes afterwards. A resumed run has to
      # guess, and never opens a closed cover on a guess.
      moves: >-
        {% set found = namespace(moves=[]) %}
        {% for cover in covers %}
          {% set awning = is_state_attr(cover, 'device_class', 'awning') %}
          {% set at = state_attr(cover, 'current_position') | int(position) %}
          {% if resumed and position > 0 %}
            {% set found.moves = found.moves + [[cover, 0 if awning else 100]] %}
          {% elif not resumed and (position - at if awning else at - position) > tolerance %}
            {% set found.moves = found.moves + [[cover, at]] %}
          {% endif %}
        {% endfor %}
        {{ found.moves }}
  - alias: Shade
    repeat:
      for_each: "{{ [] if resumed else moves }}"
      sequence:
        - action: cover.set_cover_position
          target: { entity_id: "{{ repeat.item[0] }}" }
          data: { position: "{{ position }}" }
          continue_on_error: true
  # A sensor that is unavailable ends nothing.
  - alias: Wait until the Sun, the warmth or the weather has gone
    wait_template: >-
      {{ is_state(window, 'off')
        or (thermometer and states(thermometer) | float(above) <= above - 1)
        or (weather and has_value(weather) and states(weather) not in weathers)
        or false }}
  - alias: Give way to an automation that closes the covers at sunset
    delay: 5
  - alias: Let the covers come to rest, or back in reach
    wait_template: >-
      {{ not moves | map('first') | reject('is_state', ['open', 'closed']) | list }}
    timeout: 120
  - alias: Put back those that nobody has moved
    repeat:
      for_each: "{{ moves }}"
      sequence:
        - if: >-
            {% set at = state_attr(repeat.item[0], 'current_position') %}
            {{ at is number and (at - position) | abs <= tolerance }}
          then:
            - action: cover.set_cover_position
              target: { entity_id: "{{ repeat.item[0] }}" }
              data: { position: "{{ repeat.item[1] }}" }
              continue_on_error: true
