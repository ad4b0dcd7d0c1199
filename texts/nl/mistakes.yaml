issues:
  half_day:
    title: In ‘{name}’ zijn ochtend en avond misschien verwisseld
    description: |-
      `{entity_id}` gebruikt de tijd {typed}, uit de eigen instellingen of uit een helper. Bedoelde je **{meant}**?

      Met de huidige instelling is het volgende tijdstip **{time}**.

      Verbeter het, dan verdwijnt deze melding. Is het zo bedoeld, negeer de melding dan.
  crossed_limits:
    title: ‘{name}’ heeft tijdgrenzen die elkaar tegenspreken
    description: |-
      `{entity_id}` staat op niet vóór {typed} en niet na {meant}. Geen enkele tijd voldoet aan beide, dus de zon telt niet mee. Bedoelde je ze andersom?

      Met de huidige instelling is het volgende tijdstip **{time}**.

      Verbeter het, dan verdwijnt deze melding. Is het zo bedoeld, negeer de melding dan.
  short_catch_up:
    title: ‘{name}’ haalt maar {typed} s in
    description: |-
      `{entity_id}` haalt maar {typed} s in, en een herstart duurt langer. In YAML staat een los getal na `catch_up` voor seconden. Bedoelde je een duur van **{meant}**?

      Met de huidige instelling is het volgende tijdstip **{time}**.

      Verbeter het, dan verdwijnt deze melding. Is het zo bedoeld, negeer de melding dan.
  short_random:
    title: ‘{name}’ heeft een willekeurige spreiding van maar {typed} s
    description: |-
      `{entity_id}` varieert maar {typed} s, wat niemand merkt. In YAML staat een los getal na `random` voor seconden. Bedoelde je een duur van **{meant}**?

      Met de huidige instelling is het volgende tijdstip **{time}**.

      Verbeter het, dan verdwijnt deze melding. Is het zo bedoeld, negeer de melding dan.
