"""Timed syllables as they are written out: as rows or as tiers, with any pitch and intensity."""
