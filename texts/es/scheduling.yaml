issues:
  damaged_storage:
    title: Sun Almanac no ha podido leer su archivo de almacenamiento
    description: |-
      El archivo `.storage/sun_almanac` está dañado o lo escribió una versión posterior. Tus lugares funcionan como siempre, pero los disparadores no han podido recuperar nada en este inicio, y un lugar móvil no conoce su última posición hasta que su entidad comunique una.

      Un archivo dañado se sustituye automáticamente. Si has vuelto a una versión anterior, actualiza de nuevo.
