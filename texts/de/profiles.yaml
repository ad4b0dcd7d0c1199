options:
  error:
    skyline_too_large: Das Profil ist größer als {limit}.
    skyline_too_many_points: Das Profil hat mehr als {limit} Punkte.
    skyline_too_deep: Das JSON ist für ein Horizontprofil zu tief verschachtelt.
    skyline_not_text: Das ist keine reine Textdatei. Speichere das Profil als CSV, Text oder JSON.
    skyline_unknown_json: Das JSON enthält nicht genau ein PVGIS-Horizontprofil. Verwende den Download des Horizont-Werkzeugs von PVGIS oder Zeilen mit Azimut und Höhe.
    skyline_no_points: Das Profil hat keine Punkte. Gib pro Zeile einen Azimut und eine Höhe an, etwa 90 12.
    skyline_bad_row: 'Zeile {line} lässt sich nicht als Punkt lesen: {text}. Korrigiere sie oder setze # vor einen Titel oder eine Notiz.'
    skyline_out_of_range: 'Zeile {line} liegt außerhalb des gültigen Bereichs: {text}. Zuerst kommt der Azimut von −180 bis 360 Grad, dann die Höhe von −90 bis 90.'
    skyline_conflict: 'Zeile {line} gibt der Richtung aus Zeile {other_line} eine andere Höhe: {text}. Entferne eine davon oder zeichne eine Wand mit zwei Azimuten, etwa 90 und 90.1.'
    skyline_unclear_columns: 'Aus Zeile {line} geht nicht hervor, welche Spalten Azimut und Höhe in Grad enthalten: {text}. Behalte nur diese beiden oder nenne sie in einer Kopfzeile azimuth und height.'
    skyline_unclear_comma: 'Das Komma in Zeile {line} kann ein Dezimalkomma sein oder zwei Zahlen trennen: {text}. Verwende Dezimalpunkte für eine Liste von Höhen oder ein Leerzeichen zwischen Azimut und Höhe.'
    skyline_upload_gone: Die hochgeladene Datei ist nicht mehr vorhanden. Lade sie erneut hoch.
