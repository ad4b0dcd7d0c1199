issues:
  damaged_storage:
    title: Sun Almanac konnte seine Speicherdatei nicht lesen
    description: |-
      Die Datei `.storage/sun_almanac` ist beschädigt oder stammt von einer neueren Version. Deine Orte funktionieren wie gewohnt, aber Auslöser konnten bei diesem Start nichts nachholen, und ein beweglicher Ort kennt seine letzte Position erst, wenn seine Entität eine meldet.

      Eine beschädigte Datei wird automatisch ersetzt. Falls du zu einer älteren Version zurückgekehrt bist, aktualisiere wieder.
  trigger_no_place:
    title: „{name}“ wartet auf einen Ort von Sun Almanac
    description: Ein Auslöser von `{entity_id}` kann nicht auslösen, weil Sun Almanac keinen Ort hat. Füge Sun Almanac unter Einstellungen > Geräte & Dienste hinzu oder entferne den Auslöser.
  trigger_ambiguous:
    description: Ein Auslöser von `{entity_id}` kann nicht auslösen, weil es mehrere Orte gibt und keiner dein Zuhause ist. Bearbeite die Automation und wähle im Auslöser einen Ort.
  trigger_unknown_place:
    description: Ein Auslöser von `{entity_id}` kann nicht auslösen, weil sein Ort gelöscht wurde. Bearbeite die Automation und wähle im Auslöser einen anderen Ort.
  trigger_place_off:
    description: Ein Auslöser von `{entity_id}` kann nicht auslösen, weil sein Ort deaktiviert ist oder nicht geladen werden konnte. Aktiviere den Ort unter Einstellungen > Geräte & Dienste > Sun Almanac oder konfiguriere ihn neu.
  trigger_no_skyline:
    title: „{name}“ wartet auf eine Horizontlinie
    description: '`{entity_id}` verwendet die erste oder letzte Sonne, doch der Ort hat keine Horizontlinie, daher kommt dieser Zeitpunkt nie. Rufe unter Einstellungen > Geräte & Dienste > Sun Almanac in den Optionen des Orts das Gelände ab oder füge ein Hindernis hinzu. Oder verwende den gewöhnlichen Sonnenaufgang oder Sonnenuntergang.'
  trigger_missing_entity:
    title: „{name}“ fehlt {helper}
    description: '`{entity_id}` bezieht eine Uhrzeit oder einen Versatz von `{helper}`, doch diese Entität existiert nicht oder ist deaktiviert. Es geht mit dem letzten gültigen Wert weiter oder ohne einen. Stelle die Entität wieder her oder wähle stattdessen eine andere.'
  trigger_no_window:
    title: „{name}“ wartet auf ein Fenster
    description: Ein Auslöser von `{entity_id}` kann nicht auslösen, weil der Sensor seines Fensters, `{window}`, nicht existiert oder deaktiviert ist. Aktiviere den Sensor oder bearbeite die Automation und wähle ein anderes Fenster.
