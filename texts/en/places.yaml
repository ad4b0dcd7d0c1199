title: Sun Almanac
config:
  step:
    user:
      title: Add a place
      description: Where should the Sun's times be for?
      menu_options:
        home: My home
        coordinates: Another place
        follow: A place that moves
      menu_option_descriptions:
        home: Uses Home Assistant's location and time zone.
        coordinates: A fixed point on the map.
        follow: Follows a zone, a person or a tracker, as in a camper or a boat.
    home:
      title: "@config.step.user.menu_options.home"
      description: |-
        Times will be for latitude {latitude}, longitude {longitude}, in the time zone {time_zone}.

        - Sunrise today: **{sunrise}**
        - Sunset today: **{sunset}**

        {warning}

        If you change Home Assistant's location or time zone, they follow at once.
    coordinates:
      title: "@config.step.user.menu_options.coordinates"
      data:
        name: Name
        location: Location
        time_zone: "@fields.time_zone.name"
      data_description:
        name: Names the device and its sensors.
        location: Drag the marker, or type the coordinates.
        time_zone: Decides when the place's date changes, and what clock times mean there.
    follow:
      title: "@config.step.user.menu_options.follow"
      description: The place uses Home Assistant's time zone and ignores moves of less than 1 km.
      data:
        name: "@config.step.coordinates.data.name"
        entity_id: Entity to follow
      data_description:
        name: "@config.step.coordinates.data_description.name"
        entity_id: A zone, person or device tracker that has coordinates.
  error:
    empty_name: Enter a name.
    invalid_latitude: The latitude must be a number from −90 to 90.
    invalid_longitude: The longitude must be a number from −180 to 180.
    no_position: This entity has no coordinates right now. Choose another, or try again when it has a position.
    unknown_time_zone: This time zone is unknown. Choose one from the list, such as Europe/Oslo.
  abort:
    already_configured: This place is already set up.
    home_follows_settings: The home place follows Home Assistant's location and time zone. Change those in Home Assistant's settings.
    reconfigure_successful: |-
      The place was changed.

      - Sunrise today: **{sunrise}**
      - Sunset today: **{sunset}**

      {warning}
  create_entry:
    default: |-
      The place is ready.

      - Sunrise today: **{sunrise}**
      - Sunset today: **{sunset}**

      {warning}

      **Next:** [open the blueprints](/config/blueprint/dashboard) and choose one, to switch lights from dusk to dawn or to open and close covers with the Sun. To shade a window, first choose **Add window** on Sun Almanac's page.

      If the Sun Almanac card is not in a dashboard's list of cards yet, reload this page.
  initiate_flow:
    user: Add place
issues:
  entity_removed:
    title: A Sun Almanac place has lost {entity_id}
    fix_flow:
      step:
        follow:
          title: Choose what to follow
          description: '`{entity_id}` no longer exists, so the place that followed it stays at its last position.'
          data:
            entity_id: "@config.step.follow.data.entity_id"
          data_description:
            entity_id: "@config.step.follow.data_description.entity_id"
      error:
        no_position: "@config.error.no_position"
      abort:
        place_removed: The place no longer exists.
selector:
  wrong_place:
    options:
      cause: 'The location or the time zone looks wrong: the Sun is highest more than four hours from 12:00.'
      home: Correct them under Settings → System → Home information. West of Greenwich, the longitude needs a minus sign.
      coordinates: To correct them, choose ⋮ → Reconfigure beside this place. West of Greenwich, the longitude needs a minus sign.
      follow: Unless the entity is far from home, check its position, and the time zone under Settings → System → Home information.
