"""Decides whether a pipeline may use any cache, and builds each one when it is first needed.

An option or a vocabulary key that is not declared `cache_safe`, or a method that is not listed
here, closes the gate. So a new feature is slow until someone has shown it to be safe.
"""

from __future__ import annotations

import os
from dataclasses import fields
from functools import cached_property
from typing import TYPE_CHECKING

from sylli.fast_path.chunks import ChunkCache, find_dummy_vowel
from sylli.fast_path.interludes import InterludeCache
from sylli.input.base import BaseReader
from sylli.input.phones import PhoneReader
from sylli.methods.base import BaseMethod
from sylli.methods.divider import Divider
from sylli.options import OPTIONS, Options
from sylli.output.text import TextWriter

if TYPE_CHECKING:
    from sylli.fast_path.answers import AnswerCache

#: The methods whose answers are worth keeping for each interlude. `sonority` is quicker to run.
_SLOW_LOCAL_METHODS = {"paci", "classes", "onset", "cutugno", "legality", "constraints"}
_METHODS = _SLOW_LOCAL_METHODS | {
    "sonority", "hall", "cioni", "stressed", "analogy", "lookup", "crf", "patterns",
}  # fmt: skip


def is_turned_on() -> bool:
    """Return whether the environment allows the fast path."""
    return os.environ.get("SYLLI_NO_FAST_PATH", "") in ("", "0")


def is_supported(options: Options) -> bool:
    """Return whether the caches are known to be right for the method, options and vocabulary."""
    given = [
        field.name for field in fields(options) if getattr(options, field.name) != field.default
    ]
    return (
        isinstance(options.method, str)
        and options.method in _METHODS
        and all(OPTIONS[name].cache_safe for name in given if name in OPTIONS)
        and options.vocabulary.is_cache_safe
        and (options.source_vocabulary or options.vocabulary).is_cache_safe
    )


def open_caches(
    options: Options, reader: BaseReader, method: BaseMethod, writer: TextWriter
) -> Caches | None:
    """Return the caches for these stages, or None if everything must take the plain route."""
    if not (is_turned_on() and is_supported(options)):
        return None
    return Caches(options, reader, method, writer)


class Caches:
    """The caches of one pipeline. Each of them may still decline these stages, or a text."""

    def __init__(
        self, options: Options, reader: BaseReader, method: BaseMethod, writer: TextWriter
    ) -> None:
        self._reader = reader
        self._writer = writer
        propose = InterludeCache(method) if options.method in _SLOW_LOCAL_METHODS else method
        #: A divider like that of the plain route, whose method's answers may be remembered.
        self.divider = Divider(method, options, propose)
        #: A chunk of phones is one interlude, and is divided only once, so nothing is to be gained.
        self._plain_divider = Divider(method, options)

    @cached_property
    def chunks(self) -> ChunkCache | None:
        """The cache of the writer's output."""
        reader = self._reader
        dummy_vowel = find_dummy_vowel(reader, self._writer)
        if dummy_vowel is None:
            return None
        # Each is imported only when it is needed, to keep start-up short.
        if isinstance(reader, PhoneReader):
            from sylli.fast_path.phones import PhoneCache

            if PhoneCache.can_serve(reader, self.divider):
                return PhoneCache(reader, self._plain_divider, self._writer, dummy_vowel)
            return None

        from sylli.fast_path.spelling import SpellingCache
        from sylli.input.spelling.reader import SpellingReader

        if not (isinstance(reader, SpellingReader) and self._writer.keeps_text):
            return None
        if SpellingCache.can_serve(reader, self.divider):
            return SpellingCache(reader, self.divider, self._writer.separator, dummy_vowel)
        return None

    @cached_property
    def answers(self) -> AnswerCache | None:
        """The cache of lists of syllables, and of counts."""
        from sylli.fast_path.answers import build_answer_cache

        return build_answer_cache(self._reader, self.divider, self._writer)
