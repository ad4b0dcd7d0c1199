config_subentries:
  region:
    entry_type: Hemelgebied
    initiate_flow:
      user: Hemelgebied toevoegen
      reconfigure: Hemelgebied wijzigen
    step:
      user:
        description: Een gebied geeft aan wanneer de zon in een deel van de hemel staat. Laat de grenzen die je niet nodig hebt leeg. Voor een raam is **Raam toevoegen** eenvoudiger.
        data:
          use_skyline: Alleen als de zon zichtbaar is
        data_description:
          use_skyline: De zon moet ook boven de horizonlijn van de plaats staan of, als die er niet is, boven de horizon. Zet dit uit voor een gebied onder de horizon.
      confirm:
        title: Klopt dit?
        description: |-
          ![De horizonlijn en de banen van de zon]({picture})

          **{name}** is het lichte vlak.

          - Zon in het gebied vandaag: **{times}**

          {hints}
        data:
          go_back: Teruggaan en wijzigen
        data_description:
          go_back: Er wordt niets opgeslagen en het formulier behoudt je invoer.
    error:
      invalid_azimuth: Het azimut moet een getal van 0 tot en met 360 zijn.
      invalid_elevation: De zonshoogte moet een getal van −90 tot en met 90 zijn.
      empty_azimuth_range: De twee azimuts zijn gelijk, dus er ligt geen richting tussen. Laat beide leeg om elke richting toe te staan.
      empty_elevation_range: De onderste zonshoogte moet kleiner zijn dan de bovenste.
    abort:
      reconfigure_successful: Het gebied is gewijzigd.
      removed: Dit is verwijderd terwijl het venster open was, dus er is niets opgeslagen.
      unknown_time_zone: De tijdzone van deze plaats is onbekend. Configureer de plaats eerst opnieuw.
      too_many: Een plaats kan {limit} ramen, {limit} obstakels en {limit} hemelgebieden hebben. Verwijder er eerst een van deze soort.
  window:
    entry_type: Raam
    initiate_flow:
      user: Raam toevoegen
      reconfigure: Raam wijzigen
    step:
      user:
        description: Geeft aan wanneer de zon op een raam staat, rekening houdend met het terrein en de obstakels van de plaats.
        data:
          direction: Gericht op
          sun_ahead_at: 'Of: zon er recht voor om'
          pitch: Helling van een dakraam
          side_angle: Zicht naar elke kant
          eaves_angle: Hoek naar de dakrand
        data_description:
          direction: De richting waarin je recht naar buiten kijkt. Kies een windrichting of typ graden met de klok mee vanaf het noorden.
          sun_ahead_at: Nauwkeuriger dan een windrichting, en geldt in plaats daarvan. De tijd vandaag, op deze plaats, waarop de schaduw van de zijkant van het kozijn haaks op de muur stond.
          pitch: 'Graden vanaf horizontaal, zoals het dak: 0 voor een plat daklicht, waarbij de richting niet uitmaakt. Laat leeg voor een verticaal raam.'
          side_angle: 'Leeg betekent 90°: alle zon vóór de gevel. Ongeveer 70° laat licht weg dat alleen langs het glas strijkt.'
          eaves_angle: 'Voor een dak of balkon erboven, gezien vanaf de vensterbank: 45° als het even ver uitsteekt als het hoog is, 63° bij de helft. Laat anders leeg.'
      confirm:
        description: |-
          ![De horizonlijn en de banen van de zon]({picture})

          **{name}** ziet het lichte vlak.

          - Gericht op: **{direction}**{direction_source}
          - Zon op het raam vandaag: **{times}**

          {hints}
    error:
      invalid_direction: Kies een windrichting of typ een getal van 0 tot en met 360.
      no_direction: Kies waarop het raam gericht is, of geef de tijd waarop de zon er recht voor stond.
      sun_down: Op die tijd is de zon vandaag onder. Gebruik voor de middag de 24-uursnotatie, zoals 15:30, of kies PM.
      sun_too_high: Op die tijd staat de zon vandaag hoger dan 75°, te hoog om een richting af te lezen. Kies de richting zelf, of probeer het in een seizoen met een lagere zon.
      invalid_angle: De hoek moet een getal van 1 tot en met 90 zijn, of leeg blijven.
      invalid_pitch: De helling moet een getal van 0 (horizontaal) tot en met 90 (verticaal) zijn, of leeg blijven.
      upright_only: Dit geldt alleen voor verticale ramen. Laat het leeg bij een hellend raam.
    create_entry:
      default: |-
        Het raam is ingesteld. De sensoren geven aan wanneer de zon erop staat.

        **Hierna:** om rolluiken of een zonnescherm dit raam te laten beschaduwen, [open je de blueprints](/config/blueprint/dashboard), kies je **Een raam beschaduwen** en daarin dit raam en zijn zonwering.
    abort:
      reconfigure_successful: Het raam is gewijzigd.
  obstacle:
    entry_type: Obstakel
    initiate_flow:
      user: Obstakel toevoegen
      reconfigure: Obstakel wijzigen
    step:
      user:
        description: Een huis, een muur of een rij bomen waar de zon achter verdwijnt. Meet vanaf de plek waar het je om gaat, zoals een raam of het terras. Elke eenheid is goed, meter of voet, als die voor alle drie de maten dezelfde is.
        data_description:
          name: Bijvoorbeeld het huis van de buren.
          direction: Waar je het midden ervan ziet. Kies een windrichting of typ graden met de klok mee vanaf het noorden.
          distance: Over de grond, van jou tot het midden ervan.
          width: Van het linker tot het rechter uiteinde, zoals jij het ziet.
          height: Voor een dak van 9 m hoog, gezien vanuit een raam op 2 m, vul je 7 in.
        data:
          direction: Richting
          distance: Afstand
          width: Breedte
          height: Hoogte boven jou
      confirm:
        description: |-
          ![De horizonlijn en de banen van de zon]({picture})

          **{name}** is de rode vorm.

          - Richting: **{direction}**
          - Direct zonlicht vandaag: **{times}**
          - Zonder dit obstakel: {times_without}
    error:
      invalid_length: Dit moet een getal van 0,1 tot en met 10.000 zijn.
    abort:
      reconfigure_successful: Het obstakel is gewijzigd.
