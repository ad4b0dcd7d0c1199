options:
  error:
    skyline_too_large: Het profiel is groter dan {limit}.
    skyline_too_many_points: Het profiel heeft meer dan {limit} punten.
    skyline_not_text: Dit is geen bestand met platte tekst. Sla het profiel op als CSV, tekst of JSON.
    skyline_unknown_json: De JSON bevat niet precies één PVGIS-horizonprofiel. Gebruik de download van de horizontool van PVGIS, of regels met azimut en hoogte.
    skyline_no_points: Het profiel heeft geen punten. Geef per regel een azimut en een hoogte op, zoals 90 12.
    skyline_bad_row: 'Regel {line} is niet als punt te lezen: {text}. Verbeter de regel of zet # voor een titel of notitie.'
    skyline_out_of_range: 'Regel {line} valt buiten het bereik: {text}. Eerst komt het azimut, van −180 tot 360 graden, dan de hoogte, van −90 tot 90.'
    skyline_conflict: 'Regel {line} geeft de richting van regel {other_line} een andere hoogte: {text}. Verwijder er een. Zet voor een muur beide regels direct na elkaar, tussen de andere punten.'
    skyline_unclear_columns: 'Uit regel {line} blijkt niet welke getallen azimuts zijn en welke hoogtes: {text}. Geef per regel één azimut en één hoogte op.'
    skyline_unclear_comma: 'De komma in regel {line} kan een decimale komma zijn of twee getallen scheiden: {text}. Gebruik decimale punten voor een lijst met hoogtes, of een spatie tussen azimut en hoogte.'
    skyline_upload_gone: Het geüploade bestand is er niet meer. Upload het opnieuw.
    terrain_offline: PVGIS is niet bereikbaar. Controleer of Home Assistant online is en probeer het opnieuw.
    terrain_timeout: PVGIS antwoordde niet binnen {seconds} seconden. Probeer het later opnieuw.
    terrain_rate_limited: PVGIS kreeg te veel verzoeken van jouw internetadres. Probeer het over een minuut opnieuw.
    terrain_overloaded: PVGIS is overbelast of heeft een storing (HTTP {status}). Probeer het later opnieuw.
    terrain_refused: PVGIS nam het verzoek niet aan (HTTP {status}). Download het profiel van de website en upload het hier.
    terrain_unreadable: Het antwoord is geen horizonprofiel in JSON. Misschien is PVGIS in onderhoud, of antwoordde iets anders in je netwerk.
    terrain_too_large: Het antwoord is veel te groot voor een horizonprofiel en is niet gelezen.
    skyline_over_sea: PVGIS heeft geen terrein voor deze coördinaten, omdat daar op de kaart zee ligt. Controleer ze, of download een profiel voor een punt iets landinwaarts.
    skyline_pvgis_error: 'PVGIS stuurde een fout in plaats van een profiel: {text}'
    skyline_wrong_count: 'Regel {line} past niet bij de {count} hoogtes in de lijst: {text}. Controleer of er geen ontbreekt en of ze één keer rondgaan.'
