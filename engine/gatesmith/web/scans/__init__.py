"""Scanned answer sheets at the desk: uploading them, reading them in the background, and their flags."""
