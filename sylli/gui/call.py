"""One request's fields, as checked values, uploads and Syllabifiers. None is ever a path."""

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
from sylli.syllabifier import Syllabifier
from sylli.unused_options import suppress_option_notices
from sylli.util import limits
from sylli.util.files import decode
from sylli.util.model_files import unpacked
from sylli.vocabulary import nodes, shipped
from sylli.vocabulary.hierarchy import Hierarchy, build_hierarchy
from sylli.vocabulary.loading import parse_vocabulary

Reply = dict[str, Any]
Value = TypeVar("Value")

METHODS = (*PHONE_RULES, *LETTER_RULES)
#: What messages call the vocabulary in the editor.
OWN = "your vocabulary"
_UPLOADS_KEPT = 8
#: The fields that decide the division. Those that end in `yaml` hold a file's text.
_SETTINGS = (
    "vocabulary", "yaml", "method", "hierarchy", "hierarchy_yaml", "ranking", "ranking_yaml",
    "extrasyllabic", "scope", "unknown", "to", "model",
)  # fmt: skip


@dataclass(eq=False)
class Upload:
    name: str
    content: bytes
    _last: tuple[object, Any] = (None, None)
    _lock: threading.Lock = field(default_factory=threading.Lock)

    @cached_property
    def text(self) -> str:
        return decode(self.content, self.name)

    @cached_property
    def model(self) -> Model:
        return build_model(unpacked(self.content, self.name, KIND, limits.UPLOAD_BYTES), self.name)

    def prepared(self, key: object, prepare: Callable[[], Value]) -> Value:
        """What was made of the file under the latest settings is kept, and nothing older."""
        with self._lock:
            if self._last[0] != key:
                self._last = None, None
                self._last = key, prepare()
            found: Value = self._last[1]
            return found


class Uploads:
    """The files used last, in memory."""

    def __init__(self) -> None:
        self._kept: dict[str, Upload] = {}
        self._lock = threading.Lock()

    def add(self, name: str, content: bytes, is_text: bool = True) -> str:
        name = name.replace("\\", "/").rpartition("/")[2][-200:] or "upload"
        key, upload = secrets.token_hex(16), Upload(name, content)
        if is_text:
            _ = upload.text
        with self._lock:
            self._kept[key] = upload
            if len(self._kept) > _UPLOADS_KEPT:
                del self._kept[next(iter(self._kept))]
        return key

    def get(self, key: str) -> Upload:
        with self._lock:
            if key not in self._kept:
                raise InputError("The file is no longer held. Load it again.")
            self._kept[key] = self._kept.pop(key)
            return self._kept[key]


@dataclass
class Call:
    fields: dict[str, Any]
    uploads: Uploads

    def text(self, name: str) -> str:
        value = self.fields.get(name) or ""
        if not isinstance(value, str):
            raise OptionError(f"{name} must be text. Load the page again.")
        return value

    def number(self, name: str) -> float | None:
        value = self.fields.get(name)
        if value is not None and not (isinstance(value, int | float) and abs(value) < 1e9):
            raise OptionError(f"{name} must be a number below 1e9.")
        return value

    @property
    def upload(self) -> Upload:
        return self.uploads.get(self.text("file"))

    @property
    def settings(self) -> str:
        """All that decides the division, but for the moves on the scale."""
        given = {name: self.text(name) for name in _SETTINGS if self.text(name)}
        return json.dumps(given | {"min_distance": self.number("min_distance")})

    def start(self) -> Syllabifier:
        model = self.uploads.get(self.text("model")) if self.text("model") else None
        return _syllabifier(self.settings, model)

    def moved(self) -> Syllabifier:
        moves = self.fields.get("sonority") or {}
        if not isinstance(moves, dict):
            raise OptionError("sonority must give a number for each name. Load the page again.")
        # The page itself says which controls are idle.
        with suppress_option_notices():
            return self.start().replace(sonority=moves) if moves else self.start()


def _checked(text: str, name: str) -> str:
    if len(text) > limits.VOCABULARY_BYTES:
        raise InputError(f"is over {limits.VOCABULARY_BYTES:,} characters. Shorten it.", name)
    return text


def own_hierarchy(text: str, name: str) -> Hierarchy:
    nodes.check_format(document := nodes.parse(_checked(text, name), name))
    return build_hierarchy(document, name, None, ())


def own_ranking(text: str, name: str) -> Ranking:
    return parse_ranking(_checked(text, name), name, None)


@lru_cache(maxsize=4)
def _syllabifier(settings: str, model: Upload | None) -> Syllabifier:
    options = json.loads(settings)
    for name, kind in (("vocabulary",) * 2, ("to", "vocabulary"), ("hierarchy",) * 2):
        if name in options:
            check_choice(name, options[name], shipped.names(kind))
    check_choice("method", options.get("method", METHODS[0]), METHODS)
    options["model"] = model and model.model
    if "yaml" in options:
        options["vocabulary"] = parse_vocabulary(options.pop("yaml"), OWN)
    if "hierarchy_yaml" in options:
        options["hierarchy"] = own_hierarchy(options.pop("hierarchy_yaml"), "your hierarchy")
    if "ranking_yaml" in options:
        options["ranking"] = own_ranking(options.pop("ranking_yaml"), "your ranking")
    elif "ranking" in options:
        options["ranking"] = parse_ranking_line(options["ranking"])
    with suppress_option_notices():
        return Syllabifier(**options)
