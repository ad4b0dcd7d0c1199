fields:
  during:
    name: Durante el periodo
    description: Fuera del periodo es lo contrario. Encendido y apagado son para luces e interruptores; abierto y cerrado, para persianas.
  state:
    name: Estado
    description: Encendido y apagado son para luces e interruptores; abierto y cerrado, para persianas.
  wait:
    name: Seguir intentándolo
    description: Espera a una luz o persiana no disponible y repite una orden que falla o se pierde. Sin esto, cada una recibe una sola orden.
  lock_out:
    name: Bloqueo
    description: Mientras uno esté encendido, como una puerta abierta, el cierre espera. La apertura no.
  hold:
    name: Retención
    description: Mientras uno esté encendido, el movimiento espera, sea cual sea su sentido.
  window:
    description: El sensor que está encendido mientras el sol da en la ventana.
  covers:
    name: Persianas y toldos
  position:
    name: Posición con sol
    description: Tal como la indica el dispositivo. Normalmente, 0 es cerrado y 100 abierto. Un toldo da más sombra al abrirse.
  inverted:
    name: Cuenta al revés
    description: Para una persiana que indica 100 bajada, o un toldo que indica 100 recogido. En un toldo, ajusta primero «Mostrar como» a Toldo.
  thermometer:
    name: Termómetro
  above:
    name: Solo por encima de
    description: En la unidad del termómetro. La sombra termina un grado por debajo.
  weather:
    name: Tiempo
  weathers:
    name: Solo con este tiempo
  clouds_for:
    name: Las nubes deben durar
    description: Antes de que termine la sombra. La lluvia, la nieve y el granizo no esperan. Tras un bloqueo, un toldo espera este tiempo antes de volver a extenderse.
services:
  follow:
    name: Seguir el periodo con luces o persianas
    description: Enciende las luces mientras dura el periodo de esta automatización, por ejemplo del anochecer al amanecer, y las apaga fuera de él. De un área solo toma las luces, o las persianas y contraventanas.
  switch:
    name: Accionar luces o persianas
    description: Pone cada luz o persiana en un estado concreto. De un área toma las luces, los ayudantes de alternancia y todos los interruptores, o las persianas y contraventanas.
  shade:
    name: Dar sombra a una ventana
    description: Da sombra a una ventana y después devuelve las persianas a su sitio. Se ejecuta mientras el sol da en la ventana.
    fields:
      lock_out:
        description: Mientras uno esté encendido, como una puerta abierta, no se da sombra. Cuando uno se enciende, el toldo se recoge.
selector:
  switch_state:
    options:
      'on': Encendido
      'off': Apagado
      open: Abierto
      closed: Cerrado
  weathers:
    options:
      sunny: Soleado
      partlycloudy: Parcialmente nublado
      cloudy: Nublado
      windy: Ventoso
      windy-variant: Ventoso y nublado
exceptions:
  invalid_target:
    message: 'Elige un destino: entidades, dispositivos, áreas, plantas o etiquetas, pero no `all`.'
  not_moved:
    message: 'No se han podido mover o accionar: {causes}'
  cover_not_switched:
    message: Una persiana no puede estar encendida ni apagada. Ajusta {field} a `open` o `closed` para {covers}.
  follow_without_period:
    message: Esta acción sigue un periodo, y aquí no hay ninguno. Úsala en una automatización y añade un disparador de Sun Almanac para un periodo o para el sol en una ventana (`sun_almanac.between` o `sun_almanac.window`). Para probarla, guarda la automatización y ejecútala entera.
  follow_while_off:
    message: Esta automatización está desactivada, así que no tiene ningún periodo que seguir. Actívala.
  follow_unknown_period:
    message: No se ha accionado nada, porque un disparador de esta automatización no puede saber si su periodo está en curso. Su lugar no está cargado, o el sensor de su ventana no está disponible.
