"""A spaCy component: `nlp.add_pipe("sylli")` sets `token._.syllables` and `syllables_count`."""

from __future__ import annotations

from typing import Any

import regex
from spacy.language import Language
from spacy.tokens import Doc, Token

from sylli.syllabifier import Syllabifier
from sylli.util.unicode import LETTER, MARK

__all__: list[str] = []
_WORD = regex.compile(f"(?:{LETTER}|{MARK}|['’·-])+")


def _declare() -> None:
    for name in ("syllables", "syllables_count"):
        if not Token.has_extension(name):
            Token.set_extension(name, default=None)


class _Component:
    def __init__(self, split: Syllabifier) -> None:
        self.split = split
        _declare()

    def __call__(self, doc: Doc) -> Doc:
        # Again, for a worker process that was sent the component.
        _declare()
        vocabulary = self.split.vocabulary
        for token in doc:
            if vocabulary.spelling and not _WORD.fullmatch(token.text):
                continue
            if result := self.split(token.text):
                is_spelled = self.split.pipeline.vocabulary.spelling
                token._.syllables = [s.text.lower() if is_spelled else s.text for s in result]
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
    """With no vocabulary and no model, the spelling of the pipeline's language."""
    default = None if options.get("model") else f"{nlp.lang}-orth"
    return _Component(Syllabifier(vocabulary or default, **options))
