fields:
  state:
    name: Tilstand
    description: På og av gjelder lys og brytere, åpen og lukket gjelder solskjerming. Etter utløseren til en periode velger du trigger.state for å følge den.
  wait:
    name: Vent på de utilgjengelige
    description: Styrer hver utilgjengelig enhet når den er tilbake, med mindre kjøringen stoppes først.
  lock_out:
    name: Sperre
    description: Så lenge én av disse er på, for eksempel en åpen dør, venter lukkingen. Åpning venter aldri.
  window:
    description: Sensoren som er på mens solen står på vinduet.
  covers:
    name: Solskjerming
  position:
    name: Posisjon i sol
    description: Enhetens eget tall. En markise gir mer skygge når den åpnes.
  inverted:
    name: Teller motsatt vei
    description: For en markise som melder 100 når den er inne, eller en persienne som melder 100 når den er nede.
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
    description: Før skjermingen slutter. Regn, snø og hagl venter ikke.
services:
  switch:
    name: Styr lys eller solskjerming
    description: Setter hvert lys eller hver solskjerming i en tilstand. Fra et område tas bare lys, brytere og bryterhjelpere, eller persienner, gardiner, rullegardiner og skodder.
  shade:
    name: Skjerm et vindu
    description: Skjermer et vindu og setter alt tilbake etterpå. Handlingen varer så lenge solen står på vinduet.
    fields:
      lock_out:
        description: Så lenge én av disse er på, for eksempel en åpen dør, skjermes det ikke.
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
