issues:
  half_day:
    title: “{name}” may have AM and PM mixed up
    description: |-
      `{entity_id}` uses the time {typed}, from its own settings or from a helper. Did you mean **{meant}**?

      As it is set now, its next time is **{time}**.

      Correct it, and this message goes away. If it is what you want, ignore the message.
  crossed_limits:
    title: “{name}” has time limits that contradict each other
    description: |-
      `{entity_id}` is set to not before {typed}, and not after {meant}. No time is both, so the Sun makes no difference. Did you mean them the other way round?

      As it is set now, its next time is **{time}**.

      Correct it, and this message goes away. If it is what you want, ignore the message.
  short_catch_up:
    title: “{name}” catches up for only {typed} s
    description: |-
      `{entity_id}` catches up for only {typed} s, and a restart takes longer than that. In YAML, a bare number after `catch_up` means seconds. Did you mean a duration of **{meant}**?

      As it is set now, its next time is **{time}**.

      Correct it, and this message goes away. If it is what you want, ignore the message.
  short_random:
    title: “{name}” has a random spread of only {typed} s
    description: |-
      `{entity_id}` varies by only {typed} s, which nobody will notice. In YAML, a bare number after `random` means seconds. Did you mean a duration of **{meant}**?

      As it is set now, its next time is **{time}**.

      Correct it, and this message goes away. If it is what you want, ignore the message.
