"""What the fast path is known to be right for.

Any method, option or vocabulary key that is not listed here takes the plain route. So a new
feature is slow until someone has shown it to be safe, and added it to a list.
"""

from __future__ import annotations

import os
from dataclasses import fields

from sylli.options import CHOICES, OPTIONS, Options
from sylli.vocabulary.schema import Vocabulary

#: The methods whose answers are worth keeping for each interlude. `sonority` is quicker to run.
_SLOW_LOCAL_METHODS = {"paci", "classes", "onset", "cutugno", "legality", "constraints"}
_METHODS = _SLOW_LOCAL_METHODS | {
    "sonority", "hall", "cioni", "stressed", "analogy", "lookup", "crf", "patterns",
}  # fmt: skip
_OPTIONS = {"scale", *(name for name, option in OPTIONS.items() if option.cache_safe)} - {"spoken"}
_VOCABULARY_FIELDS = {
    "name", "description", "spelling", "options", "hierarchy", "phones", "symbols", "lookalikes",
    "labels", "geminates", "allophones", "onsets", "codas", "checked", "class_rules", "letter_sets",
    "hiatus", "sounds", "prefixes", "classes", "features", "compounds", "nuclei", "lists", "layers",
    "clitics", "tier_nuclei", "word_nuclei", "spoken", "read_as",
}  # fmt: skip
_VOCABULARY_SETTINGS = {
    "method", "model", "separator", "language", "alphabet", "example", "sample_rate", "elision",
    "spaced", "separated", "ignore_case", "whole_labels", "offglides", "full_stops", "vowel_runs",
    "pause_labels", "noise_labels", "numerals", "numeral_endings", "usual", "common_words",
    "telltales", "diaeresis", "pauses_first", "vocalised", "native", "hyphenation",
    "short_diphthongs", "schwa_marks", "hiatus_tokens", "run_together", *CHOICES,
}  # fmt: skip


def is_turned_on() -> bool:
    """Return whether the environment allows the fast path."""
    return os.environ.get("SYLLI_NO_FAST_PATH", "") in ("", "0")


def caches_interludes(options: Options) -> bool:
    """Return whether the method's answers are to be kept for each interlude."""
    return isinstance(options.method, str) and options.method in _SLOW_LOCAL_METHODS


def is_supported(options: Options) -> bool:
    """Return whether the method, and each option and vocabulary key in use, is on the lists."""
    vocabulary = options.vocabulary
    settings = {**vocabulary.options, **vocabulary.lists}
    return (
        isinstance(options.method, str)
        and options.method in _METHODS
        and _list_fields_in_use(options) <= _OPTIONS
        and _list_fields_in_use(vocabulary) <= _VOCABULARY_FIELDS
        and {name for name, value in settings.items() if value} <= _VOCABULARY_SETTINGS
    )


def _list_fields_in_use(record: Options | Vocabulary) -> set[str]:
    return {field.name for field in fields(record) if getattr(record, field.name)}
