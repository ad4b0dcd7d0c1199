options:
  step:
    init:
      title: Optionen
      data:
        observer_height: Höhe über der Umgebung
        skyline: Horizontlinie
        skyline_file: Datei mit Horizontlinie
      data_description:
        method: Wie die Zeiten berechnet werden.
        observer_height: 'Für einen Turm oder Gipfel mit freier Sicht nach unten. Das ist nicht die Höhe über dem Meeresspiegel: Lass den Wert in einer Stadt oder einem Tal auf 0.'
        skyline: Die Berge und Gebäude um dich herum. Füge ein Horizontprofil ein oder gib pro Zeile Azimut und Höhe in Grad an, etwa 90 12. Leere das Feld, um die Horizontlinie zu entfernen.
        skyline_file: Oder lade ein Profil aus PVGIS, N.I.N.A. oder einer Tabellenkalkulation hoch. Es ersetzt den Text oben.
    origin:
      title: Wo liegt Azimut 0?
      description: Das Profil enthält negative Azimute und lässt offen, wohin 0 zeigt.
      menu_options:
        north: Im Norden, Osten ist also 90
        south: Im Süden, Osten ist also −90, wie bei PVGIS
    confirm_skyline:
      title: Ist das deine Horizontlinie?
      description: |-
        - Punkte: **{points}**
        - Höchster Punkt: **{height}°**, im **{direction}** (Azimut {azimuth}°)
        - Erste Sonne heute: **{first_sun}**
        - Letzte Sonne heute: **{last_sun}**

        Wenn das falsch aussieht, schließe diesen Dialog. Dann ändert sich nichts.
      submit: Speichern
  error:
    invalid_height: Die Höhe muss eine Zahl von 0 bis {max_height} Metern sein.
selector:
  method:
    options:
      refined: 'Verfeinert: sekundengenau'
      original: 'Original: wie 1990 gedruckt, bis zu einigen Minuten Abweichung'
