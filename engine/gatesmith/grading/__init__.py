"""Keys, verdicts and marking schemes."""
