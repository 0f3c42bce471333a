"""What a call returns: a text with its syllables."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

from sylli.output.rows import SyllableRow
from sylli.phonology import Division, Source, Syllable

if TYPE_CHECKING:
    from sylli.pipeline import Pipeline


@dataclass(frozen=True, repr=False)
class Result(Division):
    """A text's syllables, as `syllabify` and a `Syllabifier` return them.

    It is an immutable sequence of `Syllable`. It prints as the command does, and draws its
    sonority contour in a notebook.

    Attributes:
        text: The input, to which the offsets of the syllables refer.
        syllables: The syllables, with any consonants that were cut off without a nucleus.
        unknown: The symbols that were passed over under `unknown="skip"` or `"pause"`.

    Example:
        >>> result = sylli.syllabify("strano")
        >>> print(result)
        s.tra.no
        >>> result.count, len(result), result[-1].text
        (2, 3, 'no')
    """

    _pipeline: Pipeline = field(kw_only=True, compare=False)
    _source: Source = field(kw_only=True, compare=False, default="")
    #: What the pipeline needs to build the records later, and the output, if it has that already.
    _deferred: Any = field(init=False, compare=False, default=None)
    _printed: str | None = field(init=False, compare=False, default=None)

    @classmethod
    def _defer(cls, text: str, pipeline: Pipeline, deferred: Any, printed: str | None) -> Result:
        """Make a result whose records are built when first asked for. Most calls only print."""
        result = object.__new__(cls)
        attributes = result.__dict__
        attributes["text"] = text
        attributes["_pipeline"] = pipeline
        attributes["_deferred"] = deferred
        attributes["_printed"] = printed
        return result

    if not TYPE_CHECKING:

        @cached_property
        def syllables(self) -> tuple[Syllable, ...]:
            """The syllables, in order."""
            return self._pipeline.build_syllables(self.text, self._deferred)

    def __str__(self) -> str:
        return self._pipeline.write(self) if self._printed is None else self._printed

    def __repr__(self) -> str:
        return f"<Result {'.'.join(map(str, self.syllables))!r}>"

    def _repr_svg_(self) -> str:
        return self._pipeline.explain(self._source or self.text).svg()

    def rows(self) -> list[SyllableRow]:
        """Return a dictionary for each syllable, as `pandas.DataFrame` takes them.

        The keys are `unit`, `start`, `end`, `syllable`, `classes`, `structure`, `onset`,
        `nucleus`, `coda`, `stress`, `extrasyllabic` and `tone`.

        Example:
            >>> [row["structure"] for row in sylli.syllabify("kanto").rows()]
            ['CVC', 'CV']
        """
        return self._pipeline.writer.build_rows(self)
