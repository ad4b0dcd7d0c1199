fields:
  during:
    name: During the period
    description: Outside the period it is the opposite. On and off are for lights and switches, open and closed for covers.
  state:
    name: State
    description: On and off are for lights and switches, open and closed for covers.
  wait:
    name: Keep trying
    description: Waits for a light or cover that is unavailable, and repeats a command that fails or is lost. Without this, each gets one command.
  lock_out:
    name: Lock-out
    description: While one of these is on, such as an open door, closing waits. Opening does not.
  hold:
    name: Hold
    description: While one of these is on, the move waits, whichever way it goes.
  window:
    name: "@config_subentries.window.entry_type"
    description: The sensor that is on while the Sun is on the window.
  covers:
    name: Covers
  position:
    name: Position in the Sun
    description: As the cover reports it. Usually 0 is closed and 100 is open. An awning gives more shade as it opens.
  inverted:
    name: Counts the other way round
    description: For a blind that reports 100 when down, or an awning that reports 100 when in. For an awning, first set “Show as” to Awning in its settings.
  thermometer:
    name: Thermometer
  above:
    name: Only above
    description: In the thermometer’s unit. The shade ends one degree lower.
  weather:
    name: Weather
  weathers:
    name: Only in these weathers
  clouds_for:
    name: Clouds must last
    description: Before the covers go back. Rain, snow and hail do not wait. After a lock-out, an awning waits this long before it goes out again.
services:
  follow:
    name: Follow the period with lights or covers
    description: Turns lights on while this automation’s period lasts, such as from dusk to dawn, and off outside it. From an area it takes only the lights, or the blinds and shutters.
  switch:
    name: Switch lights or covers
    description: Puts each light or cover in one state. From an area it takes the lights, toggle helpers and all switches, or the blinds and shutters.
  shade:
    name: Shade a window
    description: Shades a window and puts the covers back afterwards. It runs for as long as the Sun is on the window.
    fields:
      lock_out:
        description: While one of these is on, such as an open door, there is no shade. One that comes on brings an awning in.
selector:
  switch_state:
    options:
      'on': 'On'
      'off': 'Off'
      open: Open
      closed: Closed
  weathers:
    options:
      sunny: Sunny
      partlycloudy: Partly cloudy
      cloudy: Cloudy
      windy: Windy
      windy-variant: Windy and cloudy
exceptions:
  invalid_target:
    message: 'Choose a target: entities, devices, areas, floors or labels, but not `all`.'
  not_moved:
    message: 'These could not be moved or switched: {causes}'
  cover_not_switched:
    message: 'A cover cannot be on or off. Set {field} to `open` or `closed` for {covers}.'
  follow_without_period:
    message: This action follows a period, and there is none here. Use it in an automation, and add a Sun Almanac trigger for a period or for the Sun on a window (`sun_almanac.between` or `sun_almanac.window`). To try it, save the automation and run it as a whole.
  follow_while_off:
    message: This automation is switched off, so it has no period to follow. Switch it on.
  follow_unknown_period:
    message: Nothing was switched, because a trigger of this automation cannot tell whether its period is on. Its place is not loaded, or its window’s sensor is unavailable.
