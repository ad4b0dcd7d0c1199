blueprints:
  lights:
    name: Lys fra skumring til daggry
    description: Slår på lys når det blir mørkt, og av ved leggetid eller når det lysner. Etter et strømbrudd får de riktig tilstand, og i mørketiden står de på.
    lights:
      name: Lys
      description: Fra et område eller en etasje tas bare lysene. Står en lampe i en smartplugg, velger du den pluggen for seg.
    on_event: Slå på ved
    on_offset: Forskyvning for å slå på
    off_event: Slå av ved
    off_offset: Forskyvning for å slå av
    offset_sign: Minus for tidligere, pluss for senere.
    random: Hver dag slås lysene av og på opptil så mye tidligere eller senere, som om noen var hjemme. Ved leggetid skjer det bare senere.
    bedtime:
      name: Slå av ved leggetid
      description: Et fast klokkeslett («Time») eller en entitet som gir et («Entity»). La stå tomt for å ha lysene på hele natten.
    morning:
      name: Slå på igjen om morgenen
      description: Etter leggetid, hvis det fortsatt er mørkt da. La stå tomt for å ha lysene av til neste kveld.
    aliases:
      change: Når lysene skal slås på eller av
      follow: Slå lysene på eller av
  covers:
    name: Solskjerming etter solen, med tidsgrenser
    description: Åpner solskjermingen om morgenen og lukker den om kvelden, verken tidligere eller senere enn du sier, også på dager da solen ikke står opp eller går ned. Etter et avbrudd tas det forsømte igjen.
    covers: Fra et område eller en etasje tas persienner, gardiner, rullegardiner, skodder og alt av samme slag som mangler klasse. Er det en garasjeport, angir du **Vis som** i innstillingene for entiteten. En dør eller markise flyttes hvis du velger den for seg.
    open_event: Åpne ved
    open_earliest: Åpne tidligst
    open_latest: Åpne senest
    close_event: Lukk ved
    close_earliest: Lukk tidligst
    close_latest: Lukk senest
    limit: Hver grense er et fast klokkeslett («Time») eller en entitet som gir et («Entity»), og kan stå tom.
    hold:
      name: Ikke åpne så lenge én av disse er på
      description: For eksempel en hjelper for et barn som sover, eller et frostvarsel. Solskjermingen åpnes når den er av.
    lock_out:
      name: Ikke lukk så lenge én av disse er på
      description: For eksempel terrassedøren. Solskjermingen lukkes når døren er lukket.
    weekend:
      name: Lørdag og søndag
      description: Setter du en grense for åpning her, erstatter disse to de to ovenfor i helgen. Det samme gjelder lukking.
    aliases:
      open_daily: Tid for å åpne, hver dag
      open_weekdays: Tid for å åpne, mandag til fredag
      open_weekend: Tid for å åpne, lørdag og søndag
      close_daily: Tid for å lukke, hver dag
      close_weekdays: Tid for å lukke, mandag til fredag
      close_weekend: Tid for å lukke, lørdag og søndag
      last_missed: Av tidene som gikk tapt i et avbrudd, teller bare den siste
      move: Flytt solskjermingen, og det som er utilgjengelig når det er tilbake
      morning: Om morgenen
      time_to_open: Det er tid for å åpne
      open: Åpne solskjermingen når ingenting holder den igjen
      evening: Om kvelden
      time_to_close: Det er tid for å lukke
      close: Lukk solskjermingen når ingen sperre er på
  shading:
    description: Senker solskjermingen mens solen står på et vindu, og setter den tilbake etterpå. Det som allerede står lavere, eller som noen flytter i mellomtiden, får stå. Vinduets sensor **Skjerming** sier hva som skjer og hvorfor, og de to knappene setter skjermingen på pause og gjenopptar den.
    window: Sensoren som er på mens solen står på vinduet. Finnes det ingen ennå, velger du **Legg til vindu** under Innstillinger > Enheter og tjenester > Sun Almanac.
    position: 0 er lukket og 100 er åpen. En markise gir mer skygge når den åpnes.
    inverted:
      name: Disse enhetene teller motsatt vei
      description: 'For en markise angir du først **Vis som: Markise** i innstillingene for entiteten. Slå deretter på dette bare hvis den melder 100 når den er inne. Posisjonen ovenfor er fortsatt markisens eget tall.'
    lock_out:
      name: Ingen skjerming så lenge én av disse er på
      description: For eksempel terrassedøren eller et vindvarsel. Mens solen står på dette vinduet, trekker vind som kommer inn det som vises som markise. Dette erstatter ikke motorens egen vindsensor.
    only_when: Temperatur og vær
    thermometer: La stå tomt for å skjerme ved enhver temperatur.
    weather: La stå tomt for å skjerme i all slags vær.
    aliases:
      change: Når solen når eller forlater vinduet
      shade: Skjerm vinduet, og sett alt tilbake etterpå
