"""Time-aligned corpora: one module for each file format, and timed annotation."""
