"""Rows and cells from the files that people save."""
