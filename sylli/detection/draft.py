"""A first vocabulary for a private phone set, with guessed classes for its owner to check."""

from __future__ import annotations

import json
from collections import Counter

from sylli.detection.detect import judge
from sylli.detection.sample import Sample
from sylli.errors import InputError
from sylli.util import limits
from sylli.util.unicode import is_letter, nfd
from sylli.vocabulary.nonspeech import classify_nonspeech

_HEAD = """\
# A draft. Each class is a guess, from the label's first letter and from its neighbours.
# Check them all, and above all which are vowels. The classes are vowel, glide, rhotic, lateral,
# nasal, sibilant, fricative, affricate, stop and consonant.
format: 1
description: My phone set
extrasyllabic: coda
separated: true
spaced: true

symbols:
"""


def _by_letter(label: str) -> str | None:
    vocabulary = judge("ipa").vocabulary
    first = next((char for char in nfd(label.lower()) if is_letter(char)), "")
    phone = vocabulary.phone_of(first)
    return vocabulary.phones[phone].natural_class if phone else None


def _among_consonants(sample: Sample, kinds: dict[str, str | None]) -> dict[str, tuple[int, int]]:
    """For each label: how many of its neighbours are consonants, and how many it has."""
    consonants, known = Counter[str](), Counter[str]()
    for pair, count in sample.pairs.items():
        for label, other in (pair, pair[::-1]):
            if kind := kinds.get(other):
                known[label] += count
                consonants[label] += count * (kind != "vowel")
    return {label: (consonants[label], known[label]) for label in kinds}


def draft(sample: Sample) -> str:
    vocabulary = judge("ipa").vocabulary
    labels = [
        x for x, _ in sample.labels.most_common() if not classify_nonspeech(x, vocabulary, True)
    ]
    if not labels or any(len(x.split()) > 1 or len(x) > limits.SYMBOL_LENGTH for x in labels):
        raise InputError("these labels are no single phones. Name the phone tier with --tier.")
    kinds = {label: _by_letter(label) for label in labels}
    for label, (consonants, count) in _among_consonants(sample, kinds).items():
        share, kind = (consonants + 1) / (count + 2), kinds[label]
        if kind is None:
            kinds[label] = "vowel" if share > 0.55 else "consonant"
        elif kind == "vowel" and share < 0.3:
            kinds[label] = "glide"
        elif share > 0.85 and count >= 10:
            kinds[label] = "vowel"
    lines = []
    for label, (consonants, count) in _among_consonants(sample, kinds).items():
        entry = f"  {json.dumps(label, ensure_ascii=False)}: {{class: {kinds[label]}}}"
        note = f"; {consonants / count:.0%} of its neighbours are consonants" if count else ""
        lines.append(f"{entry:34}# × {sample.labels[label]:,}{note}\n")
    return _HEAD + "".join(sorted(lines, key=lambda line: "{class: vowel}" not in line))
