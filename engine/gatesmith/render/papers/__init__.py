"""Printed papers: their documents, answer sheets and folder."""
