"""Where a pickle of Sylli 1.0 looks for the record of a word list."""

from sylli.util.files import WordList

__all__ = ["WordList"]
