"""The server: one Django app for each job."""
