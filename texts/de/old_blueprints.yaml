issues:
  old_blueprint:
    title: 'Veralteter Blueprint: {name}'
    fix_flow:
      step:
        init:
          description: |-
            Diese Automationen laufen mit `{path}`, einer Kopie, die vor Sun Almanac 1.3 importiert wurde und keine Korrekturen erhält:

            {automations}

            Ersetze die Kopie hier, dann hält Sun Almanac sie künftig aktuell. Deine Automationen behalten ihre Einstellungen, und die alte Datei bleibt als `{path}.old` erhalten.

            Oder wähle unter Einstellungen > Automationen & Szenen > Blueprints in ihrem Menü **Blueprint erneut importieren**. Das musst du dann nach jedem Update wiederholen.
          menu_options:
            replace: Durch den aktuellen Blueprint ersetzen
            keep: Meine Kopie behalten
        replace:
          title: Prüfe danach deine Lichter
          description: |-
            Aus einem Bereich oder einer Etage zählen jetzt nur die Lichter. Hängt eine Lampe an einer Steckdose, wähle diese Steckdose in der Automation einzeln aus.

            Ist die Kopie älter als Sun Almanac 1.2, prüfe auch die Schlafenszeit: Sie gilt jetzt immer, wenn eine eingetragen ist.
          submit: Ersetzen
      abort:
        kept: Deine Kopie bleibt, wie sie ist, und diese Reparatur wird ignoriert.
        not_written: Die Datei ließ sich nicht schreiben, deine Kopie bleibt also, wie sie ist. Prüfe, ob der Speicher voll ist und ob Home Assistant in den Ordner `blueprints` schreiben darf.
  garage_blueprint:
    title: 'Kann Garagentore öffnen: {name}'
    fix_flow:
      step:
        init:
          description: |-
            **Eine alte Kopie dieses Blueprints öffnet morgens jede Abdeckung eines Bereichs oder einer Etage, auch ein Garagentor oder Hoftor.** Sie wurde vor Sun Almanac 1.2 importiert. Diese Automationen laufen mit `{path}`:

            {automations}

            Ersetze die Kopie hier, dann hält Sun Almanac sie künftig aktuell. Deine Automationen behalten ihre Einstellungen, und die alte Datei bleibt als `{path}.old` erhalten.

            Oder wähle unter Einstellungen > Automationen & Szenen > Blueprints in ihrem Menü **Blueprint erneut importieren**. Das musst du dann nach jedem Update wiederholen.
