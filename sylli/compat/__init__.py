"""Keeps the class and the command of the original Sylli working, on top of `Syllabifier`."""
