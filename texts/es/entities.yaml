common:
  time_attributes:
    absent:
      name: Motivo de la ausencia
      state:
        always_above: El sol sigue por encima
        always_below: El sol sigue por debajo
    next:
      name: Próxima vez
    tomorrow:
      name: Mañana
    yesterday:
      name: Ayer
  yes_no:
    'on': Sí
    'off': 'No'
entity:
  binary_sensor:
    sun_up:
      name: Sol sobre el horizonte
    direct_sun:
      name: Sol directo
    sun_rising:
      name: Sol ascendiendo
    golden_hour:
      name: Hora dorada
    blue_hour:
      name: Hora azul
    in_region:
      name: Sol en la región
    window_in_region:
      name: Sol en la ventana
  sensor:
    astronomical_dawn:
      name: Amanecer astronómico
    nautical_dawn:
      name: Amanecer náutico
    civil_dawn:
      name: Amanecer civil
    morning_golden_hour_start:
      name: Inicio de la hora dorada matutina
    sunrise:
      name: Salida del sol
    skyline_sunrise:
      name: Primer sol
    morning_golden_hour_end:
      name: Fin de la hora dorada matutina
    solar_noon:
      name: Mediodía solar
    evening_golden_hour_start:
      name: Inicio de la hora dorada vespertina
    skyline_sunset:
      name: Último sol
    sunset:
      name: Puesta del sol
    evening_golden_hour_end:
      name: Fin de la hora dorada vespertina
    civil_dusk:
      name: Anochecer civil
    nautical_dusk:
      name: Anochecer náutico
    astronomical_dusk:
      name: Anochecer astronómico
    solar_midnight:
      name: Medianoche solar
    first_entry:
      name: Primera entrada
      state_attributes:
        absent:
          state:
            always_above: El sol sigue dentro
            always_below: El sol sigue fuera
    last_exit:
      name: Última salida
    window_first_entry:
      name: Llegada del sol
      state_attributes:
        absent:
          state:
            always_above: El sol sigue en la ventana
            always_below: El sol no llega a la ventana
    window_last_exit:
      name: Retirada del sol
    next_event:
      name: Próximo evento
      state_attributes:
        event:
          name: Evento
    phase:
      name: Fase
      state:
        night: Noche
        astronomical_twilight: Crepúsculo astronómico
        nautical_twilight: Crepúsculo náutico
        civil_twilight: Crepúsculo civil
        day: Día
    day_length_change:
      name: Variación de la duración del día
    day_length:
      name: Duración del día
    night_length:
      name: Duración de la noche
    civil_day_length:
      name: Duración del día civil
    civil_night_length:
      name: Duración de la noche civil
    nautical_day_length:
      name: Duración del día náutico
    nautical_night_length:
      name: Duración de la noche náutica
    astronomical_day_length:
      name: Duración del día astronómico
    astronomical_night_length:
      name: Duración de la noche astronómica
    azimuth:
      name: Acimut
    noon_elevation:
      name: Elevación a mediodía
    midnight_elevation:
      name: Elevación a medianoche
    sunrise_azimuth:
      name: Acimut de la salida del sol
    sunset_azimuth:
      name: Acimut de la puesta del sol
