"""Corpora: from files of timed labels to timed syllables.

Every command that reads a corpus takes the same five steps:

1. Find the files: `sources`, and `sidecar_files` for the sound and words beside each.
2. Pick the tiers to divide, and the word tier of each: `opening` and `tiers`.
3. Pick a vocabulary, unless the user named one: `choosing`.
4. Find and read each run of labels between two pauses: `runs`.
5. Divide each run, and add times to its syllables: `timing.time_syllables`. A tier of the
   user's own syllables comes in by `given_syllables`, and the words' stress by `lexical_stress`.

Start with `reading.open_corpus`, which takes step 1, and `annotator.Annotator.annotate`, which
takes one file through the rest. `walk` is the loop over the files, and `export` turns a result into
rows or tiers. `annotate` has the public functions, and `lines` serves commands that need no times.
"""
