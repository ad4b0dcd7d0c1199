options:
  step:
    init:
      title: Opties
      data:
        observer_height: Hoogte boven de omgeving
        skyline: Horizonlijn
        skyline_file: Bestand met horizonlijn
      data_description:
        method: Hoe de tijden worden berekend.
        observer_height: 'Voor een toren of bergtop met vrij zicht omlaag. Dit is niet de hoogte boven zeeniveau: laat dit in een stad of dal op 0 staan.'
        skyline: De heuvels en gebouwen om je heen. Plak een horizonprofiel of typ op elke regel een azimut en een hoogte in graden, zoals 90 12. Maak dit veld leeg om de horizonlijn te verwijderen.
        skyline_file: Of upload een profiel uit PVGIS, N.I.N.A. of een spreadsheet. Het vervangt de tekst hierboven.
    origin:
      title: Waar ligt azimut 0?
      description: Het profiel bevat negatieve azimuts en maakt niet duidelijk waar 0 naartoe wijst.
      menu_options:
        north: In het noorden, dus oost is 90
        south: In het zuiden, dus oost is −90, zoals in PVGIS
    confirm_skyline:
      title: Is dit je horizonlijn?
      description: |-
        - Punten: **{points}**
        - Hoogste punt: **{height}°**, in het **{direction}** (azimut {azimuth}°)
        - Eerste zon vandaag: **{first_sun}**
        - Laatste zon vandaag: **{last_sun}**

        Klopt dit niet, sluit dan dit venster. Er verandert dan niets.
      submit: Opslaan
  error:
    invalid_height: De hoogte moet een getal van 0 tot en met {max_height} meter zijn.
selector:
  method:
    options:
      refined: 'Verfijnd: op de seconde nauwkeurig'
      original: 'Origineel: zoals gedrukt in 1990, tot minuten afwijking'
