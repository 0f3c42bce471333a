"""The reader that turns spelling into phones (grapheme to phoneme), for `--to`.

`reader.py` reads running text. It has each word pronounced by letter-to-sound rules
(`pronunciation.py`), or from a dictionary (`lexicon.py`) and its regular forms (`derivation.py`).
"""
