issues:
  half_day:
    title: « {name} » confond peut-être matin et soir
    description: |-
      `{entity_id}` utilise l’heure {typed}, tirée de ses propres réglages ou d’une entrée. Vouliez-vous dire **{meant}** ?

      Avec le réglage actuel, la prochaine fois sera : **{time}**.

      Corrigez-le et cet avis disparaîtra. Si c’est voulu, ignorez cet avis.
  crossed_limits:
    title: « {name} » a des heures limites qui se contredisent
    description: |-
      `{entity_id}` indique pas avant {typed} et pas après {meant}. Aucune heure ne respecte les deux, le soleil ne compte donc pas. Les vouliez-vous dans l’autre sens ?

      Avec le réglage actuel, la prochaine fois sera : **{time}**.

      Corrigez-le et cet avis disparaîtra. Si c’est voulu, ignorez cet avis.
  short_catch_up:
    title: « {name} » ne rattrape que pendant {typed} s
    description: |-
      `{entity_id}` ne rattrape que pendant {typed} s, et un redémarrage dure plus longtemps. En YAML, un nombre seul après `catch_up` désigne des secondes. Vouliez-vous une durée de **{meant}** ?

      Avec le réglage actuel, la prochaine fois sera : **{time}**.

      Corrigez-le et cet avis disparaîtra. Si c’est voulu, ignorez cet avis.
  short_random:
    title: « {name} » a une variation aléatoire de seulement {typed} s
    description: |-
      `{entity_id}` ne varie que de {typed} s, ce que personne ne remarquera. En YAML, un nombre seul après `random` désigne des secondes. Vouliez-vous une durée de **{meant}** ?

      Avec le réglage actuel, la prochaine fois sera : **{time}**.

      Corrigez-le et cet avis disparaîtra. Si c’est voulu, ignorez cet avis.
