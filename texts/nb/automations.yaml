fields:
  offset:
    name: Forskyvning
  earliest:
    name: Ikke før
  latest:
    name: Ikke etter
  if_absent:
    name: På dager uten denne hendelsen
  catch_up:
    name: Ta igjen etter nedetid
    description: Ble det ikke utløst, skjer det inntil så mye senere.
  device_id:
    name: Sted
    description: La stå tomt for å bruke hjemmet ditt, eller det eneste stedet du har.
  type:
    name: Tussmørke
  period:
    name: Tid på dagen
    description: Tidsgrenser virker bare hvis du velger morgen eller kveld.
  elevation:
    name: Solhøyde
    description: 'Høyden til solens sentrum: 0° er vannrett, og negative verdier er under horisonten.'
  direction:
    name: Retning
    description: Tidsgrenser virker bare hvis du velger enten stigende eller synkende.
  start:
    name: Fra
  start_offset:
    name: Forskyvning av start
  end:
    name: Til
  end_offset:
    name: Forskyvning av slutt
  azimuth_from:
    name: Fra asimut
    description: 'Der sektoren begynner: 0° er nord, 90° øst, 180° sør og 270° vest.'
  azimuth_to:
    name: Til asimut
    description: Der sektoren slutter, regnet med klokken. Den kan passere nord, som fra 300° til 60°.
  elevation_above:
    name: Solhøyde over
    description: Solen må stå høyere enn dette. 0° er vannrett og 90° er rett opp.
  elevation_below:
    name: Solhøyde under
    description: Solen må stå lavere enn dette.
  weekday:
    name: Ukedager
  random:
    name: Tilfeldig spredning
  offset_entity:
    name: Forskyvning fra en entitet
    description: I minutter, med mindre den har en annen tidsenhet.
  azimuth:
    description: 'Retningen: 0° er nord, 90° øst, 180° sør og 270° vest.'
  offset_type:
    name: Type forskyvning
triggers:
  sunrise:
    name: Soloppgang (Sun Almanac)
    description: Utløses når solens øvre rand stiger over horisonten.
  sunset:
    name: Solnedgang (Sun Almanac)
    description: Utløses når solens øvre rand synker under horisonten.
  dawn:
    name: Daggry (Sun Almanac)
    description: Utløses når det begynner å lysne, idet tussmørket om morgenen starter.
  dusk:
    name: Skumring (Sun Almanac)
    description: Utløses når det blir mørkt.
  solar_noon:
    name: Sann middag (Sun Almanac)
    description: Utløses når solen er halvveis over himmelen.
  solar_midnight:
    name: Sann midnatt (Sun Almanac)
    description: Utløses midt på natten, et halvt døgn etter sann middag.
  skyline_sunrise:
    name: Første sol over terrenget (Sun Almanac)
    description: Utløses når solen først kommer over fjellene og bygningene rundt deg. Stedet må ha en terrenghorisont.
  skyline_sunset:
    name: Siste sol over terrenget (Sun Almanac)
    description: Utløses når solen for siste gang går bak fjellene og bygningene rundt deg. Stedet må ha en terrenghorisont.
  golden_hour_started:
    name: Den gylne timen startet (Sun Almanac)
    description: Utløses når det varme lyset begynner, med solen mellom −4° og 6°.
  golden_hour_ended:
    name: Den gylne timen sluttet (Sun Almanac)
    description: Utløses når det varme lyset tar slutt, idet solen forlater beltet fra −4° til 6°.
  blue_hour_started:
    name: Blåtimen startet (Sun Almanac)
    description: Utløses når det blå lyset begynner, med solen mellom −6° og −4°.
  blue_hour_ended:
    name: Blåtimen sluttet (Sun Almanac)
    description: Utløses når det blå lyset tar slutt, idet solen forlater beltet fra −6° til −4°.
  midnight_sun_started:
    name: Midnattssolen startet (Sun Almanac)
    description: Utløses ved en soloppgang der solen deretter er oppe i mer enn 24 timer.
  midnight_sun_ended:
    name: Midnattssolen sluttet (Sun Almanac)
    description: Utløses ved første solnedgang etter midnattssolen.
  polar_night_started:
    name: Mørketiden startet (Sun Almanac)
    description: Utløses ved en solnedgang der solen deretter er nede i mer enn 24 timer.
  polar_night_ended:
    name: Mørketiden sluttet (Sun Almanac)
    description: Utløses ved første soloppgang etter mørketiden.
  elevation_reached:
    name: Solhøyde nådd (Sun Almanac)
    description: Utløses når solen passerer en bestemt høyde på himmelen.
  azimuth_reached:
    name: Himmelretning nådd (Sun Almanac)
    description: Utløses hver gang solen passerer en himmelretning, også under horisonten.
  _:
    name: Valgfri solhendelse (Sun Almanac)
    description: Utløses ved en hendelse du velger fra hele listen.
