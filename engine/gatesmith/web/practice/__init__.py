"""Practice, progress and the review queue."""
