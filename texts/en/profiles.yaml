options:
  error:
    skyline_too_large: The profile is larger than {limit}.
    skyline_too_many_points: The profile has more than {limit} points.
    skyline_too_deep: The JSON is nested too deeply to be a horizon profile.
    skyline_not_text: This is not a plain text file. Save the profile as CSV, text or JSON.
    skyline_unknown_json: The JSON does not hold exactly one PVGIS horizon profile. Use the download of the PVGIS horizon tool, or lines of azimuth and height.
    skyline_no_points: The profile has no points. Give one azimuth and height per line, such as 90 12.
    skyline_bad_row: 'Line {line} cannot be read as a point: {text}. Correct it, or put # before a title or a note.'
    skyline_out_of_range: 'Line {line} is out of range: {text}. The azimuth comes first, from −180 to 360 degrees, then the height, from −90 to 90.'
    skyline_conflict: 'Line {line} gives the direction of line {other_line} another height: {text}. Remove one, or draw a wall with two azimuths, such as 90 and 90.1.'
    skyline_unclear_columns: 'Line {line} does not show which columns hold the azimuth and the height in degrees: {text}. Keep only those two, or name them azimuth and height in a header.'
    skyline_unclear_comma: 'The comma in line {line} could be a decimal comma or separate two numbers: {text}. Use decimal points for a list of heights, or a space between azimuth and height.'
    skyline_upload_gone: The uploaded file is no longer there. Upload it again.
