config_subentries:
  region:
    entry_type: Sky region
    initiate_flow:
      user: Add sky region
      reconfigure: Change sky region
    step:
      user:
        title: "@config_subentries.region.entry_type"
        description: A region tells you when the Sun is in a part of the sky. Leave empty the limits that you do not need. For a window, **Add window** is simpler.
        data:
          name: "@config.step.coordinates.data.name"
          azimuth_from: "@fields.azimuth_from.name"
          azimuth_to: "@fields.azimuth_to.name"
          elevation_above: "@fields.elevation_above.name"
          elevation_below: "@fields.elevation_below.name"
          use_skyline: Only while the Sun is in sight
        data_description:
          name: "@config.step.coordinates.data_description.name"
          azimuth_from: "@fields.azimuth_from.description"
          azimuth_to: "@fields.azimuth_to.description"
          elevation_above: "@fields.elevation_above.description"
          elevation_below: "@fields.elevation_below.description"
          use_skyline: The Sun must also be above the place's skyline or, if it has none, above the horizon. Turn this off for a region below the horizon.
      confirm:
        title: Does this look right?
        description: |-
          ![The skyline and the Sun's paths]({picture})

          **{name}** is the light area.

          - Sun in the region today: **{times}**

          {hints}
        data:
          go_back: Go back and change it
        data_description:
          go_back: Nothing is saved, and the form keeps what you entered.
    error:
      empty_name: "@config.error.empty_name"
      invalid_azimuth: The azimuth must be a number from 0 to 360.
      invalid_elevation: The elevation must be a number from −90 to 90.
      empty_azimuth_range: The two azimuths are the same, so no direction lies between them. Leave both empty to allow every direction.
      empty_elevation_range: The lower elevation must be less than the upper elevation.
    abort:
      reconfigure_successful: The region was changed.
      removed: This was deleted while the dialog was open, so nothing was saved.
      unknown_time_zone: The time zone of this place is unknown. Reconfigure the place first.
      too_many: A place can have {limit} windows, {limit} obstacles and {limit} sky regions. Delete one of this kind first.
  window:
    entry_type: Window
    initiate_flow:
      user: Add window
      reconfigure: Change window
    step:
      user:
        description: Tells you when the Sun is on a window, allowing for the terrain and obstacles of the place.
        title: "@config_subentries.window.entry_type"
        data:
          name: "@config.step.coordinates.data.name"
          direction: Faces
          sun_ahead_at: 'Or: the Sun was straight ahead at'
          pitch: Pitch of a roof window
          side_angle: View to each side
          eaves_angle: Angle up to the eaves
        data_description:
          name: "@config.step.coordinates.data_description.name"
          direction: The way you look when you look straight out. Choose a compass point, or type degrees clockwise from north.
          sun_ahead_at: More exact than a compass point, and used instead of it. The time today, by the clock at this place, when the shadow of the frame's upright side ran square to the wall.
          pitch: 'Degrees from level, like the roof: 0 for a level skylight, which may face any way. Leave empty for an upright window.'
          side_angle: 'Empty means 90°: any Sun in front of the wall. About 70° leaves out light that only grazes the glass.'
          eaves_angle: 'For a roof or balcony overhead, seen from the sill: 45° if it juts out as far as it is above the sill, 63° if half as far. Leave empty if there is none.'
      confirm:
        title: "@config_subentries.region.step.confirm.title"
        data: "@config_subentries.region.step.confirm.data"
        data_description: "@config_subentries.region.step.confirm.data_description"
        description: |-
          ![The skyline and the Sun's paths]({picture})

          **{name}** sees the light area.

          - Faces: **{direction}**{direction_source}
          - Sun on the window today: **{times}**

          {hints}
    error:
      empty_name: "@config.error.empty_name"
      invalid_direction: Choose a compass point, or type a number from 0 to 360.
      no_direction: Choose the way the window faces, or give the time when the Sun was straight ahead.
      sun_down: The Sun is down at that time today. For the afternoon, choose PM or use a 24-hour time such as 15:30.
      sun_too_high: At that time today the Sun is more than 75° high, too high to tell a direction from. Choose the direction instead, or try in a season when the Sun is lower.
      invalid_angle: The angle must be a number from 1 to 90, or empty.
      invalid_pitch: The pitch must be a number from 0 (level) to 90 (upright), or empty.
      upright_only: This is for upright windows only. Leave it empty for a window with a pitch.
    create_entry:
      default: |-
        The window is ready. Its sensors tell when the Sun is on it.

        **Next:** to have blinds or an awning shade this window, [open the blueprints](/config/blueprint/dashboard), choose **Shade a window**, and pick this window and its covers.
    abort:
      reconfigure_successful: The window was changed.
      removed: "@config_subentries.region.abort.removed"
      unknown_time_zone: "@config_subentries.region.abort.unknown_time_zone"
      too_many: "@config_subentries.region.abort.too_many"
  obstacle:
    entry_type: Obstacle
    initiate_flow:
      user: Add obstacle
      reconfigure: Change obstacle
    step:
      user:
        description: A house, a wall or a row of trees that hides the Sun. Measure from where you want to know about the Sun, such as a window or the terrace. Any one unit will do for the three lengths, meters or feet.
        title: "@config_subentries.obstacle.entry_type"
        data:
          name: "@config.step.coordinates.data.name"
          direction: Direction
          distance: Distance
          width: Width
          height: Height above you
        data_description:
          name: For example, the house next door.
          direction: Where you see its middle. Choose a compass point, or type degrees clockwise from north.
          distance: Along the ground, from you to its middle.
          width: From its left end to its right, as you see it.
          height: For a roof 9 m high, seen from a window 2 m up, enter 7.
      confirm:
        title: "@config_subentries.region.step.confirm.title"
        data: "@config_subentries.region.step.confirm.data"
        data_description: "@config_subentries.region.step.confirm.data_description"
        description: |-
          ![The skyline and the Sun's paths]({picture})

          **{name}** is the red shape.

          - Direction: **{direction}**
          - Direct sun today: **{times}**
          - Without this obstacle: {times_without}
    error:
      empty_name: "@config.error.empty_name"
      invalid_direction: "@config_subentries.window.error.invalid_direction"
      invalid_length: This must be a number from 0.1 to 10,000.
    abort:
      reconfigure_successful: The obstacle was changed.
      removed: "@config_subentries.region.abort.removed"
      unknown_time_zone: "@config_subentries.region.abort.unknown_time_zone"
      too_many: "@config_subentries.region.abort.too_many"
selector:
  compass:
    options:
      n: north
      ne: northeast
      e: east
      se: southeast
      s: south
      sw: southwest
      w: west
      nw: northwest
  no_passage:
    options:
      always_above: none, the Sun stays in sight
      always_below: none, the Sun stays hidden
  picture:
    options:
      n: N
      ne: NE
      e: E
      se: SE
      s: S
      sw: SW
      w: W
      nw: NW
      today: Today
      june: 21 June
      december: 21 December
  direction:
    options:
      n: North
      nne: North-northeast
      ne: Northeast
      ene: East-northeast
      e: East
      ese: East-southeast
      se: Southeast
      sse: South-southeast
      s: South
      ssw: South-southwest
      sw: Southwest
      wsw: West-southwest
      w: West
      wnw: West-northwest
      nw: Northwest
      nnw: North-northwest
  spells:
    options:
      none: not at all
      all_day: day and night
  hint:
    options:
      swapped: Are the two azimuths swapped? The region runs clockwise from the first to the second, which here is round the side with the least sun.
      never: The Sun does not get here on any day of the year. Check the directions and angles.
      not_until: 'The Sun does not get here today. The next day on which it does:'
      sun_stood_at: where the Sun stood at
      far_from_chosen: That time turns the window more than 45° from the direction in the form. If you did not expect that, go back and check the time, and AM or PM.
