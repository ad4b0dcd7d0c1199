issues:
  damaged_storage:
    title: Sun Almanac konnte seine Speicherdatei nicht lesen
    description: |-
      Die Datei `.storage/sun_almanac` ist beschädigt oder stammt von einer neueren Version. Deine Orte funktionieren wie gewohnt, aber Auslöser konnten bei diesem Start nichts nachholen, und ein beweglicher Ort kennt seine letzte Position erst, wenn seine Entität eine meldet.

      Eine beschädigte Datei wird automatisch ersetzt. Falls du zu einer älteren Version zurückgekehrt bist, aktualisiere wieder.
