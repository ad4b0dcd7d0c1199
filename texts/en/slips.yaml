issues:
  half_day:
    title: “{name}” may have AM and PM mixed up
    description: |-
      `{entity_id}` has the time {typed}, which is half a day from where it would make sense. As it is, the next time is **{time}**.

      Did you mean **{meant}**? Correct it and this goes away. If it is what you want, ignore this.
  crossed_limits:
    title: “{name}” has limits that contradict each other
    description: |-
      `{entity_id}` says not before {typed} and not after {meant}, so the Sun has no say. As it is, the next time is **{time}**.

      Did you mean them the other way round? Correct it and this goes away. If it is what you want, ignore this.
  short_catch_up:
    title: “{name}” has a duration of only {typed} s
    description: |-
      `{entity_id}` catches up (`catch_up`) for {typed} s, which no restart is quick enough for. As it is, the next time is **{time}**.

      Did you mean **{meant}**? Correct it and this goes away. If it is what you want, ignore this.
  short_random:
    title: "@issues.short_catch_up.title"
    description: |-
      `{entity_id}` has a random spread (`random`) of {typed} s, which nobody will notice. As it is, the next time is **{time}**.

      Did you mean **{meant}**? Correct it and this goes away. If it is what you want, ignore this.
