fields:
  date:
    name: Fecha
    description: La primera fecha, de 1900 a 2100. Déjala vacía para usar hoy.
  days:
    name: Días
    description: Cuántos días se devuelven.
  method:
    name: Método
    description: Déjalo vacío para usar el método del lugar.
  latitude:
    name: Latitud
    description: Para cualquier punto de la Tierra en vez de un lugar. El norte es positivo.
  longitude:
    name: Longitud
    description: Necesaria junto con una latitud. El este es positivo.
  time_zone:
    name: Zona horaria
    description: La zona horaria del punto, como Europe/Madrid. Déjala vacía para usar la de Home Assistant.
  time:
    name: Fecha y hora
    description: La fecha y la hora, en la zona horaria del lugar. Déjalo vacío para usar el momento actual.
services:
  get_events:
    name: Obtener eventos
    description: Devuelve la salida y la puesta del sol, los crepúsculos y los demás eventos de un intervalo de fechas.
  get_position:
    name: Obtener posición
    description: Devuelve la posición del sol en el cielo en un momento dado.
  get_schedule:
    name: Obtener programación
    description: Devuelve cuándo se activarán las automatizaciones de un lugar. No se comprueban sus condiciones.
    fields:
      days:
        description: Cuántos días abarcar desde entonces.
exceptions:
  schedule_too_large:
    message: Serían más de {max} activaciones. Con estas automatizaciones, pide como máximo {days} días cada vez.
