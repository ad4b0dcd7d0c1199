issues:
  damaged_storage:
    title: Sun Almanac no ha podido leer su archivo de almacenamiento
    description: |-
      El archivo `.storage/sun_almanac` está dañado o lo escribió una versión posterior. Tus lugares funcionan como siempre, pero los disparadores no han podido recuperar nada en este inicio, y un lugar móvil no conoce su última posición hasta que su entidad comunique una.

      Un archivo dañado se sustituye automáticamente. Si has vuelto a una versión anterior, actualiza de nuevo.
  trigger_no_place:
    title: «{name}» espera un lugar de Sun Almanac
    description: Un disparador de `{entity_id}` no puede activarse porque Sun Almanac no tiene ningún lugar. Añade Sun Almanac en Configuración > Dispositivos y servicios, o elimina el disparador.
  trigger_ambiguous:
    description: Un disparador de `{entity_id}` no puede activarse porque hay varios lugares y ninguno es tu casa. Edita la automatización y elige un lugar en el disparador.
  trigger_unknown_place:
    description: Un disparador de `{entity_id}` no puede activarse porque su lugar se ha eliminado. Edita la automatización y elige otro lugar en el disparador.
  trigger_place_off:
    description: Un disparador de `{entity_id}` no puede activarse porque su lugar está deshabilitado o no se ha podido cargar. Habilita o reconfigura el lugar en Configuración > Dispositivos y servicios > Sun Almanac.
  trigger_no_skyline:
    title: «{name}» espera un relieve
    description: '`{entity_id}` usa el primer o el último sol, pero su lugar no tiene un relieve definido, así que ese momento nunca llega. En Configuración > Dispositivos y servicios > Sun Almanac, obtén el terreno en las opciones del lugar o añade un obstáculo. O usa la salida o la puesta del sol normales.'
  trigger_missing_entity:
    title: «{name}» ha perdido {helper}
    description: '`{entity_id}` toma una hora o un desfase de `{helper}`, que no existe o está deshabilitada. Sigue con el último valor válido, o sin ninguno. Recupera la entidad o elige otra en su lugar.'
  trigger_no_window:
    title: «{name}» espera una ventana
    description: Un disparador de `{entity_id}` no puede activarse porque el sensor de su ventana, `{window}`, no existe o está deshabilitado. Habilita el sensor, o edita la automatización y elige otra ventana.
