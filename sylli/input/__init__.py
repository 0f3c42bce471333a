"""The input transducer: it translates symbols to segments, and sends a unit at each pause.

`phones.py` reads phonetic alphabets, `spelling/` reads ordinary writing, and `g2p/` turns
spelling into phones. All three are a `BaseReader`.
"""
