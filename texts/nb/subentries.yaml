config_subentries:
  region:
    entry_type: Himmelområde
    initiate_flow:
      user: Legg til himmelområde
      reconfigure: Endre himmelområde
    step:
      user:
        description: Et område forteller når solen står i en del av himmelen, for eksempel når den skinner på et vindu. La grensene du ikke trenger, stå tomme.
        data:
          use_skyline: Bare mens solen er synlig
        data_description:
          use_skyline: Solen må også stå over stedets terrenghorisont, eller over horisonten hvis stedet ikke har noen. Slå av dette for et område under horisonten.
    error:
      invalid_azimuth: Asimut må være et tall fra 0 til 360.
      invalid_elevation: Solhøyden må være et tall fra −90 til 90.
      empty_azimuth_range: De to asimutverdiene er like, så ingen retning ligger mellom dem. La begge stå tomme for å tillate alle retninger.
      empty_elevation_range: Den nedre solhøyden må være mindre enn den øvre.
    abort:
      reconfigure_successful: Området ble endret.
selector:
  compass:
    options:
      n: nord
      ne: nordøst
      e: øst
      se: sørøst
      s: sør
      sw: sørvest
      w: vest
      nw: nordvest
  no_passage:
    options:
      always_above: ingen, solen forblir synlig
      always_below: ingen, solen forblir skjult
  picture:
    options:
      n: N
      ne: NØ
      e: Ø
      se: SØ
      s: S
      sw: SV
      w: V
      nw: NV
      today: I dag
      june: 21. juni
      december: 21. desember
