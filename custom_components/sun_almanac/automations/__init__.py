"""The tables of triggers and conditions, and the checks on their options."""
