exceptions:
  ambiguous:
    message: Es gibt mehrere Orte und kein Zuhause. Wähle einen unter Ort (device_id) aus.
  empty_azimuth_range:
    message: Zwischen {other} und {field} liegt keine Richtung. Lass beide leer, um jede Richtung zuzulassen.
  empty_elevation_range:
    message: '{field} muss kleiner sein als {other}.'
  incomplete_coordinates:
    message: Ein Punkt braucht Breiten- und Längengrad, aber {field} fehlt.
  invalid_choice:
    message: '{field} kann nicht {value} sein. Verwende einen dieser Werte: {options}.'
  invalid_clock_time:
    message: '{field} muss eine Uhrzeit in Anführungszeichen sein, etwa "22:00", oder eine Entität ({domains}), nicht {value}.'
  invalid_date:
    message: '{field} muss ein Datum von {min} bis {max} sein, nicht {value}.'
  invalid_duration:
    message: '{field} muss eine Dauer von 0 bis {max} Tagen sein, etwa "01:00:00", nicht {value}.'
  invalid_edge:
    message: '{field} kann nicht {value} sein. Verwende eine Uhrzeit in Anführungszeichen, etwa "22:00", eine Entität ({domains}) oder ein Ereignis: {options}.'
  invalid_entity:
    message: '{field} muss eine Entität sein ({domains}), nicht {value}.'
  invalid_number:
    message: '{field} muss eine Zahl von {min} bis {max} sein, nicht {value}.'
  invalid_offset:
    message: '{field} muss eine Dauer von höchstens {max} Tagen in jede Richtung sein, etwa "-00:30:00", nicht {value}.'
  invalid_spread:
    message: '{field} muss eine Dauer von 0 bis {max} Stunden sein, etwa "00:15:00", nicht {value}.'
  invalid_time:
    message: '{field} muss ein Datum mit Uhrzeit von {min} bis {max} sein, nicht {value}.'
  invalid_whole_number:
    message: '{field} muss eine ganze Zahl von {min} bis {max} sein, nicht {value}.'
  limit_on_azimuth:
    message: '{field} braucht ein Ereignis pro Tag, aber die Sonne kann eine Richtung an einem Tag zweimal oder gar nicht passieren. Verwende stattdessen eine Bedingung.'
  limit_on_polar:
    message: '{field} braucht ein tägliches Ereignis und funktioniert daher nicht mit der Mitternachtssonne oder der Polarnacht.'
  limit_with_any:
    message: '{field} braucht ein Ereignis pro Tag, aber {other} lässt zwei zu. Wähle dort eines von beiden oder entferne {field}.'
  missing_field:
    message: '{field} ist erforderlich.'
  no_limits:
    message: 'Gib mindestens eines davon an: {fields}.'
  no_place:
    message: Sun Almanac hat noch keinen Ort. Füge einen unter Einstellungen > Geräte & Dienste hinzu.
  no_skyline:
    message: '{field} ist ein Ereignis der Horizontlinie, aber der Ort hat keine. Füge in seinen Optionen eine hinzu.'
  no_target:
    message: Sun Almanac verwendet kein Ziel (target). Gib stattdessen Ort (device_id) unter options an.
  not_loaded:
    message: Der Ort {name} ist nicht geladen.
  options_not_named:
    message: 'options muss Namen mit Werten enthalten, etwa offset: "-00:30:00".'
  place_and_coordinates:
    message: Gib entweder Ort (device_id) oder Breitengrad (latitude), Längengrad (longitude) und Zeitzone (time_zone) an, nicht beides.
  range_too_late:
    message: Der Zeitraum aus Datum (date) und Tage (days) muss spätestens am {max} enden.
  two_clock_times:
    message: '{other} oder {field} muss ein Sonnenereignis sein. Verwende für zwei Uhrzeiten die Zeit-Bedingung von Home Assistant (condition: time).'
  unknown_field:
    message: '{field} ist hier keine Option. Möglich sind: {options}.'
  unknown_place:
    message: Ort (device_id) {value} ist kein Ort von Sun Almanac.
  unknown_time_zone:
    message: Zeitzone (time_zone) {value} ist unbekannt. Verwende einen Namen wie Europe/Berlin.
