"""Reads vocabularies and hierarchies from YAML, sonority.txt and SPPAS files.

Start at `loading`, which finds a file and those that it extends. `nodes` parses each file, and
`building` merges them into the `Vocabulary` that `schema` defines.
"""
