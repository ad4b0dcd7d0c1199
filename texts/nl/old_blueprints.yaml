issues:
  old_blueprint:
    title: 'Verouderde blueprint: {name}'
    fix_flow:
      step:
        init:
          description: |-
            Deze automatiseringen gebruiken `{path}`, een kopie die vóór Sun Almanac 1.3 is geïmporteerd en geen verbeteringen krijgt:

            {automations}

            Vervang de kopie hier, dan houdt Sun Almanac die voortaan bij. Je automatiseringen houden hun instellingen, en het oude bestand blijft bewaard als `{path}.old`.

            Of kies **Importeer blueprint opnieuw** in het menu ervan, onder Instellingen > Automatiseringen en scènes > Blueprints. Dat moet je dan na elke update herhalen.
          menu_options:
            replace: Vervangen door de huidige blueprint
            keep: Mijn kopie houden
        replace:
          title: Controleer daarna je lampen
          description: |-
            Van een ruimte of verdieping tellen nu alleen de lampen. Zit een lamp op een stekker, kies die stekker dan apart in de automatisering.

            Is de kopie van vóór Sun Almanac 1.2, controleer dan ook de bedtijd: die geldt nu altijd als er een is ingevuld.
          submit: Vervangen
      abort:
        kept: Je kopie blijft zoals die is, en deze reparatie wordt genegeerd.
        not_written: Het bestand kon niet worden geschreven, dus je kopie blijft zoals die is. Controleer of de schijf niet vol is en of Home Assistant in de map `blueprints` mag schrijven.
  garage_blueprint:
    title: 'Kan een garagedeur openen: {name}'
    fix_flow:
      step:
        init:
          description: |-
            **Een oude kopie van deze blueprint opent in de ochtend elke bedekking van een ruimte of verdieping, ook een garagedeur of een poort.** Ze is vóór Sun Almanac 1.2 geïmporteerd. Deze automatiseringen gebruiken `{path}`:

            {automations}

            Vervang de kopie hier, dan houdt Sun Almanac die voortaan bij. Je automatiseringen houden hun instellingen, en het oude bestand blijft bewaard als `{path}.old`.

            Of kies **Importeer blueprint opnieuw** in het menu ervan, onder Instellingen > Automatiseringen en scènes > Blueprints. Dat moet je dan na elke update herhalen.
