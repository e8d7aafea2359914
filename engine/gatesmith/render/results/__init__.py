"""A marked class: its report, feedback sheets, tables and folder."""
