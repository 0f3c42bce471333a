"""Chooses a vocabulary for an input, and says when its result is in doubt.

An input is reduced to a `Sample` of its labels. Each vocabulary makes a `Reading` of the sample,
which the tests in `label_checks` examine and `scoring` turns into a `Fit`. `detect` chooses among
the fits. `result_checks` then examines the syllables themselves, and `advice` words the remedy.
"""
