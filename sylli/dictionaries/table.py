"""Tables with a column of transcriptions, such as `Segments` in CLDF's forms.csv."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice, pairwise

from sylli.dictionaries.cells import are_phones, are_words, find_columns, is_number
from sylli.dictionaries.entries import LINE_END, Entry, Layout
from sylli.util.delimited import csv_text, detect_delimiter
from sylli.util.quoting import QuotedCell, RowReader

#: What a column of transcriptions is called, with the likeliest to have separated phones first.
_PHONE_HEADINGS = (
    "segments", "tokens", "phones", "phonemes", "pronunciation", "transcription", "ipa", "sampa",
    "arpabet",
)  # fmt: skip
#: What the column of words is called, in order of preference.
_WORD_HEADINGS = ("form", "word", "headword", "orthography", "spelling", "lemma", "value")
_LINE = re.compile(rf"(?!\Z)[^\r\n]*{LINE_END}")
#: These columns of CLDF and LingPy say which language a row is from.
_LANGUAGE_HEADINGS = ("language_id", "doculect")


class TableLayout(Layout):
    """A row for each pronunciation. It is written back as it is, with one more column."""

    def __init__(
        self, delimiter: str, headings: list[str], phones: int, word: int, has_headings: bool = True
    ) -> None:
        self._has_headings = has_headings
        self._delimiter = delimiter
        self._width = len(headings)
        self._phones = phones
        self._word = word
        self._others = [index for index in range(self._width) if index not in (phones, word)]
        self.columns = tuple(headings[index] for index in self._others)
        self.name = f"a word list, with its phones under {headings[phones]}"
        self._new_heading = _choose_heading(headings, like=headings[phones])

    def read(self, text: str) -> Iterator[Entry]:
        lines = _LINE.finditer(text)
        rows = RowReader(re.sub("\r\n?", "\n", text), self._delimiter, strict=True)
        is_heading = self._has_headings
        for (line, cells), (next_line, _) in pairwise(chain(rows, [(0, [])])):
            # A quoted cell may run over several lines.
            own_lines = islice(lines, next_line - line) if next_line else lines
            written = "".join([match[0] for match in own_lines])
            content = written.rstrip("\r\n")
            end = written[len(content) :]
            if not any(cell.strip() for cell in cells) or (is_heading and _is_remark(cells)):
                yield Entry(line, None, "", written)
            elif is_heading:
                is_heading = False
                yield Entry(line, None, "", content + self._delimiter + self._new_heading, end)
            else:
                yield self._read_row(line, cells, content, end)

    def _read_row(self, line: int, cells: list[str], content: str, end: str) -> Entry:
        missing = self._width - len(cells)
        cells = [cell.strip() for cell in cells] + [""] * missing
        details = tuple([cells[index] for index in self._others])
        before = content + self._delimiter * (1 + max(missing, 0))
        entry = Entry(line, cells[self._word], cells[self._phones], before, end, details)
        if missing < 0:
            problem = (
                f"the row has more cells than headings. Quote one that holds {self._delimiter!r}."
            )
            return entry._replace(phones="", problem=problem)
        return entry

    def write(self, entry: Entry, divided: str) -> str:
        if divided and self._delimiter != "\t":
            divided = csv_text([[divided]], self._delimiter).removesuffix("\n")
        return entry.before + divided + entry.after

    def find_language_column(self) -> int | None:
        """Return the index in an entry's `details` of its language, if the table gives that."""
        headings = [heading.lower() for heading in self.columns]
        return next((headings.index(name) for name in _LANGUAGE_HEADINGS if name in headings), None)


def _is_remark(cells: list[str]) -> bool:
    """Return whether a row above the headings is a comment, or a title."""
    return cells[0].startswith(("#", "@")) or sum(bool(cell.strip()) for cell in cells) < 2


def _choose_heading(headings: list[str], like: str) -> str:
    """Name the new column in the style of another, and number it if the name is taken."""
    name = "SYLLABLES" if like.isupper() else "Syllables" if like.istitle() else "syllables"
    taken = {heading.lower() for heading in headings}
    numbered = (f"{name}_{number}" for number in range(2, len(headings) + 2))
    return next(heading for heading in chain([name], numbered) if heading.lower() not in taken)


def recognise(head: str) -> Layout | None:
    """Return the layout if a heading names the transcriptions, or a column plainly has them."""
    delimiter = detect_delimiter(head)
    filled = (cells for _, cells in RowReader(head, delimiter, strict=False) if "".join(cells))
    headings = [cell.strip() for cell in next((row for row in filled if not _is_remark(row)), [])]
    names = [heading.lower() for heading in headings]
    phones = next((names.index(name) for name in _PHONE_HEADINGS if name in names), None)
    if phones is None:
        return _recognise_without_headings(head, delimiter)
    word = next((names.index(name) for name in _WORD_HEADINGS if name in names), int(phones == 0))
    cells = [row[phones] for row in filled if phones < len(row) and row[phones].strip()]
    if cells and all(map(is_number, cells)):
        # `tokens` or `phones` is a count.
        return None
    layout = TableLayout(delimiter, headings, phones, word)
    layout.is_spaced = not cells or are_phones(cells)
    # A table of timed labels may have such a heading too, with one phone in each row.
    layout.is_certain = layout.is_spaced or not {"start", "begin", "tmin"}.intersection(names)
    return layout


def _recognise_without_headings(head: str, delimiter: str) -> Layout | None:
    rows = [cells for _, cells in RowReader(head, delimiter, strict=False) if "".join(cells)]
    # In prose, and in a remark at the end of an entry, a space follows the comma.
    wide = [row for row in rows if len(row) > 1 and not row[1].startswith(" ")]
    columns = find_columns(wide) if 2 * len(wide) > len(rows) else None
    if columns is None:
        return None
    word, phones = columns
    is_quoted = isinstance(wide[0][word], QuotedCell)
    if delimiter == "\t" and word < phones and not is_quoted:
        # That is a plain dictionary, whose boundaries go in place.
        return None
    width = Counter(map(len, wide)).most_common(1)[0][0]
    headings = [f"column_{number}" for number in range(1, width + 1)]
    layout = TableLayout(delimiter, headings, phones, word, has_headings=False)
    words, cells = ([row[index] for row in wide if len(row) == width] for index in columns)
    layout.is_spaced = are_phones(cells)
    layout.is_certain = are_words(words, cells, is_set_apart=True)
    return layout
