issues:
  half_day:
    title: Puede que «{name}» confunda AM y PM
    description: |-
      `{entity_id}` usa la hora {typed}, de sus propios ajustes o de un ayudante. ¿Querías decir **{meant}**?

      Con el ajuste actual, la próxima vez será: **{time}**.

      Corrígelo y este aviso desaparecerá. Si es lo que quieres, ignora el aviso.
  crossed_limits:
    title: «{name}» tiene horas límite que se contradicen
    description: |-
      `{entity_id}` indica no antes de {typed} y no después de {meant}. Ninguna hora cumple ambas cosas, así que el sol no cuenta. ¿Las querías al revés?

      Con el ajuste actual, la próxima vez será: **{time}**.

      Corrígelo y este aviso desaparecerá. Si es lo que quieres, ignora el aviso.
  short_catch_up:
    title: «{name}» solo recupera durante {typed} s
    description: |-
      `{entity_id}` solo recupera durante {typed} s, y un reinicio tarda más. En YAML, un número suelto tras `catch_up` son segundos. ¿Querías una duración de **{meant}**?

      Con el ajuste actual, la próxima vez será: **{time}**.

      Corrígelo y este aviso desaparecerá. Si es lo que quieres, ignora el aviso.
  short_random:
    title: «{name}» tiene una variación aleatoria de solo {typed} s
    description: |-
      `{entity_id}` solo varía {typed} s, algo que nadie notará. En YAML, un número suelto tras `random` son segundos. ¿Querías una duración de **{meant}**?

      Con el ajuste actual, la próxima vez será: **{time}**.

      Corrígelo y este aviso desaparecerá. Si es lo que quieres, ignora el aviso.
