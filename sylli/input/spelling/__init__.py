"""The reader for ordinary spelling, in which the segments are graphemes and each word is a unit.

`words.py` finds the words of a text, `word_reader.py` turns one word into units, and `reader.py`
puts the two together.
"""
