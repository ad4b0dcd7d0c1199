config_subentries:
  region:
    entry_type: Himmelområde
    initiate_flow:
      user: Legg til himmelområde
      reconfigure: Endre himmelområde
    step:
      user:
        description: Et område forteller når solen står i en del av himmelen. La grensene du ikke trenger, stå tomme. For et vindu er **Legg til vindu** enklere.
        data:
          use_skyline: Bare mens solen er synlig
        data_description:
          use_skyline: Solen må også stå over stedets terrenghorisont, eller over horisonten hvis stedet ikke har noen. Slå av dette for et område under horisonten.
      confirm:
        title: Ser dette riktig ut?
        description: |-
          ![Terrenghorisonten og solens baner]({picture})

          **{name}** er det lyse feltet.

          - Sol i området i dag: **{times}**

          {hints}
        data:
          go_back: Gå tilbake og endre
        data_description:
          go_back: Ingenting lagres, og skjemaet beholder det du fylte inn.
    error:
      invalid_azimuth: Asimut må være et tall fra 0 til 360.
      invalid_elevation: Solhøyden må være et tall fra −90 til 90.
      empty_azimuth_range: De to asimutverdiene er like, så ingen retning ligger mellom dem. La begge stå tomme for å tillate alle retninger.
      empty_elevation_range: Den nedre solhøyden må være mindre enn den øvre.
    abort:
      reconfigure_successful: Området ble endret.
      removed: Dette ble slettet mens dialogen var åpen, så ingenting ble lagret.
      unknown_time_zone: Tidssonen til dette stedet er ukjent. Konfigurer stedet på nytt først.
      too_many: Et sted kan ha {limit} vinduer, {limit} hindringer og {limit} himmelområder. Slett først en oppføring av denne typen.
  window:
    entry_type: Vindu
    initiate_flow:
      user: Legg til vindu
      reconfigure: Endre vindu
    step:
      user:
        description: Forteller når solen skinner på et vindu, og tar hensyn til terrenget og hindringene på stedet.
        data:
          direction: Vender mot
          sun_ahead_at: 'Eller: solen sto rett foran klokken'
          pitch: Helning på et takvindu
          side_angle: Sikt til hver side
          eaves_angle: Vinkel opp til takskjegget
        data_description:
          direction: Retningen du ser i når du ser rett ut. Velg en himmelretning, eller skriv grader med klokken fra nord.
          sun_ahead_at: Mer nøyaktig enn en himmelretning, og brukes i stedet for den. Klokkeslettet i dag, på dette stedet, da skyggen av vinduets sidekarm sto vinkelrett på veggen.
          pitch: 'Grader fra vannrett, som taket: 0 for et flatt overlys, der retningen er likegyldig. La stå tomt for et loddrett vindu.'
          side_angle: 'Tomt betyr 90°: all sol foran veggen. Omtrent 70° utelater lys som bare streifer glasset.'
          eaves_angle: 'For et tak eller en balkong over, sett fra vinduskarmen: 45° hvis utstikket er like stort som høyden over karmen, 63° ved halvparten. La ellers stå tomt.'
      confirm:
        description: |-
          ![Terrenghorisonten og solens baner]({picture})

          **{name}** ser det lyse feltet.

          - Vender mot: **{direction}**{direction_source}
          - Sol på vinduet i dag: **{times}**

          {hints}
    error:
      invalid_direction: Velg en himmelretning, eller skriv et tall fra 0 til 360.
      no_direction: Velg hvilken vei vinduet vender, eller oppgi klokkeslettet da solen sto rett foran.
      sun_down: Solen er nede på det klokkeslettet i dag. Bruk 24-timersformat for ettermiddagen, som 15:30, eller velg PM.
      sun_too_high: På det klokkeslettet står solen høyere enn 75° i dag, for høyt til å avlese en retning. Velg retningen i stedet, eller prøv i en årstid med lavere sol.
      invalid_angle: Vinkelen må være et tall fra 1 til 90, eller stå tom.
      invalid_pitch: Helningen må være et tall fra 0 (vannrett) til 90 (loddrett), eller stå tom.
      upright_only: Dette gjelder bare loddrette vinduer. La det stå tomt for et vindu med helning.
    create_entry:
      default: |-
        Vinduet er klart. Sensorene forteller når solen skinner på det.

        **Neste:** for å la persienner eller en markise skjerme dette vinduet, [åpne blueprintene](/config/blueprint/dashboard), velg **Skjerm et vindu**, og velg dette vinduet og persiennene.
    abort:
      reconfigure_successful: Vinduet ble endret.
  obstacle:
    entry_type: Hindring
    initiate_flow:
      user: Legg til hindring
      reconfigure: Endre hindring
    step:
      user:
        description: Et hus, en mur eller en trerekke som skjuler solen. Mål fra der du vil vite om solen, for eksempel et vindu eller terrassen. Du kan bruke hvilken som helst enhet, meter eller fot, så lenge den er lik for alle tre lengdene.
        data_description:
          name: For eksempel nabohuset.
          direction: Der du ser midten av den. Velg en himmelretning, eller skriv grader med klokken fra nord.
          distance: Langs bakken, fra deg til midten av den.
          width: Fra venstre til høyre ende, slik du ser den.
          height: For et 9 m høyt tak sett fra et vindu 2 m oppe, skriv 7.
        data:
          direction: Retning
          distance: Avstand
          width: Bredde
          height: Høyde over deg
      confirm:
        description: |-
          ![Terrenghorisonten og solens baner]({picture})

          **{name}** er den røde figuren.

          - Retning: **{direction}**
          - Direkte sol i dag: **{times}**
          - Uten denne hindringen: {times_without}
    error:
      invalid_length: Dette må være et tall fra 0,1 til 10 000.
    abort:
      reconfigure_successful: Hindringen ble endret.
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
  direction:
    options:
      n: Nord
      nne: Nord-nordøst
      ne: Nordøst
      ene: Øst-nordøst
      e: Øst
      ese: Øst-sørøst
      se: Sørøst
      sse: Sør-sørøst
      s: Sør
      ssw: Sør-sørvest
      sw: Sørvest
      wsw: Vest-sørvest
      w: Vest
      wnw: Vest-nordvest
      nw: Nordvest
      nnw: Nord-nordvest
  spells:
    options:
      none: ikke i det hele tatt
      all_day: hele døgnet
  hint:
    options:
      swapped: Er de to asimutverdiene byttet om? Området går med klokken fra den første til den andre, altså her rundt siden med minst sol.
      never: Solen når ikke hit noen dag i året. Kontroller retningene og vinklene.
      not_until: 'Solen når ikke hit i dag. Neste gang:'
      sun_stood_at: der solen sto klokken
      far_from_chosen: Det klokkeslettet dreier vinduet mer enn 45° fra retningen i skjemaet. Hvis du ikke ventet det, gå tilbake og kontroller klokkeslettet, også formiddag eller ettermiddag.
