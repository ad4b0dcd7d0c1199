fields:
  during:
    name: I perioden
    description: Utenfor perioden gjelder det motsatte. På og av gjelder lys og brytere, åpen og lukket gjelder solskjerming.
  state:
    name: Tilstand
    description: På og av gjelder lys og brytere, åpen og lukket gjelder solskjerming.
  wait:
    name: Fortsett å prøve
    description: Venter på lys eller solskjerming som er utilgjengelig, og gjentar en kommando som mislykkes eller går tapt. Uten dette får hver enhet én kommando.
  lock_out:
    name: Sperre
    description: Så lenge én av disse er på, for eksempel en åpen dør, venter lukkingen. Åpning venter ikke.
  hold:
    name: Hold igjen
    description: Så lenge én av disse er på, venter bevegelsen, uansett retning.
  window:
    description: Sensoren som er på mens solen står på vinduet.
  covers:
    name: Solskjerming
  position:
    name: Posisjon i sol
    description: Slik enheten melder den. Vanligvis er 0 lukket og 100 åpen. En markise gir mer skygge når den åpnes.
  inverted:
    name: Teller motsatt vei
    description: For en persienne som melder 100 når den er nede, eller en markise som melder 100 når den er inne. For en markise setter du først «Vis som» til Markise.
  thermometer:
    name: Termometer
  above:
    name: Bare over
    description: I termometerets enhet. Skjermingen slutter én grad lavere.
  weather:
    name: Vær
  weathers:
    name: Bare i dette været
  clouds_for:
    name: Skyer må vare i
    description: Før skjermingen slutter. Regn, snø og hagl venter ikke. Etter en sperre venter en markise så lenge før den går ut igjen.
services:
  follow:
    name: Følg perioden med lys eller solskjerming
    description: Slår lys på så lenge perioden til denne automasjonen varer, for eksempel fra skumring til daggry, og av utenfor den. Fra et område tas bare lysene, eller persiennene og skoddene.
  switch:
    name: Styr lys eller solskjerming
    description: Setter hvert lys eller hver solskjerming i én tilstand. Fra et område tas lys, bryterhjelpere og alle brytere, eller persienner og skodder.
  shade:
    name: Skjerm et vindu
    description: Skjermer et vindu og setter alt tilbake etterpå. Handlingen varer så lenge solen står på vinduet.
    fields:
      lock_out:
        description: Så lenge én av disse er på, for eksempel en åpen dør, skjermes det ikke. Når én slås på, trekkes en markise inn.
selector:
  switch_state:
    options:
      'on': På
      'off': Av
      open: Åpen
      closed: Lukket
  weathers:
    options:
      sunny: Sol
      partlycloudy: Delvis skyet
      cloudy: Skyet
      windy: Vind
      windy-variant: Vind og skyer
exceptions:
  invalid_target:
    message: 'Velg et mål: entiteter, enheter, områder, etasjer eller etiketter, men ikke `all`.'
  not_moved:
    message: 'Disse kunne ikke flyttes eller slås av eller på: {causes}'
  cover_not_switched:
    message: Solskjerming kan ikke være på eller av. Sett {field} til `open` eller `closed` for {covers}.
  follow_without_period:
    message: Denne handlingen følger en periode, og her finnes det ingen. Bruk den i en automasjon, og legg til en Sun Almanac-utløser for en periode eller for sol på et vindu (`sun_almanac.between` eller `sun_almanac.window`). For å prøve den lagrer du automasjonen og kjører den i sin helhet.
  follow_while_off:
    message: Denne automasjonen er slått av, så den har ingen periode å følge. Slå den på.
  follow_unknown_period:
    message: Ingenting ble styrt, fordi en utløser i denne automasjonen ikke kan avgjøre om perioden pågår. Stedet er ikke lastet inn, eller vinduets sensor er utilgjengelig.
