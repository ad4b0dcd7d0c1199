"""What the layers above share: checks on input, and the storage file."""
