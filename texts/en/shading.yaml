entity:
  button:
    pause_shading:
      name: Pause shading
    resume_shading:
      name: Resume shading
  sensor:
    shading:
      name: Shading
      state:
        no_sun: No Sun
        'off': No automation
        paused: Paused for today
        locked_out: Locked out
        bad_weather: Not sunny enough
        too_cool: Too cool
        no_reading: Sensor unavailable
        no_answer: Cover does not answer
        no_position: Cover has no position
        manual: Moved by someone else
        already_shaded: Already shaded
        shading: Shading
      state_attributes:
        covers:
          name: "@fields.covers.name"
