"""Caches that make the pipeline fast. Only the pipeline uses them, and `gate.py` is the way in.

A language has few distinct interludes (a nucleus, some consonants, and the next nucleus), so the
stages need to see each only once. `interludes.py` remembers the method's answer for each.
`chunks.py` goes further, and remembers the output for each piece of text, so that a call need
build no records at all. `answers.py` gets lists of syllables, and counts, from such chunks.

`SYLLI_NO_FAST_PATH=1` turns all of this off. The results must be the same.
"""
