issues:
  old_blueprint:
    title: 'Utdatert blåkopi: {name}'
    fix_flow:
      step:
        init:
          description: |-
            Disse automasjonene bruker `{path}`, en kopi som ble importert før Sun Almanac 1.3 og ikke får rettelser:

            {automations}

            Erstatt kopien her, så holder Sun Almanac den oppdatert heretter. Automasjonene beholder innstillingene sine, og den gamle filen tas vare på som `{path}.old`.

            Eller velg **Importer blåkopi på nytt** i menyen dens under Innstillinger > Automasjoner og scener > Blåkopier. Det må du da gjenta etter hver oppdatering.
          menu_options:
            replace: Erstatt med gjeldende blåkopi
            keep: Behold kopien min
        replace:
          title: Sjekk lysene etterpå
          description: |-
            Fra et område eller en etasje tas nå bare lysene. Står en lampe i en smartplugg, velger du den pluggen for seg i automasjonen.

            Er kopien fra før Sun Almanac 1.2, bør du også sjekke leggetiden: Den gjelder nå alltid når den er fylt ut.
          submit: Erstatt
      abort:
        kept: Kopien din forblir som den er, og denne reparasjonen ignoreres.
        not_written: Filen kunne ikke skrives, så kopien din forblir som den er. Sjekk at disken ikke er full, og at Home Assistant kan skrive i mappen `blueprints`.
  garage_blueprint:
    title: 'Kan åpne en garasjeport: {name}'
    fix_flow:
      step:
        init:
          description: |-
            **Om morgenen åpner en gammel utgave av denne blåkopien alt som kan åpnes i et område eller en etasje, også en garasjeport eller en grind.** Den ble importert før Sun Almanac 1.2. Disse automasjonene bruker `{path}`:

            {automations}

            Erstatt kopien her, så holder Sun Almanac den oppdatert heretter. Automasjonene beholder innstillingene sine, og den gamle filen tas vare på som `{path}.old`.

            Eller velg **Importer blåkopi på nytt** i menyen dens under Innstillinger > Automasjoner og scener > Blåkopier. Det må du da gjenta etter hver oppdatering.
