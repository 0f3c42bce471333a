"""Recognises the labels in aligned files that mark pauses and noises."""

from __future__ import annotations

import re

from sylli.vocabulary.schema import Vocabulary

_NAME = re.compile(r"[A-Za-z][A-Za-z_ -]+")
#: Of the labels that are letters alone, these are no word in any language that aligners serve.
_NEVER_WORDS = ("sil", "sp", "spn", "nsn", "vocnoise", "iver")


def classify_nonspeech(label: str, vocabulary: Vocabulary, holds_phones: bool) -> str | None:
    """Classify a label as `pause` or `noise`, or return None if it is speech.

    `holds_phones` says whether the label comes from a tier of phones rather than of words.
    """
    if not label:
        return "pause"
    if vocabulary.phone_of(label):
        return None
    key = label.lower() if label.isupper() else label
    if not holds_phones and label.isalpha() and key not in _NEVER_WORDS:
        return None
    if key in vocabulary.lists["pause_labels"]:
        return "pause"
    noise_labels = vocabulary.lists["noise_labels"]
    if key in noise_labels or _is_bracketed_noise(label, noise_labels, holds_phones):
        return "noise"
    return None


def _is_bracketed_noise(label: str, noise_labels: tuple[str, ...], holds_phones: bool) -> bool:
    """Return whether a label names a noise inside listed brackets, such as `<...>`."""
    for pattern in noise_labels:
        opener, dots, closer = pattern.partition("...")
        if dots and label.startswith(opener) and label.endswith(closer):
            inner = label[len(opener) : len(label) - len(closer)]
            # Square brackets and braces may hold a transcription instead.
            is_name = _NAME.fullmatch(inner) and (holds_phones or inner.isupper())
            if opener.startswith("<") or is_name or inner.lower() in noise_labels:
                return True
    return False
