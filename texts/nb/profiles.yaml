options:
  error:
    skyline_too_large: Profilen er større enn {limit}.
    skyline_too_many_points: Profilen har mer enn {limit} punkter.
    skyline_not_text: Dette er ikke en ren tekstfil. Lagre profilen som CSV, tekst eller JSON.
    skyline_unknown_json: JSON-dataene inneholder ikke nøyaktig én horisontprofil fra PVGIS. Bruk nedlastingen fra horisontverktøyet i PVGIS, eller linjer med asimut og høyde.
    skyline_no_points: Profilen har ingen punkter. Oppgi asimut og høyde på hver linje, for eksempel 90 12.
    skyline_bad_row: 'Linje {line} kan ikke leses som et punkt: {text}. Rett den, eller sett # foran en tittel eller merknad.'
    skyline_out_of_range: 'Linje {line} er utenfor gyldig område: {text}. Først kommer asimut, fra −180 til 360 grader, deretter høyden, fra −90 til 90.'
    skyline_conflict: 'Linje {line} gir retningen i linje {other_line} en annen høyde: {text}. Fjern én av dem. For en vegg setter du de to linjene etter hverandre, blant de andre punktene.'
    skyline_unclear_columns: 'Linje {line} viser ikke hvilke tall som er asimut, og hvilke som er høyder: {text}. Oppgi én asimut og én høyde på hver linje.'
    skyline_unclear_comma: 'Kommaet i linje {line} kan være et desimalkomma eller skille to tall: {text}. Bruk desimalpunktum i en liste med høyder, eller mellomrom mellom asimut og høyde.'
    skyline_upload_gone: Den opplastede filen finnes ikke lenger. Last den opp på nytt.
    terrain_offline: Får ikke kontakt med PVGIS. Kontroller at Home Assistant er på nett, og prøv igjen.
    terrain_timeout: PVGIS svarte ikke innen {seconds} sekunder. Prøv igjen senere.
    terrain_rate_limited: PVGIS har fått for mange forespørsler fra internettadressen din. Prøv igjen om et minutt.
    terrain_overloaded: PVGIS er overbelastet eller ute av drift (HTTP {status}). Prøv igjen senere.
    terrain_refused: PVGIS godtok ikke forespørselen (HTTP {status}). Last ned profilen fra nettstedet, og last den opp her.
    terrain_unreadable: Svaret er ikke en horisontprofil i JSON. Kanskje PVGIS er under vedlikehold, eller noe i nettverket ditt svarte i stedet.
    terrain_too_large: Svaret er altfor stort til å være en horisontprofil, og ble ikke lest.
    skyline_over_sea: PVGIS har ikke terreng for disse koordinatene, fordi kartet viser hav der. Kontroller dem, eller last ned en profil for et punkt litt lenger inn på land.
    skyline_pvgis_error: 'PVGIS sendte en feil i stedet for en profil: {text}'
    skyline_wrong_count: 'Linje {line} stemmer ikke med de {count} høydene i listen: {text}. Kontroller at ingen mangler, og at de går én gang rundt.'
