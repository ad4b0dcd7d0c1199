fields:
  during:
    name: Während des Zeitraums
    description: Außerhalb des Zeitraums gilt das Gegenteil. An und aus gelten für Lichter und Schalter, offen und geschlossen für Rollläden.
  state:
    name: Zustand
    description: An und aus gelten für Lichter und Schalter, offen und geschlossen für Rollläden.
  wait:
    name: Weiter versuchen
    description: Wartet auf nicht verfügbare Lichter oder Rollläden und wiederholt einen Befehl, der fehlschlägt oder verloren geht. Sonst erhält jedes Gerät nur einen Befehl.
  lock_out:
    name: Sperre
    description: Solange einer davon an ist, etwa eine offene Tür, wartet das Schließen. Das Öffnen wartet nicht.
  hold:
    name: Zurückhalten
    description: Solange einer davon an ist, wartet die Fahrt, egal in welche Richtung.
  window:
    description: Der Sensor, der an ist, solange die Sonne auf das Fenster scheint.
  covers:
    name: Rollläden und Markisen
  position:
    name: Position bei Sonne
    description: So, wie das Gerät sie meldet. Meist ist 0 geschlossen und 100 offen. Eine Markise gibt beim Öffnen mehr Schatten.
  inverted:
    name: Zählt andersherum
    description: Für einen Rollladen, der unten 100 meldet, oder eine Markise, die eingefahren 100 meldet. Stelle bei einer Markise zuerst „Anzeigen als“ auf Markise.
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
    description: Bevor die Beschattung endet. Regen, Schnee und Hagel warten nicht. Nach einer Sperre wartet eine Markise so lange, bevor sie wieder ausfährt.
services:
  follow:
    name: Dem Zeitraum mit Lichtern oder Rollläden folgen
    description: Schaltet Lichter ein, solange der Zeitraum dieser Automation dauert, etwa von der Abend- bis zur Morgendämmerung, und außerhalb davon aus. Aus einem Bereich zählen nur die Lichter oder die Jalousien und Rollläden.
  switch:
    name: Lichter oder Rollläden schalten
    description: Bringt jedes Licht oder jeden Rollladen in einen bestimmten Zustand. Aus einem Bereich zählen die Lichter, Schalter-Helfer und alle Schalter oder die Jalousien und Rollläden.
  shade:
    name: Fenster beschatten
    description: Beschattet ein Fenster und fährt danach alles zurück. Die Aktion läuft, solange die Sonne auf das Fenster scheint.
    fields:
      lock_out:
        description: Solange einer davon an ist, etwa eine offene Tür, wird nicht beschattet. Geht einer an, fährt eine Markise ein.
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
  cover_not_switched:
    message: Ein Rollladen kann nicht an oder aus sein. Setze {field} für {covers} auf `open` oder `closed`.
  follow_without_period:
    message: Diese Aktion folgt einem Zeitraum, und hier gibt es keinen. Verwende sie in einer Automation und füge einen Auslöser von Sun Almanac für einen Zeitraum oder für die Sonne auf einem Fenster hinzu (`sun_almanac.between` oder `sun_almanac.window`). Zum Ausprobieren speichere die Automation und führe sie als Ganzes aus.
  follow_while_off:
    message: Diese Automation ist ausgeschaltet und hat daher keinen Zeitraum, dem sie folgen kann. Schalte sie ein.
  follow_unknown_period:
    message: Es wurde nichts geschaltet, weil ein Auslöser dieser Automation nicht feststellen kann, ob sein Zeitraum gerade läuft. Sein Ort ist nicht geladen, oder der Sensor seines Fensters ist nicht verfügbar.
