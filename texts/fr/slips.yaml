issues:
  half_day:
    title: « {name} » confond peut-être matin et soir
    description: |-
      `{entity_id}` utilise l’heure {typed}, à une demi-journée de celle qui aurait du sens. En l’état, la prochaine fois sera : **{time}**.

      Vouliez-vous dire **{meant}** ? Corrigez-le et cet avis disparaîtra. Si c’est voulu, ignorez-le.
  crossed_limits:
    title: « {name} » a des limites qui se contredisent
    description: |-
      `{entity_id}` indique pas avant {typed} et pas après {meant} : le soleil ne compte donc pas. En l’état, la prochaine fois sera : **{time}**.

      Les vouliez-vous dans l’autre sens ? Corrigez-le et cet avis disparaîtra. Si c’est voulu, ignorez-le.
  short_catch_up:
    title: « {name} » a une durée de seulement {typed} s
    description: |-
      `{entity_id}` ne rattrape (`catch_up`) que {typed} s, et aucun redémarrage n’est aussi rapide. En l’état, la prochaine fois sera : **{time}**.

      Vouliez-vous dire **{meant}** ? Corrigez-le et cet avis disparaîtra. Si c’est voulu, ignorez-le.
  short_random:
    description: |-
      `{entity_id}` a une variation aléatoire (`random`) de {typed} s, que personne ne remarquera. En l’état, la prochaine fois sera : **{time}**.

      Vouliez-vous dire **{meant}** ? Corrigez-le et cet avis disparaîtra. Si c’est voulu, ignorez-le.
