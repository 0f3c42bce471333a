"""Provides what every other folder needs: files, Unicode, delimited text, caches and limits."""
