"""Dictionaries with a word and its transcription on each line.

That is the layout of CMUdict, the Montreal Forced Aligner, Kaldi, HTK, WikiPron and ipa-dict. They
differ in what stands between the two, and in what follows.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from sylli.dictionaries.cells import (
    LIST_OF_SLASHED,
    are_among_phones,
    are_phones,
    are_transcriptions,
    are_words,
    find_columns,
    is_number,
)
from sylli.dictionaries.entries import LINE_END, Entry, Layout

_COMMENT = r"(?:;;;|#+(?: |(?=[\r\n]|\Z)))[^\r\n]*"
_SPACES = r"[^\S\r\n]*"
_DECIMAL = r"(?:\d*\.\d+(?:[eE][-+]?\d+)?|\d[eE]-\d+)"
#: A whole number may be a phone of X-SAMPA, unless a tab follows it or most lines have one.
_PROBABILITY = rf"(?:{_DECIMAL}[ \t]+|\d+\t)"
_MOST_PROBABILITIES = 4
#: What HTK prints in place of the word.
_OUTPUT = r"(?:\[[^\]\s]*\][ \t]+)?"
#: A remark, or the number with which Kaldi tells homophones apart. A bare # may be a word's edge.
_REMARK = re.compile(r"[ \t]#(?:\d+\s*$|.*[a-z]{3})")
_LAST_PAUSES = (" sp", " sil")
_VARIANT = re.compile(r"(?<=.)\(\d+\)$")
_BETWEEN_SLASHES = re.compile(r"/([^/]+)/")
_NEARLY_ALL = 0.9
_NO_PHONES = "the word has no phones. Put them after it."


class PlainLayout(Layout):
    """A word, perhaps some probabilities, a transcription, and perhaps a remark or more columns.

    Args:
        has_tabs: A tab ends the word, which may then have spaces.
        skipped: How many columns come before the word.
        has_probabilities: Nearly every line has a number before its phones.
    """

    name = "a pronouncing dictionary"
    columns = ("other",)

    def __init__(self, has_tabs: bool, skipped: int = 0, has_probabilities: bool = False) -> None:
        # A line with no tab is read by its spaces, even in a file that has tabs.
        word = r"[^\t\r\n]*\S(?= *\t)|\S+" if has_tabs else r"\S+"
        phones = r"[^\t\r\n]*" if has_tabs else r"[^\r\n]*"
        numbers = f"{_PROBABILITY}{{0,{_MOST_PROBABILITIES}}}"
        if has_probabilities:
            numbers = rf"(?:\d+ +)?{numbers}"
        columns = rf"(?:[^\t\r\n]*\t){{{skipped}}}" if skipped else ""
        grouped = f"({columns}){_SPACES}({word}){_SPACES}({_OUTPUT}{numbers})"
        #: Its groups are all before the phones, three parts of that, the phones, and the rest.
        self._line = re.compile(
            rf"(?!\Z)(?:(?!{_COMMENT})({grouped})({phones}))?([^\r\n]*{LINE_END})"
        )
        ungrouped = f"{columns}{_SPACES}(?:{word}){_SPACES}{_OUTPUT}{numbers}"
        #: Matches from one line's end up to the next line's phones.
        self._between_transcriptions = re.compile(rf"(\r?\n(?:\Z|(?!{_COMMENT}){ungrouped}))")

    def read(self, text: str, first_line: int = 1) -> Iterator[Entry]:
        for line, match in enumerate(self._line.finditer(text), first_line):
            before, skipped, word, numbers, rest, after = match.groups()
            if word is None:
                yield _read_other_line(line, after)
                continue
            phones = _drop_remark(rest) if "#" in rest else rest.rstrip()
            if phones.endswith(_LAST_PAUSES) and self.is_spaced:
                phones = phones.rpartition(" ")[0].rstrip()
            after = rest[len(phones) :] + after
            if word[-1] == ")":
                word = _VARIANT.sub("", word)
            other = " ".join(f"{skipped}{numbers}{after}".split())
            entry = Entry(line, word, phones, before, after, (other,), "" if phones else _NO_PHONES)
            if self.is_spaced or not LIST_OF_SLASHED.fullmatch(phones):
                yield entry
            else:
                yield from _split_at_slashes(entry)

    def rewrite(self, text: str, change: Callable[[list[str]], list[str] | None]) -> str | None:
        """Return a text with all its transcriptions changed in one go, which is quick.

        Return None if some line needs `read`, or if `change` declines by returning None.
        """
        # The parts are an empty one, then what lies between two transcriptions and one, in turn.
        parts = self._between_transcriptions.split("\n" + text)
        rests = parts[2:-1:2]
        if parts[0] or parts[-1] or len(rests) != text.count("\n") or "" in rests:
            return None
        old = [_drop_remark(rest) if "#" in rest else rest for rest in rests]
        new = change(old)
        if new is None:
            return None
        if old != rests:
            new = [
                now + rest[len(phones) :] for now, rest, phones in zip(new, rests, old, strict=True)
            ]
        parts[2:-1:2] = new
        return "".join(parts)[1:]


def _read_other_line(line: int, written: str) -> Entry:
    """Read a comment, a blank line, or a line with too few columns."""
    if not written.strip() or re.match(_COMMENT, written):
        return Entry(line, None, "", written)
    return Entry(line, written.strip(), "", written, "", ("",), "a column is missing. Add it.")


def _drop_remark(rest: str) -> str:
    remark = _REMARK.search(" " + rest)
    return (rest[: remark.start()] if remark else rest).rstrip()


def _split_at_slashes(entry: Entry) -> Iterator[Entry]:
    """Yield an entry for each transcription of a list such as `/ˈiːðə/, /ˈaɪðə/`."""
    matches = list(_BETWEEN_SLASHES.finditer(entry.phones))
    previous_end = 0
    for match in matches:
        before = entry.phones[previous_end : match.start(1)]
        previous_end = match.end(1)
        yield entry._replace(
            phones=match[1],
            before=entry.before + before if match is matches[0] else before,
            after=entry.phones[previous_end:] + entry.after if match is matches[-1] else "",
        )


def recognise(head: str) -> Layout | None:
    """Return the layout of a file that begins with this text, if it has words and phones."""
    lines = [line for line in head.splitlines() if line.strip() and not re.match(_COMMENT, line)]
    has_tabs = 2 * sum("\t" in line.strip() for line in lines) > len(lines)
    columns = find_columns([line.split("\t") for line in lines]) if has_tabs else None
    skipped = columns[0] if columns else 0
    layout = PlainLayout(has_tabs, skipped)
    entries = [entry for entry in layout.read(head) if entry.phones]
    if not entries:
        return None
    layout = PlainLayout(has_tabs, skipped, _have_probabilities(entries))
    entries = [entry for entry in layout.read(head) if entry.phones]
    transcriptions = [entry.phones for entry in entries]
    layout.is_spaced = are_phones(transcriptions)
    words = [entry.word or "" for entry in entries]
    if not has_tabs:
        has_transcriptions = layout.is_spaced or are_transcriptions(transcriptions, words)
        if not has_transcriptions or are_among_phones(words, transcriptions):
            return None
    layout.is_certain = (
        2 * len(entries) > len(lines)
        and (has_tabs or len(entries) > 1)
        and are_words(words, transcriptions, is_set_apart=has_tabs)
        and (layout.is_spaced or (has_tabs and are_transcriptions(transcriptions, words)))
    )
    return layout


def _have_probabilities(entries: list[Entry]) -> bool:
    # An entry for silence often has none.
    longer = [entry for entry in entries if " " in entry.phones]
    numbered = sum(
        is_number(entry.phones.split()[0]) or is_number(entry.before.split()[-1])
        for entry in longer
    )
    return numbered > _NEARLY_ALL * len(longer)