selector:
  compass:
    options:
      n: noorden
      ne: noordoosten
      e: oosten
      se: zuidoosten
      s: zuiden
      sw: zuidwesten
      w: westen
      nw: noordwesten
  no_passage:
    options:
      always_above: geen, de zon blijft zichtbaar
      always_below: geen, de zon blijft verborgen
  picture:
    options:
      n: N
      ne: 'NO'
      e: O
      se: ZO
      s: Z
      sw: ZW
      w: W
      nw: NW
      today: Vandaag
      june: 21 juni
      december: 21 december
  direction:
    options:
      n: Noord
      nne: Noordnoordoost
      ne: Noordoost
      ene: Oostnoordoost
      e: Oost
      ese: Oostzuidoost
      se: Zuidoost
      sse: Zuidzuidoost
      s: Zuid
      ssw: Zuidzuidwest
      sw: Zuidwest
      wsw: Westzuidwest
      w: West
      wnw: Westnoordwest
      nw: Noordwest
      nnw: Noordnoordwest
  spells:
    options:
      none: helemaal niet
      all_day: dag en nacht
  hint:
    options:
      swapped: Zijn de twee azimuts verwisseld? Het gebied loopt met de klok mee van het eerste naar het tweede, hier dus langs de kant met de minste zon.
      never: De zon komt hier op geen enkele dag van het jaar. Controleer de richtingen en hoeken.
      not_until: 'De zon komt hier vandaag niet. De eerstvolgende keer:'
      sun_stood_at: waar de zon stond om
      far_from_chosen: Die tijd draait het raam meer dan 45° ten opzichte van de richting in het formulier. Had je dat niet verwacht, ga dan terug en controleer de tijd, ook ochtend of middag.
