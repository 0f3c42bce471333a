"""Festival's lexicons, whose entries are divided already, or have a flat list of phones."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from sylli.dictionaries.entries import LINE_END, Entry, Layout

#: An entry such as `("lemon" n (((l eh) 1) ((m ax n) 0)))`, which may end with features.
ENTRY = re.compile(
    r'\(\s*"(?P<headword>(?:[^"\\]|\\.)*)"\s+(?P<tag>\([^()]*\)|[^\s()]+)'
    r"\s+\((?P<syllables>.*)\)\s*\)"
)
#: A symbol, or a string in quotes.
_ATOM = r'"(?:[^"\\]|\\.)*"|[^\s()"]+'
SYLLABLE = re.compile(r'\(\s*\(((?:"(?:[^"\\]|\\.)*"|[^()])+?)\)\s*(\d)\s*\)')
LONGEST_LINE = 2000
_FLAT_LIST = re.compile(rf"\s*(?:(?:{_ATOM})(?:\s+|$))+")
_LINE = re.compile(rf"(?!\Z)([^\r\n]*){LINE_END}")
_FIRST_ENTRY = re.compile(r'^[^\S\n]*\(\s*"[^"\n]*"\s+[^\s"][^\n]*\(', re.MULTILINE)
#: Scheme reads any other phone as a number, a comment or a quotation, unless it is a string.
_PLAIN_SYMBOL = re.compile(r"(?![-+\d.])[^\s()\"';`,#\\|\[\]]+")


class FestivalLayout(Layout):
    """An entry on each line. Its phones are given with a dot between two syllables."""

    name = "a Festival lexicon"
    columns = ("pos",)

    def read(self, text: str) -> Iterator[Entry]:
        for line, match in enumerate(_LINE.finditer(text), 1):
            content = match[1].strip()
            # A compiled lexicon begins with MNCL.
            if content in ("", "MNCL") or content.startswith(";"):
                yield Entry(line, None, "", match[0])
            else:
                yield _read_entry(line, content, match[0])


def _read_entry(line: int, content: str, written: str) -> Entry:
    match = ENTRY.fullmatch(content) if len(content) < LONGEST_LINE else None
    syllables = SYLLABLE.findall(match["syllables"]) if match else []
    if match and not syllables and _FLAT_LIST.fullmatch(match["syllables"]):
        phones = _read_phones(match["syllables"])
    else:
        phones = " . ".join([_read_phones(atoms) for atoms, _ in syllables])
    if not (match and phones):
        problem = 'this is no entry like ("lemon" n (((l eh) 1) ((m ax n) 0))). Correct it.'
        return Entry(line, content, "", written, details=("",), problem=problem)
    stresses = tuple([int(stress) for _, stress in syllables])
    return Entry(
        line, _unescape(match["headword"]), phones, written, "", (match["tag"],), "", stresses
    )


def _read_phones(atoms: str) -> str:
    if '"' not in atoms:
        return " ".join(atoms.split())
    found = re.findall(_ATOM, atoms)
    return " ".join(_unescape(atom[1:-1]) if atom[0] == '"' else atom for atom in found)


def _unescape(text: str) -> str:
    return re.sub(r"\\(.)", r"\1", text) if "\\" in text else text


def _quote(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def format_entry(word: str, tag: str, syllables: Iterable[tuple[Sequence[str], int]]) -> str:
    """Return the line for a word, given the phones and the stress of each of its syllables."""
    written = []
    for phones, stress in syllables:
        atoms = [phone if _PLAIN_SYMBOL.fullmatch(phone) else _quote(phone) for phone in phones]
        written.append(f"(({' '.join(atoms)}) {stress})")
    return f"({_quote(word)} {tag} ({' '.join(written)}))\n"


def recognise(head: str) -> Layout | None:
    """Return the layout if one of the first lines looks like an entry."""
    return FestivalLayout() if _FIRST_ENTRY.search(head) else None
