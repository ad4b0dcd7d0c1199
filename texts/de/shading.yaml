entity:
  button:
    pause_shading:
      name: Beschattung pausieren
    resume_shading:
      name: Beschattung fortsetzen
  sensor:
    shading:
      name: Beschattung
      state:
        no_sun: Keine Sonne
        'off': Keine Automation
        paused: Heute pausiert
        locked_out: Gesperrt
        bad_weather: Zu wenig Sonne
        too_cool: Zu kühl
        no_reading: Sensor nicht verfügbar
        no_answer: Gerät antwortet nicht
        no_position: Gerät ohne Position
        manual: Anderweitig bewegt
        already_shaded: Schon beschattet
        shading: Beschattet
