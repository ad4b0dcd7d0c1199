entity:
  button:
    pause_shading:
      name: Pausar sombra
    resume_shading:
      name: Reanudar sombra
  sensor:
    shading:
      name: Sombra
      state:
        no_sun: Sin sol
        'off': Sin automatización
        paused: En pausa por hoy
        locked_out: Bloqueada
        bad_weather: Poco sol
        too_cool: Demasiado fresco
        no_reading: Sensor no disponible
        no_answer: Persiana no responde
        no_position: Persiana sin posición
        manual: Movida por otro
        already_shaded: Ya hay sombra
        shading: Dando sombra
