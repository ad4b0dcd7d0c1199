"""Serving the card, its subscription and its data."""
