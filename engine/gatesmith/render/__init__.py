"""Writers for the terminal, HTML and PDF."""
