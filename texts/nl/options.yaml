options:
  step:
    init:
      title: Opties
      data:
        fetch_terrain: Het terrein voor deze plaats ophalen
        skyline: Horizonlijn
        skyline_file: Bestand met horizonlijn
        observer_height: Hoogte boven de omgeving
      data_description:
        fetch_terrain: Stuurt de coördinaten na jouw akkoord naar PVGIS van de Europese Commissie. Het resultaat vervangt de horizonlijn hieronder.
        skyline: De heuvels om je heen. Plak een horizonprofiel of typ op elke regel een azimut en een hoogte in graden, zoals 90 12. Maak dit veld leeg om ze te verwijderen. Voeg voor een huis of bomen een obstakel toe.
        skyline_file: Uit [PVGIS]({pvgis}), N.I.N.A. of een spreadsheet. Vervangt de tekst hierboven.
        observer_height: 'Voor een toren of bergtop met vrij zicht omlaag. Dit is niet de hoogte boven zeeniveau: laat dit in een stad of dal op 0 staan.'
        method: Hoe de tijden worden berekend.
    terrain:
      title: Coördinaten naar PVGIS sturen?
      description: |-
        [PVGIS]({pvgis}), een gratis dienst van de Europese Commissie, berekent de horizonlijn uit een terreinmodel. Huizen en bomen kent de dienst niet.

        Er gaat één verzoek heen, vanaf jouw internetadres, met breedtegraad **{latitude}** en lengtegraad **{longitude}**. Je ziet het resultaat voordat het wordt opgeslagen.
      menu_options:
        fetch: Versturen en het terrein ophalen
        init: Terug
    columns:
      title: Welke kolommen bevatten de horizonlijn?
      description: De tabel heeft meer dan twee kolommen. Bij elke kolom staan de eerste waarden.
      data:
        azimuth_column: Kolom met het azimut
        height_column: Kolom met de hoogte
      data_description:
        azimuth_column: De richting van elk punt.
        height_column: De hoek tot de horizonlijn, geen hoogte in meters.
    origin:
      title: Waar ligt azimut 0?
      description: Het profiel maakt niet duidelijk waar 0 naartoe wijst.
      menu_options:
        north: In het noorden, dus oost is 90
        south: In het zuiden, dus oost is −90, zoals in PVGIS
        convention: Het telt anders
    convention:
      title: Hoe telt dit profiel?
      description: |-
        Deze regel laat het in het midden:

        > {quote}

        De meeste profielen lopen vanaf het noorden met de klok mee, in graden. GRASS loopt standaard vanaf het oosten tegen de klok in, met hoogtes in radialen.
      data:
        zero: Richting van azimut 0
        turn: Het azimut loopt op
        unit: Eenheden
      data_description:
        zero: Bij een lijst met hoogtes die van de eerste. Kies een windrichting of typ graden met de klok mee vanaf het ware noorden.
        turn: Gezien op een kaart.
        unit: Hoogtes in meters geven geen horizonlijn. Voeg daarvoor obstakels toe.
    confirm_skyline:
      title: Is dit je horizonlijn?
      description: |-
        ![De horizonlijn en de banen van de zon]({picture})

        - Geteld vanaf: {counted}.
        - Punten: **{points}**
        - Hoogste punt: **{height}°**, in het **{direction}** (azimut {azimuth}°)
        - Eerste zon vandaag: **{first_sun}**
        - Laatste zon vandaag: **{last_sun}**

        {hints}

        {left_out}
  error:
    invalid_height: De hoogte moet een getal van 0 tot en met {max_height} meter zijn.
    fetch_or_file: Haal het terrein op of upload een bestand, niet allebei. Zet dit uit of verwijder het bestand.
    unanswered: Kies hier een antwoord.
    two_columns: Kies twee verschillende kolommen.
  progress:
    fetch: Wachten op het terrein van PVGIS…
selector:
  method:
    options:
      refined: 'Verfijnd: op de seconde nauwkeurig'
      original: 'Origineel: zoals gedrukt in 1990, tot minuten afwijking'
  turn:
    options:
      clockwise: 'Met de klok mee: noord, oost, zuid'
      counterclockwise: 'Tegen de klok in: noord, west, zuid'
  unit:
    options:
      degrees: Alles in graden
      height_radians: Graden, maar hoogtes in radialen
      height_percent: Graden, maar hoogtes als helling in %
      zenith: Graden, maar omlaag vanaf het zenit
      radians: Alles in radialen
      gon: Alles in gon, 400 per cirkel
  hint:
    options:
      far: 'Dit profiel is voor een andere plaats gemaakt. De afstand vanaf hier:'
      sparse: Deze paar punten worden rondom verbonden, dus de horizonlijn is grotendeels geschat. Gebruik voor één huis of boom liever ‘Obstakel toevoegen’ op de pagina van de integratie.
      step: Eén hoogte per
      left_out: 'Deze regels en opmerkingen zijn weggelaten. Controleer of er niets ontbreekt:'
