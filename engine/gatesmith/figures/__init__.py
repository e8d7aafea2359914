"""A kit of SVG parts and scenes for figure templates."""
