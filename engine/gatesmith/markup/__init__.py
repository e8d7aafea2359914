"""Markdown, LaTeX and sanitised SVG for each target."""
