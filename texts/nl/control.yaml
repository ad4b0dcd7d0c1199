fields:
  state:
    name: Toestand
    description: Aan en uit gelden voor lampen en schakelaars, open en dicht voor raambekleding. Kies na de trigger van een periode trigger.state om die te volgen.
  wait:
    name: Wachten op onbereikbare apparaten
    description: Schakelt elk niet-beschikbaar apparaat zodra het terug is, tenzij de uitvoering eerder wordt gestopt.
  lock_out:
    name: Blokkering
    description: Zolang een hiervan aan is, zoals een open deur, wacht het sluiten. Openen wacht nooit.
  window:
    description: De sensor die aan is zolang de zon op het raam staat.
  covers:
    name: Raambekleding en zonwering
  position:
    name: Stand bij zon
    description: Het eigen getal van het apparaat. Een zonnescherm geeft meer schaduw als het opengaat.
  inverted:
    name: Telt andersom
    description: Voor een zonnescherm dat ingerold 100 meldt, of een rolluik dat omlaag 100 meldt.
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
    description: Voordat de schaduw stopt. Regen, sneeuw en hagel wachten niet.
services:
  switch:
    name: Lampen of raambekleding schakelen
    description: Zet elke lamp of raambekleding in een toestand. Van een ruimte tellen alleen lampen, schakelaars en schakelhelpers, of jaloezieën, gordijnen, rolgordijnen en rolluiken.
  shade:
    name: Een raam beschaduwen
    description: Beschaduwt een raam en zet daarna alles terug. De actie loopt zolang de zon op het raam staat.
    fields:
      lock_out:
        description: Zolang een hiervan aan is, zoals een open deur, is er geen schaduw.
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
