exceptions:
  ambiguous:
    message: Det finnes flere steder og ikke noe hjemsted. Velg ett under Sted (device_id).
  empty_azimuth_range:
    message: Ingen retning ligger mellom {other} og {field}. La begge stå tomme for å tillate alle retninger.
  empty_elevation_range:
    message: '{field} må være mindre enn {other}.'
  incomplete_coordinates:
    message: Et punkt trenger både breddegrad og lengdegrad, men {field} mangler.
  invalid_choice:
    message: '{field} kan ikke være {value}. Bruk en av disse verdiene: {options}.'
  invalid_clock_time:
    message: '{field} må være et klokkeslett i anførselstegn, for eksempel "22:00", eller en entitet ({domains}), ikke {value}.'
  invalid_date:
    message: '{field} må være en dato fra {min} til {max}, ikke {value}.'
  invalid_duration:
    message: '{field} må være en varighet fra 0 til {max} dager, for eksempel "01:00:00", ikke {value}.'
  invalid_edge:
    message: '{field} kan ikke være {value}. Bruk et klokkeslett i anførselstegn, for eksempel "22:00", en entitet ({domains}) eller en hendelse: {options}.'
  invalid_entity:
    message: '{field} må være en entitet ({domains}), ikke {value}.'
  invalid_number:
    message: '{field} må være et tall fra {min} til {max}, ikke {value}.'
  invalid_offset:
    message: '{field} må være en varighet på høyst {max} dager i hver retning, for eksempel "-00:30:00", ikke {value}.'
  invalid_spread:
    message: '{field} må være en varighet fra 0 til {max} timer, for eksempel "00:15:00", ikke {value}.'
  invalid_time:
    message: '{field} må være en dato med klokkeslett fra {min} til {max}, ikke {value}.'
  invalid_whole_number:
    message: '{field} må være et heltall fra {min} til {max}, ikke {value}.'
  limit_on_azimuth:
    message: '{field} trenger én hendelse per dag, men solen kan passere en retning to ganger på en dag, eller ikke i det hele tatt. Bruk en betingelse i stedet.'
  limit_on_polar:
    message: '{field} trenger en hendelse som skjer hver dag, og virker derfor ikke med midnattssol eller mørketid.'
  limit_with_any:
    message: '{field} trenger én hendelse per dag, men {other} tillater to. Velg én av de to der, eller fjern {field}.'
  missing_field:
    message: '{field} må oppgis.'
  no_limits:
    message: 'Oppgi minst én av disse: {fields}.'
  no_place:
    message: Sun Almanac har ikke noe sted ennå. Legg til ett under Innstillinger > Enheter og tjenester.
  no_skyline:
    message: '{field} er en hendelse ved terrenghorisonten, men stedet har ingen. Legg til en i stedets alternativer.'
  no_target:
    message: Sun Almanac bruker ikke mål (target). Oppgi heller Sted (device_id) under options.
  not_loaded:
    message: Stedet {name} er ikke lastet inn.
  options_not_named:
    message: 'options må inneholde navn med verdier, for eksempel offset: "-00:30:00".'
  place_and_coordinates:
    message: Oppgi enten Sted (device_id) eller Breddegrad (latitude), Lengdegrad (longitude) og Tidssone (time_zone), ikke begge deler.
  range_too_late:
    message: Perioden gitt av Dato (date) og Dager (days) må slutte senest {max}.
  two_clock_times:
    message: '{other} eller {field} må være en solhendelse. For to klokkeslett bruker du Home Assistants egen tidsbetingelse (condition: time).'
  unknown_field:
    message: '{field} er ikke et alternativ her. Du kan bruke: {options}.'
  unknown_place:
    message: Sted (device_id) {value} er ikke et sted i Sun Almanac.
  unknown_time_zone:
    message: Tidssone (time_zone) {value} er ukjent. Bruk et navn som Europe/Oslo.
