"""Labels that are no speech: pauses and noises."""

from __future__ import annotations

import re

from sylli.vocabulary.schema import Vocabulary

_NAME = re.compile(r"[A-Za-z][A-Za-z_ -]+")
#: Of the labels that are letters alone, these are no word in any language that aligners serve.
_NEVER_WORDS = ("sil", "sp", "spn", "nsn", "vocnoise", "iver")


def event_of(label: str, vocabulary: Vocabulary, holds_phones: bool) -> str | None:
    """`pause`, `noise`, or None for speech."""
    if not label:
        return "pause"
    if vocabulary.phone_of(label):
        return None
    key = label.lower() if label.isupper() else label
    if not holds_phones and label.isalpha() and key not in _NEVER_WORDS:
        return None
    if key in vocabulary.lists["pause_labels"]:
        return "pause"
    for entry in vocabulary.lists["noise_labels"]:
        opener, dots, closer = entry.partition("...")
        if key == entry:
            return "noise"
        if dots and label.startswith(opener) and label.endswith(closer):
            inner = label[len(opener) : len(label) - len(closer)]
            # Square brackets and braces may hold a transcription instead.
            is_name = _NAME.fullmatch(inner) and (holds_phones or inner.isupper())
            if opener[0] == "<" or is_name or inner.lower() in vocabulary.lists["noise_labels"]:
                return "noise"
    return None
