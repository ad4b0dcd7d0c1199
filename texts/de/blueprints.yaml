blueprints:
  lights:
    name: Licht von abends bis morgens
    description: Schaltet Lichter ein, wenn es dunkel wird, und zur Schlafenszeit oder wenn es hell wird wieder aus. Nach einem Stromausfall kommen sie in den richtigen Zustand, und in der Polarnacht bleiben sie an.
    lights:
      name: Lichter
      description: Aus einem Bereich oder einer Etage zählen nur die Lichter. Hängt eine Lampe an einer Steckdose, wähle diese Steckdose einzeln aus.
    on_event: Einschalten bei
    on_offset: Versatz beim Einschalten
    off_event: Ausschalten bei
    off_offset: Versatz beim Ausschalten
    offset_sign: Minus für früher, Plus für später.
    random: Die Lichter schalten jeden Tag bis zu so viel früher oder später, als wäre jemand zu Hause. Zur Schlafenszeit schalten sie nur später.
    bedtime:
      name: Zur Schlafenszeit ausschalten
      description: Eine feste Uhrzeit („Time“) oder eine Entität, die eine liefert („Entity“). Leer lassen, damit das Licht die ganze Nacht an bleibt.
    morning:
      name: Morgens wieder einschalten
      description: Nach der Schlafenszeit, falls es dann noch dunkel ist. Leer lassen, damit das Licht bis zum nächsten Abend aus bleibt.
    aliases:
      change: Wenn die Lichter an- oder ausgehen sollen
      follow: Lichter ein- oder ausschalten
  covers:
    name: Rollläden nach Sonne und Uhr
    description: Öffnet Rollläden am Morgen und schließt sie am Abend, nicht früher und nicht später, als du vorgibst, auch an Tagen ohne Sonnenaufgang oder Sonnenuntergang. Nach einem Ausfall wird die Fahrt nachgeholt.
    covers: Aus einem Bereich oder einer Etage zählen Jalousien, Vorhänge, Rollos, Rollläden und jede Abdeckung ohne Geräteklasse. Ist das ein Garagentor, stelle in den Einstellungen seiner Entität **Anzeigen als** ein. Eine Tür oder Markise fährt, wenn du sie einzeln auswählst.
    open_event: Öffnen bei
    open_earliest: Frühestens öffnen um
    open_latest: Spätestens öffnen um
    close_event: Schließen bei
    close_earliest: Frühestens schließen um
    close_latest: Spätestens schließen um
    limit: Jede Zeitgrenze ist eine feste Uhrzeit („Time“) oder eine Entität, die eine liefert („Entity“), und darf leer bleiben.
    hold:
      name: Nicht öffnen, solange eines davon an ist
      description: Etwa ein Helfer für ein schlafendes Kind oder ein Frostalarm. Die Rollläden öffnen, sobald er aus ist.
    lock_out:
      name: Nicht schließen, solange eines davon an ist
      description: Etwa die Terrassentür. Die Rollläden schließen, sobald sie zu ist.
    weekend:
      name: Samstag und Sonntag
      description: Setzt du hier eine Zeitgrenze fürs Öffnen, ersetzen diese beiden am Wochenende die beiden oben. Fürs Schließen gilt dasselbe.
    aliases:
      open_daily: Zeit zum Öffnen, jeden Tag
      open_weekdays: Zeit zum Öffnen, Montag bis Freitag
      open_weekend: Zeit zum Öffnen, Samstag und Sonntag
      close_daily: Zeit zum Schließen, jeden Tag
      close_weekdays: Zeit zum Schließen, Montag bis Freitag
      close_weekend: Zeit zum Schließen, Samstag und Sonntag
      last_missed: Von den bei einem Ausfall verpassten Zeiten zählt nur die letzte
      move: Rollläden fahren, und unerreichbare, sobald sie zurück sind
      morning: Am Morgen
      time_to_open: Es ist Zeit zum Öffnen
      open: Rollläden öffnen, sobald nichts sie zurückhält
      evening: Am Abend
      time_to_close: Es ist Zeit zum Schließen
      close: Rollläden schließen, sobald keine Sperre an ist
  shading:
    description: Senkt Rollläden, solange die Sonne auf ein Fenster scheint, und fährt sie danach zurück. Was schon tiefer steht oder zwischendurch von jemandem bewegt wird, bleibt, wo es ist. Der Sensor **Beschattung** des Fensters sagt, was gerade geschieht und warum. Mit den beiden Tasten des Fensters pausierst du die Beschattung und setzt sie fort.
    window: Der Sensor, der an ist, solange die Sonne auf das Fenster scheint. Gibt es noch keinen, wähle unter Einstellungen > Geräte & Dienste > Sun Almanac **Fenster hinzufügen**.
    position: 0 ist geschlossen und 100 offen. Eine Markise gibt beim Öffnen mehr Schatten.
    inverted:
      name: Diese Geräte zählen andersherum
      description: 'Stelle bei einer Markise zuerst in den Einstellungen ihrer Entität **Anzeigen als: Markise** ein. Schalte dies dann nur ein, wenn sie eingefahren 100 meldet. Die Position oben bleibt der Wert der Markise selbst.'
    lock_out:
      name: Nicht beschatten, solange eines davon an ist
      description: Etwa die Terrassentür oder ein Windalarm. Solange die Sonne auf dieses Fenster scheint, fährt bei einsetzendem Wind alles ein, was als Markise angezeigt wird. Das ersetzt nicht den eigenen Windsensor des Motors.
    only_when: Temperatur und Wetter
    thermometer: Leer lassen, um bei jeder Temperatur zu beschatten.
    weather: Leer lassen, um bei jedem Wetter zu beschatten.
    aliases:
      change: Wenn die Sonne das Fenster erreicht oder verlässt
      shade: Fenster beschatten und danach alles zurückfahren