conditions:
  is_up:
    name: Solen er oppe (Sun Almanac)
    description: Sjekker om det er mellom soloppgang og solnedgang.
  is_set:
    name: Solen er nede (Sun Almanac)
    description: Sjekker om det er mellom solnedgang og soloppgang.
  is_ascending:
    name: Solen stiger (Sun Almanac)
    description: Sjekker om solen er på vei mot sitt høyeste punkt.
  is_descending:
    name: Solen synker (Sun Almanac)
    description: Sjekker om solen er på vei mot sitt laveste punkt.
  is_night:
    name: Det er helt mørk natt (Sun Almanac)
    description: Sjekker om alt tussmørke er over, med solen mer enn 18° under horisonten.
  is_morning_twilight:
    name: Det er tussmørke om morgenen (Sun Almanac)
    description: Sjekker om det lysner før soloppgang.
    fields:
      type:
        description: Borgerlig er den lyseste delen av tussmørket, og astronomisk den mørkeste.
  is_evening_twilight:
    name: Det er tussmørke om kvelden (Sun Almanac)
    description: Sjekker om det mørkner etter solnedgang.
  is_golden_hour:
    name: Det er den gylne timen (Sun Almanac)
    description: Sjekker om solen står mellom −4° og 6°.
    fields:
      period:
        description: Om morgenen, kvelden eller begge teller.
  is_blue_hour:
    name: Det er blåtime (Sun Almanac)
    description: Sjekker om solen står mellom −6° og −4°.
  is_midnight_sun:
    name: Det er midnattssol (Sun Almanac)
    description: Sjekker om solen er oppe i mer enn 24 timer i strekk.
  is_polar_night:
    name: Det er mørketid (Sun Almanac)
    description: Sjekker om solen er nede i mer enn 24 timer i strekk.
  between:
    name: Mellom hendelser eller tider (Sun Almanac)
    description: Sjekker om tiden er mellom to hendelser, eller en hendelse og et klokkeslett, for eksempel solnedgang og 23:00. Det kan vare over midnatt.
  position:
    name: Solen står i en del av himmelen (Sun Almanac)
    description: Sjekker solens retning, høyde eller begge deler. Fyll ut minst én grense.
  _:
    name: Før eller etter en solhendelse (Sun Almanac)
    description: Sjekker om det er før eller etter en av dagens hendelser. Dagen slutter ved midnatt.
selector:
  twilight_type:
    options:
      any: Alle
      civil: Borgerlig (solen ned til −6°)
      nautical: Nautisk (ned til −12°)
      astronomical: Astronomisk (ned til −18°)
  period:
    options:
      any: Morgen og kveld
      morning: Morgen
      evening: Kveld
  rising_or_setting:
    options:
      any: Stigende eller synkende
      rising: Stigende
      setting: Synkende
  if_absent:
    options:
      skip: Ikke utløs
      nearest: Utløs når solen kommer nærmest
  weekday:
    options:
      mon: Mandag
      tue: Tirsdag
      wed: Onsdag
      thu: Torsdag
      fri: Fredag
      sat: Lørdag
      sun: Søndag
  offset_type:
    options:
      before: 'Før: pluss er tidligere'
      after: 'Etter: pluss er senere'
