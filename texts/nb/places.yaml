title: Sun Almanac
config:
  step:
    user:
      title: Legg til et sted
      description: Hvilket sted skal soltidene gjelde for?
      menu_options:
        home: Mitt hjem
        coordinates: Et annet sted
        follow: Et sted som flytter seg
      menu_option_descriptions:
        home: Bruker plasseringen og tidssonen til Home Assistant.
        coordinates: Et fast punkt på kartet.
        follow: Følger en sone, en person eller en sporer, for eksempel i en bobil eller båt.
    home:
      description: |-
        Tidene vil gjelde for breddegrad {latitude} og lengdegrad {longitude}, i tidssonen {time_zone}.

        - Soloppgang i dag: **{sunrise}**
        - Solnedgang i dag: **{sunset}**

        {warning}

        Hvis du endrer plasseringen eller tidssonen til Home Assistant, følger de med straks.
    coordinates:
      data:
        name: Navn
        location: Plassering
      data_description:
        name: Gir navn til enheten og sensorene.
        location: Dra markøren, eller skriv inn koordinatene.
        time_zone: Avgjør når datoen skifter på stedet, og hva klokkeslett betyr der.
    follow:
      description: Stedet bruker tidssonen til Home Assistant og ser bort fra forflytninger under 1 km.
      data:
        entity_id: Entitet som skal følges
      data_description:
        entity_id: En sone, person eller enhetssporer som har koordinater.
  error:
    empty_name: Skriv inn et navn.
    invalid_latitude: Breddegraden må være et tall fra −90 til 90.
    invalid_longitude: Lengdegraden må være et tall fra −180 til 180.
    no_position: Denne entiteten har ingen koordinater akkurat nå. Velg en annen, eller prøv igjen når den har en posisjon.
    unknown_time_zone: Denne tidssonen er ukjent. Velg en fra listen, for eksempel Europe/Oslo.
  abort:
    already_configured: Dette stedet er allerede satt opp.
    home_follows_settings: Hjemstedet følger plasseringen og tidssonen til Home Assistant. Endre dem i innstillingene til Home Assistant.
    reconfigure_successful: |-
      Stedet ble endret.

      - Soloppgang i dag: **{sunrise}**
      - Solnedgang i dag: **{sunset}**

      {warning}
  create_entry:
    default: |-
      Stedet er klart.

      - Soloppgang i dag: **{sunrise}**
      - Solnedgang i dag: **{sunset}**

      {warning}

      **Neste:** [åpne blueprintene](/config/blueprint/dashboard) og velg en, for å tenne lys fra skumring til daggry eller åpne og lukke persienner med solen. For å skjerme et vindu velger du først **Legg til vindu** på siden til Sun Almanac.

      Hvis Sun Almanac-kortet ennå ikke står i kortlisten til et dashbord, last inn denne siden på nytt.
  initiate_flow:
    user: Legg til sted
issues:
  entity_removed:
    title: Et sted i Sun Almanac har mistet {entity_id}
    fix_flow:
      step:
        follow:
          title: Velg hva som skal følges
          description: '`{entity_id}` finnes ikke lenger, så stedet som fulgte den, blir stående på sin siste posisjon.'
      abort:
        place_removed: Stedet finnes ikke lenger.
selector:
  wrong_place:
    options:
      cause: 'Plasseringen eller tidssonen ser ut til å være feil: Solen står høyest mer enn fire timer fra kl. 12:00.'
      home: Rett dem under Innstillinger → System → Generelt. Vest for Greenwich må lengdegraden ha minustegn.
      coordinates: Velg ⋮ → Rekonfigurer ved dette stedet for å rette dem. Vest for Greenwich må lengdegraden ha minustegn.
      follow: Med mindre entiteten er langt hjemmefra, sjekk posisjonen dens, og tidssonen under Innstillinger → System → Generelt.
