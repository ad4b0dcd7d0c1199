options:
  step:
    init:
      title: Options
      data:
        fetch_terrain: Fetch the terrain for this place
        skyline: Skyline
        skyline_file: Skyline file
        observer_height: Height above the surroundings
        method: "@fields.method.name"
      data_description:
        fetch_terrain: Sends the coordinates to the European Commission’s PVGIS, after asking you. The result replaces the skyline below.
        skyline: The hills around you. Paste a horizon profile, or type an azimuth and a height in degrees on each line, such as 90 12. Empty this field to remove them. For a house or trees, add an obstacle instead.
        skyline_file: From [PVGIS]({pvgis}), N.I.N.A. or a spreadsheet. Replaces the text above.
        observer_height: 'For a tower or a summit with a clear view down. This is not the height above sea level: in a town or a valley, leave it at 0.'
        method: How the times are calculated.
    terrain:
      title: Send the coordinates to PVGIS?
      description: |-
        [PVGIS]({pvgis}), a free service of the European Commission, works out the skyline from a map of the terrain. It knows no houses or trees.

        It gets one request, from your internet address, with latitude **{latitude}** and longitude **{longitude}**. You see the result before it is saved.
      menu_options:
        fetch: Send them and fetch the terrain
        init: Go back
    fetch:
      title: "@options.step.init.data.fetch_terrain"
    columns:
      title: Which columns hold the skyline?
      description: The table has more than two columns. Each is listed with its first values.
      data:
        azimuth_column: Column of azimuths
        height_column: Column of heights
        go_back: "@config_subentries.region.step.confirm.data.go_back"
      data_description:
        azimuth_column: The direction of each point.
        height_column: The angle up to the skyline, not a height in meters.
        go_back: "@config_subentries.region.step.confirm.data_description.go_back"
    origin:
      title: Where is azimuth 0?
      description: The profile does not make clear which way 0 points.
      menu_options:
        north: North, so east is 90
        south: South, so east is −90, as in PVGIS
        convention: It counts another way
        init: "@options.step.terrain.menu_options.init"
    convention:
      title: How does this profile count?
      description: |-
        This line leaves it in doubt:

        > {quote}

        Most profiles run clockwise from north, in degrees. By default, GRASS runs counterclockwise from east, with heights in radians.
      data:
        zero: Direction of azimuth 0
        turn: Azimuths increase
        unit: Units
        go_back: "@config_subentries.region.step.confirm.data.go_back"
      data_description:
        zero: In a list of heights, that of the first one. Choose a compass point, or type degrees clockwise from true north.
        turn: As seen on a map.
        unit: Heights in meters make no skyline. Add obstacles for those.
        go_back: "@config_subentries.region.step.confirm.data_description.go_back"
    confirm_skyline:
      title: Is this your skyline?
      description: |-
        ![The skyline and the Sun's paths]({picture})

        - Counted from: {counted}.
        - Points: **{points}**
        - Highest point: **{height}°**, to the **{direction}** (azimuth {azimuth}°)
        - First sun today: **{first_sun}**
        - Last sun today: **{last_sun}**

        {hints}

        {left_out}
      data:
        go_back: "@config_subentries.region.step.confirm.data.go_back"
      data_description:
        go_back: "@config_subentries.region.step.confirm.data_description.go_back"
  error:
    invalid_height: The height must be a number from 0 to {max_height} meters.
    fetch_or_file: Either fetch the terrain or upload a file. Turn this off, or remove the file.
    unanswered: Choose an answer here.
    two_columns: Choose two different columns.
    invalid_direction: "@config_subentries.window.error.invalid_direction"
  progress:
    fetch: Waiting for the terrain from PVGIS…
  abort:
    unknown_time_zone: "@config_subentries.region.abort.unknown_time_zone"
selector:
  method:
    options:
      refined: 'Refined: right to the second'
      original: 'Original: as printed in 1990, up to minutes off'
  turn:
    options:
      clockwise: 'Clockwise: north, east, south'
      counterclockwise: 'Counterclockwise: north, west, south'
  unit:
    options:
      degrees: All in degrees
      height_radians: Degrees, but heights in radians
      height_percent: Degrees, but heights as a slope in %
      zenith: Degrees, but down from the zenith
      radians: All in radians
      gon: All in gon, 400 to the circle
  hint:
    options:
      far: 'This profile was made for another place. Its distance from here:'
      sparse: These few points are joined all the way round, so most of this skyline is a guess. For a single house or tree, use “Add obstacle” on the integration’s page instead.
      step: One height every
      left_out: 'These lines and comments were left out. Check that nothing is missing:'
