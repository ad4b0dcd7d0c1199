issues:
  damaged_storage:
    title: Sun Almanac kunne ikke lese lagringsfilen sin
    description: |-
      Filen `.storage/sun_almanac` er skadet, eller ble skrevet av en nyere versjon. Stedene dine virker som vanlig, men utløsere kunne ikke ta igjen noe ved denne oppstarten, og et sted som flytter seg, kjenner ikke sin siste posisjon før entiteten melder en.

      En skadet fil erstattes automatisk. Hvis du har gått tilbake til en eldre versjon, bør du oppdatere igjen.
