"""What the days of a place look like. Pure, like the astronomy."""
