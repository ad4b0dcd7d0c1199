title: Sun Almanac
config:
  step:
    user:
      title: Añadir un lugar
      description: ¿Para qué lugar quieres las horas del sol?
      menu_options:
        home: Mi casa
        coordinates: Otro lugar
        follow: Un lugar móvil
      menu_option_descriptions:
        home: Usa la ubicación y la zona horaria de Home Assistant.
        coordinates: Un punto fijo en el mapa.
        follow: Sigue a una zona, una persona o un rastreador, por ejemplo en una autocaravana o un barco.
    home:
      description: |-
        Las horas se calcularán para la latitud {latitude} y la longitud {longitude}, en la zona horaria {time_zone}.

        - Salida del sol hoy: **{sunrise}**
        - Puesta del sol hoy: **{sunset}**

        {warning}

        Si cambias la ubicación o la zona horaria de Home Assistant, se ajustan al instante.
    coordinates:
      data:
        name: Nombre
        location: Ubicación
      data_description:
        name: Da nombre al dispositivo y a sus sensores.
        location: Arrastra el marcador o escribe las coordenadas.
        time_zone: Determina cuándo cambia la fecha en el lugar y qué hora es allí.
    follow:
      description: El lugar usa la zona horaria de Home Assistant e ignora los desplazamientos de menos de 1 km.
      data:
        entity_id: Entidad que seguir
      data_description:
        entity_id: Una zona, una persona o un rastreador de dispositivo que tenga coordenadas.
  error:
    empty_name: Introduce un nombre.
    invalid_latitude: La latitud debe ser un número entre −90 y 90.
    invalid_longitude: La longitud debe ser un número entre −180 y 180.
    no_position: Esta entidad no tiene coordenadas ahora mismo. Elige otra o vuelve a intentarlo cuando tenga una posición.
    unknown_time_zone: Esta zona horaria es desconocida. Elige una de la lista, como Europe/Madrid.
  abort:
    already_configured: Este lugar ya está configurado.
    home_follows_settings: Tu casa sigue la ubicación y la zona horaria de Home Assistant. Cámbialas en la configuración de Home Assistant.
    reconfigure_successful: |-
      Se ha modificado el lugar.

      - Salida del sol hoy: **{sunrise}**
      - Puesta del sol hoy: **{sunset}**

      {warning}
  create_entry:
    default: |-
      El lugar está listo.

      - Salida del sol hoy: **{sunrise}**
      - Puesta del sol hoy: **{sunset}**

      {warning}

      **Siguiente paso:** [abre los planos](/config/blueprint/dashboard) y elige uno, para encender luces del anochecer al amanecer o para abrir y cerrar persianas con el sol. Para dar sombra a una ventana, elige primero **Añadir ventana** en la página de Sun Almanac.

      Si la tarjeta de Sun Almanac aún no aparece en la lista de tarjetas de un panel, recarga esta página.
  initiate_flow:
    user: Añadir lugar
issues:
  entity_removed:
    title: Un lugar de Sun Almanac ha perdido {entity_id}
    fix_flow:
      step:
        follow:
          title: Elige qué seguir
          description: '`{entity_id}` ya no existe, así que el lugar que seguía a esta entidad permanece en su última posición.'
      abort:
        place_removed: El lugar ya no existe.
selector:
  wrong_place:
    options:
      cause: 'La ubicación o la zona horaria parecen incorrectas: el sol alcanza su punto más alto a más de cuatro horas de las 12:00.'
      home: Corrígelas en Configuración → Sistema → Información sobre el hogar. Al oeste de Greenwich, la longitud lleva signo menos.
      coordinates: Para corregirlas, elige ⋮ → Reconfigurar junto a este lugar. Al oeste de Greenwich, la longitud lleva signo menos.
      follow: Salvo que la entidad esté lejos de casa, comprueba su posición y la zona horaria en Configuración → Sistema → Información sobre el hogar.
