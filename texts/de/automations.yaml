fields:
  offset:
    name: Versatz
  earliest:
    name: Nicht vor
  latest:
    name: Nicht nach
  if_absent:
    name: An Tagen ohne dieses Ereignis
  catch_up:
    name: Nach Ausfall nachholen
    description: Falls verpasst, bis zu so viel später auslösen.
  device_id:
    name: Ort
    description: Leer lassen für dein Zuhause oder deinen einzigen Ort.
  type:
    name: Dämmerung
  period:
    name: Tageszeit
    description: Zeitgrenzen wirken nur, wenn du Morgen oder Abend wählst.
  elevation:
    name: Sonnenhöhe
    description: 'Die Höhe des Sonnenmittelpunkts: 0° ist waagerecht, negative Werte liegen unter dem Horizont.'
  direction:
    name: Richtung
    description: Zeitgrenzen wirken nur, wenn du entweder steigend oder sinkend wählst.
  start:
    name: Von
  start_offset:
    name: Versatz des Beginns
  end:
    name: Bis
  end_offset:
    name: Versatz des Endes
  azimuth_from:
    name: Von Azimut
    description: 'Wo der Richtungsbereich beginnt: 0° ist Norden, 90° Osten, 180° Süden und 270° Westen.'
  azimuth_to:
    name: Bis Azimut
    description: Wo der Bereich im Uhrzeigersinn endet. Er darf über Norden hinausgehen, etwa von 300° bis 60°.
  elevation_above:
    name: Sonnenhöhe über
    description: Die Sonne muss höher stehen als dieser Wert. 0° ist waagerecht, 90° ist der Zenit.
  elevation_below:
    name: Sonnenhöhe unter
    description: Die Sonne muss tiefer stehen als dieser Wert.
  weekday:
    name: Wochentage
  random:
    name: Zufällige Streuung
  offset_entity:
    name: Versatz aus einer Entität
    description: In Minuten, sofern sie keine andere Zeiteinheit hat.
  azimuth:
    description: 'Die Richtung: 0° ist Norden, 90° Osten, 180° Süden und 270° Westen.'
  offset_type:
    name: Art des Versatzes
triggers:
  sunrise:
    name: Sonnenaufgang (Sun Almanac)
    description: Wird ausgelöst, wenn der obere Rand der Sonne über den Horizont steigt.
  sunset:
    name: Sonnenuntergang (Sun Almanac)
    description: Wird ausgelöst, wenn der obere Rand der Sonne unter den Horizont sinkt.
  dawn:
    name: Morgendämmerung (Sun Almanac)
    description: Wird ausgelöst, wenn es hell wird und die Morgendämmerung beginnt.
  dusk:
    name: Abenddämmerung (Sun Almanac)
    description: Wird ausgelöst, wenn es dunkel wird.
  solar_noon:
    name: Wahrer Mittag (Sun Almanac)
    description: Wird ausgelöst, wenn die Sonne die Hälfte ihres Wegs über den Himmel zurückgelegt hat.
  solar_midnight:
    name: Wahre Mitternacht (Sun Almanac)
    description: Wird mitten in der Nacht ausgelöst, einen halben Tag nach dem wahren Mittag.
  skyline_sunrise:
    name: Erste Sonne über dem Gelände (Sun Almanac)
    description: Wird ausgelöst, wenn die Sonne zum ersten Mal am Tag über deine Berge und Gebäude steigt. Der Ort braucht eine Horizontlinie.
  skyline_sunset:
    name: Letzte Sonne über dem Gelände (Sun Almanac)
    description: Wird ausgelöst, wenn die Sonne zum letzten Mal am Tag hinter deinen Bergen und Gebäuden verschwindet. Der Ort braucht eine Horizontlinie.
  golden_hour_started:
    name: Goldene Stunde begonnen (Sun Almanac)
    description: Wird ausgelöst, wenn das warme Licht beginnt und die Sonne zwischen −4° und 6° steht.
  golden_hour_ended:
    name: Goldene Stunde beendet (Sun Almanac)
    description: Wird ausgelöst, wenn das warme Licht endet und die Sonne den Bereich von −4° bis 6° verlässt.
  blue_hour_started:
    name: Blaue Stunde begonnen (Sun Almanac)
    description: Wird ausgelöst, wenn das blaue Licht beginnt und die Sonne zwischen −6° und −4° steht.
  blue_hour_ended:
    name: Blaue Stunde beendet (Sun Almanac)
    description: Wird ausgelöst, wenn das blaue Licht endet und die Sonne den Bereich von −6° bis −4° verlässt.
  midnight_sun_started:
    name: Mitternachtssonne begonnen (Sun Almanac)
    description: Wird bei einem Sonnenaufgang ausgelöst, nach dem die Sonne länger als 24 Stunden nicht untergeht.
  midnight_sun_ended:
    name: Mitternachtssonne beendet (Sun Almanac)
    description: Wird beim ersten Sonnenuntergang nach der Mitternachtssonne ausgelöst.
  polar_night_started:
    name: Polarnacht begonnen (Sun Almanac)
    description: Wird bei einem Sonnenuntergang ausgelöst, nach dem die Sonne länger als 24 Stunden nicht aufgeht.
  polar_night_ended:
    name: Polarnacht beendet (Sun Almanac)
    description: Wird beim ersten Sonnenaufgang nach der Polarnacht ausgelöst.
  elevation_reached:
    name: Sonnenhöhe erreicht (Sun Almanac)
    description: Wird ausgelöst, wenn die Sonne eine bestimmte Höhe am Himmel passiert.
  azimuth_reached:
    name: Himmelsrichtung erreicht (Sun Almanac)
    description: Wird jedes Mal ausgelöst, wenn die Sonne eine Himmelsrichtung passiert, auch unter dem Horizont.
  _:
    name: Beliebiges Sonnenereignis (Sun Almanac)
    description: Wird bei einem Ereignis ausgelöst, das du aus der vollständigen Liste wählst.
