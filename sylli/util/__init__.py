"""Unicode, files, tables and limits: what all the rest reads and writes with."""
