# Sun Almanac wrote this file, and rewrites it at an update or a change of language.
# Once you change it, it is yours, and Sun Almanac leaves it alone.
blueprint:
  name: Dar sombra a una ventana
  description: >-
    Baja las persianas mientras el sol da en una ventana y después las devuelve a su
    sitio. La que ya está más baja, o la que alguien mueve entretanto, se queda como
    está. El sensor **Sombra** de la ventana dice qué ocurre y por qué, y sus dos
    botones pausan y reanudan la sombra.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    window:
      name: Ventana
      description: >-
        El sensor que está encendido mientras el sol da en la ventana. Si aún no hay
        ninguno, elige **Añadir ventana** en Configuración > Dispositivos y servicios >
        Sun Almanac.
      selector:
        entity:
          filter:
            - { integration: sun_almanac, domain: binary_sensor, device: { model_id: window } }
            - { integration: sun_almanac, domain: binary_sensor, device: { model_id: region } }
    covers:
      name: Persianas y toldos
      selector:
        entity:
          multiple: true
          filter:
            domain: cover
    position:
      name: Posición con sol
      description: 0 es cerrado y 100 es abierto. Un toldo da más sombra al abrirse.
      default: 30
      selector:
        number: { min: 0, max: 100, unit_of_measurement: "%" }
    inverted:
      name: Estos dispositivos cuentan al revés
      description: >-
        Para un toldo, ajusta primero **Mostrar como: Toldo** en la configuración de su
        entidad. Después activa esto solo si indica 100 cuando está recogido. La
        posición de arriba sigue siendo el valor propio del toldo.
      default: false
      selector:
        boolean:
    lock_out:
      name: Sin sombra mientras uno de estos esté encendido
      description: >-
        Como la puerta de la terraza o una alarma de viento. Mientras el sol da en esta
        ventana, el viento que empieza recoge lo que se muestra como toldo. Esto no
        sustituye al sensor de viento del propio motor.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, input_boolean]
    only_when:
      name: Temperatura y tiempo
      icon: mdi:weather-partly-cloudy
      collapsed: true
      input:
        thermometer:
          name: Termómetro
          description: Déjalo vacío para dar sombra con cualquier temperatura.
          default: []
          selector:
            entity:
              filter:
                domain: sensor
                device_class: temperature
        above:
          name: Solo por encima de
          description: >-
            En la unidad del termómetro. La sombra termina un grado por debajo.
          default: 22
          selector:
            number: { mode: box, step: any, unit_of_measurement: ° }
        weather:
          name: Tiempo
          description: Déjalo vacío para dar sombra con cualquier tiempo.
          default: []
          selector:
            entity:
              filter:
                domain: weather
        weathers:
          name: Solo con este tiempo
          default: [sunny, partlycloudy]
          selector:
            select:
              multiple: true
              options:
                - { value: sunny, label: Soleado }
                - { value: partlycloudy, label: Parcialmente nublado }
                - { value: cloudy, label: Nublado }
                - { value: windy, label: Ventoso }
                - { value: windy-variant, label: Ventoso y nublado }
        clouds_for:
          name: Las nubes deben durar
          description: >-
            Antes de que termine la sombra. La lluvia, la nieve y el granizo no esperan.
            Tras un bloqueo, un toldo espera este tiempo antes de volver a extenderse.
          default: { hours: 0, minutes: 15, seconds: 0 }
          selector:
            duration:

# One run lasts for as long as the Sun is on the window. The trigger also fires when the
# Sun leaves, which that run sees for itself.
mode: single
max_exceeded: silent

triggers:
  - alias: Cuando el sol llega a la ventana o la deja
    trigger: sun_almanac.window
    options:
      window: !input window
      at_start: true

actions:
  - alias: Dar sombra a la ventana y después devolver las persianas a su sitio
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
