"""Divides a whole dictionary, and writes it back in its own layout or in another."""
