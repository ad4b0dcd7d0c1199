# Sun Almanac wrote this file, and rewrites it at an update or a change of language.
# Once you change it, it is yours, and Sun Almanac leaves it alone.
blueprint:
  name: Volets selon le soleil, avec limites horaires
  description: >-
    Ouvre les volets le matin et les ferme le soir, ni plus tôt ni plus tard que vous ne
    l’indiquez, même les jours où le soleil ne se lève ou ne se couche pas. Après une
    panne, le mouvement manqué est rattrapé.
  author: Sun Almanac
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    covers:
      name: Volets et stores
      description: >-
        D’une pièce ou d’un étage comptent les stores, rideaux et volets, et tout
        ouvrant sans classe. Si c’est une porte de garage, réglez **Afficher en tant
        que** dans les paramètres de son entité. Une porte ou un store banne bouge si
        vous le choisissez séparément.
      selector:
        target:
          entity:
            domain: cover
    open_event:
      name: Moment de l’ouverture
      default: sunrise
      selector:
        select:
          options:
            - { value: civil_dawn, label: Aube civile }
            - { value: sunrise, label: Lever du soleil }
    open_earliest:
      name: Ouvrir au plus tôt à
      description: >-
        Chaque limite est une heure fixe (« Time ») ou une entité qui en donne une
        (« Entity »), et peut rester vide.
      default: "07:00:00"
      # An emptied time selector would go back to its default. This one stays empty.
      selector: &limit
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
    open_latest:
      name: Ouvrir au plus tard à
      default: "09:00:00"
      selector: *limit
    close_event:
      name: Moment de la fermeture
      default: civil_dusk
      selector:
        select:
          options:
            - { value: sunset, label: Coucher du soleil }
            - { value: civil_dusk, label: Fin du crépuscule civil }
    close_earliest:
      name: Fermer au plus tôt à
      default: "17:00:00"
      selector: *limit
    close_latest:
      name: Fermer au plus tard à
      default: "22:00:00"
      selector: *limit
    hold:
      name: Ne pas ouvrir tant que l’un d’eux est activé
      description: >-
        Par exemple une entrée pour un enfant qui dort, ou une alerte de gel. Les volets
        s’ouvrent dès qu’elle est désactivée.
      default: []
      selector: &on_or_off
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, input_boolean]
    lock_out:
      name: Ne pas fermer tant que l’un d’eux est activé
      description: >-
        Par exemple la porte de la terrasse. Les volets se ferment dès qu’elle est
        fermée.
      default: []
      selector: *on_or_off
    weekend:
      name: Samedi et dimanche
      description: >-
        Si vous fixez ici une limite d’ouverture, ces deux-ci remplacent le week-end les
        deux ci-dessus. Il en va de même pour la fermeture.
      icon: mdi:calendar-weekend
      collapsed: true
      input:
        weekend_open_earliest:
          name: Ouvrir au plus tôt à
          default: ""
          selector: *limit
        weekend_open_latest:
          name: Ouvrir au plus tard à
          default: ""
          selector: *limit
        weekend_close_earliest:
          name: Fermer au plus tôt à
          default: ""
          selector: *limit
        weekend_close_latest:
          name: Fermer au plus tard à
          default: ""
          selector: *limit
    place:
      name: Lieu
      description: Laissez vide pour utiliser votre domicile ou votre seul lieu.
      default: ""
      selector:
        device:
          filter:
            integration: sun_almanac
            model_id: place

# The next firing ends a wait for a door or a hold, or for covers that are out of reach.
mode: restart

trigger_variables:
  weekend_limits:
    - !input weekend_open_earliest
    - !input weekend_open_latest
    - !input weekend_close_earliest
    - !input weekend_close_latest
  is_set: >-
    [{% for limit in weekend_limits %}
      {{ not not (limit.get(limit.get('active_choice')) if limit is mapping else limit) }},
    {% endfor %}]
  opens_otherwise: "{{ is_set[0] or is_set[1] }}"
  closes_otherwise: "{{ is_set[2] or is_set[3] }}"

# No key overrides a merged one: Home Assistant would log it as a duplicate. The
# defaults are for the editor, which checks the triggers without their variables.
triggers:
  - <<: &open
      <<: &every_day
        trigger: sun_almanac
        if_absent: nearest
        catch_up: "24:00:00"
        device_id: !input place
      id: open
      event: !input open_event
    alias: Heure d’ouvrir, tous les jours
    enabled: "{{ not opens_otherwise | default(false) }}"
    earliest: !input open_earliest
    latest: !input open_latest
  - <<: *open
    alias: Heure d’ouvrir, du lundi au vendredi
    enabled: "{{ opens_otherwise | default(false) }}"
    weekday: [mon, tue, wed, thu, fri]
    earliest: !input open_earliest
    latest: !input open_latest
  - <<: *open
    alias: Heure d’ouvrir, le samedi et le dimanche
    enabled: "{{ opens_otherwise | default(false) }}"
    weekday: [sat, sun]
    earliest: !input weekend_open_earliest
    latest: !input weekend_open_latest
  - <<: &close
      <<: *every_day
      id: close
      event: !input close_event
    alias: Heure de fermer, tous les jours
    enabled: "{{ not closes_otherwise | default(false) }}"
    earliest: !input close_earliest
    latest: !input close_latest
  - <<: *close
    alias: Heure de fermer, du lundi au vendredi
    enabled: "{{ closes_otherwise | default(false) }}"
    weekday: [mon, tue, wed, thu, fri]
    earliest: !input close_earliest
    latest: !input close_latest
  - <<: *close
    alias: Heure de fermer, le samedi et le dimanche
    enabled: "{{ closes_otherwise | default(false) }}"
    weekday: [sat, sun]
    earliest: !input weekend_close_earliest
    latest: !input weekend_close_latest

conditions:
  - alias: Des heures manquées pendant une panne, seule la dernière compte
    condition: template
    value_template: "{{ not trigger.superseded }}"

actions:
  - alias: Commander les volets, et ceux qui sont injoignables à leur retour
    choose:
      - alias: Le matin
        conditions:
          - { alias: Il est l’heure d’ouvrir, condition: trigger, id: open }
        sequence:
          - alias: Ouvrir les volets, dès que rien ne les retient
            action: sun_almanac.switch
            target: !input covers
            data: { state: open, wait: true, hold: !input hold }
      - alias: Le soir
        conditions:
          - { alias: Il est l’heure de fermer, condition: trigger, id: close }
        sequence:
          - alias: Fermer les volets, dès qu’aucun verrouillage n’est activé
            action: sun_almanac.switch
            target: !input covers
            data: { state: closed, wait: true, lock_out: !input lock_out }
