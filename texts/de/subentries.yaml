config_subentries:
  region:
    entry_type: Himmelsbereich
    initiate_flow:
      user: Himmelsbereich hinzufügen
      reconfigure: Himmelsbereich ändern
    step:
      user:
        description: Ein Bereich zeigt dir, wann die Sonne in einem Teil des Himmels steht, etwa wann sie auf ein Fenster scheint. Lass Grenzen leer, die du nicht brauchst.
        data:
          use_skyline: Nur solange die Sonne zu sehen ist
        data_description:
          use_skyline: Die Sonne muss außerdem über der Horizontlinie des Orts stehen oder, wenn er keine hat, über dem Horizont. Schalte dies für einen Bereich unter dem Horizont aus.
    error:
      invalid_azimuth: Der Azimut muss eine Zahl von 0 bis 360 sein.
      invalid_elevation: Die Sonnenhöhe muss eine Zahl von −90 bis 90 sein.
      empty_azimuth_range: Die beiden Azimute sind gleich, also liegt keine Richtung dazwischen. Lass beide leer, um jede Richtung zuzulassen.
      empty_elevation_range: Die untere Sonnenhöhe muss kleiner sein als die obere.
    abort:
      reconfigure_successful: Der Bereich wurde geändert.
selector:
  compass:
    options:
      n: Norden
      ne: Nordosten
      e: Osten
      se: Südosten
      s: Süden
      sw: Südwesten
      w: Westen
      nw: Nordwesten
  no_passage:
    options:
      always_above: keine, die Sonne bleibt sichtbar
      always_below: keine, die Sonne bleibt verdeckt
  picture:
    options:
      n: N
      ne: NO
      e: O
      se: SO
      s: S
      sw: SW
      w: W
      nw: NW
      today: Heute
      june: 21. Juni
      december: 21. Dezember
