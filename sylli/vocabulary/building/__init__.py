"""Turns the parsed files of a vocabulary into one `Vocabulary`. Start at `builder`."""
