options:
  error:
    skyline_too_large: Het profiel is groter dan {limit}.
    skyline_too_many_points: Het profiel heeft meer dan {limit} punten.
    skyline_too_deep: De JSON is te diep genest om een horizonprofiel te zijn.
    skyline_not_text: Dit is geen bestand met platte tekst. Sla het profiel op als CSV, tekst of JSON.
    skyline_unknown_json: De JSON bevat niet precies één PVGIS-horizonprofiel. Gebruik de download van de horizontool van PVGIS, of regels met azimut en hoogte.
    skyline_no_points: Het profiel heeft geen punten. Geef per regel een azimut en een hoogte op, zoals 90 12.
    skyline_bad_row: 'Regel {line} is niet als punt te lezen: {text}. Verbeter de regel of zet # voor een titel of notitie.'
    skyline_out_of_range: 'Regel {line} valt buiten het bereik: {text}. Eerst komt het azimut, van −180 tot 360 graden, dan de hoogte, van −90 tot 90.'
    skyline_conflict: 'Regel {line} geeft de richting van regel {other_line} een andere hoogte: {text}. Verwijder er een, of teken een muur met twee azimuts, zoals 90 en 90.1.'
    skyline_unclear_columns: 'Uit regel {line} blijkt niet welke kolommen het azimut en de hoogte in graden bevatten: {text}. Houd alleen die twee over, of noem ze azimuth en height in een kopregel.'
    skyline_unclear_comma: 'De komma in regel {line} kan een decimale komma zijn of twee getallen scheiden: {text}. Gebruik decimale punten voor een lijst met hoogtes, of een spatie tussen azimut en hoogte.'
    skyline_upload_gone: Het geüploade bestand is er niet meer. Upload het opnieuw.
