"""Pages, layouts, figures and static files."""
