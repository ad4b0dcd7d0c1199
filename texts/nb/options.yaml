options:
  step:
    init:
      title: Alternativer
      data:
        observer_height: Høyde over omgivelsene
        skyline: Terrenghorisont
        skyline_file: Fil med terrenghorisont
      data_description:
        method: Hvordan tidene beregnes.
        observer_height: 'For et tårn eller en fjelltopp med fri sikt nedover. Dette er ikke høyden over havet: I en by eller en dal lar du den stå på 0.'
        skyline: Fjellene og bygningene rundt deg. Lim inn en horisontprofil, eller skriv asimut og høyde i grader på hver linje, for eksempel 90 12. Tøm feltet for å fjerne terrenghorisonten.
        skyline_file: Eller last opp en profil fra PVGIS, N.I.N.A. eller et regneark. Den erstatter teksten ovenfor.
    origin:
      title: Hvor er asimut 0?
      description: Profilen har negative asimutverdier og viser ikke hvilken vei 0 peker.
      menu_options:
        north: I nord, så øst er 90
        south: I sør, så øst er −90, som i PVGIS
    confirm_skyline:
      title: Er dette terrenghorisonten din?
      description: |-
        - Punkter: **{points}**
        - Høyeste punkt: **{height}°**, mot **{direction}** (asimut {azimuth}°)
        - Første sol i dag: **{first_sun}**
        - Siste sol i dag: **{last_sun}**

        Hvis dette ser feil ut, lukker du dialogen, så endres ingenting.
      submit: Lagre
  error:
    invalid_height: Høyden må være et tall fra 0 til {max_height} meter.
selector:
  method:
    options:
      refined: 'Forbedret: nøyaktig på sekundet'
      original: 'Original: som trykt i 1990, opptil flere minutters avvik'
