fields:
  state:
    name: State
    description: On and off are for lights and switches, open and closed for covers. After the trigger of a period, choose trigger.state to follow it.
  wait:
    name: Wait for those out of reach
    description: Switches each unavailable one when it returns, unless the run is stopped first.
  lock_out:
    name: Lock-out
    description: While one of these is on, such as an open door, closing waits. Opening never does.
  window:
    name: "@config_subentries.window.entry_type"
    description: The sensor that is on while the Sun is on the window.
  covers:
    name: Covers
  position:
    name: Position in the Sun
    description: The cover’s own number. An awning gives more shade as it opens.
  inverted:
    name: Counts the other way round
    description: For an awning that reports 100 when it is in, or a blind that reports 100 when it is down.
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
    description: Before the covers go back. Rain, snow and hail do not wait.
services:
  switch:
    name: Switch lights or covers
    description: Puts each light or cover in a state. Of an area it takes only lights, switches and toggle helpers, or blinds, curtains, shades and shutters.
  shade:
    name: Shade a window
    description: Shades a window and gives the covers back afterwards. It runs for as long as the Sun is on the window.
    fields:
      lock_out:
        description: While one of these is on, such as an open door, there is no shade.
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
