"""The only code that acts on the entities of other integrations."""
