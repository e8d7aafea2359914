"""What to practise, and what a history of answers says about it."""
