"""Holds the files that the page has sent, and the results that were computed from them."""

from __future__ import annotations

import secrets
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from sylli.errors import InputError, notice
from sylli.gui.notices import collect_notices
from sylli.methods.learned.model import KIND, Model, build_model
from sylli.util import limits
from sylli.util.file_options import FileOptions, use_file_options
from sylli.util.files import decode
from sylli.util.model_files import unpack_model_file

Value = TypeVar("Value")

_UPLOADS_KEPT = 8
_LONGEST_FILE_NAME = 200


class _Result(NamedTuple):
    """Something that was computed, with the settings that it was made for and its notices."""

    key: object
    value: Any
    notices: list[str]


@dataclass(eq=False)
class Upload:
    """A file that the page has sent, with the latest result of each kind."""

    name: str
    content: bytes
    _results: dict[str, _Result] = field(default_factory=dict)
    _lock: threading.Lock = field(default_factory=threading.Lock)

    @property
    def text(self) -> str:
        """Its text. That is not kept, since the code page may change with the language."""
        return decode(self.content, self.name)

    @cached_property
    def model(self) -> Model:
        return build_model(
            unpack_model_file(self.content, self.name, KIND, limits.UPLOAD_BYTES), self.name
        )

    def compute_once(self, kind: str, key: object, compute: Callable[[], Value]) -> Value:
        """Return the result for `key`, computing it unless that was the last key of its kind.

        Its notices are given each time, so that a warning stays as long as its figures do.
        """
        with self._lock:
            if kind in self._results and self._results[kind].key == key:
                for message in self._results[kind].notices:
                    notice(message)
            else:
                # The old result is dropped first, so that two are never in memory together.
                self._results.pop(kind, None)
                with collect_notices() as notices:
                    self._results[kind] = _Result(key, compute(), notices)
            value: Value = self._results[kind].value
            return value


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
            # This refuses a binary file at once. The language is not known yet, and Latin-1 has
            # a letter for every byte.
            with use_file_options(FileOptions(encoding="latin-1")):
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
