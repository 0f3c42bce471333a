"""Provides a tokenizer that follows NLTK's protocol and whose tokens are syllables."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from nltk.tokenize.api import TokenizerI

from sylli.phonology import Syllable
from sylli.syllabifier import Syllabifier

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from sylli.syllabifier import SyllabifierOptions

__all__ = ["SyllableTokenizer"]


class SyllableTokenizer(TokenizerI):  # type: ignore[misc]
    """An NLTK tokenizer that divides a text into syllables. It needs the `nltk` package.

    Args:
        *arguments: The positional arguments of `Syllabifier`, starting with the vocabulary.
        **options: The keyword options of `Syllabifier`.

    Raises:
        OptionError: An option is unknown, or the options do not go together.
        SylliError: A file that an option names cannot be loaded.

    Example:
        >>> from sylli.adapters.nltk import SyllableTokenizer
        >>> SyllableTokenizer("it-orth").tokenize("la capra")
        ['la', 'ca', 'pra']
    """

    def __init__(self, *arguments: Any, **options: Unpack[SyllabifierOptions]) -> None:
        self._syllabifier = Syllabifier(*arguments, **options)

    def tokenize(self, s: str) -> list[str]:
        """Divide a text into syllables.

        Args:
            s: The text. NLTK's protocol fixes the name of this parameter.

        Returns:
            The syllables, each exactly as it is written in the text. Those that have no letters
            of their own, as the three of a spoken `21`, are given as they are said.

        Raises:
            UnknownSymbolError: The text has a symbol that the vocabulary lacks.
        """
        syllables = list(self._syllabifier(s))
        span_counts = Counter(syllable.span for syllable in syllables)
        tokens = []
        for syllable, (start, end) in zip(syllables, self._find_spans(s, syllables), strict=True):
            is_written = start < end and span_counts[syllable.span] == 1
            tokens.append(s[start:end] if is_written else syllable.text.strip())
        return tokens

    def span_tokenize(self, s: str) -> Iterator[tuple[int, int]]:
        """Find where each syllable of a text starts and ends.

        Spans never overlap. A long consonant that two syllables share, such as `tː`, goes to the
        first of them.

        Args:
            s: The text.

        Returns:
            An iterator over `(start, end)` offsets into the text.

        Raises:
            UnknownSymbolError: The text has a symbol that the vocabulary lacks.

        Example:
            >>> from sylli.adapters.nltk import SyllableTokenizer
            >>> list(SyllableTokenizer("it-orth").span_tokenize("la capra"))
            [(0, 2), (3, 5), (5, 8)]
        """
        return self._find_spans(s, self._syllabifier(s))

    def _find_spans(self, text: str, syllables: Iterable[Syllable]) -> Iterator[tuple[int, int]]:
        length_marks = tuple(self._syllabifier.vocabulary.with_role("length", "long"))
        starts: list[int] = []
        ends: list[int] = []
        for syllable in syllables:
            start, end = syllable.span
            if ends:
                if text.startswith(length_marks, start):
                    ends[-1] = syllable.segments[0].end
                start = max(start, ends[-1])
            starts.append(start)
            ends.append(end)
        return zip(starts, ends, strict=True)
