"""The table for spelling. It holds templates, with `%s` for each character, so that case stays."""

from __future__ import annotations

import re
from bisect import bisect_right
from itertools import accumulate, filterfalse, product
from typing import Any, NamedTuple

from sylli.fast_path.table import Found, Table, anchor_of, ends_like
from sylli.input.patterns import any_of, character_set
from sylli.input.spelling.reader import SpellingReader
from sylli.phonology import Segment
from sylli.pipeline import Pipeline
from sylli.util import limits
from sylli.util.unicode import is_mark, nfc

#: In a shorter text, looking words up costs more than it saves.
_SHORT = 200
_WORDS = 150_000


class Decided(NamedTuple):
    """A stretch in which the whole word has decided how some letters are read."""

    text: str
    nuclei: tuple[tuple[int, str], ...] = ()
    breaks: tuple[int, ...] = ()


def spelling_table(pipeline: Pipeline) -> SpellingTable | None:
    reader, writer, anchor = pipeline.reader, pipeline.writer, anchor_of(pipeline)
    if not (isinstance(reader, SpellingReader) and reader.scope == "word" and anchor):
        return None
    is_plain = writer.output not in ("class", "cv") and not writer.gap
    return (
        SpellingTable(pipeline, reader, *anchor) if is_plain and pipeline.method.is_pure else None
    )


class SpellingTable(Table):
    def __init__(self, pipeline: Pipeline, reader: SpellingReader, anchor: str, nucleus: Segment):
        super().__init__(pipeline, anchor)
        self.reader, self.nucleus = reader, nucleus
        self._separator = pipeline.writer.separator.replace("%", "%%")
        vowel, follows = character_set(reader.words.vowels), _no_cut(reader, anchor)
        #: A method that is not local needs whole words, and so does a clitic.
        self._by_word = bool(reader.vocabulary.clitics) or not (pipeline.method.is_local and vowel)
        self.pattern = re.compile(
            r"\s+\S*"
            if self._by_word
            else f"[^{vowel} ]* (?= )|"
            f"[^{vowel}]*[{vowel}]+(?:{follows}[^{vowel}]+[{vowel}]*)*|[^{vowel}]+"
        )
        self._words: dict[str, str] = {}
        self._remembers = not re.search(r"\s", self._separator)
        self._signs = {"<", "&", *reader.words.marks, *reader.vocabulary.lookalikes}
        marks = character_set(self._signs - {"<", "&"})
        #: A tag, or an apostrophe that may open a quote: what lets a word depend on another.
        self._spans_words = re.compile("<|&" + rf"|[{marks}](?<![^\W\d_].)" * bool(marks))

    def block(self, lines: str) -> Found | None:
        """Running text repeats its words, so each is divided once."""
        if len(lines) < _SHORT or not self._remembers:
            return self._by_stretches(lines)
        if not (any(sign in lines for sign in self._signs) and self._spans_words.search(lines)):
            return self._by_words(lines)
        each = lines[:-1].split("\n")
        odd = [n for n, line in enumerate(each) if self._spans_words.search(line)]
        apart = self._by_stretches("".join([each[n] + "\n" for n in odd]))
        for number in odd:
            each[number] = ""
        if not (apart and (rest := self._by_words("\n".join(each) + "\n"))):
            return None
        each = rest[1].split("\n")
        for number, line in zip(odd, apart[1].split("\n"), strict=False):
            each[number] = line
        return [], "\n".join(each)

    def _by_words(self, lines: str) -> Found | None:
        words, known = lines.replace("\n", " \n ").split(" "), self._words
        if len(known) > _WORDS:
            # Another thread may be reading it, so it is replaced and not cleared.
            known = self._words = {}
        if new := list(set(filterfalse(known.__contains__, words))):
            # A stretch ends between two blanks. So none spans two words, and there are far fewer.
            if not (found := self._by_stretches("  ".join(new) + "\n")):
                return None
            known.update(zip(new, found[1][:-1].split(" ")[::2], strict=True))
            if max(map(len, new)) > limits.CACHE_KEY_LENGTH:
                self._words = {}
        return [], " ".join(map(known.__getitem__, words)).replace(" \n ", "\n")

    def _by_stretches(self, lines: str) -> Found | None:
        reader = self.reader
        if (key := reader.words.plain_key(lines)) is None:
            return None
        if reader.exceptions and any(any(reader.listed(word)) for word in set(key.split())):
            return None
        stretches: list[Any] = self.pattern.findall("\n" + key)
        nuclei, breaks = reader.nuclei(key), reader.breaks(key)
        if nuclei or breaks:
            if max(map(len, stretches)) > limits.CACHE_KEY_LENGTH:
                return None
            starts = [*accumulate(map(len, stretches), initial=-1)]
            for offset, symbol in nuclei.items():
                index = bisect_right(starts, offset) - 1
                text, decided, _ = _decided(stretches[index])
                stretches[index] = Decided(text, (*decided, (offset - starts[index], symbol)))
            for offset in breaks:
                index = bisect_right(starts, offset) - 1
                text, decided, ends = _decided(stretches[index])
                stretches[index] = Decided(text, decided, (*ends, offset - starts[index]))
        found = self.look_up(stretches)
        return found and (found[0], found[1][2:] % tuple(lines))

    def join(self, first: str | Decided, second: str | Decided) -> str | Decided:
        if isinstance(first, str) and isinstance(second, str):
            return first + second
        (left, own, ends), (right, later, more) = _decided(first), _decided(second)
        nuclei = (*own, *((len(left) + offset, symbol) for offset, symbol in later))
        return Decided(left + right, nuclei, (*ends, *(len(left) + offset for offset in more)))

    def render(self, stretch: str | Decided) -> str | None:
        letters, nuclei, breaks = _decided(stretch)
        if len(letters) > limits.CACHE_KEY_LENGTH:
            return None
        lead, engine = "" if self._by_word else self.anchor, self.pipeline.divider
        text, places = lead + letters, ["%s"] * len(letters)
        for word in self.reader.words.word.finditer(text):
            units = self.reader.units(word[0], word.start() - len(lead), dict(nuclei), breaks)
            if not units:
                return None
            is_open = lead and word.end() == len(text)
            if is_open and not ends_like(engine.method, units[-1].segments, self.nucleus):
                return None
            for unit in units:
                for cut in [0] * (unit.edge == "forced") + engine.find_boundaries(unit):
                    if not 0 <= unit.segments[cut].start < unit.segments[cut].end:
                        return None
                    places[unit.segments[cut].start] = self._separator + "%s"
        return "".join(places)


