issues:
  half_day:
    title: In ‘{name}’ zijn ochtend en avond misschien verwisseld
    description: |-
      `{entity_id}` heeft de tijd {typed}, een halve dag van waar die zin zou hebben. Zoals het nu is, is het volgende tijdstip **{time}**.

      Bedoelde je **{meant}**? Verbeter het, dan verdwijnt deze melding. Is het zo bedoeld, negeer haar dan.
  crossed_limits:
    title: ‘{name}’ heeft grenzen die elkaar tegenspreken
    description: |-
      `{entity_id}` zegt niet vóór {typed} en niet na {meant}, dus de zon telt niet mee. Zoals het nu is, is het volgende tijdstip **{time}**.

      Bedoelde je ze andersom? Verbeter het, dan verdwijnt deze melding. Is het zo bedoeld, negeer haar dan.
  short_catch_up:
    title: ‘{name}’ heeft een duur van maar {typed} s
    description: |-
      `{entity_id}` haalt maar {typed} s in (`catch_up`), en zo snel is geen herstart. Zoals het nu is, is het volgende tijdstip **{time}**.

      Bedoelde je **{meant}**? Verbeter het, dan verdwijnt deze melding. Is het zo bedoeld, negeer haar dan.
  short_random:
    description: |-
      `{entity_id}` heeft een willekeurige spreiding (`random`) van {typed} s, die niemand merkt. Zoals het nu is, is het volgende tijdstip **{time}**.

      Bedoelde je **{meant}**? Verbeter het, dan verdwijnt deze melding. Is het zo bedoeld, negeer haar dan.
