options:
  step:
    init:
      title: Alternativer
      data:
        fetch_terrain: Hent terrenget for dette stedet
        skyline: Terrenghorisont
        skyline_file: Fil med terrenghorisont
        observer_height: Høyde over omgivelsene
      data_description:
        fetch_terrain: Sender koordinatene til EU-kommisjonens PVGIS, etter å ha spurt deg. Resultatet erstatter terrenghorisonten nedenfor.
        skyline: Fjellene rundt deg. Lim inn en horisontprofil, eller skriv asimut og høyde i grader på hver linje, for eksempel 90 12. Tøm feltet for å fjerne dem. For et hus eller trær legger du heller til en hindring.
        skyline_file: Fra [PVGIS]({pvgis}), N.I.N.A. eller et regneark. Erstatter teksten ovenfor.
        observer_height: 'For et tårn eller en fjelltopp med fri sikt nedover. Dette er ikke høyden over havet: I en by eller en dal lar du den stå på 0.'
        method: Hvordan tidene beregnes.
    terrain:
      title: Sende koordinatene til PVGIS?
      description: |-
        [PVGIS]({pvgis}), en gratis tjeneste fra EU-kommisjonen, beregner terrenghorisonten fra en terrengmodell. Den kjenner ikke til hus eller trær.

        Den får én forespørsel, fra internettadressen din, med breddegrad **{latitude}** og lengdegrad **{longitude}**. Du ser resultatet før det lagres.
      menu_options:
        fetch: Send dem og hent terrenget
        init: Gå tilbake
    columns:
      title: Hvilke kolonner har terrenghorisonten?
      description: Tabellen har mer enn to kolonner. Hver av dem vises med de første verdiene.
      data:
        azimuth_column: Kolonne med asimut
        height_column: Kolonne med høyde
      data_description:
        azimuth_column: Retningen til hvert punkt.
        height_column: Vinkelen opp til terrenghorisonten, ikke en høyde i meter.
    origin:
      title: Hvor er asimut 0?
      description: Profilen viser ikke hvilken vei 0 peker.
      menu_options:
        north: I nord, så øst er 90
        south: I sør, så øst er −90, som i PVGIS
        convention: Den teller på en annen måte
    convention:
      title: Hvordan teller denne profilen?
      description: |-
        Denne linjen gjør det uklart:

        > {quote}

        De fleste profiler går med klokken fra nord, i grader. Som standard går GRASS mot klokken fra øst, med høyder i radianer.
      data:
        zero: Retning for asimut 0
        turn: Asimut øker
        unit: Enheter
      data_description:
        zero: 'I en liste med høyder: retningen til den første. Velg en himmelretning, eller skriv grader med klokken fra geografisk nord.'
        turn: Sett på et kart.
        unit: Høyder i meter gir ingen terrenghorisont. Legg til hindringer for slike.
    confirm_skyline:
      title: Er dette terrenghorisonten din?
      description: |-
        ![Terrenghorisonten og solens baner]({picture})

        - Telt fra: {counted}.
        - Punkter: **{points}**
        - Høyeste punkt: **{height}°**, mot **{direction}** (asimut {azimuth}°)
        - Første sol i dag: **{first_sun}**
        - Siste sol i dag: **{last_sun}**

        {hints}

        {left_out}
  error:
    invalid_height: Høyden må være et tall fra 0 til {max_height} meter.
    fetch_or_file: Hent terrenget eller last opp en fil, ikke begge deler. Slå av dette, eller fjern filen.
    unanswered: Velg et svar her.
    two_columns: Velg to forskjellige kolonner.
  progress:
    fetch: Venter på terrenget fra PVGIS …
selector:
  method:
    options:
      refined: 'Forbedret: nøyaktig på sekundet'
      original: 'Original: som trykt i 1990, opptil flere minutters avvik'
  turn:
    options:
      clockwise: 'Med klokken: nord, øst, sør'
      counterclockwise: 'Mot klokken: nord, vest, sør'
  unit:
    options:
      degrees: Alt i grader
      height_radians: Grader, men høyder i radianer
      height_percent: Grader, men høyder som stigning i %
      zenith: Grader, men ned fra senit
      radians: Alt i radianer
      gon: Alt i gon, 400 på en sirkel
  hint:
    options:
      far: 'Denne profilen er laget for et annet sted. Avstand herfra:'
      sparse: Disse få punktene bindes sammen hele veien rundt, så det meste av terrenghorisonten er gjetning. For ett hus eller tre bruker du heller «Legg til hindring» på siden til integrasjonen.
      step: Én høyde for hver
      left_out: 'Disse linjene og kommentarene ble utelatt. Kontroller at ingenting mangler:'
