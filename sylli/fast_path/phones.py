"""The chunk cache for phonetic alphabets. It gives text, records and rows."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from sylli.errors import SylliError
from sylli.fast_path.chunks import CachedText, ChunkCache
from sylli.fast_path.phone_contexts import can_keep_contexts_whole
from sylli.fast_path.phone_cutter import PhoneCutter
from sylli.input.phones import PhoneReader
from sylli.input.send import ends_syllable_with_tone
from sylli.input.tokens import Separators
from sylli.methods.divider import Divider
from sylli.output.text import TextWriter
from sylli.phonology import Division, Edge, Segment, Syllable, shift_offsets
from sylli.util import limits
from sylli.util.delimited import tsv_line
from sylli.util.memo import Memo
from sylli.vocabulary.schema import Vocabulary

_CACHED_FRAGMENTS = 30_000
#: Lines that are shorter than this on average have a word each.
_WORD_LINE_LENGTH = 40
_NUMBER_CELLS = Memo[int, str]("{}\t".format)


@dataclass(frozen=True, slots=True)
class Fragment:
    """The part of a syllable that lies in one chunk, with offsets from the chunk's start.

    A syllable has two: its head, from the onset to the nucleus, and its coda in the next chunk.
    """

    segments: tuple[Segment, ...] = ()
    #: The cells of its own row, which tell it from every other fragment.
    signature: str = ""
    edge: Edge = "method"
    start: int = 0
    end: int = 0
    #: How many line ends come just before it, and the offset after the last of them.
    line_ends: int = 0
    line_start: int = 0


_NO_CODA = Fragment()
#: A chunk's length, the coda that it gives to the syllable before it, and the heads in it.
_Layout = tuple[int, Fragment, tuple[Fragment, ...]]
#: A syllable's line and unit, then its head and its coda, each with the offset of its chunk.
_Located = tuple[int, int, Fragment, int, Fragment, int]


class _NeedsPlainRouteError(SylliError):
    """A chunk has something that only the plain route handles, such as an unknown symbol."""

    def __init__(self) -> None:
        super().__init__("this line must take the plain route")


class PhoneCache(ChunkCache):
    """Remembers the output of each chunk of a transcription, and its fragments of syllables."""

    @staticmethod
    def can_serve(reader: PhoneReader, divider: Divider) -> bool:
        """Return whether a chunk is read and divided in the same way after any vowel."""
        vocabulary = reader.vocabulary
        return (
            divider.method.is_local
            and can_keep_contexts_whole(vocabulary)
            and not _has_rule_on_vowels(vocabulary)
        )

    def __init__(
        self,
        reader: PhoneReader,
        divider: Divider,
        writer: TextWriter,
        dummy_vowel: Segment,
        separators: Separators | None = None,
    ) -> None:
        """`separators` cut the text into phones. By default they are the user's, if any."""
        super().__init__(divider, dummy_vowel)
        self._writer = writer
        self._reader = reader
        self._separators = separators or reader.separators
        self._cutter = PhoneCutter(reader, self._separators)
        self._layout_of = Memo(self._lay_out, _CACHED_FRAGMENTS)
        #: Equal fragments of different chunks are stored once.
        self._shared_fragments = Memo[Fragment, Fragment](lambda first: first, _CACHED_FRAGMENTS)
        #: The cells of a syllable's row, by the signatures of its head and its coda.
        self._cells: dict[tuple[str, str], str] = {}

    @cached_property
    def _spaced_cache(self) -> PhoneCache:
        """The cache for lines whose spaces the reader finds to separate phones."""
        reader = self._reader
        return PhoneCache(reader, self._divider, self._writer, self._dummy_vowel, reader.spacing)

    def _choose_cache(self, lines: str) -> PhoneCache | None:
        """Return the cache that takes the spaces of all these lines as the reader does."""
        spacing, separators = self._reader.spacing, self._separators
        if separators:
            return self if separators.cuts_into_phones(lines) else None
        if spacing is None or spacing.are_all_words(lines):
            return self
        are_phones = all(spacing.judge(line) == "phones" for line in lines.split("\n") if line)
        return self._spaced_cache if are_phones else None

    def look_up(self, lines: str) -> CachedText | None:
        cache = self._choose_cache(lines)
        if cache is None:
            return None
        # After a line end, the first chunk starts afresh, as that of any other line does.
        chunks = cache._cutter.cut("\n" + lines)
        output = cache._join_outputs(chunks)
        return None if output is None else CachedText(chunks, output[1:], cache is not self)

    def print_lines(self, lines: str) -> str | None:
        line_count = lines.count("\n")
        is_word_list = line_count > 1 and len(lines) < _WORD_LINE_LENGTH * line_count
        cache = self._choose_cache(lines) if is_word_list else None
        chunks = cache._cutter.cut_words(lines) if cache else None
        if cache is None or chunks is None or "\n" in self._writer.separator:
            return super().print_lines(lines)
        output = cache._join_outputs(chunks)
        return None if output is None else output[1:].replace("\n\n", "\n")

    def _run_stages(self, line: str) -> tuple[Syllable, ...]:
        reader = self._reader
        if self._separators:
            tokens = tuple(self._separators.tokenize(line))
            if not all(reader.scanner.is_phone(token.text) for token in tokens):
                raise _NeedsPlainRouteError
            transcript = reader.read_phones(line, tokens)
        else:
            transcript = reader.send(reader.scanner.scan(line), line)
        # A tone letter decides about all that came since the last one, which may be several chunks.
        marked = (
            segment for unit in transcript.units for segment in unit.segments if segment.marks
        )
        if transcript.unknown or any(map(ends_syllable_with_tone, marked)):
            raise _NeedsPlainRouteError
        return self._divider.divide(transcript.units)

    def _render(self, chunk: str) -> str | None:
        lines = (self._dummy_vowel.form + chunk).split("\n")
        divisions = [Division(line, self._run_stages(line)) for line in lines]
        if not self._keeps_dummy_vowel(divisions[0]):
            return None
        if not chunk.endswith("\n") and not self._ends_safely(divisions[-1]):
            return None
        dummy_output = self._writer.format_syllable(Syllable(divisions[0][0].segments[:1]))
        return "\n".join(map(self._writer.format_line, divisions))[len(dummy_output) :]

    def _keeps_dummy_vowel(self, division: Division) -> bool:
        """Return whether the dummy is unchanged, and alone in the nucleus of its syllable."""
        if not division.syllables:
            return False
        first, *coda = division[0].segments
        is_unchanged = first.phone == self._dummy_vowel.phone
        is_unchanged &= first.end == len(self._dummy_vowel.form)
        return is_unchanged and not any(segment.syllabic for segment in coda)

    def _ends_safely(self, division: Division) -> bool:
        """Return whether the text ends with a whole nucleus, which nothing later can change."""
        segments = [segment for syllable in division for segment in syllable.segments]
        text = self._reader.scanner.replace_lookalikes(division.text)
        if not segments or segments[-1].end < len(text) or self._cutter.ends_inside_symbol(text):
            return False
        return self._ends_like_dummy_vowel(segments)

    def build_syllables(self, cached: CachedText) -> tuple[Syllable, ...]:
        syllables = []
        for _, _, head, head_offset, coda, coda_offset in self._locate_syllables(cached):
            segments = [shift_offsets(segment, head_offset) for segment in head.segments]
            segments += [shift_offsets(segment, coda_offset) for segment in coda.segments]
            syllables.append(Syllable(tuple(segments), head.edge))
        return tuple(syllables)

    def format_rows(self, cached: CachedText, first_line: int) -> str:
        output: list[str] = []
        row_start = ""
        last_line = last_unit = 0
        for line, unit, head, head_offset, coda, coda_offset in self._locate_syllables(cached):
            if line != last_line or unit != last_unit:
                row_start = f"{first_line + line - 1}\t{unit}\t"
                last_line, last_unit = line, unit
            end = coda_offset + coda.end if coda.end else head_offset + head.end
            cells = self._cells.get((head.signature, coda.signature)) or self._add_cells(head, coda)
            output += row_start, _NUMBER_CELLS[head_offset + head.start], _NUMBER_CELLS[end], cells
        return "".join(output)

    def _add_cells(self, head: Fragment, coda: Fragment) -> str:
        if len(self._cells) >= limits.CACHE_ENTRIES:
            self._cells.clear()
        cells = self._format_cells(head.segments + coda.segments) + "\n"
        self._cells[head.signature, coda.signature] = cells
        return cells

    def _format_cells(self, segments: tuple[Segment, ...]) -> str:
        return tsv_line(self._writer.describe(Syllable(segments)).values())

    def _lay_out(self, chunk: str) -> _Layout:
        fragments: list[Fragment] = []
        line_start = -len(self._dummy_vowel.form)
        line_ends = 0
        for line in (self._dummy_vowel.form + chunk).split("\n"):
            for syllable in self._run_stages(line):
                # The first syllable is the dummy's, and only its coda is in the chunk.
                segments = syllable.segments if fragments else syllable.segments[1:]
                fragments.append(
                    self._build_fragment(segments, syllable.edge, line_start, line_ends)
                )
                line_ends = 0
            line_start += len(line) + 1
            line_ends += 1
        coda, *heads = fragments
        return len(chunk), coda, tuple(heads)

    def _build_fragment(
        self, segments: tuple[Segment, ...], edge: Edge, line_start: int, line_ends: int
    ) -> Fragment:
        if not segments:
            return _NO_CODA
        segments = tuple([shift_offsets(segment, line_start) for segment in segments])
        fragment = Fragment(
            segments=segments,
            signature=self._format_cells(segments),
            edge=edge,
            start=segments[0].start,
            end=segments[-1].end,
            line_ends=line_ends,
            line_start=line_start if line_ends else 0,
        )
        return self._shared_fragments[fragment]

    def _locate_syllables(self, cached: CachedText) -> Iterator[_Located]:
        """Pair each head with its coda. Offsets are counted from the start of the line."""
        line = unit = head_offset = chunk_offset = previous_length = 0
        head = coda = _NO_CODA
        cache = self._spaced_cache if cached.is_spaced else self
        for length, coda, heads in map(cache._layout_of.__getitem__, cached.chunks):
            chunk_offset += previous_length
            previous_length = length
            for next_head in heads:
                # Before the first line there is no syllable to finish.
                if line:
                    yield line, unit, head, head_offset, coda, chunk_offset
                    coda = _NO_CODA
                if next_head.line_ends:
                    line += next_head.line_ends
                    unit = 1
                    chunk_offset = -next_head.line_start
                elif next_head.edge in ("pause", "word"):
                    unit += 1
                head = next_head
                head_offset = chunk_offset
        if line:
            yield line, unit, head, head_offset, coda, chunk_offset


def _has_rule_on_vowels(vocabulary: Vocabulary) -> bool:
    """Return whether some symbol or rule may depend on which vowel is its neighbour."""
    named: set[str] = set()
    for allophone in vocabulary.allophones:
        named.update([allophone.phone, allophone.ranks_as], allophone.after, allophone.before)
    for nucleus in (*vocabulary.nuclei, *vocabulary.word_nuclei):
        named.update(nucleus.phones, nucleus.after, nucleus.before)
    for entry, *_ in vocabulary.symbols.values():
        if entry.joins:
            named.update(entry.phones)
    phones = vocabulary.phones
    return any(phones[name].natural_class == "vowel" for name in named if name in phones)
