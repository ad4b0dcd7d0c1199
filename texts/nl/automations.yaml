fields:
  offset:
    name: Verschuiving
  earliest:
    name: Niet vóór
  latest:
    name: Niet na
  if_absent:
    name: Op dagen zonder deze gebeurtenis
  catch_up:
    name: Inhalen na uitval
    description: Indien gemist, tot zoveel later alsnog triggeren.
  device_id:
    name: Plaats
    description: Laat leeg om je huis of je enige plaats te gebruiken.
  type:
    name: Schemering
  period:
    name: Dagdeel
    description: Tijdgrenzen werken alleen als je ochtend of avond kiest.
  elevation:
    name: Zonshoogte
    description: 'De hoogte van het middelpunt van de zon: 0° is horizontaal en negatief is onder de horizon.'
  direction:
    name: Richting
    description: Tijdgrenzen werken alleen als je één richting kiest, stijgend of dalend.
  start:
    name: Van
  start_offset:
    name: Verschuiving van het begin
  end:
    name: Tot
  end_offset:
    name: Verschuiving van het einde
  azimuth_from:
    name: Vanaf azimut
    description: 'Waar het bereik van richtingen begint: 0° is noord, 90° oost, 180° zuid en 270° west.'
  azimuth_to:
    name: Tot azimut
    description: Waar het bereik eindigt, met de klok mee. Het mag door het noorden lopen, zoals van 300° tot 60°.
  elevation_above:
    name: Zonshoogte boven
    description: De zon moet hoger staan dan dit. 0° is horizontaal en 90° recht boven je.
  elevation_below:
    name: Zonshoogte onder
    description: De zon moet lager staan dan dit.
  weekday:
    name: Dagen van de week
  random:
    name: Willekeurige spreiding
  offset_entity:
    name: Verschuiving uit een entiteit
    description: In minuten, tenzij ze een andere tijdseenheid heeft.
  azimuth:
    description: 'De richting: 0° is noord, 90° oost, 180° zuid en 270° west.'
  offset_type:
    name: Type verschuiving
triggers:
  sunrise:
    name: Zonsopkomst (Sun Almanac)
    description: Triggert wanneer de bovenrand van de zon boven de horizon komt.
  sunset:
    name: Zonsondergang (Sun Almanac)
    description: Triggert wanneer de bovenrand van de zon onder de horizon zakt.
  dawn:
    name: Dageraad (Sun Almanac)
    description: Triggert wanneer het licht begint te worden, aan het begin van de ochtendschemering.
  dusk:
    name: Avondschemering (Sun Almanac)
    description: Triggert wanneer het donker wordt.
  solar_noon:
    name: Ware middag (Sun Almanac)
    description: Triggert wanneer de zon halverwege haar baan langs de hemel is.
  solar_midnight:
    name: Ware middernacht (Sun Almanac)
    description: Triggert midden in de nacht, een halve dag na de ware middag.
  skyline_sunrise:
    name: Eerste zon boven de horizonlijn (Sun Almanac)
    description: Triggert wanneer de zon voor het eerst boven je heuvels en gebouwen uitkomt. De plaats heeft een horizonlijn nodig.
  skyline_sunset:
    name: Laatste zon boven de horizonlijn (Sun Almanac)
    description: Triggert wanneer de zon voor het laatst achter je heuvels en gebouwen verdwijnt. De plaats heeft een horizonlijn nodig.
  golden_hour_started:
    name: Gouden uur begonnen (Sun Almanac)
    description: Triggert wanneer het warme licht begint, met de zon tussen −4° en 6°.
  golden_hour_ended:
    name: Gouden uur geëindigd (Sun Almanac)
    description: Triggert wanneer het warme licht eindigt en de zon de band van −4° tot 6° verlaat.
  blue_hour_started:
    name: Blauwe uur begonnen (Sun Almanac)
    description: Triggert wanneer het blauwe licht begint, met de zon tussen −6° en −4°.
  blue_hour_ended:
    name: Blauwe uur geëindigd (Sun Almanac)
    description: Triggert wanneer het blauwe licht eindigt en de zon de band van −6° tot −4° verlaat.
  midnight_sun_started:
    name: Middernachtzon begonnen (Sun Almanac)
    description: Triggert bij een zonsopkomst waarna de zon meer dan 24 uur op blijft.
  midnight_sun_ended:
    name: Middernachtzon geëindigd (Sun Almanac)
    description: Triggert bij de eerste zonsondergang na de middernachtzon.
  polar_night_started:
    name: Poolnacht begonnen (Sun Almanac)
    description: Triggert bij een zonsondergang waarna de zon meer dan 24 uur onder blijft.
  polar_night_ended:
    name: Poolnacht geëindigd (Sun Almanac)
    description: Triggert bij de eerste zonsopkomst na de poolnacht.
  elevation_reached:
    name: Zonshoogte bereikt (Sun Almanac)
    description: Triggert wanneer de zon een bepaalde hoogte aan de hemel passeert.
  azimuth_reached:
    name: Kompasrichting bereikt (Sun Almanac)
    description: Triggert telkens wanneer de zon een kompasrichting passeert, ook onder de horizon.
  _:
    name: Zonnegebeurtenis naar keuze (Sun Almanac)
    description: Triggert bij een gebeurtenis die je uit de volledige lijst kiest.
