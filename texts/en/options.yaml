options:
  step:
    init:
      title: Options
      data:
        method: "@fields.method.name"
        observer_height: Height above the surroundings
        skyline: Skyline
        skyline_file: Skyline file
      data_description:
        method: How the times are calculated.
        observer_height: 'For a tower or a summit with a clear view down. This is not the height above sea level: in a town or a valley, leave it at 0.'
        skyline: The hills and buildings around you. Paste a horizon profile, or type an azimuth and a height in degrees on each line, such as 90 12. Empty this field to remove the skyline.
        skyline_file: Or upload a profile from PVGIS, N.I.N.A. or a spreadsheet. It replaces the text above.
    origin:
      title: Where is azimuth 0?
      description: The profile has negative azimuths and does not make clear which way 0 points.
      menu_options:
        north: North, so east is 90
        south: South, so east is −90, as in PVGIS
    confirm_skyline:
      title: Is this your skyline?
      description: |-
        - Points: **{points}**
        - Highest point: **{height}°**, to the **{direction}** (azimuth {azimuth}°)
        - First sun today: **{first_sun}**
        - Last sun today: **{last_sun}**

        If this looks wrong, close this dialog and nothing changes.
      submit: Save
  error:
    invalid_height: The height must be a number from 0 to {max_height} meters.
selector:
  method:
    options:
      refined: 'Refined: right to the second'
      original: 'Original: as printed in 1990, up to minutes off'
