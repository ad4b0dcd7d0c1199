"""What is worked out for a place from the astronomy. Pure, like the astronomy."""
