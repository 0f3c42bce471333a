"""The HTML and SVG reports. Python works out the positions, and `templates/` holds the markup."""
