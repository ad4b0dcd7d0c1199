"""Decisions about time. Nothing here reads the clock or knows Home Assistant."""
