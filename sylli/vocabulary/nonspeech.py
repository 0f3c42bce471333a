"""The one definition of a label that is no speech: a pause or a noise.

The timing of a tier, the reader of a list of phones and the detection all ask here.
"""

from __future__ import annotations

import re
from functools import cache
from typing import Literal

from sylli.vocabulary import nodes, shipped
from sylli.vocabulary.schema import Vocabulary

Nonspeech = Literal["pause", "noise"]

_NAME = re.compile(r"[A-Za-z][A-Za-z_ -]+")
#: Of the labels that are letters alone, these are no word in any language that aligners serve.
_NEVER_WORDS = frozenset(("sil", "sp", "spn", "nsn", "vocnoise", "iver", "exh", "AP"))
#: Kaldi's position mark, as in `SIL_S`, or the number of a kind of silence, as in `sil1`.
_VARIANT = re.compile(r"(?i)(?<=[a-z]{2})_[bies]$|(?:(?<=^sil)|(?<=^sp)|(?<=^pau))\d$")
_BRACKETS = ("<>", "[]", "{}", "()")
#: The stress marks of IPA and SAMPA, which no alphabet is expected to list all of.
_STRESS_MARKS = frozenset("ˈˌ'\"%")
_PAUSE_ROLES = ("pauses", "silences")


def classify_nonspeech(
    label: str, vocabulary: Vocabulary | None, holds_phones: bool
) -> Nonspeech | None:
    """Classify a label as `pause` or `noise`, or return None if it is speech.

    Args:
        label: The label, without spaces around it.
        vocabulary: The vocabulary that reads it, or None to judge by the defaults alone.
        holds_phones: Whether the label comes from a tier of phones rather than of words.
    """
    if not label.strip("_"):
        # DISC writes the first sound of "judge" as `_`. That may be a phone, but is never a word.
        is_phone = holds_phones and vocabulary and vocabulary.phone_of(label)
        return None if is_phone else "pause"
    if vocabulary and vocabulary.phone_of(label):
        return None
    kind = _classify_by_lists(label, vocabulary, holds_phones)
    return kind or _classify_sign(label, vocabulary) or _classify_series(label, vocabulary)


def _classify_by_lists(
    label: str, vocabulary: Vocabulary | None, holds_phones: bool
) -> Nonspeech | None:
    """Look a label up in `pause_labels` and `noise_labels`."""
    if vocabulary:
        pause_labels, noise_labels = vocabulary.pause_labels, vocabulary.noise_labels
    else:
        pause_labels, noise_labels = _read_default("pause_labels"), _read_default("noise_labels")
    name = _VARIANT.sub("", label)
    spellings = {label, name, name.lower()} if name.isupper() else {label, name}
    if not holds_phones and label.isalpha() and spellings.isdisjoint(_NEVER_WORDS):
        return None
    if not spellings.isdisjoint(pause_labels) or _is_bracketed_pause(name, pause_labels):
        return "pause"
    if not spellings.isdisjoint(noise_labels):
        return "noise"
    return "noise" if _is_bracketed_noise(name, noise_labels, holds_phones) else None


@cache
def _read_default(key: str) -> tuple[str, ...]:
    return tuple(map(str, nodes.words(shipped.read_document(shipped.DEFAULTS)[key])))


def _is_bracketed_pause(label: str, pause_labels: tuple[str, ...]) -> bool:
    """Return whether a label is the name of a pause in brackets, as `{SIL}` or `<silence:>` is."""
    return label[0] + label[-1] in _BRACKETS and label[1:-1].rstrip(":").lower() in pause_labels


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


def _classify_sign(label: str, vocabulary: Vocabulary | None) -> Nonspeech | None:
    """Classify a label that is only a stress mark, or only what is a pause in running text."""
    role = _find_role(label, vocabulary) if vocabulary else None
    if role in _PAUSE_ROLES:
        return "pause"
    if role == "stress" or (role != "segments" and label in _STRESS_MARKS):
        return "noise"
    if vocabulary and all(_find_role(sign, vocabulary) == "pauses" for sign in label):
        return "pause"
    return None


def _find_role(label: str, vocabulary: Vocabulary) -> str | None:
    """Return the key under which a vocabulary lists a label, or the brackets around it."""
    spellings = [label]
    if vocabulary.ignore_case:
        spellings += [label.upper(), label.lower()]
    if label[-1] not in label[1:-1] and len(label) > 1:
        spellings.append(f"{label[0]}...{label[-1]}")
    for spelling in spellings:
        if entries := vocabulary.symbols.get(spelling):
            return entries[-1].role
    return None


def _classify_series(label: str, vocabulary: Vocabulary | None) -> Nonspeech | None:
    """Classify a label such as `# +`, which holds several labels and none of them speech."""
    items = label.split()
    if len(items) < 2:
        return None
    kind: Nonspeech = "pause"
    for item in items:
        item_kind = classify_nonspeech(item, vocabulary, holds_phones=False)
        if item_kind is None:
            return None
        if item_kind == "noise":
            kind = "noise"
    return kind
