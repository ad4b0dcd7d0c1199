fields:
  during:
    name: Tijdens de periode
    description: Buiten de periode geldt het omgekeerde. Aan en uit gelden voor lampen en schakelaars, open en dicht voor raambekleding.
  state:
    name: Toestand
    description: Aan en uit gelden voor lampen en schakelaars, open en dicht voor raambekleding.
  wait:
    name: Blijven proberen
    description: Wacht op een lamp of raambekleding die niet beschikbaar is, en herhaalt een opdracht die mislukt of verloren gaat. Anders krijgt elk apparaat één opdracht.
  lock_out:
    name: Blokkering
    description: Zolang een hiervan aan is, zoals een open deur, wacht het sluiten. Openen wacht niet.
  hold:
    name: Tegenhouden
    description: Zolang een hiervan aan is, wacht de beweging, in welke richting ook.
  window:
    description: De sensor die aan is zolang de zon op het raam staat.
  covers:
    name: Raambekleding en zonwering
  position:
    name: Stand bij zon
    description: Zoals het apparaat die meldt. Meestal is 0 dicht en 100 open. Een zonnescherm geeft meer schaduw als het opengaat.
  inverted:
    name: Telt andersom
    description: Voor een rolluik dat omlaag 100 meldt, of een zonnescherm dat ingerold 100 meldt. Zet bij een zonnescherm eerst ‘Toon als’ op Luifel.
  thermometer:
    name: Thermometer
  above:
    name: Alleen boven
    description: In de eenheid van de thermometer. De schaduw stopt een graad lager.
  weather:
    name: Weer
  weathers:
    name: Alleen bij dit weer
  clouds_for:
    name: Bewolking moet aanhouden
    description: Voordat de schaduw stopt. Regen, sneeuw en hagel wachten niet. Na een blokkering wacht een zonnescherm zo lang voordat het weer uitrolt.
services:
  follow:
    name: De periode volgen met lampen of raambekleding
    description: Zet lampen aan zolang de periode van deze automatisering duurt, zoals van avond- tot ochtendschemering, en daarbuiten uit. Van een ruimte tellen alleen de lampen, of de jaloezieën en rolluiken.
  switch:
    name: Lampen of raambekleding schakelen
    description: Zet elke lamp of raambekleding in één toestand. Van een ruimte tellen de lampen, schakelhelpers en alle schakelaars, of de jaloezieën en rolluiken.
  shade:
    name: Een raam beschaduwen
    description: Beschaduwt een raam en zet daarna alles terug. De actie loopt zolang de zon op het raam staat.
    fields:
      lock_out:
        description: Zolang een hiervan aan is, zoals een open deur, is er geen schaduw. Gaat er een aan, dan rolt een zonnescherm in.
selector:
  switch_state:
    options:
      'on': Aan
      'off': Uit
      open: Open
      closed: Dicht
  weathers:
    options:
      sunny: Zonnig
      partlycloudy: Half bewolkt
      cloudy: Bewolkt
      windy: Winderig
      windy-variant: Winderig en bewolkt
exceptions:
  invalid_target:
    message: 'Kies een doel: entiteiten, apparaten, ruimtes, verdiepingen of labels, maar niet `all`.'
  not_moved:
    message: 'Deze konden niet worden bewogen of geschakeld: {causes}'
  cover_not_switched:
    message: Raambekleding kan niet aan of uit zijn. Zet {field} op `open` of `closed` voor {covers}.
  follow_without_period:
    message: Deze actie volgt een periode, en die is er hier niet. Gebruik de actie in een automatisering en voeg een trigger van Sun Almanac toe voor een periode of voor de zon op een raam (`sun_almanac.between` of `sun_almanac.window`). Wil je het proberen, sla de automatisering dan op en voer die in zijn geheel uit.
  follow_while_off:
    message: Deze automatisering staat uit en heeft dus geen periode om te volgen. Zet de automatisering aan.
  follow_unknown_period:
    message: Er is niets geschakeld, omdat een trigger van deze automatisering niet kan bepalen of zijn periode bezig is. Zijn plaats is niet geladen, of de sensor van zijn raam is niet beschikbaar.
