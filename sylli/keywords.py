"""The types of the keyword options, so that an editor completes them and mypy checks them.

`Syllabifier` documents what each option means. Functions that pass their options on to it take
`**options: Unpack[SyllabifierOptions]`.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Literal, TypedDict

from sylli.phonology import Reader, Writer
from sylli.util.files import FilePath

if TYPE_CHECKING:
    from sylli.methods.base import Method
    from sylli.methods.learned.model import Model
    from sylli.methods.ranking import Ranking
    from sylli.vocabulary.hierarchy import Hierarchy
    from sylli.vocabulary.schema import Vocabulary

Extrasyllabic = Literal["keep", "attach", "coda"]
Scope = Literal["phrase", "word"]
Unknown = Literal["error", "skip", "pause"]
StressMarks = Literal["free", "boundary"]
Output = Literal["form", "class", "cv", "tsv", "json", "count"]


class CommonOptions(TypedDict, total=False):
    """The options that take one value in every function."""

    lang: str | None
    sonority: Mapping[str, float] | None
    min_distance: float | None
    extrasyllabic: Extrasyllabic | None
    scope: Scope | None
    unknown: Unknown | None
    stress_marks: StressMarks | None
    word_separator: str | None
    phone_separator: str | None
    onsets: FilePath | Iterable[str] | None
    exceptions: FilePath | Iterable[str] | None
    no_hiatus_model: bool
    spoken: bool
    doubling: bool
    output: Output | None
    separator: str | None
    spaced: bool | None
    no_stress: bool
    to: FilePath | Vocabulary | None
    reader: Reader | None
    writer: Writer | None


class TextOptions(CommonOptions, total=False):
    """Every option but the vocabulary, for functions that take that as an argument."""

    method: str | Method | None
    model: FilePath | Model | None
    hierarchy: FilePath | Hierarchy | None
    ranking: FilePath | Ranking | None


class SyllabifierOptions(TextOptions, total=False):
    """Every option of a `Syllabifier`."""

    vocabulary: FilePath | Vocabulary | None


class EvaluationOptions(CommonOptions, total=False):
    """The options of `evaluate`. Each item of a list is scored on its own."""

    vocabulary: FilePath | Vocabulary | Sequence[FilePath | Vocabulary] | None
    model: FilePath | Model | Sequence[FilePath | Model] | None
    hierarchy: FilePath | Hierarchy | Sequence[FilePath | Hierarchy] | None
    ranking: FilePath | Ranking | Sequence[FilePath | Ranking] | None


class ComparisonOptions(EvaluationOptions, total=False):
    """The options of `compare`. The items of a list are compared with each other."""

    method: str | Method | Sequence[str | Method] | None
