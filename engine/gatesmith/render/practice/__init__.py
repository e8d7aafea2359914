"""A student's practice sets and progress."""
