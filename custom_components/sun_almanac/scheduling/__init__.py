"""The clock, and the firing of triggers once per event."""
