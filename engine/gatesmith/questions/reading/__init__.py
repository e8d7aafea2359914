"""From the entries of a question file to its Definition."""
