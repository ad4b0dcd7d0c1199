issues:
  half_day:
    title: «{name}» har kanskje byttet om morgen og kveld
    description: |-
      `{entity_id}` har klokkeslettet {typed}, som er et halvt døgn fra det som gir mening. Slik det er nå, er neste tidspunkt **{time}**.

      Mente du **{meant}**? Rett det, så forsvinner denne meldingen. Er det meningen, kan du ignorere den.
  crossed_limits:
    title: «{name}» har grenser som motsier hverandre
    description: |-
      `{entity_id}` sier ikke før {typed} og ikke etter {meant}, så solen har ingenting å si. Slik det er nå, er neste tidspunkt **{time}**.

      Mente du dem omvendt? Rett det, så forsvinner denne meldingen. Er det meningen, kan du ignorere den.
  short_catch_up:
    title: «{name}» har en varighet på bare {typed} s
    description: |-
      `{entity_id}` tar bare igjen (`catch_up`) {typed} s, og ingen omstart er så rask. Slik det er nå, er neste tidspunkt **{time}**.

      Mente du **{meant}**? Rett det, så forsvinner denne meldingen. Er det meningen, kan du ignorere den.
  short_random:
    description: |-
      `{entity_id}` har en tilfeldig spredning (`random`) på {typed} s, som ingen vil merke. Slik det er nå, er neste tidspunkt **{time}**.

      Mente du **{meant}**? Rett det, så forsvinner denne meldingen. Er det meningen, kan du ignorere den.
