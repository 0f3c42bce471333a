"""Word lists and their tables: gold data, and columns to divide."""
