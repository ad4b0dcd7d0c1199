issues:
  not_obeying:
    title: „{name}“ reagiert nicht
    description: |-
      Sun Almanac hat `{entity_id}` angewiesen, zu schalten oder zu fahren, doch das ist nicht geschehen. Die Befehle schlagen fehl, oder das Gerät bleibt, wie es war.

      Versuche es von Hand. Klappt auch das nicht, prüfe Stromversorgung, Hub und Integration; etwaige Fehler stehen im Protokoll. Fährt es zwar, meldet aber den falschen Zustand, kannst du diesen Hinweis ignorieren.

      Der Hinweis verschwindet bei der nächsten Zustandsänderung von selbst.
  lock_out_unavailable:
    title: Eine Fahrt wartet auf {entity_id}
    description: |-
      `{entity_id}` war bei der letzten Meldung an und ist jetzt nicht verfügbar. Die Entität hält eine Fahrt zurück, bis sie „aus“ meldet, damit sich kein Rollladen vor einer offenen Tür schließt. Diese Fahrt wartet seit einer Stunde.

      Prüfe Batterie und Verbindung. Gibt es das Gerät nicht mehr, entferne es in der Automation aus „Sperre“ oder „Zurückhalten“.
  no_position:
    title: „{name}“ lässt sich nicht zum Beschatten verwenden
    description: |-
      Die Beschattung fährt einen Rollladen auf eine Position und später wieder zurück. `{entity_id}` kann keine Position anfahren oder meldet die eigene nicht und wird deshalb nicht bewegt.

      Manche Rollläden melden ihre Position erst nach der ersten Fahrt oder einer Kalibrierung. Tut deiner das nie, entferne ihn aus der Automation für die Beschattung.
  action_missing_entity:
    title: „{name}“ findet {missing} nicht
    description: '`{entity_id}` nennt `{missing}`, doch diese Entität existiert nicht oder ist deaktiviert. Vielleicht ist es ein Tippfehler, oder sie wurde umbenannt. Bearbeite die Automation und wähle die Entität neu aus.'
  call_missing_entity:
    title: Eine Aktion von Sun Almanac wartet auf {missing}
    description: Eine laufende Aktion nennt `{missing}`, doch diese Entität existiert nicht oder ist deaktiviert. Vielleicht ist es ein Tippfehler, oder sie wurde umbenannt. Korrigiere es im Skript oder dort, wo die Aktion aufgerufen wird.
  target_unclassified:
    title: „{name}“ bewegt Abdeckungen unbekannter Art
    description: |-
      `{entity_id}` öffnet und schließt einen Bereich oder eine Etage. Diese Abdeckungen dort geben nicht an, was sie sind, und **fahren deshalb wie Jalousien**: {unclassified}

      Öffne jeweils die Einstellungen und stelle **Anzeigen als** ein. Jalousien, Vorhänge, Rollos und Rollläden fahren weiterhin. Garagentore, Türen, Tore, Fenster und Markisen werden dann nicht mehr bewegt.
  target_left_out:
    title: „{name}“ lässt einige Abdeckungen aus
    description: |-
      `{entity_id}` öffnet und schließt einen Bereich oder eine Etage. Diese Abdeckungen dort **fahren nicht**, denn jede könnte das Relais einer Garage oder ein Schreibtisch sein: {left_out}

      Öffne jeweils die Einstellungen und stelle **Anzeigen als** ein. Jalousien, Vorhänge, Rollos und Rollläden fahren dann mit. Alles andere bleibt stehen. In beiden Fällen verschwindet dieser Hinweis.
  target_switches:
    title: „{name}“ schaltet auch Schalter ein und aus
    description: |-
      `{entity_id}` schaltet einen Bereich oder eine Etage, und dazu gehört **jeder Schalter** dort: {switches}

      Ist ein Rasensprenger, die Steckdose einer Gefriertruhe oder sonst etwas dabei, das keine Lampe ist, bearbeite die Automation und wähle die Lampen einzeln aus. Sind es nur Lampen, kannst du diesen Hinweis ignorieren.
  target_empty:
    title: „{name}“ hat nichts zu schalten oder zu bewegen
    description: |-
      Ein Ziel von `{entity_id}` enthält nichts, was die Aktion verwenden kann. Übergangen wurde: {passed_over}

      - **Abdeckungen** brauchen den Zustand offen oder geschlossen, nicht an oder aus.
      - **Ein Rollladen, der als Fenster angezeigt wird**, als Tür oder als Markise, fährt nicht mit seinem Bereich. Stelle in seinen Einstellungen **Anzeigen als** ein oder wähle ihn einzeln aus.
      - **Eine Lampe an einer Steckdose** folgt einem Zeitraum nur, wenn du sie einzeln auswählst.
  target_several:
    title: Prüfe, was „{name}“ schaltet und bewegt
    description: |-
      Die Ziele von `{entity_id}` erfassen vielleicht nicht das, was du erwartest.

      - Abdeckungen unbekannter Art, die **wie Jalousien fahren**: {unclassified}
      - Abdeckungen, die **nicht fahren**, weil jede das Relais einer Garage oder ein Schreibtisch sein könnte: {left_out}
      - Schalter, die mit ihrem Bereich **ein- und ausgeschaltet werden**, ob Lampe oder nicht: {switches}
      - Übergangen von einem Ziel, das **nichts erfasst**: {passed_over}

      Stelle bei einer Abdeckung in ihren Einstellungen **Anzeigen als** ein: Mit einem Bereich fahren nur Jalousien, Vorhänge, Rollos und Rollläden. Oder bearbeite die Automation und wähle die Entitäten einzeln aus.
