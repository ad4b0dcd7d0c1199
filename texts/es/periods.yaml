fields:
  pause_from:
    name: Pausa desde (hora de dormir)
  pause_until:
    name: Pausa hasta (mañana)
  start_earliest:
    name: Inicio no antes de
  start_latest:
    name: Inicio no después de
  end_earliest:
    name: Final no antes de
  end_latest:
    name: Final no después de
  at_start:
    name: También tras un reinicio y al guardar durante el periodo
triggers:
  between:
    name: Un periodo empieza o termina (Sun Almanac)
    description: 'Del anochecer al amanecer, de la puesta del sol a las 23:00, o cualquier otro periodo entre dos eventos, o entre un evento y una hora. Se dispara en cada cambio.'
  window:
    name: El sol llega a una ventana o la deja (Sun Almanac)
    description: Se dispara cuando el sol empieza a dar en una ventana o deja de hacerlo, o cuando entra en una región del cielo o sale de ella.
    fields:
      at_start:
        name: También tras un reinicio y al guardar mientras el sol da en la ventana
entity:
  binary_sensor:
    period:
      state_attributes:
        next_change:
          name: Próximo cambio
selector:
  kind_of_time:
    choices:
      time: Hora
      entity: Entidad
exceptions:
  limit_on_time:
    message: '{field} limita un evento solar, pero {other} es una hora. Quita el límite o elige un evento.'
  invalid_boolean:
    message: '{field} debe ser `true` o `false`, no {value}.'
config_subentries:
  period:
    entry_type: Periodo
    initiate_flow:
      user: Añadir periodo
      reconfigure: Modificar periodo
    step:
      user:
        description: Un sensor que está encendido una parte de cada día, como desde el anochecer hasta las 23:00. Al menos un extremo es un evento solar.
        sections:
          more:
            name: Desfases, pausa, límites y días
      confirm:
        description: |-
          **{name}** está encendido:

          - Hoy: **{today}**
          - 21 de junio: {june}
          - 21 de diciembre: {december}
    error:
      invalid_period: '{cause}'
      two_clock_times: «Desde» o «Hasta» debe ser un evento solar. Para dos horas, usa el ayudante «Sensor de horas del día» de Home Assistant.
    abort:
      reconfigure_successful: Se ha modificado el periodo.
      too_many: Un lugar puede tener {limit} periodos. Elimina primero uno.
