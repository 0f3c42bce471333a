"""Provides a spaCy component, which is added with `nlp.add_pipe("sylli")`."""

from __future__ import annotations

from typing import Any

import regex
from spacy.language import Language
from spacy.tokens import Doc, Token

from sylli.syllabifier import Syllabifier
from sylli.util.unicode import LETTER, MARK

__all__: list[str] = []
_WORD = regex.compile(f"(?:{LETTER}|{MARK}|['’·-])+")


def _declare_extensions() -> None:
    for name in ("syllables", "syllables_count"):
        if not Token.has_extension(name):
            Token.set_extension(name, default=None)


class _Component:
    """Sets `_.syllables` and `_.syllables_count` on each token that is a word."""

    def __init__(self, syllabifier: Syllabifier) -> None:
        self.syllabifier = syllabifier
        _declare_extensions()

    def __call__(self, doc: Doc) -> Doc:
        # A worker process receives the component without running `__init__`.
        _declare_extensions()
        reads_spelling = self.syllabifier.vocabulary.spelling
        writes_spelling = self.syllabifier.pipeline.vocabulary.spelling
        for token in doc:
            if reads_spelling and not _WORD.fullmatch(token.text):
                continue
            if result := self.syllabifier(token.text):
                syllables = [syllable.text for syllable in result]
                if writes_spelling:
                    syllables = [syllable.lower() for syllable in syllables]
                token._.syllables = syllables
                token._.syllables_count = result.count
        return doc


@Language.factory(
    "sylli",
    default_config={"vocabulary": None, "options": {}},
    assigns=["token._.syllables", "token._.syllables_count"],
)
def make_component(
    nlp: Language, name: str, vocabulary: str | None, options: dict[str, Any]
) -> Any:
    """Make the component. spaCy calls this for `nlp.add_pipe("sylli", config=...)`.

    The component sets `token._.syllables` to a list of strings, and `token._.syllables_count` to
    the number of syllables. Both stay None for punctuation and numbers.

    Args:
        nlp: The spaCy pipeline.
        name: The component's name in that pipeline.
        vocabulary: The name or path of a vocabulary. With neither this nor a model, the spelling
            of the pipeline's language is used.
        options: Further keyword options of `Syllabifier`.

    Returns:
        The component.

    Raises:
        OptionError: There is no such vocabulary, or an option is wrong.

    Example:
        >>> import spacy
        >>> import sylli.adapters.spacy
        >>> nlp = spacy.blank("it")
        >>> _ = nlp.add_pipe("sylli")
        >>> [token._.syllables for token in nlp("La capra.")]
        [['la'], ['ca', 'pra'], None]
    """
    default = None if options.get("model") else f"{nlp.lang}-orth"
    return _Component(Syllabifier(vocabulary or default, **options))
