fields:
  pause_from:
    name: Pause à partir de (coucher)
  pause_until:
    name: Pause jusqu’à (matin)
  start_earliest:
    name: Début pas avant
  start_latest:
    name: Début pas après
  end_earliest:
    name: Fin pas avant
  end_latest:
    name: Fin pas après
  at_start:
    name: Aussi après un redémarrage et à l’enregistrement pendant la période
triggers:
  between:
    name: Début ou fin d’une période (Sun Almanac)
    description: 'Du crépuscule à l’aube, du coucher du soleil à 23:00, ou toute autre période entre deux événements, ou entre un événement et une heure. Se déclenche à chaque changement.'
  window:
    name: Le soleil atteint ou quitte une fenêtre (Sun Almanac)
    description: Se déclenche quand le soleil commence à donner sur une fenêtre ou la quitte, ou quand il entre dans un secteur du ciel ou en sort.
    fields:
      at_start:
        name: Aussi après un redémarrage et à l’enregistrement quand le soleil donne sur la fenêtre
entity:
  binary_sensor:
    period:
      state_attributes:
        next_change:
          name: Prochain changement
selector:
  kind_of_time:
    choices:
      time: Heure
      entity: Entité
exceptions:
  limit_on_time:
    message: '{field} limite un événement solaire, mais {other} est une heure. Retirez la limite ou choisissez un événement.'
  invalid_boolean:
    message: '{field} doit être `true` ou `false`, et non {value}.'
config_subentries:
  period:
    entry_type: Période
    initiate_flow:
      user: Ajouter une période
      reconfigure: Modifier la période
    step:
      user:
        description: Un capteur activé une partie de chaque journée, par exemple du crépuscule à 23:00. Au moins une borne est un événement solaire.
        sections:
          more:
            name: Décalages, pause, limites et jours
      confirm:
        description: |-
          **{name}** est activé :

          - Aujourd’hui : **{today}**
          - 21 juin : {june}
          - 21 décembre : {december}
    error:
      invalid_period: '{cause}'
      two_clock_times: « De » ou « Jusqu’à » doit être un événement solaire. Pour deux heures, utilisez l’entrée « Capteur de moment de la journée » de Home Assistant.
    abort:
      reconfigure_successful: La période a été modifiée.
      too_many: Un lieu peut avoir {limit} périodes. Supprimez-en d’abord une.
