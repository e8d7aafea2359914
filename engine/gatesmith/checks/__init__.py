"""Prove a question right and fair. Each rule returns its findings as data."""
