issues:
  damaged_storage:
    title: Sun Almanac could not read its storage file
    description: |-
      The file `.storage/sun_almanac` is damaged, or was written by a later release. Your places work as usual, but triggers could not catch up on this start, and a moving place does not know its latest position until its entity reports one.

      A damaged file is replaced by itself. If you went back to an older release, update again.
