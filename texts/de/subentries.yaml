config_subentries:
  region:
    entry_type: Himmelsbereich
    initiate_flow:
      user: Himmelsbereich hinzufügen
      reconfigure: Himmelsbereich ändern
    step:
      user:
        description: Ein Bereich zeigt dir, wann die Sonne in einem Teil des Himmels steht. Lass Grenzen leer, die du nicht brauchst. Für ein Fenster ist **Fenster hinzufügen** einfacher.
        data:
          use_skyline: Nur solange die Sonne zu sehen ist
        data_description:
          use_skyline: Die Sonne muss außerdem über der Horizontlinie des Orts stehen oder, wenn er keine hat, über dem Horizont. Schalte dies für einen Bereich unter dem Horizont aus.
      confirm:
        title: Sieht das richtig aus?
        description: |-
          ![Die Horizontlinie und die Bahnen der Sonne]({picture})

          **{name}** ist die helle Fläche.

          - Sonne heute im Bereich: **{times}**

          {hints}
        data:
          go_back: Zurückgehen und ändern
        data_description:
          go_back: Es wird nichts gespeichert, und das Formular behält deine Eingaben.
    error:
      invalid_azimuth: Der Azimut muss eine Zahl von 0 bis 360 sein.
      invalid_elevation: Die Sonnenhöhe muss eine Zahl von −90 bis 90 sein.
      empty_azimuth_range: Die beiden Azimute sind gleich, also liegt keine Richtung dazwischen. Lass beide leer, um jede Richtung zuzulassen.
      empty_elevation_range: Die untere Sonnenhöhe muss kleiner sein als die obere.
    abort:
      reconfigure_successful: Der Bereich wurde geändert.
      removed: Der Eintrag wurde gelöscht, während der Dialog offen war. Es wurde nichts gespeichert.
      unknown_time_zone: Die Zeitzone dieses Orts ist unbekannt. Konfiguriere zuerst den Ort neu.
      too_many: Ein Ort kann {limit} Fenster, {limit} Hindernisse und {limit} Himmelsbereiche haben. Lösche zuerst einen Eintrag dieser Art.
  window:
    entry_type: Fenster
    initiate_flow:
      user: Fenster hinzufügen
      reconfigure: Fenster ändern
    step:
      user:
        description: Zeigt dir, wann die Sonne auf ein Fenster scheint. Gelände und Hindernisse des Orts werden berücksichtigt.
        data:
          direction: Ausrichtung
          sun_ahead_at: 'Oder: Sonne genau davor um'
          pitch: Neigung eines Dachfensters
          side_angle: Sicht nach jeder Seite
          eaves_angle: Winkel zum Dachüberstand
        data_description:
          direction: Die Richtung, in die du gerade hinausblickst. Wähle eine Himmelsrichtung oder gib Grad im Uhrzeigersinn ab Norden ein.
          sun_ahead_at: Genauer als eine Himmelsrichtung und gilt an ihrer Stelle. Die Uhrzeit heute an diesem Ort, zu der der Schatten des senkrechten Rahmens im rechten Winkel zur Wand verlief.
          pitch: 'Grad ab der Waagerechten, wie beim Dach: 0 für ein flaches Oberlicht, dessen Ausrichtung beliebig ist. Für ein senkrechtes Fenster leer lassen.'
          side_angle: 'Leer bedeutet 90°: jede Sonne vor der Wand. Etwa 70° lässt Licht weg, das die Scheibe nur streift.'
          eaves_angle: 'Für ein Dach oder einen Balkon darüber, von der Fensterbank aus: 45°, wenn der Überstand so groß ist wie die Höhe darüber, 63° bei der Hälfte. Sonst leer lassen.'
      confirm:
        description: |-
          ![Die Horizontlinie und die Bahnen der Sonne]({picture})

          **{name}** sieht die helle Fläche.

          - Ausrichtung: **{direction}**{direction_source}
          - Sonne heute am Fenster: **{times}**

          {hints}
    error:
      invalid_direction: Wähle eine Himmelsrichtung oder gib eine Zahl von 0 bis 360 ein.
      no_direction: Wähle die Ausrichtung des Fensters oder gib die Uhrzeit an, zu der die Sonne genau davor stand.
      sun_down: Zu dieser Uhrzeit steht die Sonne heute unter dem Horizont. Gib den Nachmittag im 24-Stunden-Format an, etwa 15:30, oder wähle PM.
      sun_too_high: Zu dieser Uhrzeit steht die Sonne heute über 75° hoch, zu hoch, um eine Richtung abzulesen. Wähle stattdessen die Ausrichtung oder versuche es in einer Jahreszeit mit tieferer Sonne.
      invalid_angle: Der Winkel muss eine Zahl von 1 bis 90 oder leer sein.
      invalid_pitch: Die Neigung muss eine Zahl von 0 (waagerecht) bis 90 (senkrecht) oder leer sein.
      upright_only: Das gilt nur für senkrechte Fenster. Lass es bei einem geneigten Fenster leer.
    create_entry:
      default: |-
        Das Fenster ist eingerichtet. Seine Sensoren zeigen, wann die Sonne darauf scheint.

        **Als Nächstes:** Damit Rollläden oder eine Markise dieses Fenster beschatten, [öffne die Blueprints](/config/blueprint/dashboard), wähle **Fenster beschatten** und darin dieses Fenster und seine Rollläden.
    abort:
      reconfigure_successful: Das Fenster wurde geändert.
  obstacle:
    entry_type: Hindernis
    initiate_flow:
      user: Hindernis hinzufügen
      reconfigure: Hindernis ändern
    step:
      user:
        description: Ein Haus, eine Mauer oder eine Baumreihe, die die Sonne verdeckt. Miss von dort aus, wo dich die Sonne interessiert, etwa vom Fenster oder von der Terrasse. Die Einheit ist beliebig, ob Meter oder Fuß, solange sie für alle drei Längen dieselbe ist.
        data_description:
          name: Zum Beispiel Nachbarhaus.
          direction: Wo du seine Mitte siehst. Wähle eine Himmelsrichtung oder gib Grad im Uhrzeigersinn ab Norden ein.
          distance: Waagerecht von dir bis zu seiner Mitte.
          width: Vom linken bis zum rechten Ende, von dir aus gesehen.
          height: Für ein 9 m hohes Dach, gesehen von einem Fenster in 2 m Höhe, gib 7 ein.
        data:
          direction: Richtung
          distance: Entfernung
          width: Breite
          height: Höhe über dir
      confirm:
        description: |-
          ![Die Horizontlinie und die Bahnen der Sonne]({picture})

          **{name}** ist die rote Fläche.

          - Richtung: **{direction}**
          - Direkte Sonne heute: **{times}**
          - Ohne dieses Hindernis: {times_without}
    error:
      invalid_length: Der Wert muss eine Zahl von 0,1 bis 10.000 sein.
    abort:
      reconfigure_successful: Das Hindernis wurde geändert.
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
      ne: 'NO'
      e: O
      se: SO
      s: S
      sw: SW
      w: W
      nw: NW
      today: Heute
      june: 21. Juni
      december: 21. Dezember
  direction:
    options:
      n: Nord
      nne: Nordnordost
      ne: Nordost
      ene: Ostnordost
      e: Ost
      ese: Ostsüdost
      se: Südost
      sse: Südsüdost
      s: Süd
      ssw: Südsüdwest
      sw: Südwest
      wsw: Westsüdwest
      w: West
      wnw: Westnordwest
      nw: Nordwest
      nnw: Nordnordwest
  spells:
    options:
      none: gar nicht
      all_day: Tag und Nacht
  hint:
    options:
      swapped: Sind die beiden Azimute vertauscht? Der Bereich läuft im Uhrzeigersinn vom ersten zum zweiten, hier also über die Seite mit der wenigsten Sonne.
      never: Die Sonne kommt an keinem Tag des Jahres hierher. Prüfe die Richtungen und Winkel.
      not_until: 'Die Sonne kommt heute nicht hierher. Das nächste Mal:'
      sun_stood_at: dort stand die Sonne um
      far_from_chosen: Diese Uhrzeit dreht das Fenster um mehr als 45° gegenüber der Ausrichtung im Formular. Wenn du das nicht erwartet hast, geh zurück und prüfe die Uhrzeit, auch Vormittag oder Nachmittag.
