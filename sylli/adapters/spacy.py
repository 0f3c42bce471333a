"""Provides a spaCy component, which is added with `nlp.add_pipe("sylli")`."""

from __future__ import annotations

import inspect
import json
from functools import cached_property
from pathlib import Path
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc, Token

from sylli.adapters.spacy_tokens import divide_tokens
from sylli.errors import InputError, SylliError
from sylli.packing import pack_options, unpack_options
from sylli.syllabifier import Syllabifier
from sylli.util.files import FilePath, write_file
from sylli.vocabulary.languages import merge_lang

__all__: list[str] = []
#: The file in the component's folder of a saved pipeline, and the version of its content.
_SAVED_FILE = "options.json"
_FORMAT = 1


def _declare_extensions() -> None:
    for name in ("syllables", "syllables_count"):
        if not Token.has_extension(name):
            Token.set_extension(name, default=None)


class _Component:
    """Sets `_.syllables` and `_.syllables_count` on each token that is a word."""

    def __init__(self, options: dict[str, Any]) -> None:
        self._options = options
        #: The options with their files' content, as JSON, once those files have been read.
        self._saved = b""
        _declare_extensions()

    @cached_property
    def syllabifier(self) -> Syllabifier:
        """The Syllabifier of the config's options, unless a saved one has taken its place."""
        syllabifier = Syllabifier(**self._options)
        self._saved = _save(syllabifier)
        return syllabifier

    def __call__(self, doc: Doc) -> Doc:
        # A worker process may receive the component without running `__init__`.
        _declare_extensions()
        for token, syllables, count in divide_tokens(doc, self.syllabifier):
            token._.syllables = syllables
            token._.syllables_count = count
        return doc

    def __reduce__(self) -> tuple[Any, ...]:
        # The factory is the component's only public name.
        return make_component, (None, "sylli", None, {}), self.to_bytes()

    def __setstate__(self, state: bytes | dict[str, Syllabifier]) -> None:
        # Sylli 1.0 pickled the component's attributes.
        self.from_bytes(state if isinstance(state, bytes) else _save(state["split"]))

    def to_bytes(self, **_: object) -> bytes:
        """Return the options, with the content of the files that they name, as JSON."""
        self.read_files()
        return self._saved

    def from_bytes(self, data: bytes, **_: object) -> _Component:
        """Take the options from what `to_bytes` returned."""
        try:
            content = json.loads(data)
            if content["format"] != _FORMAT:
                raise InputError("the saved component is from a later version. Upgrade Sylli.")
            self.syllabifier = Syllabifier(**unpack_options(content["options"]))
        except (AttributeError, LookupError, TypeError, ValueError) as error:
            if isinstance(error, SylliError):
                raise
            raise InputError("the saved component is damaged. Save the pipeline again.") from None
        self._saved = data
        return self

    def to_disk(self, path: FilePath, **_: object) -> None:
        """Save the component in a folder."""
        write_file(Path(path, _SAVED_FILE), self.to_bytes())

    def from_disk(self, path: FilePath, **_: object) -> _Component:
        """Load the component from a folder. A pipeline saved without one has only its config."""
        saved = Path(path, _SAVED_FILE)
        if saved.exists():
            return self.from_bytes(saved.read_bytes())
        self.read_files()
        return self

    def read_files(self) -> None:
        """Read the files that the options name, unless their content is at hand."""
        _ = self.syllabifier


def _save(syllabifier: Syllabifier) -> bytes:
    options = pack_options(syllabifier.pipeline.keywords, with_models=True)
    return json.dumps({"format": _FORMAT, "options": options}).encode()


def _restore(data: bytes) -> _Component:
    """Rebuild a component that Sylli 1.1 pickled."""
    return _Component({}).from_bytes(data)


def _is_loading_pipeline() -> bool:
    """Return whether spaCy is rebuilding a pipeline from its config, which it tells no factory."""
    frame = inspect.currentframe()
    while frame and frame.f_code is not Language.from_config.__code__:
        frame = frame.f_back
    return frame is not None


@Language.factory(
    "sylli",
    default_config={"vocabulary": None, "options": {}},
    assigns=["token._.syllables", "token._.syllables_count"],
)
def make_component(
    nlp: Language | None, name: str, vocabulary: str | None, options: dict[str, Any]
) -> Any:
    """Make the component. spaCy calls this for `nlp.add_pipe("sylli", config=...)`.

    The component sets `token._.syllables` to a list of strings, and `token._.syllables_count` to
    the number of syllables. Both stay None for punctuation, and for numbers unless the option
    `spoken` is set without `to`.

    Args:
        nlp: The spaCy pipeline. A pickle passes None, and then brings the options itself.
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
    if nlp is None:
        return _Component({})
    keywords = merge_lang({"vocabulary": vocabulary, **options})
    if not (keywords["vocabulary"] or options.get("model")):
        keywords["vocabulary"] = f"{nlp.lang}-orth"
    component = _Component(keywords)
    # A saved pipeline brings its files' content next, and the files themselves may be gone.
    if not _is_loading_pipeline():
        component.read_files()
    return component
