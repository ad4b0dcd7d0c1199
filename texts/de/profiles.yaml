options:
  error:
    skyline_too_large: Das Profil ist größer als {limit}.
    skyline_too_many_points: Das Profil hat mehr als {limit} Punkte.
    skyline_not_text: Das ist keine reine Textdatei. Speichere das Profil als CSV, Text oder JSON.
    skyline_unknown_json: Das JSON enthält nicht genau ein PVGIS-Horizontprofil. Verwende den Download des Horizont-Werkzeugs von PVGIS oder Zeilen mit Azimut und Höhe.
    skyline_no_points: Das Profil hat keine Punkte. Gib pro Zeile einen Azimut und eine Höhe an, etwa 90 12.
    skyline_bad_row: 'Zeile {line} lässt sich nicht als Punkt lesen: {text}. Korrigiere sie oder setze # vor einen Titel oder eine Notiz.'
    skyline_out_of_range: 'Zeile {line} liegt außerhalb des gültigen Bereichs: {text}. Zuerst kommt der Azimut von −180 bis 360 Grad, dann die Höhe von −90 bis 90.'
    skyline_conflict: 'Zeile {line} gibt der Richtung aus Zeile {other_line} eine andere Höhe: {text}. Entferne eine davon. Setze für eine Wand beide Zeilen direkt untereinander zwischen die übrigen Punkte.'
    skyline_unclear_columns: 'Aus Zeile {line} geht nicht hervor, welche Zahlen Azimute und welche Höhen sind: {text}. Gib pro Zeile einen Azimut und eine Höhe an.'
    skyline_unclear_comma: 'Das Komma in Zeile {line} kann ein Dezimalkomma sein oder zwei Zahlen trennen: {text}. Verwende Dezimalpunkte für eine Liste von Höhen oder ein Leerzeichen zwischen Azimut und Höhe.'
    skyline_upload_gone: Die hochgeladene Datei ist nicht mehr vorhanden. Lade sie erneut hoch.
    terrain_offline: PVGIS ist nicht erreichbar. Prüfe, ob Home Assistant online ist, und versuche es erneut.
    terrain_timeout: PVGIS hat nicht innerhalb von {seconds} Sekunden geantwortet. Versuche es später erneut.
    terrain_rate_limited: PVGIS hat zu viele Anfragen von deiner Internetadresse erhalten. Versuche es in einer Minute erneut.
    terrain_overloaded: PVGIS ist überlastet oder gestört (HTTP {status}). Versuche es später erneut.
    terrain_refused: PVGIS hat die Anfrage nicht angenommen (HTTP {status}). Lade das Profil von der Website herunter und hier hoch.
    terrain_unreadable: Die Antwort ist kein Horizontprofil in JSON. Vielleicht wird PVGIS gewartet, oder etwas in deinem Netzwerk hat stattdessen geantwortet.
    terrain_too_large: Die Antwort ist viel zu groß für ein Horizontprofil und wurde nicht gelesen.
    skyline_over_sea: PVGIS hat für diese Koordinaten kein Gelände, weil dort auf seiner Karte Meer ist. Prüfe sie oder lade ein Profil für einen Punkt etwas landeinwärts herunter.
    skyline_pvgis_error: 'PVGIS hat statt eines Profils einen Fehler gesendet: {text}'
    skyline_wrong_count: 'Zeile {line} passt nicht zu den {count} Höhen der Liste: {text}. Prüfe, ob keine fehlt und ob sie einmal rundherum reichen.'
