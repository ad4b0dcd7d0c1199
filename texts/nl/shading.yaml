entity:
  button:
    pause_shading:
      name: Zonwering pauzeren
    resume_shading:
      name: Zonwering hervatten
  sensor:
    shading:
      name: Zonwering
      state:
        no_sun: Geen zon
        'off': Geen automatisering
        paused: Vandaag gepauzeerd
        locked_out: Geblokkeerd
        bad_weather: Te weinig zon
        too_cool: Te koel
        no_reading: Sensor onbeschikbaar
        no_answer: Apparaat reageert niet
        no_position: Apparaat zonder stand
        manual: Door ander bewogen
        already_shaded: Al beschaduwd
        shading: Geeft schaduw
