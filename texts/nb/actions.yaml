fields:
  date:
    name: Dato
    description: Den første datoen, fra 1900 til 2100. La stå tomt for i dag.
  days:
    name: Dager
    description: Hvor mange dager som returneres.
  method:
    name: Metode
    description: La stå tomt for å bruke stedets metode.
  latitude:
    name: Breddegrad
    description: For et hvilket som helst punkt på jorden fremfor et sted. Nord er positivt.
  longitude:
    name: Lengdegrad
    description: Kreves sammen med en breddegrad. Øst er positivt.
  time_zone:
    name: Tidssone
    description: Punktets tidssone, for eksempel Europe/Oslo. La stå tomt for å bruke tidssonen til Home Assistant.
  time:
    name: Tidspunkt
    description: Dato og klokkeslett i stedets tidssone. La stå tomt for nå.
services:
  get_events:
    name: Hent hendelser
    description: Returnerer soloppgang, solnedgang, tussmørke og de andre hendelsene for en periode.
  get_position:
    name: Hent posisjon
    description: Returnerer hvor solen står på himmelen på et gitt tidspunkt.
  get_schedule:
    name: Hent tidsplan
    description: Returnerer når automasjonene for et sted blir utløst. Betingelsene deres blir ikke testet.
    fields:
      days:
        description: Hvor mange dager som tas med fra da av.
exceptions:
  schedule_too_large:
    message: Det ville blitt mer enn {max} utløsninger. Med disse automasjonene kan du be om høyst {days} dager om gangen.
