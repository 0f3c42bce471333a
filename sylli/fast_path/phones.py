"""The table for phones. It gives text, records and rows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from sylli.errors import SylliError
from sylli.fast_path.table import Found, Table, anchor_of, ends_like
from sylli.input.patterns import character_set, enclosures, unicode_forms
from sylli.input.phones import PhoneReader
from sylli.phonology import TIE, Division, Edge, Segment, Syllable, Utterance, shift_offsets
from sylli.pipeline import Pipeline
from sylli.util import limits
from sylli.util.delimited import tsv_line
from sylli.util.memo import Memo
from sylli.util.unicode import nfd
from sylli.vocabulary.schema import SUFFIXES, Vocabulary

_PARTS = 30_000
_NUMBERS = Memo[int, str]("{}\t".format)


@dataclass(frozen=True, slots=True)
class Part:
    """A syllable's share of one stretch, with offsets from the stretch's start."""

    segments: tuple[Segment, ...] = ()
    #: The cells of its row, which tell it from every other part.
    shape: str = ""
    edge: Edge = "method"
    start: int = 0
    end: int = 0
    #: The line ends between the part before it and this one, and the offset after the last.
    breaks: int = 0
    origin: int = 0


_NOTHING = Part()


def phone_table(pipeline: Pipeline) -> PhoneTable | None:
    reader, anchor = pipeline.reader, anchor_of(pipeline)
    if not (isinstance(reader, PhoneReader) and pipeline.method.is_local and anchor):
        return None
    return PhoneTable(pipeline, reader, *anchor) if _is_context_free(pipeline.vocabulary) else None


def _is_context_free(vocabulary: Vocabulary) -> bool:
    """No symbol or rule depends on which vowel is its neighbour."""
    named = {n for rule in vocabulary.allophones for n in (*rule[:2], *rule.after, *rule.before)}
    named.update(name for rule in vocabulary.nuclei for names in rule for name in names)
    for first, *_ in vocabulary.symbols.values():
        if first.after or first.before:
            return False
        named.update(first.phones if first.joins else ())
    return not any(
        phone.natural_class == "vowel" for name, phone in vocabulary.phones.items() if name in named
    )


class PhoneTable(Table):
    def __init__(
        self, pipeline: Pipeline, reader: PhoneReader, anchor: str, nucleus: Segment
    ) -> None:
        super().__init__(pipeline, anchor)
        self.reader, self.nucleus = reader, nucleus
        self._parts = Memo(self._parts_of, _PARTS)
        self._shared = Memo[Part, Part](lambda part: part, _PARTS)
        #: The cells of a syllable's row, by the shapes of its two parts.
        self._cells: dict[tuple[str, str], str] = {}
        vocabulary = reader.vocabulary
        forms = unicode_forms(vocabulary.symbols)
        phones = {form: vocabulary.symbols[nfd(form)][-1].phones for form in forms}
        vowels = {
            form[0]
            for form in forms
            if any(vocabulary.phones[name].natural_class == "vowel" for name in phones[form])
        }
        # What may follow a vowel within its segment stays in its stretch.
        follow = set("".join(form[1:] for form in forms if form[0] in vowels))
        follow |= set("".join(vocabulary.with_role(*SUFFIXES, "ties")))
        nuclei = {name for name, one in vocabulary.phones.items() if one.natural_class == "vowel"}
        seconds = {b for a, b in vocabulary.compounds if a.split(TIE)[0] in nuclei}
        follow |= {form[0] for form in forms if seconds.intersection(phones[form][:1])}
        if vocabulary.options.get("ignore_case"):
            vowels |= {char.swapcase()[0] for char in vowels}
            follow |= {char.swapcase()[0] for char in follow}
        vowel, is_separated = character_set(vowels), reader.scanner.separated or reader.separators
        rest = f"[{character_set(follow)}]" if follow else "(?!)"
        if is_separated:
            rest = f"(?:{reader.separators.inside})" if reader.separators else r"\S"
        self.pattern = re.compile(f"[^{vowel}]*[{vowel}]{rest}*|[^{vowel}]+")
        self._vowels, self._follow = vowels, None if is_separated else (*follow, "\0")
        self._enclosures = list(enclosures(vocabulary))
        #: Beginnings of symbols that a cut after a vowel could part from their ends.
        self._open_ends = tuple(
            form[:size].lower()
            for form in (() if is_separated else forms)
            for size in range(1, len(form))
            if form[size] not in follow
        ) + tuple(vocabulary.with_role("prenasals", "ties"))

    def block(self, lines: str) -> Found | None:
        if (separators := self.reader.separators) and not all(
            map(separators.parts_phones, filter(None, lines.split("\n")))
        ):
            return None
        text = "\n" + lines
        found = self.look_up(self.pattern.findall(text) if len(text) < 500 else self._cut(text))
        return found and (found[0], found[1][1:])

    def _cut(self, text: str) -> list[str]:
        """Where nothing stays with a vowel, string methods cut twice as fast as the regex."""
        if self._follow is None or any(char in text for char in self._follow):
            return self.pattern.findall(text)
        for vowel in self._vowels:
            text = text.replace(vowel, vowel + "\0")
        return text.split("\0")

    def _line(self, line: str) -> tuple[Syllable, ...]:
        reader, scanner = self.reader, self.reader.scanner
        if reader.separators:
            tokens = tuple(reader.separators.tokens(line))
            if not all(scanner.is_phone(token.text) for token in tokens):
                raise _DoubtError
            transcript = reader(Utterance(line, tokens, True))
        else:
            transcript = reader.read(scanner.scan(line), line)
        if transcript.unknown:
            raise _DoubtError
        return self.pipeline.divide(transcript)

    def render(self, stretch: str) -> str | None:
        lines = (self.anchor + stretch).split("\n")
        divided = list(map(self._line, lines))
        if not divided[0]:
            return None
        # The stretch must leave the stand-in as it is, and alone in its syllable's nucleus.
        first, *coda = divided[0][0].segments
        is_kept = (first.phone, first.end) == (self.nucleus.phone, len(self.anchor))
        if not is_kept or any(segment.syllabic for segment in coda):
            return None
        if not stretch.endswith("\n") and not self._is_closed(lines[-1], divided[-1]):
            return None
        printed = map(self.pipeline.writer.line, map(Division, lines, divided))
        return "\n".join(printed)[len(self.pipeline.writer.shape(Syllable((first,)))) :]

    def _is_closed(self, line: str, syllables: tuple[Syllable, ...]) -> bool:
        segments = [segment for syllable in syllables for segment in syllable.segments]
        line = self.reader.scanner.plain(line)
        if not segments or segments[-1].end < len(line) or line.lower().endswith(self._open_ends):
            return False
        if any(
            a in line and (a == b or line.rfind(a) > line.rfind(b)) for a, b in self._enclosures
        ):
            return False
        return ends_like(self.pipeline.method, segments, self.nucleus)

    def _parts_of(self, stretch: str) -> tuple[int, Part, tuple[Part, ...]]:
        """Its size, the part that closes the syllable before it, and the parts that begin one."""
        parts, origin, breaks = list[Part](), -len(self.anchor), 0
        for line in (self.anchor + stretch).split("\n"):
            for segments, edge in self._line(line):
                own = tuple([shift_offsets(one, origin) for one in segments[not parts :]])
                shape = tsv_line(self.pipeline.writer.describe(Syllable(own)).values())
                span = (own[0].start, own[-1].end) if own else (0, 0)
                parts.append(
                    self._shared[Part(own, shape, edge, *span, breaks, origin * bool(breaks))]
                )
                breaks = 0
            origin, breaks = origin + len(line) + 1, breaks + 1
        return len(stretch), parts[0] if parts[0].segments else _NOTHING, tuple(parts[1:])

    def _walk(self, stretches: list[str]) -> Iterator[tuple[int, int, Part, int, Part, int]]:
        """Each syllable's line and unit, then its two parts, each with its stretch's offset."""
        line = unit = begin = at = size = 0
        head = coda = _NOTHING
        for length, coda, parts in map(self._parts.__getitem__, stretches):
            at, size = at + size, length
            for part in parts:
                if line:
                    yield line, unit, head, begin, coda, at
                    coda = _NOTHING
                if part.breaks:
                    line, unit, at = line + part.breaks, 1, -part.origin
                elif part.edge in ("pause", "word"):
                    unit += 1
                head, begin = part, at
        if line:
            yield line, unit, head, begin, coda, at

    def syllables(self, stretches: list[str], text: str) -> tuple[Syllable, ...]:
        return tuple([
            Syllable(
                (*[shift_offsets(s, begin) for s in head.segments], *[shift_offsets(s, at) for s in coda.segments]),
                head.edge,
            )
            for _, _, head, begin, coda, at in self._walk(stretches)
        ])  # fmt: skip

    def tsv(self, stretches: list[str], first_line: int) -> str:
        rows, known, lead, last_line, last_unit = list[str](), self._cells, "", 0, 0
        shown = _NUMBERS
        for line, unit, head, begin, coda, at in self._walk(stretches):
            if (cells := known.get(key := (head.shape, coda.shape))) is None:
                if len(known) >= limits.CACHE_ENTRIES:
                    known.clear()
                row = self.pipeline.writer.describe(Syllable(head.segments + coda.segments))
                cells = known[key] = tsv_line(row.values()) + "\n"
            end = at + coda.end if coda.end else begin + head.end
            if line != last_line or unit != last_unit:
                lead, last_line, last_unit = f"{first_line + line - 1}\t{unit}\t", line, unit
            rows += lead, shown[begin + head.start], shown[end], cells
        return "".join(rows)


class _DoubtError(SylliError):
    def __init__(self) -> None:
        super().__init__("the stages must read this line")
