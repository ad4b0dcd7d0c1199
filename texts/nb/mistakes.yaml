issues:
  half_day:
    title: «{name}» har kanskje byttet om morgen og kveld
    description: |-
      `{entity_id}` bruker klokkeslettet {typed}, fra egne innstillinger eller fra en hjelper. Mente du **{meant}**?

      Slik det er stilt inn nå, er neste tidspunkt **{time}**.

      Rett det, så forsvinner denne meldingen. Er det meningen, kan du ignorere den.
  crossed_limits:
    title: «{name}» har tidsgrenser som motsier hverandre
    description: |-
      `{entity_id}` er satt til ikke før {typed} og ikke etter {meant}. Ingen klokkeslett oppfyller begge, så solen har ingenting å si. Mente du dem omvendt?

      Slik det er stilt inn nå, er neste tidspunkt **{time}**.

      Rett det, så forsvinner denne meldingen. Er det meningen, kan du ignorere den.
  short_catch_up:
    title: «{name}» tar bare igjen i {typed} s
    description: |-
      `{entity_id}` tar bare igjen i {typed} s, og en omstart tar lengre tid. I YAML betyr et tall alene etter `catch_up` sekunder. Mente du en varighet på **{meant}**?

      Slik det er stilt inn nå, er neste tidspunkt **{time}**.

      Rett det, så forsvinner denne meldingen. Er det meningen, kan du ignorere den.
  short_random:
    title: «{name}» har en tilfeldig spredning på bare {typed} s
    description: |-
      `{entity_id}` varierer bare med {typed} s, noe ingen vil merke. I YAML betyr et tall alene etter `random` sekunder. Mente du en varighet på **{meant}**?

      Slik det er stilt inn nå, er neste tidspunkt **{time}**.

      Rett det, så forsvinner denne meldingen. Er det meningen, kan du ignorere den.
