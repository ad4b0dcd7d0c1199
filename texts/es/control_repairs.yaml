issues:
  not_obeying:
    title: «{name}» no responde
    description: |-
      Sun Almanac ordenó a `{entity_id}` cambiar de estado o moverse, y no lo ha hecho. Las órdenes fallan, o se queda como estaba.

      Pruébalo a mano. Si tampoco funciona, revisa su alimentación, su hub y su integración; cualquier error estará en el registro. Si se mueve pero indica un estado erróneo, puedes ignorar este aviso.

      El aviso desaparecerá solo en el próximo cambio de estado.
  lock_out_unavailable:
    title: Un movimiento está esperando a {entity_id}
    description: |-
      `{entity_id}` estaba encendido la última vez que informó y ahora no está disponible. Retiene un movimiento hasta que indique apagado, para que ninguna persiana se cierre sobre una puerta abierta. Ese movimiento lleva una hora esperando.

      Revisa su batería y su conexión. Si ya no existe, quítalo de los bloqueos o las retenciones de la automatización.
  no_position:
    title: «{name}» no se puede usar para dar sombra
    description: |-
      Para dar sombra, una persiana se lleva a una posición y después vuelve a donde estaba. `{entity_id}` no admite una posición, o no indica la suya, así que se deja como está.

      Algunas persianas solo indican su posición tras el primer movimiento o una calibración. Si la tuya nunca lo hace, quítala de la automatización de sombra.
  action_missing_entity:
    title: «{name}» no encuentra {missing}
    description: '`{entity_id}` nombra la entidad `{missing}`, que no existe o está deshabilitada. Puede que esté mal escrita o haya cambiado de nombre. Edita la automatización y vuelve a elegir la entidad.'
  call_missing_entity:
    title: Una acción de Sun Almanac está esperando a {missing}
    description: Una acción en curso nombra la entidad `{missing}`, que no existe o está deshabilitada. Puede que esté mal escrita o haya cambiado de nombre. Corrígela en el script o allí donde se llame a la acción.
  target_unclassified:
    title: «{name}» mueve cubiertas de tipo desconocido
    description: |-
      `{entity_id}` abre y cierra un área o una planta. Estas cubiertas de allí no indican qué son, así que **se mueven como si fueran persianas**: {unclassified}

      Abre la configuración de cada una y ajusta **Mostrar como**. Una persiana, cortina, estor o contraventana seguirá moviéndose. Un garaje, puerta, portón, ventana o toldo dejará de moverse.
  target_left_out:
    title: «{name}» deja fuera algunas cubiertas
    description: |-
      `{entity_id}` abre y cierra un área o una planta. Estas cubiertas de allí **no se mueven**, porque cada una podría ser el relé de un garaje o un escritorio: {left_out}

      Abre la configuración de cada una y ajusta **Mostrar como**. Una persiana, cortina, estor o contraventana se moverá entonces. Todo lo demás seguirá sin moverse. En ambos casos, este aviso desaparecerá.
  target_switches:
    title: «{name}» también enciende y apaga interruptores
    description: |-
      `{entity_id}` acciona un área o una planta, y eso incluye **todos los interruptores** de allí: {switches}

      Si alguno es un aspersor, el enchufe de un congelador o cualquier cosa que no sea una lámpara, edita la automatización y elige las lámparas una a una. Si todos son lámparas, puedes ignorar este aviso.
  target_empty:
    title: «{name}» no tiene nada que accionar ni mover
    description: |-
      Un destino de `{entity_id}` no incluye nada que la acción pueda usar. Ha pasado por alto: {passed_over}

      - **Las cubiertas** necesitan el estado abierto o cerrado, no encendido o apagado.
      - **Una persiana que se muestra como ventana**, puerta o toldo no se mueve con su área. Ajusta **Mostrar como** en su configuración o elígela por separado.
      - **Una lámpara en un enchufe** solo sigue un periodo si la eliges por separado.
  target_several:
    title: Revisa qué acciona y mueve «{name}»
    description: |-
      Puede que los destinos de `{entity_id}` no incluyan lo que esperas.

      - Cubiertas de tipo desconocido, que **se mueven como si fueran persianas**: {unclassified}
      - Cubiertas que **no se mueven**, porque cada una podría ser el relé de un garaje o un escritorio: {left_out}
      - Interruptores que **se encienden y se apagan** con su área, sean lámparas o no: {switches}
      - Pasados por alto por un destino que **no incluye nada**: {passed_over}

      Para una cubierta, ajusta **Mostrar como** en su configuración: con un área solo se mueven las persianas, cortinas, estores y contraventanas. O edita la automatización y elige las entidades una a una.
