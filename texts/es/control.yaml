fields:
  state:
    name: Estado
    description: Encendido y apagado son para luces e interruptores; abierto y cerrado, para persianas. Tras el disparador de un periodo, elige trigger.state para seguirlo.
  wait:
    name: Esperar a los no disponibles
    description: Acciona cada dispositivo no disponible cuando vuelve, salvo que antes se detenga la ejecución.
  lock_out:
    name: Bloqueo
    description: Mientras uno esté encendido, como una puerta abierta, el cierre espera. La apertura nunca espera.
  window:
    description: El sensor que está encendido mientras el sol da en la ventana.
  covers:
    name: Persianas y toldos
  position:
    name: Posición con sol
    description: El valor propio del dispositivo. Un toldo da más sombra al abrirse.
  inverted:
    name: Cuenta al revés
    description: Para un toldo que indica 100 recogido, o una persiana que indica 100 bajada.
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
    description: Antes de que termine la sombra. La lluvia, la nieve y el granizo no esperan.
services:
  switch:
    name: Accionar luces o persianas
    description: Pone cada luz o persiana en un estado. De un área solo toma luces, interruptores y ayudantes de alternancia, o persianas, cortinas, estores y contraventanas.
  shade:
    name: Dar sombra a una ventana
    description: Da sombra a una ventana y después devuelve las persianas a su sitio. Se ejecuta mientras el sol da en la ventana.
    fields:
      lock_out:
        description: Mientras uno esté encendido, como una puerta abierta, no se da sombra.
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
