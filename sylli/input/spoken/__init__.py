"""The step in front of the spelling reader that writes a text out as it is said.

`expansion.py` finds what is not read as it is written, with the help of `numbers.py` and
`initialisms.py`. `reader.py` gives the result to the spelling reader, and restores the offsets.
"""
