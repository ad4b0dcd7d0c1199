fields:
  state:
    name: Zustand
    description: An und aus gelten für Lichter und Schalter, offen und geschlossen für Rollläden. Wähle nach dem Auslöser eines Zeitraums trigger.state, um ihm zu folgen.
  wait:
    name: Auf Unerreichbare warten
    description: Schaltet jedes nicht verfügbare Gerät, sobald es zurück ist, sofern der Lauf nicht vorher gestoppt wird.
  lock_out:
    name: Sperre
    description: Solange einer davon an ist, etwa eine offene Tür, wartet das Schließen. Das Öffnen wartet nie.
  window:
    description: Der Sensor, der an ist, solange die Sonne auf das Fenster scheint.
  covers:
    name: Rollläden und Markisen
  position:
    name: Position bei Sonne
    description: Der Wert des Geräts selbst. Eine Markise gibt beim Öffnen mehr Schatten.
  inverted:
    name: Zählt andersherum
    description: Für eine Markise, die eingefahren 100 meldet, oder einen Rollladen, der unten 100 meldet.
  thermometer:
    name: Thermometer
  above:
    name: Nur über
    description: In der Einheit des Thermometers. Die Beschattung endet ein Grad darunter.
  weather:
    name: Wetter
  weathers:
    name: Nur bei diesem Wetter
  clouds_for:
    name: Wolken müssen anhalten
    description: Bevor die Beschattung endet. Regen, Schnee und Hagel warten nicht.
services:
  switch:
    name: Lichter oder Rollläden schalten
    description: Bringt jedes Licht oder jeden Rollladen in einen Zustand. Aus einem Bereich zählen nur Lichter, Schalter und Schalter-Helfer oder Jalousien, Vorhänge, Rollos und Rollläden.
  shade:
    name: Fenster beschatten
    description: Beschattet ein Fenster und fährt danach alles zurück. Die Aktion läuft, solange die Sonne auf das Fenster scheint.
    fields:
      lock_out:
        description: Solange einer davon an ist, etwa eine offene Tür, wird nicht beschattet.
selector:
  switch_state:
    options:
      'on': An
      'off': Aus
      open: Offen
      closed: Geschlossen
  weathers:
    options:
      sunny: Sonnig
      partlycloudy: Teilweise bewölkt
      cloudy: Bewölkt
      windy: Windig
      windy-variant: Windig und bewölkt
exceptions:
  invalid_target:
    message: 'Wähle ein Ziel: Entitäten, Geräte, Bereiche, Etagen oder Labels, aber nicht `all`.'
  not_moved:
    message: 'Diese ließen sich nicht bewegen oder schalten: {causes}'
