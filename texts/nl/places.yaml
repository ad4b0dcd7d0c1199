title: Sun Almanac
config:
  step:
    user:
      title: Plaats toevoegen
      description: Voor welke plaats wil je de zonnetijden?
      menu_options:
        home: Mijn huis
        coordinates: Een andere plaats
        follow: Een bewegende plaats
      menu_option_descriptions:
        home: Gebruikt de locatie en tijdzone van Home Assistant.
        coordinates: Een vast punt op de kaart.
        follow: Volgt een zone, persoon of tracker, bijvoorbeeld in een camper of op een boot.
    home:
      description: |-
        De tijden gelden voor breedtegraad {latitude} en lengtegraad {longitude}, in de tijdzone {time_zone}.

        - Zonsopkomst vandaag: **{sunrise}**
        - Zonsondergang vandaag: **{sunset}**

        {warning}

        Als je de locatie of tijdzone van Home Assistant wijzigt, passen ze zich meteen aan.
    coordinates:
      data:
        name: Naam
        location: Locatie
      data_description:
        name: Geeft het apparaat en de sensoren hun naam.
        location: Versleep de markering of typ de coördinaten.
        time_zone: Bepaalt wanneer de datum op deze plaats wisselt en wat kloktijden daar betekenen.
    follow:
      description: De plaats gebruikt de tijdzone van Home Assistant en negeert verplaatsingen van minder dan 1 km.
      data:
        entity_id: Te volgen entiteit
      data_description:
        entity_id: Een zone, persoon of apparaattracker met coördinaten.
  error:
    empty_name: Voer een naam in.
    invalid_latitude: De breedtegraad moet een getal van −90 tot en met 90 zijn.
    invalid_longitude: De lengtegraad moet een getal van −180 tot en met 180 zijn.
    no_position: Deze entiteit heeft nu geen coördinaten. Kies een andere of probeer het opnieuw zodra er een positie is.
    unknown_time_zone: Deze tijdzone is onbekend. Kies er een uit de lijst, zoals Europe/Amsterdam.
  abort:
    already_configured: Deze plaats is al ingesteld.
    home_follows_settings: Je huis volgt de locatie en tijdzone van Home Assistant. Wijzig die in de instellingen van Home Assistant.
    reconfigure_successful: |-
      De plaats is gewijzigd.

      - Zonsopkomst vandaag: **{sunrise}**
      - Zonsondergang vandaag: **{sunset}**

      {warning}
  create_entry:
    default: |-
      De plaats is ingesteld.

      - Zonsopkomst vandaag: **{sunrise}**
      - Zonsondergang vandaag: **{sunset}**

      {warning}

      **Hierna:** [open de blueprints](/config/blueprint/dashboard) en kies er een, om lampen van schemering tot dageraad te schakelen of rolluiken met de zon te openen en te sluiten. Kies voor zonwering eerst **Raam toevoegen** op de pagina van Sun Almanac.

      Staat de Sun Almanac-kaart nog niet in de kaartenlijst van een dashboard, laad deze pagina dan opnieuw.
  initiate_flow:
    user: Plaats toevoegen
issues:
  entity_removed:
    title: Een plaats van Sun Almanac is {entity_id} kwijt
    fix_flow:
      step:
        follow:
          title: Kies wat je wilt volgen
          description: '`{entity_id}` bestaat niet meer, dus de plaats die deze entiteit volgde blijft op de laatste positie.'
      abort:
        place_removed: De plaats bestaat niet meer.
selector:
  wrong_place:
    options:
      cause: 'De locatie of de tijdzone lijkt niet te kloppen: de zon staat meer dan vier uur voor of na 12:00 het hoogst.'
      home: Verbeter ze via Instellingen → Systeem → Woninginformatie. Ten westen van Greenwich heeft de lengtegraad een minteken nodig.
      coordinates: Kies ⋮ → Herconfigureer naast deze plaats om ze te verbeteren. Ten westen van Greenwich heeft de lengtegraad een minteken nodig.
      follow: Is de entiteit niet ver van huis, controleer dan de positie ervan, en de tijdzone via Instellingen → Systeem → Woninginformatie.
