"""Turns a request's fields into checked values, uploads and syllabifiers.

No field is ever treated as a path, so the page cannot make the server open a file.
"""

from __future__ import annotations

import json
import secrets
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any, TypeVar

from sylli.errors import InputError, OptionError, check_choice
from sylli.methods import LETTER_RULES, PHONE_RULES
from sylli.methods.learned.model import KIND, Model, build_model
from sylli.methods.ranking import Ranking, parse_ranking, parse_ranking_line
from sylli.options import OPTIONS
from sylli.syllabifier import Syllabifier
from sylli.unused_options import suppress_option_notices
from sylli.util import limits
from sylli.util.files import decode
from sylli.util.model_files import unpack_model_file
from sylli.vocabulary import nodes, shipped
from sylli.vocabulary.hierarchy import Hierarchy, build_hierarchy
from sylli.vocabulary.loading import parse_vocabulary

Reply = dict[str, Any]
Value = TypeVar("Value")

METHODS = (*PHONE_RULES, *LETTER_RULES)
#: What messages call the vocabulary in the editor.
EDITED_VOCABULARY = "your vocabulary"
_UPLOADS_KEPT = 8
_LONGEST_FILE_NAME = 200
_NUMBER_LIMIT = 1e9
#: The options that the page offers, but for the sliders.
OFFERED = {
    name: option for name, option in OPTIONS.items() if option.label and option.kind != "sonorities"
}
#: The fields that hold the text of a file, in place of an option's name for one.
_FILE_TEXTS = ("yaml", "hierarchy_yaml", "ranking_yaml")


@dataclass(eq=False)
class Upload:
    """A file that the page has sent, with the latest result that was computed from it."""

    name: str
    content: bytes
    _result_key: object = None
    _result: Any = None
    _lock: threading.Lock = field(default_factory=threading.Lock)

    @cached_property
    def text(self) -> str:
        return decode(self.content, self.name)

    @cached_property
    def model(self) -> Model:
        return build_model(
            unpack_model_file(self.content, self.name, KIND, limits.UPLOAD_BYTES), self.name
        )

    def compute_once(self, key: object, compute: Callable[[], Value]) -> Value:
        """Return the result for `key`, computing it unless that was also the last key."""
        with self._lock:
            if self._result_key != key:
                # The old result is dropped first, so that two are never in memory together.
                self._result_key = None
                self._result = None
                self._result = compute()
                self._result_key = key
            result: Value = self._result
            return result


class Uploads:
    """Keeps the most recently used uploads in memory, each under a random key."""

    def __init__(self) -> None:
        self._by_key: dict[str, Upload] = {}
        self._lock = threading.Lock()

    def add(self, name: str, content: bytes, is_text: bool = True) -> str:
        """Store a file and return its key. The file that was used longest ago may be dropped."""
        name = name.replace("\\", "/").rpartition("/")[2][-_LONGEST_FILE_NAME:] or "upload"
        key = secrets.token_hex(16)
        upload = Upload(name, content)
        if is_text:
            # Decoding now refuses a binary file at once.
            _ = upload.text
        with self._lock:
            self._by_key[key] = upload
            if len(self._by_key) > _UPLOADS_KEPT:
                del self._by_key[next(iter(self._by_key))]
        return key

    def get(self, key: str) -> Upload:
        """Return an upload, and mark it as the most recently used."""
        with self._lock:
            if key not in self._by_key:
                raise InputError("The file is no longer held. Load it again.")
            self._by_key[key] = self._by_key.pop(key)
            return self._by_key[key]


@dataclass
class Call:
    """One request from the page: its JSON fields, and the uploads that they can refer to."""

    fields: dict[str, Any]
    uploads: Uploads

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
