options:
  step:
    init:
      title: Opciones
      data:
        fetch_terrain: Obtener el terreno de este lugar
        skyline: Relieve
        skyline_file: Archivo de relieve
        observer_height: Altura sobre el entorno
      data_description:
        fetch_terrain: Envía las coordenadas a PVGIS, de la Comisión Europea, tras pedirte permiso. El resultado sustituye al relieve de abajo.
        skyline: Los montes que te rodean. Pega un perfil del horizonte o escribe en cada línea un acimut y una altura en grados, como 90 12. Vacía este campo para quitarlos. Para una casa o unos árboles, añade un obstáculo.
        skyline_file: De [PVGIS]({pvgis}), N.I.N.A. o una hoja de cálculo. Sustituye al texto.
        observer_height: 'Para una torre o una cumbre con vista despejada hacia abajo. No es la altitud sobre el nivel del mar: en una ciudad o un valle, déjala en 0.'
        method: Cómo se calculan las horas.
    terrain:
      title: ¿Enviar las coordenadas a PVGIS?
      description: |-
        [PVGIS]({pvgis}), un servicio gratuito de la Comisión Europea, calcula el relieve a partir de un mapa del terreno. No conoce casas ni árboles.

        Recibe una sola petición, desde tu dirección de internet, con la latitud **{latitude}** y la longitud **{longitude}**. Verás el resultado antes de guardarlo.
      menu_options:
        fetch: Enviarlas y obtener el terreno
        init: Volver
    columns:
      title: ¿Qué columnas contienen el relieve?
      description: La tabla tiene más de dos columnas. Cada una aparece con sus primeros valores.
      data:
        azimuth_column: Columna de acimuts
        height_column: Columna de alturas
      data_description:
        azimuth_column: La dirección de cada punto.
        height_column: El ángulo hasta el relieve, no una altura en metros.
    origin:
      title: ¿Dónde está el acimut 0?
      description: El perfil no aclara hacia dónde apunta el 0.
      menu_options:
        north: 'Al norte: el este es 90'
        south: 'Al sur: el este es −90, como en PVGIS'
        convention: Cuenta de otra manera
    convention:
      title: ¿Cómo cuenta este perfil?
      description: |-
        Esta línea lo deja en duda:

        > {quote}

        Casi todos los perfiles van desde el norte en sentido horario, en grados. Por defecto, GRASS va desde el este en sentido antihorario, con alturas en radianes.
      data:
        zero: Dirección del acimut 0
        turn: Los acimuts aumentan
        unit: Unidades
      data_description:
        zero: En una lista de alturas, la de la primera. Elige un punto cardinal o escribe grados en sentido horario desde el norte geográfico.
        turn: Visto en un mapa.
        unit: Las alturas en metros no dan un relieve. Para ellas, añade obstáculos.
    confirm_skyline:
      title: ¿Es este tu relieve?
      description: |-
        ![El relieve y las trayectorias del sol]({picture})

        - Contado desde: {counted}.
        - Puntos: **{points}**
        - Punto más alto: **{height}°**, hacia el **{direction}** (acimut {azimuth}°)
        - Primer sol de hoy: **{first_sun}**
        - Último sol de hoy: **{last_sun}**

        {hints}

        {left_out}
  error:
    invalid_height: La altura debe ser un número entre 0 y {max_height} metros.
    fetch_or_file: Obtén el terreno o sube un archivo, pero no ambos. Desactiva esto o quita el archivo.
    unanswered: Elige aquí una respuesta.
    two_columns: Elige dos columnas distintas.
  progress:
    fetch: Esperando el terreno de PVGIS…
selector:
  method:
    options:
      refined: 'Refinado: exacto al segundo'
      original: 'Original: tal como se publicó en 1990, con errores de hasta minutos'
  turn:
    options:
      clockwise: 'En sentido horario: norte, este, sur'
      counterclockwise: 'En sentido antihorario: norte, oeste, sur'
  unit:
    options:
      degrees: Todo en grados
      height_radians: Grados, con alturas en radianes
      height_percent: Grados, con alturas como pendiente en %
      zenith: Grados, pero desde el cenit
      radians: Todo en radianes
      gon: Todo en gonios, 400 por vuelta
  hint:
    options:
      far: 'Este perfil se hizo para otro lugar. Su distancia desde aquí:'
      sparse: Estos pocos puntos se unen en toda la vuelta, así que casi todo el relieve es una estimación. Para una sola casa o un árbol, usa «Añadir obstáculo» en la página de la integración.
      step: Una altura cada
      left_out: 'Estas líneas y comentarios se han omitido. Comprueba que no falte nada:'
