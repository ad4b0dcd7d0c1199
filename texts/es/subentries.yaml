config_subentries:
  region:
    entry_type: Región del cielo
    initiate_flow:
      user: Añadir región del cielo
      reconfigure: Modificar región del cielo
    step:
      user:
        description: Una región te indica cuándo está el sol en una parte del cielo. Deja vacíos los límites que no necesites. Para una ventana es más sencillo **Añadir ventana**.
        data:
          use_skyline: Solo mientras el sol esté a la vista
        data_description:
          use_skyline: El sol también debe estar sobre el relieve del lugar o, si no se ha definido, sobre el horizonte. Desactívalo para una región bajo el horizonte.
      confirm:
        title: ¿Es correcto?
        description: |-
          ![El relieve y las trayectorias del sol]({picture})

          **{name}** es la zona clara.

          - Sol en la región hoy: **{times}**

          {hints}
        data:
          go_back: Volver y modificarlo
        data_description:
          go_back: No se guarda nada y el formulario conserva lo que has escrito.
    error:
      invalid_azimuth: El acimut debe ser un número entre 0 y 360.
      invalid_elevation: La elevación debe ser un número entre −90 y 90.
      empty_azimuth_range: Los dos acimuts son iguales, así que no hay ninguna dirección entre ellos. Deja ambos vacíos para permitir todas las direcciones.
      empty_elevation_range: La elevación mínima debe ser menor que la máxima.
    abort:
      reconfigure_successful: Se ha modificado la región.
      removed: Se eliminó mientras el diálogo estaba abierto, así que no se ha guardado nada.
      unknown_time_zone: Se desconoce la zona horaria de este lugar. Reconfigura primero el lugar.
      too_many: Un lugar puede tener {limit} ventanas, {limit} obstáculos y {limit} regiones del cielo. Elimina primero un elemento de este tipo.
  window:
    entry_type: Ventana
    initiate_flow:
      user: Añadir ventana
      reconfigure: Modificar ventana
    step:
      user:
        description: Te indica cuándo da el sol en una ventana, teniendo en cuenta el terreno y los obstáculos del lugar.
        data:
          direction: Orientación
          sun_ahead_at: 'O bien: sol justo enfrente a las'
          pitch: Inclinación de una ventana de tejado
          side_angle: Visión hacia cada lado
          eaves_angle: Ángulo hasta el alero
        data_description:
          direction: Hacia dónde miras al asomarte de frente. Elige un punto cardinal o escribe los grados desde el norte en sentido horario.
          sun_ahead_at: Más exacto que un punto cardinal, y se usa en su lugar. La hora de hoy, en este lugar, a la que la sombra del lateral del marco quedó perpendicular a la pared.
          pitch: 'Grados desde la horizontal, como el tejado: 0 para una claraboya plana, cuya orientación da igual. Déjalo vacío si la ventana es vertical.'
          side_angle: 'Vacío significa 90°: todo el sol que haya delante de la pared. Unos 70° excluyen la luz que solo roza el cristal.'
          eaves_angle: 'Para un tejado o balcón encima, visto desde el alféizar: 45° si sobresale tanto como su altura sobre él, 63° si sobresale la mitad. Déjalo vacío si no hay.'
      confirm:
        description: |-
          ![El relieve y las trayectorias del sol]({picture})

          **{name}** ve la zona clara.

          - Orientación: **{direction}**{direction_source}
          - Sol en la ventana hoy: **{times}**

          {hints}
    error:
      invalid_direction: Elige un punto cardinal o escribe un número entre 0 y 360.
      no_direction: Elige la orientación de la ventana o indica la hora a la que el sol estaba justo enfrente.
      sun_down: Hoy a esa hora el sol está bajo el horizonte. Para la tarde, usa el formato de 24 horas, como 15:30, o elige PM.
      sun_too_high: Hoy a esa hora el sol está a más de 75°, demasiado alto para deducir una dirección. Elige la orientación, o inténtalo en una época con el sol más bajo.
      invalid_angle: El ángulo debe ser un número entre 1 y 90, o quedar vacío.
      invalid_pitch: La inclinación debe ser un número entre 0 (horizontal) y 90 (vertical), o quedar vacía.
      upright_only: Esto es solo para ventanas verticales. Déjalo vacío si la ventana está inclinada.
    create_entry:
      default: |-
        La ventana está lista. Sus sensores indican cuándo le da el sol.

        **Siguiente paso:** para que unas persianas o un toldo den sombra a esta ventana, [abre los planos](/config/blueprint/dashboard), elige **Dar sombra a una ventana** y, en él, esta ventana y sus persianas.
    abort:
      reconfigure_successful: Se ha modificado la ventana.
  obstacle:
    entry_type: Obstáculo
    initiate_flow:
      user: Añadir obstáculo
      reconfigure: Modificar obstáculo
    step:
      user:
        description: Una casa, un muro o una hilera de árboles que tapa el sol. Mide desde donde te interese el sol, por ejemplo una ventana o la terraza. Sirve cualquier unidad, metros o pies, si es la misma para las tres medidas.
        data_description:
          name: Por ejemplo, la casa de al lado.
          direction: Dónde ves su centro. Elige un punto cardinal o escribe los grados desde el norte en sentido horario.
          distance: En horizontal, desde ti hasta su centro.
          width: De su extremo izquierdo al derecho, tal como lo ves.
          height: Para un tejado de 9 m visto desde una ventana a 2 m, escribe 7.
        data:
          direction: Dirección
          distance: Distancia
          width: Anchura
          height: Altura sobre ti
      confirm:
        description: |-
          ![El relieve y las trayectorias del sol]({picture})

          **{name}** es la figura roja.

          - Dirección: **{direction}**
          - Sol directo hoy: **{times}**
          - Sin este obstáculo: {times_without}
    error:
      invalid_length: Debe ser un número entre 0,1 y 10 000.
    abort:
      reconfigure_successful: Se ha modificado el obstáculo.
selector:
  compass:
    options:
      n: norte
      ne: noreste
      e: este
      se: sureste
      s: sur
      sw: suroeste
      w: oeste
      nw: noroeste
  no_passage:
    options:
      always_above: ninguno, el sol sigue a la vista
      always_below: ninguno, el sol sigue oculto
  picture:
    options:
      n: N
      ne: NE
      e: E
      se: SE
      s: S
      sw: SO
      w: O
      nw: 'NO'
      today: Hoy
      june: 21 de junio
      december: 21 de diciembre
  direction:
    options:
      n: Norte
      nne: Nornoreste
      ne: Noreste
      ene: Estenoreste
      e: Este
      ese: Estesureste
      se: Sureste
      sse: Sursureste
      s: Sur
      ssw: Sursuroeste
      sw: Suroeste
      wsw: Oestesuroeste
      w: Oeste
      wnw: Oestenoroeste
      nw: Noroeste
      nnw: Nornoroeste
  spells:
    options:
      none: en ningún momento
      all_day: día y noche
  hint:
    options:
      swapped: ¿Están intercambiados los dos acimuts? La región va del primero al segundo en sentido horario, que aquí es por el lado con menos sol.
      never: El sol no llega aquí ningún día del año. Revisa las direcciones y los ángulos.
      not_until: 'El sol no llega aquí hoy. El próximo día en que llega:'
      sun_stood_at: donde estaba el sol a las
      far_from_chosen: Esa hora gira la ventana más de 45° respecto a la orientación del formulario. Si no lo esperabas, vuelve atrás y revisa la hora, y si es de mañana o de tarde.
