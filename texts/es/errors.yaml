exceptions:
  ambiguous:
    message: Hay varios lugares y ninguno es tu casa. Elige uno en Lugar (device_id).
  empty_azimuth_range:
    message: No hay ninguna dirección entre {other} y {field}. Deja ambos vacíos para permitir todas las direcciones.
  empty_elevation_range:
    message: '{field} debe ser menor que {other}.'
  incomplete_coordinates:
    message: Un punto necesita latitud y longitud, pero falta {field}.
  invalid_choice:
    message: '{field} no puede ser {value}. Usa uno de estos valores: {options}.'
  invalid_clock_time:
    message: '{field} debe ser una hora entre comillas, como "22:00", o una entidad ({domains}), no {value}.'
  invalid_date:
    message: '{field} debe ser una fecha entre {min} y {max}, no {value}.'
  invalid_duration:
    message: '{field} debe ser una duración de 0 a {max} días, como "01:00:00", no {value}.'
  invalid_edge:
    message: '{field} no puede ser {value}. Usa una hora entre comillas, como "22:00", una entidad ({domains}) o un evento: {options}.'
  invalid_entity:
    message: '{field} debe ser una entidad ({domains}), no {value}.'
  invalid_number:
    message: '{field} debe ser un número entre {min} y {max}, no {value}.'
  invalid_offset:
    message: '{field} debe ser una duración de {max} días como máximo en cualquier sentido, como "-00:30:00", no {value}.'
  invalid_spread:
    message: '{field} debe ser una duración de 0 a {max} horas, como "00:15:00", no {value}.'
  invalid_time:
    message: '{field} debe ser una fecha y hora entre {min} y {max}, no {value}.'
  invalid_whole_number:
    message: '{field} debe ser un número entero entre {min} y {max}, no {value}.'
  limit_on_azimuth:
    message: '{field} necesita un solo evento al día, pero el sol puede pasar por una dirección dos veces en un día, o ninguna. Usa una condición en su lugar.'
  limit_on_polar:
    message: '{field} necesita un evento que ocurra cada día, así que no funciona con el sol de medianoche ni con la noche polar.'
  limit_with_any:
    message: '{field} necesita un solo evento al día, pero {other} permite dos. Elige ahí uno de los dos o quita {field}.'
  missing_field:
    message: '{field} es obligatorio.'
  no_limits:
    message: 'Indica al menos una de estas opciones: {fields}.'
  no_place:
    message: Sun Almanac aún no tiene ningún lugar. Añade uno en Configuración > Dispositivos y servicios.
  no_skyline:
    message: '{field} es un evento del relieve, pero el lugar no tiene un relieve definido. Añádelo en sus opciones.'
  no_target:
    message: Sun Almanac no admite un objetivo (target). Indica Lugar (device_id) dentro de options.
  not_loaded:
    message: El lugar {name} no está cargado.
  options_not_named:
    message: 'options debe contener nombres con sus valores, por ejemplo offset: "-00:30:00".'
  place_and_coordinates:
    message: Indica Lugar (device_id) o bien Latitud (latitude), Longitud (longitude) y Zona horaria (time_zone), pero no ambas cosas.
  range_too_late:
    message: El período definido por Fecha (date) y Días (days) debe terminar como muy tarde el {max}.
  two_clock_times:
    message: '{other} o {field} debe ser un evento solar. Para dos horas, usa la condición de hora de Home Assistant (condition: time).'
  unknown_field:
    message: '{field} no es una opción aquí. Puedes usar: {options}.'
  unknown_place:
    message: Lugar (device_id) {value} no es un lugar de Sun Almanac.
  unknown_time_zone:
    message: Zona horaria (time_zone) {value} no se reconoce. Usa un nombre como Europe/Madrid.
