fields:
  pause_from:
    name: Pause ab (Schlafenszeit)
  pause_until:
    name: Pause bis (Morgen)
  start_earliest:
    name: Beginn nicht vor
  start_latest:
    name: Beginn nicht nach
  end_earliest:
    name: Ende nicht vor
  end_latest:
    name: Ende nicht nach
  at_start:
    name: Auch nach einem Neustart und beim Speichern im Zeitraum
triggers:
  between:
    name: Zeitraum beginnt oder endet (Sun Almanac)
    description: 'Von der Abenddämmerung bis zur Morgendämmerung, von Sonnenuntergang bis Sonnenaufgang oder bis 23:00: ein Zeitraum zwischen zwei Ereignissen oder einem Ereignis und einer Uhrzeit. Löst bei jedem Wechsel aus.'
  window:
    name: Sonne erreicht oder verlässt ein Fenster (Sun Almanac)
    description: Löst aus, wenn die Sonne beginnt oder aufhört, auf ein Fenster zu scheinen, oder einen Himmelsbereich erreicht oder verlässt.
    fields:
      at_start:
        name: Auch nach einem Neustart und beim Speichern, solange die Sonne auf das Fenster scheint
entity:
  binary_sensor:
    period:
      state_attributes:
        next_change:
          name: Nächster Wechsel
selector:
  kind_of_time:
    choices:
      time: Uhrzeit
      entity: Entität
exceptions:
  limit_on_time:
    message: '{field} begrenzt ein Sonnenereignis, doch {other} ist eine Uhrzeit. Entferne die Grenze oder wähle ein Ereignis.'
  invalid_boolean:
    message: '{field} muss `true` oder `false` sein, nicht {value}.'
config_subentries:
  period:
    entry_type: Zeitraum
    initiate_flow:
      user: Zeitraum hinzufügen
      reconfigure: Zeitraum ändern
    step:
      user:
        description: Ein Sensor, der jeden Tag eine Zeit lang an ist, etwa von der Abenddämmerung bis 23:00. Mindestens eine Seite ist ein Sonnenereignis.
        sections:
          more:
            name: Versatz, Pause, Grenzen und Tage
      confirm:
        description: |-
          **{name}** ist an:

          - Heute: **{today}**
          - 21. Juni: {june}
          - 21. Dezember: {december}
    error:
      invalid_period: '{cause}'
      two_clock_times: „Von“ oder „Bis“ muss ein Sonnenereignis sein. Verwende für zwei Uhrzeiten den Helfer „Tageszeitsensor“ von Home Assistant.
    abort:
      reconfigure_successful: Der Zeitraum wurde geändert.
      too_many: Ein Ort kann {limit} Zeiträume haben. Lösche zuerst einen.
