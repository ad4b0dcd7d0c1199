entity:
  button:
    pause_shading:
      name: Sett skjerming på pause
    resume_shading:
      name: Gjenoppta skjerming
  sensor:
    shading:
      name: Skjerming
      state:
        no_sun: Ingen sol
        'off': Ingen automasjon
        paused: På pause i dag
        locked_out: Sperret
        bad_weather: For lite sol
        too_cool: For kjølig
        no_reading: Sensor utilgjengelig
        no_answer: Enheten svarer ikke
        no_position: Enhet uten posisjon
        manual: Flyttet av andre
        already_shaded: Allerede skjermet
        shading: Skjermer
