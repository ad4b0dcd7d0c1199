issues:
  damaged_storage:
    title: Sun Almanac could not read its storage file
    description: |-
      The file `.storage/sun_almanac` is damaged, or was written by a later release. Your places work as usual, but triggers could not catch up on this start, and a moving place does not know its latest position until its entity reports one.

      A damaged file is replaced by itself. If you went back to an older release, update again.
  trigger_no_place:
    title: “{name}” is waiting for a Sun Almanac place
    description: A trigger of `{entity_id}` cannot fire, because Sun Almanac has no place. Add Sun Almanac under Settings > Devices & services, or remove the trigger.
  trigger_ambiguous:
    title: "@issues.trigger_no_place.title"
    description: A trigger of `{entity_id}` cannot fire, because there are several places and none is your home. Edit the automation and choose a place in the trigger.
  trigger_unknown_place:
    title: "@issues.trigger_no_place.title"
    description: A trigger of `{entity_id}` cannot fire, because its place was deleted. Edit the automation and choose another place in the trigger.
  trigger_place_off:
    title: "@issues.trigger_no_place.title"
    description: A trigger of `{entity_id}` cannot fire, because its place is disabled or failed to load. Enable or reconfigure the place under Settings > Devices & services > Sun Almanac.
  trigger_no_skyline:
    title: “{name}” is waiting for a skyline
    description: '`{entity_id}` uses a skyline sunrise or sunset, but its place has no skyline, so that time never comes. Under Settings > Devices & services > Sun Almanac, fetch the terrain in the place’s options or add an obstacle. Or use the plain sunrise or sunset.'
  trigger_missing_entity:
    title: “{name}” has lost {helper}
    description: '`{entity_id}` takes a time or an offset from `{helper}`, which does not exist or is disabled. It goes on with the last good value, or without one. Bring the entity back, or choose another in its place.'
  trigger_no_window:
    title: “{name}” is waiting for a window
    description: A trigger of `{entity_id}` cannot fire, because its window’s sensor `{window}` does not exist or is disabled. Enable the sensor, or edit the automation and choose another window.
