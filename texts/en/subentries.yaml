config_subentries:
  region:
    entry_type: Sky region
    initiate_flow:
      user: Add sky region
      reconfigure: Change sky region
    step:
      user:
        title: "@config_subentries.region.entry_type"
        description: A region tells you when the Sun is in a part of the sky, such as on one window. Leave empty the limits that you do not need.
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
    error:
      empty_name: "@config.error.empty_name"
      invalid_azimuth: The azimuth must be a number from 0 to 360.
      invalid_elevation: The elevation must be a number from −90 to 90.
      empty_azimuth_range: The two azimuths are the same, so no direction lies between them. Leave both empty to allow every direction.
      empty_elevation_range: The lower elevation must be less than the upper elevation.
    abort:
      reconfigure_successful: The region was changed.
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
