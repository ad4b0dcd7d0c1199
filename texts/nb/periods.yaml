fields:
  pause_from:
    name: Pause fra (leggetid)
  pause_until:
    name: Pause til (morgen)
  start_earliest:
    name: Start ikke før
  start_latest:
    name: Start ikke etter
  end_earliest:
    name: Slutt ikke før
  end_latest:
    name: Slutt ikke etter
  at_start:
    name: Også etter omstart og ved lagring i perioden
triggers:
  between:
    name: Periode begynner eller slutter (Sun Almanac)
    description: 'Fra skumring til daggry, fra solnedgang til soloppgang eller til 23:00: en periode mellom to hendelser, eller en hendelse og et klokkeslett. Utløses ved hver endring.'
  window:
    name: Solen når eller forlater et vindu (Sun Almanac)
    description: Utløses når solen begynner eller slutter å skinne på et vindu, eller går inn i eller ut av et himmelområde.
    fields:
      at_start:
        name: Også etter omstart og ved lagring mens solen står på vinduet
entity:
  binary_sensor:
    period:
      state_attributes:
        next_change:
          name: Neste endring
selector:
  kind_of_time:
    choices:
      time: Klokkeslett
      entity: Entitet
exceptions:
  limit_on_time:
    message: '{field} begrenser en solhendelse, men {other} er et klokkeslett. Fjern grensen, eller velg en hendelse.'
  invalid_boolean:
    message: '{field} må være `true` eller `false`, ikke {value}.'
config_subentries:
  period:
    entry_type: Periode
    initiate_flow:
      user: Legg til periode
      reconfigure: Endre periode
    step:
      user:
        description: En sensor som er på en del av hver dag, for eksempel fra skumring til 23:00. Minst én ende er en solhendelse.
        sections:
          more:
            name: Forskyvning, pause, grenser og dager
      confirm:
        description: |-
          **{name}** er på:

          - I dag: **{today}**
          - 21. juni: {june}
          - 21. desember: {december}
    error:
      invalid_period: '{cause}'
      two_clock_times: «Fra» eller «Til» må være en solhendelse. For to klokkeslett bruker du Home Assistants egen hjelper «Tidspunktsensor».
    abort:
      reconfigure_successful: Perioden ble endret.
      too_many: Et sted kan ha {limit} perioder. Slett én først.
