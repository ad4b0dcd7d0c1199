exceptions:
  ambiguous:
    message: Er zijn meerdere plaatsen en geen daarvan is je huis. Kies er een bij Plaats (device_id).
  empty_azimuth_range:
    message: Er ligt geen richting tussen {other} en {field}. Laat beide leeg om elke richting toe te staan.
  empty_elevation_range:
    message: '{field} moet kleiner zijn dan {other}.'
  incomplete_coordinates:
    message: Een punt heeft een breedtegraad en een lengtegraad nodig, maar {field} ontbreekt.
  invalid_choice:
    message: '{field} kan niet {value} zijn. Gebruik een van deze waarden: {options}.'
  invalid_clock_time:
    message: '{field} moet een kloktijd tussen aanhalingstekens zijn, zoals "22:00", of een entiteit ({domains}), niet {value}.'
  invalid_date:
    message: '{field} moet een datum van {min} tot en met {max} zijn, niet {value}.'
  invalid_duration:
    message: '{field} moet een duur van 0 tot en met {max} dagen zijn, zoals "01:00:00", niet {value}.'
  invalid_edge:
    message: '{field} kan niet {value} zijn. Gebruik een kloktijd tussen aanhalingstekens, zoals "22:00", een entiteit ({domains}) of een gebeurtenis: {options}.'
  invalid_entity:
    message: '{field} moet een entiteit zijn ({domains}), niet {value}.'
  invalid_number:
    message: '{field} moet een getal van {min} tot en met {max} zijn, niet {value}.'
  invalid_offset:
    message: '{field} moet een duur van hoogstens {max} dagen eerder of later zijn, zoals "-00:30:00", niet {value}.'
  invalid_spread:
    message: '{field} moet een duur van 0 tot en met {max} uur zijn, zoals "00:15:00", niet {value}.'
  invalid_time:
    message: '{field} moet een datum en tijd van {min} tot en met {max} zijn, niet {value}.'
  invalid_whole_number:
    message: '{field} moet een geheel getal van {min} tot en met {max} zijn, niet {value}.'
  limit_on_azimuth:
    message: '{field} heeft één gebeurtenis per dag nodig, maar de zon kan een richting twee keer op een dag passeren, of helemaal niet. Gebruik in plaats daarvan een voorwaarde.'
  limit_on_polar:
    message: '{field} heeft een dagelijkse gebeurtenis nodig en werkt dus niet met de middernachtzon of de poolnacht.'
  limit_with_any:
    message: '{field} heeft één gebeurtenis per dag nodig, maar {other} staat er twee toe. Kies daar een van de twee of verwijder {field}.'
  missing_field:
    message: '{field} is verplicht.'
  no_limits:
    message: 'Geef minstens een van deze opties op: {fields}.'
  no_place:
    message: Sun Almanac heeft nog geen plaats. Voeg er een toe via Instellingen > Apparaten & diensten.
  no_skyline:
    message: '{field} is een gebeurtenis van de horizonlijn, maar de plaats heeft er geen. Voeg er een toe in de opties.'
  no_target:
    message: Sun Almanac gebruikt geen doel (target). Geef in plaats daarvan Plaats (device_id) op onder options.
  not_loaded:
    message: De plaats {name} is niet geladen.
  options_not_named:
    message: 'options moet namen met waarden bevatten, zoals offset: "-00:30:00".'
  place_and_coordinates:
    message: Geef Plaats (device_id) op, of Breedtegraad (latitude), Lengtegraad (longitude) en Tijdzone (time_zone), maar niet allebei.
  range_too_late:
    message: De periode van Datum (date) en Dagen (days) moet uiterlijk op {max} eindigen.
  two_clock_times:
    message: '{other} of {field} moet een zonnegebeurtenis zijn. Gebruik voor twee kloktijden de tijdvoorwaarde van Home Assistant (condition: time).'
  unknown_field:
    message: '{field} is hier geen optie. Mogelijk zijn: {options}.'
  unknown_place:
    message: Plaats (device_id) {value} is geen plaats van Sun Almanac.
  unknown_time_zone:
    message: Tijdzone (time_zone) {value} is onbekend. Gebruik een naam zoals Europe/Amsterdam.
