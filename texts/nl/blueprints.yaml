blueprints:
  lights:
    name: Lampen van schemering tot dageraad
    description: Doet lampen aan als het donker wordt, en uit bij bedtijd of als het licht wordt. Na een stroomstoring komen ze in de juiste toestand, en in de poolnacht blijven ze aan.
    lights:
      name: Lampen
      description: Van een ruimte of verdieping tellen alleen de lampen. Zit een lamp op een stekker, kies die stekker dan apart.
    on_event: Aandoen bij
    on_offset: Verschuiving bij het aandoen
    off_event: Uitdoen bij
    off_offset: Verschuiving bij het uitdoen
    offset_sign: Min voor eerder, plus voor later.
    random: Elke dag schakelen de lampen tot zoveel eerder of later, alsof er iemand thuis is. Bij bedtijd schakelen ze alleen later.
    bedtime:
      name: Uitdoen bij bedtijd
      description: Een vaste tijd (‘Time’) of een entiteit die er een geeft (‘Entity’). Laat leeg om de lampen de hele nacht aan te laten.
    morning:
      name: In de ochtend weer aandoen
      description: Na bedtijd, als het dan nog donker is. Laat leeg om de lampen tot de volgende avond uit te laten.
    aliases:
      change: Wanneer de lampen aan of uit moeten
      follow: De lampen aan- of uitdoen
  covers:
    name: Raambekleding met de zon mee, binnen tijdgrenzen
    description: Opent raambekleding in de ochtend en sluit die in de avond, niet eerder en niet later dan je opgeeft, ook op dagen dat de zon niet opkomt of ondergaat. Na een storing wordt de gemiste beweging ingehaald.
    covers: Van een ruimte of verdieping tellen jaloezieën, gordijnen, rolgordijnen, rolluiken en elke bedekking zonder klasse. Is dat een garagedeur, stel dan **Toon als** in bij de instellingen van de entiteit. Een deur of zonnescherm beweegt als je die apart kiest.
    open_event: Openen bij
    open_earliest: Niet eerder openen dan
    open_latest: Niet later openen dan
    close_event: Sluiten bij
    close_earliest: Niet eerder sluiten dan
    close_latest: Niet later sluiten dan
    limit: Elke grens is een vaste tijd (‘Time’) of een entiteit die er een geeft (‘Entity’), en mag leeg blijven.
    hold:
      name: Niet openen zolang een hiervan aan is
      description: Zoals een helper voor een slapend kind, of een vorstalarm. De raambekleding opent zodra die uit is.
    lock_out:
      name: Niet sluiten zolang een hiervan aan is
      description: Zoals de terrasdeur. De raambekleding sluit zodra die dicht is.
    weekend:
      name: Zaterdag en zondag
      description: Stel je hier een grens voor het openen in, dan vervangen deze twee in het weekend de twee hierboven. Voor het sluiten geldt hetzelfde.
    aliases:
      open_daily: Tijd om te openen, elke dag
      open_weekdays: Tijd om te openen, maandag tot en met vrijdag
      open_weekend: Tijd om te openen, zaterdag en zondag
      close_daily: Tijd om te sluiten, elke dag
      close_weekdays: Tijd om te sluiten, maandag tot en met vrijdag
      close_weekend: Tijd om te sluiten, zaterdag en zondag
      last_missed: Van de tijden die bij een storing zijn gemist, telt alleen de laatste
      move: De raambekleding bewegen, en wat onbereikbaar is zodra het terug is
      morning: In de ochtend
      time_to_open: Het is tijd om te openen
      open: De raambekleding openen zodra niets die tegenhoudt
      evening: In de avond
      time_to_close: Het is tijd om te sluiten
      close: De raambekleding sluiten zodra er geen blokkering aan is
  shading:
    description: Laat zonwering zakken zolang de zon op een raam staat, en zet die daarna terug. Wat al lager staat, of intussen door iemand wordt bewogen, blijft waar het is. De sensor **Zonwering** van het raam zegt wat er gebeurt en waarom, en met de twee knoppen van het raam pauzeer en hervat je de zonwering.
    window: De sensor die aan is zolang de zon op het raam staat. Is er nog geen, kies dan **Raam toevoegen** onder Instellingen > Apparaten & diensten > Sun Almanac.
    position: 0 is dicht en 100 is open. Een zonnescherm geeft meer schaduw als het opengaat.
    inverted:
      name: Deze apparaten tellen andersom
      description: 'Stel voor een zonnescherm eerst **Toon als: Luifel** in bij de instellingen van de entiteit. Zet dit daarna alleen aan als het ingerold 100 meldt. De stand hierboven blijft het eigen getal van het scherm.'
    lock_out:
      name: Geen schaduw zolang een hiervan aan is
      description: Zoals de terrasdeur of een windalarm. Zolang de zon op dit raam staat, rolt bij opkomende wind in wat als luifel wordt weergegeven. Dit vervangt de eigen windsensor van de motor niet.
    only_when: Temperatuur en weer
    thermometer: Laat leeg om bij elke temperatuur te beschaduwen.
    weather: Laat leeg om bij elk weer te beschaduwen.
    aliases:
      change: Wanneer de zon het raam bereikt of verlaat
      shade: Het raam beschaduwen en daarna alles terugzetten
