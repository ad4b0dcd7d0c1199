title: Sun Almanac
config:
  step:
    user:
      title: Ort hinzufügen
      description: Für welchen Ort sollen die Sonnenzeiten gelten?
      menu_options:
        home: Mein Zuhause
        coordinates: Ein anderer Ort
        follow: Ein beweglicher Ort
      menu_option_descriptions:
        home: Verwendet Standort und Zeitzone von Home Assistant.
        coordinates: Ein fester Punkt auf der Karte.
        follow: Folgt einer Zone, einer Person oder einem Tracker, etwa im Wohnmobil oder auf einem Boot.
    home:
      description: |-
        Die Zeiten gelten für Breitengrad {latitude} und Längengrad {longitude} in der Zeitzone {time_zone}.

        - Sonnenaufgang heute: **{sunrise}**
        - Sonnenuntergang heute: **{sunset}**

        {warning}

        Wenn du Standort oder Zeitzone von Home Assistant änderst, passen sie sich sofort an.
    coordinates:
      data:
        name: Name
        location: Standort
      data_description:
        name: Gibt dem Gerät und seinen Sensoren den Namen.
        location: Ziehe die Markierung oder gib die Koordinaten ein.
        time_zone: Legt fest, wann am Ort das Datum wechselt und was Uhrzeiten dort bedeuten.
    follow:
      description: Der Ort verwendet die Zeitzone von Home Assistant und ignoriert Bewegungen unter 1 km.
      data:
        entity_id: Zu verfolgende Entität
      data_description:
        entity_id: Eine Zone, eine Person oder ein Geräte-Tracker mit Koordinaten.
  error:
    empty_name: Gib einen Namen ein.
    invalid_latitude: Der Breitengrad muss eine Zahl von −90 bis 90 sein.
    invalid_longitude: Der Längengrad muss eine Zahl von −180 bis 180 sein.
    no_position: Diese Entität hat gerade keine Koordinaten. Wähle eine andere oder versuche es erneut, sobald sie eine Position hat.
    unknown_time_zone: Diese Zeitzone ist unbekannt. Wähle eine aus der Liste, etwa Europe/Berlin.
  abort:
    already_configured: Dieser Ort ist bereits eingerichtet.
    home_follows_settings: Das Zuhause folgt dem Standort und der Zeitzone von Home Assistant. Ändere diese in den Einstellungen von Home Assistant.
    reconfigure_successful: |-
      Der Ort wurde geändert.

      - Sonnenaufgang heute: **{sunrise}**
      - Sonnenuntergang heute: **{sunset}**

      {warning}
  create_entry:
    default: |-
      Der Ort ist eingerichtet.

      - Sonnenaufgang heute: **{sunrise}**
      - Sonnenuntergang heute: **{sunset}**

      {warning}

      **Als Nächstes:** [Öffne die Blueprints](/config/blueprint/dashboard) und wähle einen aus, um Licht von der Abend- bis zur Morgendämmerung zu schalten oder Rollläden mit der Sonne zu öffnen und zu schließen. Um ein Fenster zu beschatten, wähle zuerst **Fenster hinzufügen** auf der Seite von Sun Almanac.

      Falls die Sun-Almanac-Karte in der Kartenauswahl eines Dashboards noch fehlt, lade diese Seite neu.
  initiate_flow:
    user: Ort hinzufügen
issues:
  entity_removed:
    title: Ein Ort von Sun Almanac hat {entity_id} verloren
    fix_flow:
      step:
        follow:
          title: Wähle, wem der Ort folgen soll
          description: '`{entity_id}` existiert nicht mehr. Der Ort, der dieser Entität gefolgt ist, bleibt daher an seiner letzten Position.'
      abort:
        place_removed: Der Ort existiert nicht mehr.
selector:
  wrong_place:
    options:
      cause: 'Standort oder Zeitzone scheinen falsch zu sein: Der Sonnenhöchststand liegt mehr als vier Stunden neben 12:00 Uhr.'
      home: Korrigiere sie unter Einstellungen → System → Zuhause-Informationen. Westlich von Greenwich braucht der Längengrad ein Minuszeichen.
      coordinates: Wähle zum Korrigieren ⋮ → Neu konfigurieren neben diesem Ort. Westlich von Greenwich braucht der Längengrad ein Minuszeichen.
      follow: Falls die Entität nicht gerade weit von zu Hause entfernt ist, prüfe ihre Position und die Zeitzone unter Einstellungen → System → Zuhause-Informationen.