conditions:
  is_up:
    name: Sonne ist aufgegangen (Sun Almanac)
    description: Prüft, ob es zwischen Sonnenaufgang und Sonnenuntergang ist.
  is_set:
    name: Sonne ist untergegangen (Sun Almanac)
    description: Prüft, ob es zwischen Sonnenuntergang und Sonnenaufgang ist.
  is_ascending:
    name: Sonne steigt (Sun Almanac)
    description: Prüft, ob die Sonne auf dem Weg zu ihrem höchsten Stand ist.
  is_descending:
    name: Sonne sinkt (Sun Almanac)
    description: Prüft, ob die Sonne auf dem Weg zu ihrem tiefsten Stand ist.
  is_night:
    name: Es ist tiefe Nacht (Sun Almanac)
    description: Prüft, ob jede Dämmerung vorbei ist und die Sonne mehr als 18° unter dem Horizont steht.
  is_morning_twilight:
    name: Es ist Morgendämmerung (Sun Almanac)
    description: Prüft, ob es vor Sonnenaufgang hell wird.
    fields:
      type:
        description: Die bürgerliche Dämmerung ist die hellste Stufe, die astronomische die dunkelste.
  is_evening_twilight:
    name: Es ist Abenddämmerung (Sun Almanac)
    description: Prüft, ob es nach Sonnenuntergang dunkel wird.
  is_golden_hour:
    name: Es ist goldene Stunde (Sun Almanac)
    description: Prüft, ob die Sonne zwischen −4° und 6° steht.
    fields:
      period:
        description: Ob der Morgen, der Abend oder beide zählen.
  is_blue_hour:
    name: Es ist blaue Stunde (Sun Almanac)
    description: Prüft, ob die Sonne zwischen −6° und −4° steht.
  is_midnight_sun:
    name: Es ist Mitternachtssonne (Sun Almanac)
    description: Prüft, ob die Sonne länger als 24 Stunden am Stück über dem Horizont steht.
  is_polar_night:
    name: Es ist Polarnacht (Sun Almanac)
    description: Prüft, ob die Sonne länger als 24 Stunden am Stück unter dem Horizont steht.
  between:
    name: Zwischen Ereignissen oder Zeiten (Sun Almanac)
    description: Prüft, ob die Zeit zwischen zwei Ereignissen oder einem Ereignis und einer Uhrzeit liegt, etwa Sonnenuntergang und 23:00. Das geht auch über Mitternacht hinaus.
  position:
    name: Sonne steht in einem Teil des Himmels (Sun Almanac)
    description: Prüft die Richtung der Sonne, ihre Höhe oder beides. Gib mindestens eine Grenze an.
  _:
    name: Vor oder nach einem Sonnenereignis (Sun Almanac)
    description: Prüft, ob es vor oder nach einem der heutigen Ereignisse ist. Der Tag endet um Mitternacht.
selector:
  twilight_type:
    options:
      any: Beliebig
      civil: Bürgerlich (Sonne bis −6°)
      nautical: Nautisch (bis −12°)
      astronomical: Astronomisch (bis −18°)
  period:
    options:
      any: Morgen und Abend
      morning: Morgen
      evening: Abend
  rising_or_setting:
    options:
      any: Steigend oder sinkend
      rising: Steigend
      setting: Sinkend
  if_absent:
    options:
      skip: Nicht auslösen
      nearest: Auslösen, wenn die Sonne am nächsten herankommt
  weekday:
    options:
      mon: Montag
      tue: Dienstag
      wed: Mittwoch
      thu: Donnerstag
      fri: Freitag
      sat: Samstag
      sun: Sonntag
  offset_type:
    options:
      before: 'Vorher: Plus ist früher'
      after: 'Nachher: Plus ist später'
