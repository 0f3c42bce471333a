"""The workbench: a local page over the library."""
