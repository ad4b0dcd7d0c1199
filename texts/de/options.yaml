options:
  step:
    init:
      title: Optionen
      data:
        fetch_terrain: Gelände für diesen Ort abrufen
        skyline: Horizontlinie
        skyline_file: Datei mit Horizontlinie
        observer_height: Höhe über der Umgebung
      data_description:
        fetch_terrain: Sendet die Koordinaten nach einer Rückfrage an PVGIS der Europäischen Kommission. Das Ergebnis ersetzt die Horizontlinie unten.
        skyline: Die Berge um dich herum. Füge ein Horizontprofil ein oder gib pro Zeile Azimut und Höhe in Grad an, etwa 90 12. Leere das Feld, um sie zu entfernen. Füge für ein Haus oder Bäume stattdessen ein Hindernis hinzu.
        skyline_file: Aus [PVGIS]({pvgis}), N.I.N.A. oder einer Tabelle. Ersetzt den Text oben.
        observer_height: 'Für einen Turm oder Gipfel mit freier Sicht nach unten. Das ist nicht die Höhe über dem Meeresspiegel: Lass den Wert in einer Stadt oder einem Tal auf 0.'
        method: Wie die Zeiten berechnet werden.
    terrain:
      title: Koordinaten an PVGIS senden?
      description: |-
        [PVGIS]({pvgis}), ein kostenloser Dienst der Europäischen Kommission, berechnet die Horizontlinie aus einem Geländemodell. Häuser und Bäume kennt er nicht.

        Er erhält von deiner Internetadresse eine einzige Anfrage mit dem Breitengrad **{latitude}** und dem Längengrad **{longitude}**. Du siehst das Ergebnis, bevor es gespeichert wird.
      menu_options:
        fetch: Senden und Gelände abrufen
        init: Zurück
    columns:
      title: Welche Spalten enthalten die Horizontlinie?
      description: Die Tabelle hat mehr als zwei Spalten. Jede ist mit ihren ersten Werten aufgeführt.
      data:
        azimuth_column: Spalte mit dem Azimut
        height_column: Spalte mit der Höhe
      data_description:
        azimuth_column: Die Richtung jedes Punkts.
        height_column: Der Winkel bis zur Horizontlinie, keine Höhe in Metern.
    origin:
      title: Wo liegt Azimut 0?
      description: Das Profil lässt offen, wohin 0 zeigt.
      menu_options:
        north: Im Norden, Osten ist also 90
        south: Im Süden, Osten ist also −90, wie bei PVGIS
        convention: Es zählt anders
    convention:
      title: Wie zählt dieses Profil?
      description: |-
        Diese Zeile lässt es offen:

        > {quote}

        Die meisten Profile zählen ab Norden im Uhrzeigersinn, in Grad. GRASS zählt standardmäßig ab Osten gegen den Uhrzeigersinn, mit Höhen im Bogenmaß.
      data:
        zero: Richtung von Azimut 0
        turn: Der Azimut wächst
        unit: Einheiten
      data_description:
        zero: Bei einer Liste von Höhen die der ersten. Wähle eine Himmelsrichtung oder gib Grad im Uhrzeigersinn ab geografisch Nord an.
        turn: Wie auf einer Karte gesehen.
        unit: Höhen in Metern ergeben keine Horizontlinie. Füge dafür Hindernisse hinzu.
    confirm_skyline:
      title: Ist das deine Horizontlinie?
      description: |-
        ![Die Horizontlinie und die Bahnen der Sonne]({picture})

        - Gezählt ab: {counted}.
        - Punkte: **{points}**
        - Höchster Punkt: **{height}°**, im **{direction}** (Azimut {azimuth}°)
        - Erste Sonne heute: **{first_sun}**
        - Letzte Sonne heute: **{last_sun}**

        {hints}

        {left_out}
  error:
    invalid_height: Die Höhe muss eine Zahl von 0 bis {max_height} Metern sein.
    fetch_or_file: Rufe entweder das Gelände ab oder lade eine Datei hoch. Schalte dies aus oder entferne die Datei.
    unanswered: Wähle hier eine Antwort.
    two_columns: Wähle zwei verschiedene Spalten.
  progress:
    fetch: Das Gelände wird von PVGIS abgerufen …
selector:
  method:
    options:
      refined: 'Verfeinert: sekundengenau'
      original: 'Original: wie 1990 gedruckt, bis zu einigen Minuten Abweichung'
  turn:
    options:
      clockwise: 'Im Uhrzeigersinn: Nord, Ost, Süd'
      counterclockwise: 'Gegen den Uhrzeigersinn: Nord, West, Süd'
  unit:
    options:
      degrees: Alles in Grad
      height_radians: Grad, aber Höhen im Bogenmaß
      height_percent: Grad, aber Höhen als Steigung in %
      zenith: Grad, aber vom Zenit abwärts
      radians: Alles im Bogenmaß
      gon: Alles in Gon, 400 im Vollkreis
  hint:
    options:
      far: 'Dieses Profil wurde für einen anderen Ort erstellt. Seine Entfernung von hier:'
      sparse: Diese wenigen Punkte werden rundherum verbunden, die Horizontlinie ist also größtenteils geschätzt. Nutze für ein einzelnes Haus oder einen Baum stattdessen „Hindernis hinzufügen“ auf der Seite der Integration.
      step: Eine Höhe alle
      left_out: 'Diese Zeilen und Kommentare wurden ausgelassen. Prüfe, ob etwas fehlt:'
