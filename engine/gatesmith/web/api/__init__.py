"""The grading API."""
