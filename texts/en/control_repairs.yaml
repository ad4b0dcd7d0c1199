issues:
  not_obeying:
    title: “{name}” does not respond
    description: |-
      Sun Almanac told `{entity_id}` to switch or move, and it has not done so. Its commands fail, or it stays as it was.

      Try it by hand. If that fails too, check its power, its hub and its integration; any error is in the log. If it does move but reports the wrong state, you can ignore this.

      This message goes away when its state next changes.
  lock_out_unavailable:
    title: A move is waiting for {entity_id}
    description: |-
      `{entity_id}` was on when it last reported, and is now unavailable. It holds up a move until it reports off, so that no cover closes on an open door. That move has waited for an hour.

      Check its battery and its connection. If it is gone for good, take it out of the automation’s lock-outs or holds.
  no_position:
    title: “{name}” cannot be used for shading
    description: |-
      Shading sends a cover to a position, and later back to where it was. `{entity_id}` cannot take a position, or does not tell its own, so shading leaves it alone.

      Some covers tell their position only after their first move or a calibration. If yours never does, take it out of the shading automation.
  action_missing_entity:
    title: “{name}” cannot find {missing}
    description: '`{entity_id}` names `{missing}`, which does not exist or is disabled. Perhaps it is mistyped, or was renamed. Edit the automation and choose the entity again.'
  call_missing_entity:
    title: A Sun Almanac action is waiting for {missing}
    description: A running action names `{missing}`, which does not exist or is disabled. Perhaps it is mistyped, or was renamed. Correct it in the script or wherever the action is called.
  target_unclassified:
    title: “{name}” moves covers of unknown kind
    description: |-
      `{entity_id}` opens and closes an area or a floor. These covers there do not say what they are, so they **move as if they were blinds**: {unclassified}

      Open the settings of each, and set **Show as**. A blind, curtain, shade or shutter goes on moving. A garage, door, gate, window or awning is then left alone.
  target_left_out:
    title: “{name}” leaves some covers out
    description: |-
      `{entity_id}` opens and closes an area or a floor. These covers there **do not move**, since each may be a garage’s relay or a desk: {left_out}

      Open the settings of each, and set **Show as**. A blind, curtain, shade or shutter then moves. Anything else stays as it is. Either way, this message goes away.
  target_switches:
    title: “{name}” also turns switches on and off
    description: |-
      `{entity_id}` switches an area or a floor, and that includes **every switch** there: {switches}

      If one is a sprinkler, a freezer’s socket or anything else but a lamp, edit the automation and choose the lamps one by one. If all are lamps, you can ignore this.
  target_empty:
    title: “{name}” has nothing to switch or move
    description: |-
      A target of `{entity_id}` has nothing in it that the action can use. Passed over: {passed_over}

      - **Covers** need the state open or closed, not on or off.
      - **A shutter that is shown as a window**, a door or an awning does not move with its area. Set **Show as** in its settings, or choose it by itself.
      - **A lamp on a socket** follows a period only if you choose it by itself.
  target_several:
    title: Check what “{name}” switches and moves
    description: |-
      The targets of `{entity_id}` may not bring in what you expect.

      - Covers of unknown kind, which **move as if they were blinds**: {unclassified}
      - Covers that **do not move**, since each may be a garage’s relay or a desk: {left_out}
      - Switches that are **turned on and off** with their area, lamp or not: {switches}
      - Passed over in a target with **nothing to switch or move**: {passed_over}

      For a cover, set **Show as** in its settings: with an area, only a blind, curtain, shade or shutter moves. Or edit the automation, and choose the entities one by one.
