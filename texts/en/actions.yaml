fields:
  date:
    name: Date
    description: The first date, from 1900 to 2100. Leave empty for today.
  days:
    name: Days
    description: How many dates to return.
  method:
    name: Method
    description: Leave empty to use the place's method.
  latitude:
    name: Latitude
    description: For any spot on Earth instead of a place. North is positive.
  longitude:
    name: Longitude
    description: Needed with a latitude. East is positive.
  time_zone:
    name: Time zone
    description: The spot's time zone, such as Europe/Oslo. Leave empty to use Home Assistant's.
  time:
    name: Time
    description: The date and time, by the place's clock. Leave empty for now.
services:
  get_events:
    name: Get events
    description: Returns sunrise, sunset, twilight and the other events for a range of dates.
  get_position:
    name: Get position
    description: Returns where the Sun is in the sky at a given time.
  get_schedule:
    name: Get schedule
    description: Returns when the automations of a place will be triggered. Their conditions are not tested.
    fields:
      start:
        description: "@fields.time.description"
      days:
        description: How many days to cover from then.
exceptions:
  schedule_too_large:
    message: That would be more than {max} firings. With these automations, ask for at most {days} days at a time.
