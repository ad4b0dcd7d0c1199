options:
  step:
    init:
      title: Opciones
      data:
        observer_height: Altura sobre el entorno
        skyline: Relieve
        skyline_file: Archivo de relieve
      data_description:
        method: Cómo se calculan las horas.
        observer_height: 'Para una torre o una cumbre con vista despejada hacia abajo. No es la altitud sobre el nivel del mar: en una ciudad o un valle, déjala en 0.'
        skyline: Los montes y edificios que te rodean. Pega un perfil del horizonte o escribe en cada línea un acimut y una altura en grados, como 90 12. Vacía este campo para quitar el relieve.
        skyline_file: O sube un perfil de PVGIS, N.I.N.A. o una hoja de cálculo. Sustituye al texto de arriba.
    origin:
      title: ¿Dónde está el acimut 0?
      description: El perfil tiene acimuts negativos y no aclara hacia dónde apunta el 0.
      menu_options:
        north: 'Al norte: el este es 90'
        south: 'Al sur: el este es −90, como en PVGIS'
    confirm_skyline:
      title: ¿Es este tu relieve?
      description: |-
        - Puntos: **{points}**
        - Punto más alto: **{height}°**, hacia el **{direction}** (acimut {azimuth}°)
        - Primer sol de hoy: **{first_sun}**
        - Último sol de hoy: **{last_sun}**

        Si no parece correcto, cierra este diálogo y no cambiará nada.
      submit: Guardar
  error:
    invalid_height: La altura debe ser un número entre 0 y {max_height} metros.
selector:
  method:
    options:
      refined: 'Refinado: exacto al segundo'
      original: 'Original: tal como se publicó en 1990, con errores de hasta minutos'
