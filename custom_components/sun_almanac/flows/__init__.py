"""The dialogs of a place: its options and its subentries."""
