blueprints:
  lights:
    name: Luces del anochecer al amanecer
    description: Enciende las luces cuando oscurece y las apaga a la hora de dormir o cuando clarea. Tras un corte de luz vuelven al estado correcto, y siguen encendidas durante la noche polar.
    lights:
      name: Luces
      description: De un área o una planta solo se toman las luces. Si una lámpara está en un enchufe, elige ese enchufe por separado.
    on_event: Momento de encender
    on_offset: Desfase al encender
    off_event: Momento de apagar
    off_offset: Desfase al apagar
    offset_sign: Menos para antes, más para después.
    random: Cada día las luces se adelantan o se retrasan como mucho este tiempo, como si hubiera alguien en casa. A la hora de dormir solo se retrasan.
    bedtime:
      name: Apagar a la hora de dormir
      description: Una hora fija («Time») o una entidad que la indique («Entity»). Déjalo vacío para mantener las luces encendidas toda la noche.
    morning:
      name: Volver a encender por la mañana
      description: Después de la hora de dormir, si aún es de noche. Déjalo vacío para mantener las luces apagadas hasta la tarde siguiente.
    aliases:
      change: Cuando las luces deben encenderse o apagarse
      follow: Encender o apagar las luces
  covers:
    name: Persianas según el sol, con límites de hora
    description: Abre las persianas por la mañana y las cierra por la tarde, ni antes ni después de lo que indiques, incluso los días en que el sol no sale o no se pone. Tras un corte se recupera el movimiento perdido.
    covers: De un área o una planta se toman las persianas, cortinas, estores y contraventanas, y cualquier cubierta sin clase. Si esa es una puerta de garaje, ajusta **Mostrar como** en la configuración de su entidad. Una puerta o un toldo se mueve si lo eliges por separado.
    open_event: Momento de abrir
    open_earliest: No abrir antes de las
    open_latest: No abrir después de las
    close_event: Momento de cerrar
    close_earliest: No cerrar antes de las
    close_latest: No cerrar después de las
    limit: Cada límite es una hora fija («Time») o una entidad que la indique («Entity»), y puede quedar vacío.
    hold:
      name: No abrir mientras uno de estos esté encendido
      description: Como un ayudante para un niño que duerme, o una alarma de helada. Las persianas se abren en cuanto se apaga.
    lock_out:
      name: No cerrar mientras uno de estos esté encendido
      description: Como la puerta de la terraza. Las persianas se cierran en cuanto está cerrada.
    weekend:
      name: Sábado y domingo
      description: Si pones aquí un límite para abrir, estos dos sustituyen el fin de semana a los dos de arriba. Lo mismo vale para cerrar.
    aliases:
      open_daily: Hora de abrir, todos los días
      open_weekdays: Hora de abrir, de lunes a viernes
      open_weekend: Hora de abrir, sábado y domingo
      close_daily: Hora de cerrar, todos los días
      close_weekdays: Hora de cerrar, de lunes a viernes
      close_weekend: Hora de cerrar, sábado y domingo
      last_missed: De las horas perdidas en un corte, solo cuenta la última
      move: Mover las persianas, y las no disponibles cuando vuelvan
      morning: Por la mañana
      time_to_open: Es hora de abrir
      open: Abrir las persianas en cuanto nada las retenga
      evening: Por la tarde
      time_to_close: Es hora de cerrar
      close: Cerrar las persianas en cuanto no haya ningún bloqueo
  shading:
    description: Baja las persianas mientras el sol da en una ventana y después las devuelve a su sitio. La que ya está más baja, o la que alguien mueve entretanto, se queda como está. El sensor **Sombra** de la ventana dice qué ocurre y por qué, y sus dos botones pausan y reanudan la sombra.
    window: El sensor que está encendido mientras el sol da en la ventana. Si aún no hay ninguno, elige **Añadir ventana** en Configuración > Dispositivos y servicios > Sun Almanac.
    position: 0 es cerrado y 100 es abierto. Un toldo da más sombra al abrirse.
    inverted:
      name: Estos dispositivos cuentan al revés
      description: 'Para un toldo, ajusta primero **Mostrar como: Toldo** en la configuración de su entidad. Después activa esto solo si indica 100 cuando está recogido. La posición de arriba sigue siendo el valor propio del toldo.'
    lock_out:
      name: Sin sombra mientras uno de estos esté encendido
      description: Como la puerta de la terraza o una alarma de viento. Mientras el sol da en esta ventana, el viento que empieza recoge lo que se muestra como toldo. Esto no sustituye al sensor de viento del propio motor.
    only_when: Temperatura y tiempo
    thermometer: Déjalo vacío para dar sombra con cualquier temperatura.
    weather: Déjalo vacío para dar sombra con cualquier tiempo.
    aliases:
      change: Cuando el sol llega a la ventana o la deja
      shade: Dar sombra a la ventana y después devolver las persianas a su sitio
