"""Drafts a language's vocabulary from a list of its words, of which a few may be divided.

`sources` reads the lists, and `observations` counts what they show. `nuclei` and `onsets` turn the
counts into rules, each with its evidence, and `patterns` states the onsets by class. `learning`
joins these steps, and `command` is the public function.
"""
