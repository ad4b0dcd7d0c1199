options:
  error:
    skyline_too_large: Profilen er større enn {limit}.
    skyline_too_many_points: Profilen har mer enn {limit} punkter.
    skyline_too_deep: JSON-dataene har for mange nivåer til å være en horisontprofil.
    skyline_not_text: Dette er ikke en ren tekstfil. Lagre profilen som CSV, tekst eller JSON.
    skyline_unknown_json: JSON-dataene inneholder ikke nøyaktig én horisontprofil fra PVGIS. Bruk nedlastingen fra horisontverktøyet i PVGIS, eller linjer med asimut og høyde.
    skyline_no_points: Profilen har ingen punkter. Oppgi asimut og høyde på hver linje, for eksempel 90 12.
    skyline_bad_row: 'Linje {line} kan ikke leses som et punkt: {text}. Rett den, eller sett # foran en tittel eller merknad.'
    skyline_out_of_range: 'Linje {line} er utenfor gyldig område: {text}. Først kommer asimut, fra −180 til 360 grader, deretter høyden, fra −90 til 90.'
    skyline_conflict: 'Linje {line} gir retningen i linje {other_line} en annen høyde: {text}. Fjern én av dem, eller tegn en vegg med to asimutverdier, for eksempel 90 og 90.1.'
    skyline_unclear_columns: 'Linje {line} viser ikke hvilke kolonner som inneholder asimut og høyde i grader: {text}. Behold bare de to, eller kall dem azimuth og height i en overskriftsrad.'
    skyline_unclear_comma: 'Kommaet i linje {line} kan være et desimalkomma eller skille to tall: {text}. Bruk desimalpunktum i en liste med høyder, eller mellomrom mellom asimut og høyde.'
    skyline_upload_gone: Den opplastede filen finnes ikke lenger. Last den opp på nytt.
