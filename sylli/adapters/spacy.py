"""A spaCy component: `nlp.add_pipe("sylli")` sets `token._.syllables` and `syllables_count`."""

from __future__ import annotations

from typing import Any

from spacy.language import Language
from spacy.tokens import Doc, Token

from sylli.syllabifier import Syllabifier

__all__: list[str] = []


class _Component:
    def __init__(self, split: Syllabifier) -> None:
        self.split = split

    def __call__(self, doc: Doc) -> Doc:
        # Here, so that a worker process that is sent the component has them too.
        for name in ("syllables", "syllables_count"):
            if not Token.has_extension(name):
                Token.set_extension(name, default=None)
        for token in doc:
            if (
                token.text.strip("'’").replace("-", "").isalpha()
                or not self.split.vocabulary.spelling
            ):
                forms = [one.text for one in self.split(token.text)]
                forms = (
                    [form.lower() for form in forms] if self.split.vocabulary.spelling else forms
                )
                token._.syllables, token._.syllables_count = forms or None, len(forms) or None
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
