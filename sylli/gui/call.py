"""Turns a request's fields into checked values, uploads and syllabifiers.

No field is ever treated as a path, so the page cannot make the server open a file.
"""

from __future__ import annotations

import json
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from sylli.corpus.annotator import Annotator
from sylli.corpus.choosing import Syllabifiers
from sylli.corpus.reading import Corpus
from sylli.errors import InputError, OptionError, check_choice
from sylli.gui.uploads import Upload, Uploads
from sylli.methods import LETTER_RULES, PHONE_RULES
from sylli.methods.ranking import Ranking, parse_ranking, parse_ranking_line
from sylli.options import OPTIONS
from sylli.reading_files import make_file_options
from sylli.syllabifier import Syllabifier
from sylli.unused_options import suppress_option_notices
from sylli.util import limits
from sylli.util.file_options import use_file_options
from sylli.util.memory_folder import use_memory_folder
from sylli.vocabulary import nodes, shipped
from sylli.vocabulary.hierarchy import Hierarchy, build_hierarchy
from sylli.vocabulary.loading import parse_vocabulary

Reply = dict[str, Any]

METHODS = (*PHONE_RULES, *LETTER_RULES)
#: What messages call the vocabulary in the editor.
EDITED_VOCABULARY = "your vocabulary"
_NUMBER_LIMIT = 1e9
#: The options that the page offers, but for the sliders.
OFFERED = {
    name: option for name, option in OPTIONS.items() if option.label and option.kind != "sonorities"
}
#: The fields that hold the text of a file, in place of an option's name for one.
_FILE_TEXTS = ("yaml", "hierarchy_yaml", "ranking_yaml")


@dataclass
class Call:
    """One request from the page: its JSON fields, and the uploads that they can refer to."""

    fields: dict[str, Any]
    uploads: Uploads
    #: Is set when the page no longer waits for the reply.
    abandoned: threading.Event = field(default_factory=threading.Event)

    def stop_if_abandoned(self, done: int, total: int) -> None:
        """End a long job that nobody waits for. This is its callback for progress."""
        if self.abandoned.is_set():
            raise InputError("It was cancelled.")

    def text(self, name: str) -> str:
        """Return a field that must be text, or "" if it is absent."""
        value = self.fields.get(name) or ""
        if not isinstance(value, str):
            raise OptionError(f"{name} must be text. Load the page again.")
        return value

    def number(self, name: str) -> float | None:
        """Return a field that must be a number, or None if it is absent."""
        value = self.fields.get(name)
        if value is not None and not (
            isinstance(value, int | float) and abs(value) < _NUMBER_LIMIT
        ):
            raise OptionError(f"{name} must be a number below 1e9.")
        return value

    def switch(self, name: str) -> bool:
        """Return a field that must be true or false, or False if it is absent."""
        value = self.fields.get(name, False)
        if not isinstance(value, bool):
            raise OptionError(f"{name} must be true or false. Load the page again.")
        return value

    @property
    def upload(self) -> Upload:
        """The upload that the field `file` refers to."""
        return self.uploads.get(self.text("file"))

    @property
    def files(self) -> dict[str, Upload]:
        """That upload and those that the field `beside` refers to, by their keys."""
        beside = self.fields.get("beside") or []
        if not (isinstance(beside, list) and all(isinstance(key, str) for key in beside)):
            raise OptionError("beside must be a list of files. Load the page again.")
        return {key: self.uploads.get(key) for key in [self.text("file"), *beside] if key}

    @contextmanager
    def use_files(self) -> Iterator[None]:
        """Let the library open this call's uploads by their names, and no other relative path."""
        folder = {upload.name: upload.content for upload in reversed(self.files.values())}
        vocabulary = self.text("vocabulary")
        known = {"vocabulary": vocabulary} if vocabulary in shipped.names("vocabulary") else {}
        with use_memory_folder(folder), use_file_options(make_file_options(known)):
            yield

    @property
    def settings(self) -> str:
        """The fields that decide the division, apart from the sliders, as a cache key in JSON."""
        given = {name: self._read_option(name) for name in OFFERED}
        given |= {name: self.text(name) for name in _FILE_TEXTS}
        return json.dumps({name: value for name, value in given.items() if value not in ("", None)})

    def _read_option(self, name: str) -> object:
        kind = OFFERED[name].kind
        if kind == "switch":
            return self.switch(name)
        return self.number(name) if kind in ("number", "integer") else self.text(name)

    def build_baseline(self) -> Syllabifier:
        """Return the syllabifier for the page's settings, ignoring the sonority sliders."""
        model = self.uploads.get(self.text("model")) if self.text("model") else None
        return _build_syllabifier(self.settings, model)

    def build_adjusted(self) -> Syllabifier:
        """Return the syllabifier for the page's settings, with the sonority sliders applied."""
        overrides = self.fields.get("sonority") or {}
        if not isinstance(overrides, dict):
            raise OptionError("sonority must give a number for each name. Load the page again.")
        baseline = self.build_baseline()
        if not overrides:
            return baseline
        # The page itself says which controls have no effect.
        with suppress_option_notices():
            return baseline.replace(sonority=overrides)


def make_corpus(syllabifier: Syllabifier) -> Corpus:
    """Return the settings with which the command would read a file with this syllabifier."""
    return Corpus((), Annotator(Syllabifiers(syllabifier, {})), counts_once=True)


def _check_length(text: str, name: str) -> str:
    if len(text) > limits.VOCABULARY_BYTES:
        raise InputError(f"is over {limits.VOCABULARY_BYTES:,} characters. Shorten it.", name)
    return text


def parse_uploaded_hierarchy(text: str, name: str) -> Hierarchy:
    """Build a hierarchy from the page's text, which may extend only shipped files."""
    document = nodes.parse(_check_length(text, name), name)
    nodes.check_format(document)
    return build_hierarchy(document, name, None, ())


def parse_uploaded_ranking(text: str, name: str) -> Ranking:
    """Build a ranking from the page's text, which may name only shipped files."""
    return parse_ranking(_check_length(text, name), name, None)


@lru_cache(maxsize=4)
def _build_syllabifier(settings: str, model: Upload | None) -> Syllabifier:
    """Build a syllabifier from `Call.settings`, allowing shipped names and texts but no path."""
    options = json.loads(settings)
    for name, option in OFFERED.items():
        if name in options and option.kind in ("vocabulary", "hierarchy"):
            check_choice(name, options[name], shipped.names(option.kind))
        elif name in options and option.kind in ("words", "dictionary"):
            options[name] = options[name].split("\n")
    check_choice("method", options.get("method", METHODS[0]), METHODS)
    options["model"] = model.model if model else None
    if "yaml" in options:
        options["vocabulary"] = parse_vocabulary(options.pop("yaml"), EDITED_VOCABULARY)
    if "hierarchy_yaml" in options:
        options["hierarchy"] = parse_uploaded_hierarchy(
            options.pop("hierarchy_yaml"), "your hierarchy"
        )
    if "ranking_yaml" in options:
        options["ranking"] = parse_uploaded_ranking(options.pop("ranking_yaml"), "your ranking")
    elif "ranking" in options:
        options["ranking"] = parse_ranking_line(options["ranking"])
    with suppress_option_notices():
        return Syllabifier(**options)
