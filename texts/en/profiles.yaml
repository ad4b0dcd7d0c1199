options:
  error:
    skyline_too_large: The profile is larger than {limit}.
    skyline_too_many_points: The profile has more than {limit} points.
    skyline_not_text: This is not a plain text file. Save the profile as CSV, text or JSON.
    skyline_unknown_json: The JSON does not hold exactly one PVGIS horizon profile. Use the download of the PVGIS horizon tool, or lines of azimuth and height.
    skyline_no_points: The profile has no points. Give one azimuth and height per line, such as 90 12.
    skyline_bad_row: 'Line {line} cannot be read as a point: {text}. Correct it, or put # before a title or a note.'
    skyline_out_of_range: 'Line {line} is out of range: {text}. The azimuth comes first, from −180 to 360 degrees, then the height, from −90 to 90.'
    skyline_conflict: 'Line {line} gives the direction of line {other_line} another height: {text}. Remove one. For a wall, put the two lines together, among the other points.'
    skyline_unclear_columns: 'Line {line} does not show which numbers are azimuths and which are heights: {text}. Give one azimuth and one height on each line.'
    skyline_unclear_comma: 'The comma in line {line} could be a decimal comma or separate two numbers: {text}. Use decimal points for a list of heights, or a space between azimuth and height.'
    skyline_upload_gone: The uploaded file is no longer there. Upload it again.
    terrain_offline: PVGIS cannot be reached. Check that Home Assistant is online, and try again.
    terrain_timeout: PVGIS did not answer within {seconds} seconds. Try again later.
    terrain_rate_limited: PVGIS has had too many requests from your internet address. Try again in a minute.
    terrain_overloaded: PVGIS is overloaded or out of order (HTTP {status}). Try again later.
    terrain_refused: PVGIS did not take the request (HTTP {status}). Download the profile from its website, and upload it here.
    terrain_unreadable: The reply is not a horizon profile in JSON. PVGIS may be under maintenance, or something in your network answered instead.
    terrain_too_large: The reply is far too large for a horizon profile, and was not read.
    skyline_over_sea: PVGIS has no terrain for these coordinates, because its map has sea there. Check them, or download a profile for a point a little inland.
    skyline_pvgis_error: 'PVGIS sent an error instead of a profile: {text}'
    skyline_wrong_count: 'Line {line} does not fit the {count} heights in the list: {text}. Check that none is missing, and that they go once round the circle.'
