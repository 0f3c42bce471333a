"""Drafts a vocabulary for a private phone set, from the way its labels are used.

`evidence` counts, `pauses` and `classes` guess, `letters` reads a label's own letters, `checks`
turns away labels that are no phones, and `draft` joins these steps and writes the file.

`from_words` drafts a vocabulary for a language instead, from its words in IPA or X-SAMPA.
"""