def _no_cut(reader: SpellingReader, anchor: str) -> str:
    """A pattern for the places after a vowel where a cut would part a symbol from its context."""
    words, hiatus = reader.words, reader.vocabulary.hiatus
    plain = {symbol: letter for letter, symbol in hiatus.nuclear.items()} if hiatus else {}
    edge, marks = f"[^{character_set(words.known)}]", {*words.marks, *filter(is_mark, words.known)}
    follow: dict[str, set[str]] = {}
    at_end = set[str]()
    for symbol, readings in reader.vocabulary.symbols.items():
        for reading in readings:
            for after, before in product(reading.after or [()], reading.before or [()]):
                places = [
                    p + "".join(plain.get(c, "") for c in p)
                    for p in (*after, *nfc(symbol), *before)
                ]
                for index in range(1, len(places)):
                    if words.vowels.isdisjoint(places[index - 1]):
                        continue
                    behind = "".join(f"[{character_set(p)}]" if p else edge for p in places[:index])
                    if anchor in places[index - 1] and not any(places[: index - 1]):
                        # After the stand-in it would match, whichever vowel really stands there.
                        behind = f"[{character_set(words.vowels)}]"
                    if places[index]:
                        follow.setdefault(behind, set()).update(set(places[index]) - words.vowels)
                    else:
                        # The end of a stretch would pass for the end of a word.
                        at_end.add(f"(?<={behind})")
    specific = [f"(?<={behind})(?=[{character_set(c)}])" for behind, c in follow.items() if c]
    firsts = character_set(set[str]().union(*follow.values()))
    guarded = [f"(?=[{firsts}]){any_of(specific)}"] * bool(specific)
    return any_of([*[f"(?=[{character_set(marks)}])"] * bool(marks), *guarded, *sorted(at_end)])


def _decided(stretch: str | Decided) -> Decided:
    return Decided(stretch) if isinstance(stretch, str) else stretch
