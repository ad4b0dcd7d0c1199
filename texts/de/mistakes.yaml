issues:
  half_day:
    title: In „{name}“ sind vielleicht Vormittag und Abend vertauscht
    description: |-
      `{entity_id}` verwendet die Uhrzeit {typed}, aus den eigenen Einstellungen oder aus einem Helfer. Meintest du **{meant}**?

      Mit der jetzigen Einstellung ist der nächste Zeitpunkt **{time}**.

      Korrigiere es, dann verschwindet dieser Hinweis. Ist es so gewollt, ignoriere ihn.
  crossed_limits:
    title: „{name}“ hat Zeitgrenzen, die sich widersprechen
    description: |-
      `{entity_id}` ist auf nicht vor {typed} und nicht nach {meant} eingestellt. Keine Uhrzeit erfüllt beides, die Sonne spielt also keine Rolle. Meintest du es andersherum?

      Mit der jetzigen Einstellung ist der nächste Zeitpunkt **{time}**.

      Korrigiere es, dann verschwindet dieser Hinweis. Ist es so gewollt, ignoriere ihn.
  short_catch_up:
    title: „{name}“ holt nur {typed} s lang nach
    description: |-
      `{entity_id}` holt nur {typed} s lang nach, und ein Neustart dauert länger. In YAML steht eine bloße Zahl hinter `catch_up` für Sekunden. Meintest du eine Dauer von **{meant}**?

      Mit der jetzigen Einstellung ist der nächste Zeitpunkt **{time}**.

      Korrigiere es, dann verschwindet dieser Hinweis. Ist es so gewollt, ignoriere ihn.
  short_random:
    title: „{name}“ hat eine zufällige Streuung von nur {typed} s
    description: |-
      `{entity_id}` schwankt nur um {typed} s, was niemand bemerkt. In YAML steht eine bloße Zahl hinter `random` für Sekunden. Meintest du eine Dauer von **{meant}**?

      Mit der jetzigen Einstellung ist der nächste Zeitpunkt **{time}**.

      Korrigiere es, dann verschwindet dieser Hinweis. Ist es so gewollt, ignoriere ihn.
