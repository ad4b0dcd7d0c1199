fields:
  offset:
    name: Desfase
  earliest:
    name: No antes de
  latest:
    name: No después de
  if_absent:
    name: En los días sin este evento
  catch_up:
    name: Recuperar tras una parada
    description: Si se perdió, se dispara con este retraso como máximo.
  device_id:
    name: Lugar
    description: Déjalo vacío para usar tu casa o tu único lugar.
  type:
    name: Crepúsculo
  period:
    name: Momento del día
    description: Las horas límite solo funcionan si eliges la mañana o la tarde.
  elevation:
    name: Elevación
    description: 'La altura del centro del sol: 0° es la horizontal y los valores negativos quedan bajo el horizonte.'
  direction:
    name: Sentido
    description: Las horas límite solo funcionan si eliges un único sentido, ascendente o descendente.
  start:
    name: Desde
  start_offset:
    name: Desfase del inicio
  end:
    name: Hasta
  end_offset:
    name: Desfase del final
  azimuth_from:
    name: Desde el acimut
    description: 'Dónde empieza el intervalo de direcciones: 0° es el norte, 90° el este, 180° el sur y 270° el oeste.'
  azimuth_to:
    name: Hasta el acimut
    description: Dónde termina el intervalo, en sentido horario. Puede pasar por el norte, como de 300° a 60°.
  elevation_above:
    name: Elevación superior a
    description: El sol debe estar más alto que este valor. 0° es la horizontal y 90° el cenit.
  elevation_below:
    name: Elevación inferior a
    description: El sol debe estar más bajo que este valor.
  weekday:
    name: Días de la semana
  random:
    name: Variación aleatoria
  offset_entity:
    name: Desfase según una entidad
    description: En minutos, salvo que tenga otra unidad de tiempo.
  azimuth:
    description: 'La dirección: 0° es el norte, 90° el este, 180° el sur y 270° el oeste.'
  offset_type:
    name: Tipo de desfase
triggers:
  sunrise:
    name: Salida del sol (Sun Almanac)
    description: Se dispara cuando el borde superior del sol asoma por el horizonte.
  sunset:
    name: Puesta del sol (Sun Almanac)
    description: Se dispara cuando el borde superior del sol se oculta bajo el horizonte.
  dawn:
    name: Amanecer (Sun Almanac)
    description: Se dispara cuando empieza a clarear, al comenzar el crepúsculo matutino.
  dusk:
    name: Anochecer (Sun Almanac)
    description: Se dispara cuando oscurece.
  solar_noon:
    name: Mediodía solar (Sun Almanac)
    description: Se dispara cuando el sol está a mitad de su recorrido por el cielo.
  solar_midnight:
    name: Medianoche solar (Sun Almanac)
    description: Se dispara en mitad de la noche, medio día después del mediodía solar.
  skyline_sunrise:
    name: Primer sol sobre el relieve (Sun Almanac)
    description: Se dispara cuando el sol asoma por primera vez sobre tus montes y edificios. El lugar debe tener un relieve definido.
  skyline_sunset:
    name: Último sol sobre el relieve (Sun Almanac)
    description: Se dispara cuando el sol se oculta por última vez tras tus montes y edificios. El lugar debe tener un relieve definido.
  golden_hour_started:
    name: Inicio de la hora dorada (Sun Almanac)
    description: Se dispara cuando empieza la luz cálida, con el sol entre −4° y 6°.
  golden_hour_ended:
    name: Fin de la hora dorada (Sun Almanac)
    description: Se dispara cuando termina la luz cálida, al salir el sol de la franja de −4° a 6°.
  blue_hour_started:
    name: Inicio de la hora azul (Sun Almanac)
    description: Se dispara cuando empieza la luz azul, con el sol entre −6° y −4°.
  blue_hour_ended:
    name: Fin de la hora azul (Sun Almanac)
    description: Se dispara cuando termina la luz azul, al salir el sol de la franja de −6° a −4°.
  midnight_sun_started:
    name: Inicio del sol de medianoche (Sun Almanac)
    description: Se dispara en una salida del sol tras la cual no se pone durante más de 24 horas.
  midnight_sun_ended:
    name: Fin del sol de medianoche (Sun Almanac)
    description: Se dispara en la primera puesta tras el sol de medianoche.
  polar_night_started:
    name: Inicio de la noche polar (Sun Almanac)
    description: Se dispara en una puesta del sol tras la cual no sale durante más de 24 horas.
  polar_night_ended:
    name: Fin de la noche polar (Sun Almanac)
    description: Se dispara en la primera salida del sol tras la noche polar.
  elevation_reached:
    name: El sol alcanzó una elevación (Sun Almanac)
    description: Se dispara cuando el sol pasa por una altura determinada en el cielo.
  azimuth_reached:
    name: El sol alcanzó una dirección (Sun Almanac)
    description: Se dispara cada vez que el sol pasa por una dirección de la brújula, incluso bajo el horizonte.
  _:
    name: Cualquier evento solar (Sun Almanac)
    description: Se dispara con el evento que elijas de la lista completa.
