"""Caches that make the pipeline fast. They have no rules of their own, and only it uses them.

A language has few distinct interludes (a nucleus, some consonants, and the next nucleus), so the
stages need to see each only once. `interludes.py` remembers the method's answer for each.
`chunks.py` goes further, and remembers the output for each piece of text, so that a call need
build no records at all. `counts.py` remembers each spelled word's number of syllables.
`support.py` lists what the caches are known to be right for.

`SYLLI_NO_FAST_PATH=1` turns all of this off. The results must be the same.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from sylli.fast_path.chunks import ChunkCache, find_dummy_vowel
from sylli.fast_path.support import is_supported
from sylli.input.base import BaseReader
from sylli.input.phones import PhoneReader
from sylli.methods.divider import Divider
from sylli.options import Options
from sylli.output.text import TextWriter


def build_chunk_cache(
    options: Options, reader: BaseReader, divider: Divider, writer: TextWriter
) -> ChunkCache | None:
    """Return the cache for these stages, or None if they must take the plain route."""
    dummy_vowel = find_dummy_vowel(reader) if is_supported(options) else None
    if dummy_vowel is None:
        return None
    if isinstance(reader, PhoneReader):
        from sylli.fast_path.phones import PhoneCache

        if PhoneCache.can_serve(reader, divider):
            return PhoneCache(reader, divider, writer, dummy_vowel)
        return None

    from sylli.fast_path.spelling import SpellingCache
    from sylli.input.spelling.reader import SpellingReader

    if isinstance(reader, SpellingReader) and SpellingCache.can_serve(reader, divider, writer):
        return SpellingCache(reader, divider, writer, dummy_vowel)
    return None


def build_counter(
    options: Options, reader: BaseReader, divider: Divider
) -> Callable[[str], int | None] | None:
    """Return a quick way to count a spelled text, which gives None for a text it cannot serve."""
    is_by_word = options.vocabulary.spelling and options.scope == "word"
    if not (is_by_word and is_supported(replace(options, spoken=False))):
        return None
    from sylli.fast_path.counts import WordCounts
    from sylli.input.spelling.reader import SpellingReader
    from sylli.input.spoken.reader import SpokenReader

    spoken = reader if isinstance(reader, SpokenReader) else None
    spelling = spoken.reader if spoken else reader
    assert isinstance(spelling, SpellingReader)
    if spelling.predicts_stress and divider.method.uses_stress:
        return None
    counts = WordCounts(spelling, divider)
    if spoken is None:
        return counts.look_up
    return lambda text: counts.look_up(spoken.write_out(text))
