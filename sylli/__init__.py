"""Divide speech transcriptions and spelling into syllables.

The names in `__all__` are the public interface, and docs/python.md describes each.

Example:
    >>> sylli.syllables("beautiful", "en")
    ['beau', 'ti', 'ful']
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sylli.compat.module import SylModule
    from sylli.corpus.annotate import annotate, timed_rows
    from sylli.drafting.from_words.command import draft_vocabulary
    from sylli.errors import InputError, OptionError, SylliError, UnknownSymbolError
    from sylli.evaluation.evaluate import evaluate
    from sylli.evaluation.training import train
    from sylli.laboratory.comparison import compare
    from sylli.laboratory.fitting import fit
    from sylli.laboratory.generation import generate
    from sylli.laboratory.phonotactics.command import phonotactics
    from sylli.lexicons.command import lexicon
    from sylli.measures.measurement import measure
    from sylli.measures.peaks import nuclei
    from sylli.measures.statistics import stats
    from sylli.phonology import Segment, Syllable, Transcript, Unit
    from sylli.shortcuts import count, syllabify, syllables
    from sylli.syllabifier import Result, Syllabifier
    from sylli.tables.columns import split_column

__version__ = "1.2.0"
__all__ = [
    "InputError", "OptionError", "Result", "Segment", "SylModule", "Syllabifier", "Syllable",
    "SylliError", "Transcript", "Unit", "UnknownSymbolError", "annotate", "compare", "count",
    "draft_vocabulary", "evaluate", "fit", "generate", "lexicon", "measure", "nuclei",
    "phonotactics", "split_column", "stats", "syllabify", "syllables", "timed_rows", "train",
]  # fmt: skip

# Each name is imported when it is first used, so that a one-word call starts quickly.
_NAMES_BY_MODULE = {
    "shortcuts": ("count", "syllabify", "syllables"),
    "laboratory.comparison": ("compare",),
    "evaluation.evaluate": ("evaluate",),
    "laboratory.fitting": ("fit",),
    "laboratory.generation": ("generate",),
    "laboratory.phonotactics.command": ("phonotactics",),
    "drafting.from_words.command": ("draft_vocabulary",),
    "lexicons.command": ("lexicon",),
    "tables.columns": ("split_column",),
    "measures.statistics": ("stats",),
    "measures.measurement": ("measure",),
    "measures.peaks": ("nuclei",),
    "evaluation.training": ("train",),
    "compat.module": ("SylModule",),
    "corpus.annotate": ("annotate", "timed_rows"),
    "errors": ("InputError", "OptionError", "SylliError", "UnknownSymbolError"),
    "phonology": ("Segment", "Syllable", "Transcript", "Unit"),
    "syllabifier": ("Result", "Syllabifier"),
}

# Hidden from type checkers, which would otherwise accept any misspelt name.
if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for module, names in _NAMES_BY_MODULE.items():
            if name in names:
                globals()[name] = getattr(import_module(f"sylli.{module}"), name)
                return globals()[name]
        raise AttributeError(f"module 'sylli' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