conditions:
  is_up:
    name: El sol ha salido (Sun Almanac)
    description: Comprueba si la hora está entre la salida y la puesta del sol.
  is_set:
    name: El sol se ha puesto (Sun Almanac)
    description: Comprueba si la hora está entre la puesta y la salida del sol.
  is_ascending:
    name: El sol asciende (Sun Almanac)
    description: Comprueba si el sol va hacia su punto más alto.
  is_descending:
    name: El sol desciende (Sun Almanac)
    description: Comprueba si el sol va hacia su punto más bajo.
  is_night:
    name: Es noche cerrada (Sun Almanac)
    description: Comprueba si ha terminado todo el crepúsculo, con el sol a más de 18° bajo el horizonte.
  is_morning_twilight:
    name: Es el crepúsculo matutino (Sun Almanac)
    description: Comprueba si está clareando antes de la salida del sol.
    fields:
      type:
        description: El civil es la fase más clara del crepúsculo y el astronómico la más oscura.
  is_evening_twilight:
    name: Es el crepúsculo vespertino (Sun Almanac)
    description: Comprueba si está oscureciendo tras la puesta del sol.
  is_golden_hour:
    name: Es la hora dorada (Sun Almanac)
    description: Comprueba si el sol está entre −4° y 6°.
    fields:
      period:
        description: Si cuenta la mañana, la tarde o ambas.
  is_blue_hour:
    name: Es la hora azul (Sun Almanac)
    description: Comprueba si el sol está entre −6° y −4°.
  is_midnight_sun:
    name: Hay sol de medianoche (Sun Almanac)
    description: Comprueba si el sol está sobre el horizonte más de 24 horas seguidas.
  is_polar_night:
    name: Es noche polar (Sun Almanac)
    description: Comprueba si el sol está bajo el horizonte más de 24 horas seguidas.
  between:
    name: Entre eventos u horas (Sun Almanac)
    description: Comprueba si se está entre dos eventos, o entre un evento y una hora, como la puesta del sol y las 23:00. Puede pasar de la medianoche.
  position:
    name: El sol está en una parte del cielo (Sun Almanac)
    description: Comprueba la dirección del sol, su altura o ambas. Indica al menos un límite.
  _:
    name: Antes o después de un evento solar (Sun Almanac)
    description: Comprueba si es antes o después de uno de los eventos de hoy. El día termina a medianoche.
selector:
  twilight_type:
    options:
      any: Cualquiera
      civil: Civil (sol hasta −6°)
      nautical: Náutico (hasta −12°)
      astronomical: Astronómico (hasta −18°)
  period:
    options:
      any: Mañana y tarde
      morning: Mañana
      evening: Tarde
  rising_or_setting:
    options:
      any: Ascendente o descendente
      rising: Ascendente
      setting: Descendente
  if_absent:
    options:
      skip: No disparar
      nearest: Disparar cuando el sol más se acerque
  weekday:
    options:
      mon: Lunes
      tue: Martes
      wed: Miércoles
      thu: Jueves
      fri: Viernes
      sat: Sábado
      sun: Domingo
  offset_type:
    options:
      before: 'Antes: positivo adelanta'
      after: 'Después: positivo retrasa'
