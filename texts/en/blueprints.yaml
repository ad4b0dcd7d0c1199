blueprints:
  lights:
    name: Lights from dusk to dawn
    description: Turns lights on when it gets dark, and off at bedtime or when it gets light. After a power cut they go to the right state, and they stay on through a polar night.
    lights:
      name: Lights
      description: An area or a floor brings in its lights only. If a lamp is on a socket, choose that socket by itself.
    on_event: Turn on at
    on_offset: Offset for turning on
    off_event: Turn off at
    off_offset: Offset for turning off
    offset_sign: Minus for earlier, plus for later.
    random: Each day the lights switch up to this much earlier or later, as if someone were at home. At bedtime they only switch later.
    bedtime:
      name: Turn off at bedtime
      description: A fixed time, or an entity that gives one. Leave empty to keep the lights on all night.
    morning:
      name: Turn on again in the morning
      description: After bedtime, if it is still dark by then. Leave empty to keep the lights off until the next evening.
    aliases:
      change: When the lights should turn on or off
      follow: Turn the lights on or off
  covers:
    name: Covers with the Sun, within limits
    description: Opens covers in the morning and closes them in the evening, no earlier and no later than you say, even on days when the Sun never rises or sets. After an outage the covers catch up.
    covers: An area or a floor brings in its blinds, curtains, shades and shutters, and any cover without a class. If that is a garage door, set **Show as** in its entity’s settings. A door or an awning moves if you choose it by itself.
    open_event: Open at
    open_earliest: Open no earlier than
    open_latest: Open no later than
    close_event: Close at
    close_earliest: Close no earlier than
    close_latest: Close no later than
    limit: Each limit is a fixed time or an entity that gives one, and can be left empty.
    hold:
      name: Do not open while one of these is on
      description: Such as a helper for a sleeping child, or a frost alarm. The covers open once it is off.
    lock_out:
      name: Do not close while one of these is on
      description: Such as the terrace door. The covers close once it is shut.
    weekend:
      name: Saturday and Sunday
      description: If you set a limit for opening here, these two replace the two above at the weekend. The same goes for closing.
    aliases:
      open_daily: Time to open, every day
      open_weekdays: Time to open, Monday to Friday
      open_weekend: Time to open, Saturday and Sunday
      close_daily: Time to close, every day
      close_weekdays: Time to close, Monday to Friday
      close_weekend: Time to close, Saturday and Sunday
      last_missed: Of the times that were missed in an outage, only the last counts
      move: Move the covers, and those that are out of reach when they return
      morning: In the morning
      time_to_open: It is time to open
      open: Open the covers, once nothing holds them
      evening: In the evening
      time_to_close: It is time to close
      close: Close the covers, once no lock-out is on
  shading:
    description: Lowers covers while the Sun is on a window, and puts them back afterwards. A cover that is lower already, or that someone moves meanwhile, is left alone. The window’s **Shading** sensor says what is happening and why, and its two buttons pause and resume the shading.
    window: The sensor that is on while the Sun is on the window. If there is none yet, choose **Add window** under Settings > Devices & services > Sun Almanac.
    position: 0 is closed and 100 is open. An awning gives more shade as it opens.
    inverted:
      name: These covers count the other way round
      description: 'For an awning, first set **Show as: Awning** in its entity’s settings. Then turn this on only if it reports 100 when it is in. The position above is still the awning’s own number.'
    lock_out:
      name: No shade while one of these is on
      description: Such as the terrace door, or a wind alarm. While the Sun is on this window, wind that comes on brings in a cover that is shown as an awning. This is no substitute for a motor’s own wind sensor.
    only_when: Temperature and weather
    thermometer: Leave empty to shade at any temperature.
    weather: Leave empty to shade in any weather.
    aliases:
      change: When the Sun reaches or leaves the window
      shade: Shade the window, and put the covers back afterwards
