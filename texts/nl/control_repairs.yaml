issues:
  not_obeying:
    title: ‘{name}’ reageert niet
    description: |-
      Sun Almanac heeft `{entity_id}` opgedragen te schakelen of te bewegen, en dat is niet gebeurd. De opdrachten mislukken, of het apparaat blijft zoals het was.

      Probeer het met de hand. Lukt dat ook niet, controleer dan de voeding, de hub en de integratie; een eventuele fout staat in het logboek. Beweegt het wel maar meldt het de verkeerde toestand, dan kun je deze melding negeren.

      De melding verdwijnt vanzelf zodra de toestand verandert.
  lock_out_unavailable:
    title: Een beweging wacht op {entity_id}
    description: |-
      `{entity_id}` was bij het laatste bericht aan en is nu niet beschikbaar. De entiteit houdt een beweging tegen tot ze ‘uit’ meldt, zodat er geen raambekleding sluit voor een open deur. Die beweging wacht al een uur.

      Controleer de batterij en de verbinding. Is het apparaat voorgoed weg, haal het dan in de automatisering uit ‘Blokkering’ of ‘Tegenhouden’.
  no_position:
    title: ‘{name}’ is niet bruikbaar als zonwering
    description: |-
      Zonwering gaat naar een stand, en later terug naar waar die stond. `{entity_id}` kan niet naar een stand gaan of meldt de eigen stand niet, en wordt daarom met rust gelaten.

      Sommige apparaten melden hun stand pas na de eerste beweging of een kalibratie. Doet het jouwe dat nooit, haal het dan uit de automatisering voor de zonwering.
  action_missing_entity:
    title: ‘{name}’ kan {missing} niet vinden
    description: '`{entity_id}` noemt `{missing}`, maar die entiteit bestaat niet of is uitgeschakeld. Misschien is het een typefout, of is ze hernoemd. Bewerk de automatisering en kies de entiteit opnieuw.'
  call_missing_entity:
    title: Een actie van Sun Almanac wacht op {missing}
    description: Een lopende actie noemt `{missing}`, maar die entiteit bestaat niet of is uitgeschakeld. Misschien is het een typefout, of is ze hernoemd. Verbeter het in het script, of waar de actie ook wordt aangeroepen.
  target_unclassified:
    title: ‘{name}’ beweegt bedekkingen van een onbekende soort
    description: |-
      `{entity_id}` opent en sluit een ruimte of verdieping. Deze bedekkingen daar melden niet wat ze zijn, en **bewegen dus alsof het jaloezieën zijn**: {unclassified}

      Open van elk de instellingen en stel **Toon als** in. Een jaloezie, gordijn, rolgordijn (‘Schaduw’) of rolluik blijft bewegen. Een garagedeur, deur, poort, raam of luifel wordt dan met rust gelaten.
  target_left_out:
    title: ‘{name}’ slaat sommige bedekkingen over
    description: |-
      `{entity_id}` opent en sluit een ruimte of verdieping. Deze bedekkingen daar **bewegen niet**, want elk ervan kan het relais van een garage of een bureau zijn: {left_out}

      Open van elk de instellingen en stel **Toon als** in. Een jaloezie, gordijn, rolgordijn (‘Schaduw’) of rolluik beweegt dan mee. Al het andere blijft staan. In beide gevallen verdwijnt deze melding.
  target_switches:
    title: ‘{name}’ zet ook schakelaars aan en uit
    description: |-
      `{entity_id}` schakelt een ruimte of verdieping, en daar hoort **elke schakelaar** bij: {switches}

      Zit er een sproeier, het stopcontact van een vriezer of iets anders dan een lamp tussen, bewerk dan de automatisering en kies de lampen een voor een. Zijn het allemaal lampen, dan kun je deze melding negeren.
  target_empty:
    title: ‘{name}’ heeft niets om te schakelen of te bewegen
    description: |-
      Een doel van `{entity_id}` bevat niets wat de actie kan gebruiken. Overgeslagen: {passed_over}

      - **Bedekkingen** hebben de toestand open of dicht nodig, niet aan of uit.
      - **Een rolluik dat wordt getoond als raam**, deur of luifel beweegt niet mee met zijn ruimte. Stel **Toon als** in bij de instellingen, of kies het apart.
      - **Een lamp op een stopcontact** volgt een periode alleen als je die apart kiest.
  target_several:
    title: Controleer wat ‘{name}’ schakelt en beweegt
    description: |-
      De doelen van `{entity_id}` leveren misschien niet op wat je verwacht.

      - Bedekkingen van een onbekende soort, die **bewegen alsof het jaloezieën zijn**: {unclassified}
      - Bedekkingen die **niet bewegen**, want elk ervan kan het relais van een garage of een bureau zijn: {left_out}
      - Schakelaars die met hun ruimte **aan en uit gaan**, lamp of niet: {switches}
      - Overgeslagen door een doel dat **niets oplevert**: {passed_over}

      Stel voor een bedekking **Toon als** in bij de instellingen: met een ruimte beweegt alleen een jaloezie, gordijn, rolgordijn (‘Schaduw’) of rolluik mee. Of bewerk de automatisering en kies de entiteiten een voor een.
