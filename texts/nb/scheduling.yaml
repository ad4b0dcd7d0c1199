issues:
  damaged_storage:
    title: Sun Almanac kunne ikke lese lagringsfilen sin
    description: |-
      Filen `.storage/sun_almanac` er skadet, eller ble skrevet av en nyere versjon. Stedene dine virker som vanlig, men utløsere kunne ikke ta igjen noe ved denne oppstarten, og et sted som flytter seg, kjenner ikke sin siste posisjon før entiteten melder en.

      En skadet fil erstattes automatisk. Hvis du har gått tilbake til en eldre versjon, bør du oppdatere igjen.
  trigger_no_place:
    title: «{name}» venter på et sted i Sun Almanac
    description: En utløser i `{entity_id}` kan ikke utløses fordi Sun Almanac ikke har noe sted. Legg til Sun Almanac under Innstillinger > Enheter og tjenester, eller fjern utløseren.
  trigger_ambiguous:
    description: En utløser i `{entity_id}` kan ikke utløses fordi det finnes flere steder og ingen av dem er hjemmet ditt. Rediger automasjonen og velg et sted i utløseren.
  trigger_unknown_place:
    description: En utløser i `{entity_id}` kan ikke utløses fordi stedet er slettet. Rediger automasjonen og velg et annet sted i utløseren.
  trigger_place_off:
    description: En utløser i `{entity_id}` kan ikke utløses fordi stedet er deaktivert eller ikke kunne lastes. Aktiver stedet eller konfigurer det på nytt under Innstillinger > Enheter og tjenester > Sun Almanac.
  trigger_no_skyline:
    title: «{name}» venter på en terrenghorisont
    description: '`{entity_id}` bruker første eller siste sol, men stedet har ingen terrenghorisont, så det tidspunktet kommer aldri. Hent terrenget i stedets alternativer, eller legg til en hindring, under Innstillinger > Enheter og tjenester > Sun Almanac. Eller bruk vanlig soloppgang eller solnedgang.'
  trigger_missing_entity:
    title: «{name}» har mistet {helper}
    description: '`{entity_id}` henter et klokkeslett eller en forskyvning fra `{helper}`, som ikke finnes eller er deaktivert. Den fortsetter med den siste gyldige verdien, eller uten noen. Gjenopprett entiteten, eller velg en annen i stedet.'
  trigger_no_window:
    title: «{name}» venter på et vindu
    description: En utløser i `{entity_id}` kan ikke utløses, fordi vinduets sensor `{window}` ikke finnes eller er deaktivert. Aktiver sensoren, eller rediger automasjonen og velg et annet vindu.