conditions:
  is_up:
    name: Zon is op (Sun Almanac)
    description: Controleert of het tussen zonsopkomst en zonsondergang is.
  is_set:
    name: Zon is onder (Sun Almanac)
    description: Controleert of het tussen zonsondergang en zonsopkomst is.
  is_ascending:
    name: Zon stijgt (Sun Almanac)
    description: Controleert of de zon op weg is naar haar hoogste punt.
  is_descending:
    name: Zon daalt (Sun Almanac)
    description: Controleert of de zon op weg is naar haar laagste punt.
  is_night:
    name: Het is volledig nacht (Sun Almanac)
    description: Controleert of alle schemering voorbij is, met de zon meer dan 18° onder de horizon.
  is_morning_twilight:
    name: Het is ochtendschemering (Sun Almanac)
    description: Controleert of het licht wordt vóór zonsopkomst.
    fields:
      type:
        description: Civiel is de lichtste fase van de schemering en astronomisch de donkerste.
  is_evening_twilight:
    name: Het is avondschemering (Sun Almanac)
    description: Controleert of het donker wordt na zonsondergang.
  is_golden_hour:
    name: Het is het gouden uur (Sun Almanac)
    description: Controleert of de zon tussen −4° en 6° staat.
    fields:
      period:
        description: Of de ochtend, de avond of beide meetellen.
  is_blue_hour:
    name: Het is het blauwe uur (Sun Almanac)
    description: Controleert of de zon tussen −6° en −4° staat.
  is_midnight_sun:
    name: Er is middernachtzon (Sun Almanac)
    description: Controleert of de zon meer dan 24 uur achtereen op is.
  is_polar_night:
    name: Het is poolnacht (Sun Almanac)
    description: Controleert of de zon meer dan 24 uur achtereen onder is.
  between:
    name: Tussen gebeurtenissen of tijden (Sun Almanac)
    description: Controleert of het tussen twee gebeurtenissen is, of tussen een gebeurtenis en een tijd, zoals zonsondergang en 23:00. Dit kan tot na middernacht duren.
  position:
    name: Zon staat in een deel van de hemel (Sun Almanac)
    description: Controleert de richting van de zon, de hoogte of beide. Vul minstens één grens in.
  _:
    name: Voor of na een zonnegebeurtenis (Sun Almanac)
    description: Controleert of het voor of na een van de gebeurtenissen van vandaag is. De dag eindigt om middernacht.
selector:
  twilight_type:
    options:
      any: Elke
      civil: Civiel (zon tot −6°)
      nautical: Nautisch (tot −12°)
      astronomical: Astronomisch (tot −18°)
  period:
    options:
      any: Ochtend en avond
      morning: Ochtend
      evening: Avond
  rising_or_setting:
    options:
      any: Stijgend of dalend
      rising: Stijgend
      setting: Dalend
  if_absent:
    options:
      skip: Niet triggeren
      nearest: Triggeren wanneer de zon het dichtst in de buurt komt
  weekday:
    options:
      mon: Maandag
      tue: Dinsdag
      wed: Woensdag
      thu: Donderdag
      fri: Vrijdag
      sat: Zaterdag
      sun: Zondag
  offset_type:
    options:
      before: 'Ervoor: plus is eerder'
      after: 'Erna: plus is later'
