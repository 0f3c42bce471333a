"""Reads out the numbers and signs of a word tier, which take time and so must have syllables."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache

import regex

from sylli.pipeline import Pipeline
from sylli.resolving import load_files

_SAID_SIGN = regex.compile(r"[\p{N}\p{Sc}%‰&§°]")


def read_out_numbers(labels: Iterable[str], pipeline: Pipeline) -> dict[str, str]:
    """Return the words for each label with a number or a sign, or "" if the language has none.

    Other labels are left out, since they are divided as they are written.
    """
    numbers = [label for label in labels if _SAID_SIGN.search(label)]
    if not numbers or pipeline.options.reader or pipeline.options.spoken:
        return {}
    speaking = _build_speaking_pipeline(pipeline)
    return {label: _read_out(label, speaking) for label in numbers}


@lru_cache(maxsize=4)
def _build_speaking_pipeline(pipeline: Pipeline) -> Pipeline:
    return Pipeline(load_files({"vocabulary": pipeline.source_vocabulary, "spoken": True}))


def _read_out(label: str, speaking: Pipeline) -> str:
    words = speaking.run(label, with_stress=False).units
    return " ".join("".join(syllable.text for syllable in word) for word in words)
