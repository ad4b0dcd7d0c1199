# Sun Almanac wrote this file, and rewrites it at an update or a change of language.
# Once you change it, it is yours, and Sun Almanac leaves it alone.
blueprint:
  name: Ombrager une fenêtre
  description: >-
    Baisse les volets tant que le soleil donne sur une fenêtre, puis les remet en place.
    Un volet déjà plus bas, ou que quelqu’un déplace entre-temps, reste où il est. Le
    capteur **Ombrage** de la fenêtre dit ce qui se passe et pourquoi, et ses deux
    boutons suspendent et reprennent l’ombrage.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    window:
      name: Fenêtre
      description: >-
        Le capteur activé tant que le soleil donne sur la fenêtre. S’il n’y en a pas
        encore, choisissez **Ajouter une fenêtre** dans Paramètres > Appareils et
        services > Sun Almanac.
      selector:
        entity:
          filter:
            - { integration: sun_almanac, domain: binary_sensor, device: { model_id: window } }
            - { integration: sun_almanac, domain: binary_sensor, device: { model_id: region } }
    covers:
      name: Volets et stores
      selector:
        entity:
          multiple: true
          filter:
            domain: cover
    position:
      name: Position au soleil
      description: >-
        0 est fermé et 100 est ouvert. Un store banne donne plus d’ombre en s’ouvrant.
      default: 30
      selector:
        number: { min: 0, max: 100, unit_of_measurement: "%" }
    inverted:
      name: Ces appareils comptent à l’envers
      description: >-
        Pour un store banne, réglez d’abord **Afficher en tant que : Auvent** dans les
        paramètres de son entité. N’activez ensuite ceci que s’il indique 100 une fois
        rentré. La position ci-dessus reste la valeur propre au store.
      default: false
      selector:
        boolean:
    lock_out:
      name: Pas d’ombrage tant que l’un d’eux est activé
      description: >-
        Par exemple la porte de la terrasse, ou une alerte de vent. Tant que le soleil
        donne sur cette fenêtre, le vent qui se lève fait rentrer ce qui est affiché
        comme auvent. Cela ne remplace pas le capteur de vent du moteur.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, input_boolean]
    only_when:
      name: Température et météo
      icon: mdi:weather-partly-cloudy
      collapsed: true
      input:
        thermometer:
          name: Thermomètre
          description: Laissez vide pour ombrager à toute température.
          default: []
          selector:
            entity:
              filter:
                domain: sensor
                device_class: temperature
        above:
          name: Seulement au-dessus de
          description: Dans l’unité du thermomètre. L’ombrage cesse un degré plus bas.
          default: 22
          selector:
            number: { mode: box, step: any, unit_of_measurement: ° }
        weather:
          name: Météo
          description: Laissez vide pour ombrager par tous les temps.
          default: []
          selector:
            entity:
              filter:
                domain: weather
        weathers:
          name: Seulement par ces temps
          default: [sunny, partlycloudy]
          selector:
            select:
              multiple: true
              options:
                - { value: sunny, label: Ensoleillé }
                - { value: partlycloudy, label: Partiellement nuageux }
                - { value: cloudy, label: Nuageux }
                - { value: windy, label: Venteux }
                - { value: windy-variant, label: Venteux et nuageux }
        clouds_for:
          name: Les nuages doivent durer
          description: >-
            Avant la fin de l’ombrage. La pluie, la neige et la grêle n’attendent pas.
            Après un verrouillage, un store banne attend cette durée avant de ressortir.
          default: { hours: 0, minutes: 15, seconds: 0 }
          selector:
            duration:

# One run lasts for as long as the Sun is on the window. The trigger also fires when the
# Sun leaves, which that run sees for itself.
mode: single
max_exceeded: silent

triggers:
  - alias: Quand le soleil atteint ou quitte la fenêtre
    trigger: sun_almanac.window
    options:
      window: !input window
      at_start: true

actions:
  - alias: Ombrager la fenêtre, puis remettre les volets en place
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
