issues:
  half_day:
    title: In „{name}“ sind vielleicht Vormittag und Abend vertauscht
    description: |-
      `{entity_id}` hat die Uhrzeit {typed}, die einen halben Tag neben der sinnvollen liegt. So wie es jetzt ist, ist der nächste Zeitpunkt **{time}**.

      Meintest du **{meant}**? Korrigiere es, dann verschwindet dieser Hinweis. Ist es so gewollt, ignoriere ihn.
  crossed_limits:
    title: „{name}“ hat Grenzen, die sich widersprechen
    description: |-
      `{entity_id}` sagt nicht vor {typed} und nicht nach {meant}, die Sonne spielt also keine Rolle. So wie es jetzt ist, ist der nächste Zeitpunkt **{time}**.

      Meintest du sie andersherum? Korrigiere es, dann verschwindet dieser Hinweis. Ist es so gewollt, ignoriere ihn.
  short_catch_up:
    title: „{name}“ hat eine Dauer von nur {typed} s
    description: |-
      `{entity_id}` holt nur {typed} s nach (`catch_up`); so schnell ist kein Neustart. So wie es jetzt ist, ist der nächste Zeitpunkt **{time}**.

      Meintest du **{meant}**? Korrigiere es, dann verschwindet dieser Hinweis. Ist es so gewollt, ignoriere ihn.
  short_random:
    description: |-
      `{entity_id}` hat eine zufällige Streuung (`random`) von {typed} s, die niemand bemerkt. So wie es jetzt ist, ist der nächste Zeitpunkt **{time}**.

      Meintest du **{meant}**? Korrigiere es, dann verschwindet dieser Hinweis. Ist es so gewollt, ignoriere ihn.
