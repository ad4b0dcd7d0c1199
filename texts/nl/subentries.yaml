config_subentries:
  region:
    entry_type: Hemelgebied
    initiate_flow:
      user: Hemelgebied toevoegen
      reconfigure: Hemelgebied wijzigen
    step:
      user:
        description: Een gebied geeft aan wanneer de zon in een deel van de hemel staat, bijvoorbeeld op één raam. Laat de grenzen die je niet nodig hebt leeg.
        data:
          use_skyline: Alleen als de zon zichtbaar is
        data_description:
          use_skyline: De zon moet ook boven de horizonlijn van de plaats staan of, als die er niet is, boven de horizon. Zet dit uit voor een gebied onder de horizon.
    error:
      invalid_azimuth: Het azimut moet een getal van 0 tot en met 360 zijn.
      invalid_elevation: De zonshoogte moet een getal van −90 tot en met 90 zijn.
      empty_azimuth_range: De twee azimuts zijn gelijk, dus er ligt geen richting tussen. Laat beide leeg om elke richting toe te staan.
      empty_elevation_range: De onderste zonshoogte moet kleiner zijn dan de bovenste.
    abort:
      reconfigure_successful: Het gebied is gewijzigd.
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
      ne: NO
      e: O
      se: ZO
      s: Z
      sw: ZW
      w: W
      nw: NW
      today: Vandaag
      june: 21 juni
      december: 21 december
