issues:
  not_obeying:
    title: «{name}» reagerer ikke
    description: |-
      Sun Almanac ba `{entity_id}` om å slå seg av eller på eller flytte seg, men det har ikke skjedd. Kommandoene mislykkes, eller enheten forblir som den var.

      Prøv manuelt. Hvis det heller ikke går, sjekker du strømmen, huben og integrasjonen; eventuelle feil står i loggen. Hvis den beveger seg, men melder feil tilstand, kan du ignorere denne meldingen.

      Meldingen forsvinner av seg selv neste gang tilstanden endres.
  lock_out_unavailable:
    title: En bevegelse venter på {entity_id}
    description: |-
      `{entity_id}` var på da den sist meldte fra, og er nå utilgjengelig. Den holder igjen en bevegelse til den melder «av», slik at ingen solskjerming lukkes foran en åpen dør. Bevegelsen har ventet i en time.

      Sjekk batteriet og tilkoblingen. Er den borte for godt, fjerner du den fra «Sperre» eller «Hold igjen» i automasjonen.
  no_position:
    title: «{name}» kan ikke brukes til skjerming
    description: |-
      Skjermingen sender en enhet til en posisjon, og senere tilbake dit den var. `{entity_id}` kan ikke settes i en posisjon, eller melder ikke sin egen, så skjermingen lar den stå.

      Noen enheter melder posisjonen først etter første bevegelse eller en kalibrering. Hvis din aldri gjør det, fjerner du den fra automasjonen for skjerming.
  action_missing_entity:
    title: «{name}» finner ikke {missing}
    description: '`{entity_id}` viser til `{missing}`, som ikke finnes eller er deaktivert. Kanskje den er feilskrevet eller har fått nytt navn. Rediger automasjonen og velg entiteten på nytt.'
  call_missing_entity:
    title: En Sun Almanac-handling venter på {missing}
    description: En handling som kjører, viser til `{missing}`, som ikke finnes eller er deaktivert. Kanskje den er feilskrevet eller har fått nytt navn. Rett det i skriptet eller der handlingen kalles.
  target_unclassified:
    title: «{name}» flytter enheter av ukjent type
    description: |-
      `{entity_id}` åpner og lukker et område eller en etasje. Disse enhetene der oppgir ikke hva de er, så de **flyttes som om de var persienner**: {unclassified}

      Åpne innstillingene for hver av dem, og angi **Vis som**. En persienne, gardin, solskjerming eller skodde flyttes fortsatt. En garasjedør, dør, port, markise eller et vindu får da stå i fred.
  target_left_out:
    title: «{name}» utelater noen enheter
    description: |-
      `{entity_id}` åpner og lukker et område eller en etasje. Disse enhetene der **flyttes ikke**, siden hver av dem kan være et garasjerelé eller et skrivebord: {left_out}

      Åpne innstillingene for hver av dem, og angi **Vis som**. En persienne, gardin, solskjerming eller skodde flyttes da. Alt annet blir stående. I begge tilfeller forsvinner denne meldingen.
  target_switches:
    title: «{name}» slår også brytere på og av
    description: |-
      `{entity_id}` styrer et område eller en etasje, og det omfatter **alle brytere** der: {switches}

      Hvis én av dem er en vannspreder, stikkontakten til en fryser eller noe annet enn en lampe, redigerer du automasjonen og velger lampene én og én. Er alle lamper, kan du ignorere denne meldingen.
  target_empty:
    title: «{name}» har ingenting å styre eller flytte
    description: |-
      Et mål i `{entity_id}` inneholder ingenting som handlingen kan bruke. Det hoppet over: {passed_over}

      - **Solskjerming** trenger tilstanden åpen eller lukket, ikke på eller av.
      - **En skodde som vises som vindu**, dør eller markise, flyttes ikke med området sitt. Angi **Vis som** i innstillingene, eller velg den for seg.
      - **En lampe i en stikkontakt** følger en periode bare hvis du velger den for seg.
  target_several:
    title: Sjekk hva «{name}» styrer og flytter
    description: |-
      Målene i `{entity_id}` tar kanskje ikke med det du forventer.

      - Enheter av ukjent type, som **flyttes som om de var persienner**: {unclassified}
      - Enheter som **ikke flyttes**, siden hver av dem kan være et garasjerelé eller et skrivebord: {left_out}
      - Brytere som **slås på og av** med området sitt, enten de er lamper eller ikke: {switches}
      - Hoppet over av et mål som **ikke tar med noe**: {passed_over}

      For noe som åpnes og lukkes, angir du **Vis som** i innstillingene: med et område flyttes bare en persienne, gardin, solskjerming eller skodde. Eller rediger automasjonen, og velg entitetene én og én.
