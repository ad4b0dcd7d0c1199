"""Checks on what people type, and the wording of their errors."""
