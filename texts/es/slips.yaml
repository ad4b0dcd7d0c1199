issues:
  half_day:
    title: Puede que «{name}» confunda AM y PM
    description: |-
      `{entity_id}` tiene la hora {typed}, a medio día de donde tendría sentido. Tal como está, la próxima vez será: **{time}**.

      ¿Querías decir **{meant}**? Corrígelo y este aviso desaparecerá. Si es lo que quieres, ignóralo.
  crossed_limits:
    title: «{name}» tiene límites que se contradicen
    description: |-
      `{entity_id}` dice no antes de {typed} y no después de {meant}, así que el sol no cuenta. Tal como está, la próxima vez será: **{time}**.

      ¿Los querías al revés? Corrígelo y este aviso desaparecerá. Si es lo que quieres, ignóralo.
  short_catch_up:
    title: «{name}» tiene una duración de solo {typed} s
    description: |-
      `{entity_id}` solo recupera (`catch_up`) {typed} s, y ningún reinicio es tan rápido. Tal como está, la próxima vez será: **{time}**.

      ¿Querías decir **{meant}**? Corrígelo y este aviso desaparecerá. Si es lo que quieres, ignóralo.
  short_random:
    description: |-
      `{entity_id}` tiene una variación aleatoria (`random`) de {typed} s, que nadie notará. Tal como está, la próxima vez será: **{time}**.

      ¿Querías decir **{meant}**? Corrígelo y este aviso desaparecerá. Si es lo que quieres, ignóralo.
