"""The forms in which a divided dictionary is written. Each yields its text, or its rows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from sylli.dictionaries import DictionaryFile
from sylli.dictionaries.entries import Entry
from sylli.dictionaries.festival import FestivalLayout, format_entry
from sylli.dictionaries.plain import PlainLayout
from sylli.lexicons.dividing import EntryDivider
from sylli.output.word_columns import describe_stress, describe_structure
from sylli.phonology import Division, Syllable

_COLUMNS = ("word", "phones", "syllables", "count", "stress", "structure", "line", "error")


def write_own_layout(dictionary: DictionaryFile, divider: EntryDivider) -> Iterator[str]:
    """Yield the dictionary as it is, but for its boundaries."""
    layout = dictionary.layout
    if not isinstance(layout, PlainLayout):
        yield from (layout.write(entry, divider.mark(entry)) for entry in dictionary.entries())
        return
    for first_line, block in dictionary.blocks():
        yield layout.rewrite(block, divider.mark_in_bulk) or "".join(
            [layout.write(entry, divider.mark(entry)) for entry in layout.read(block, first_line)]
        )


def write_festival(dictionary: DictionaryFile, divider: EntryDivider) -> Iterator[str]:
    """Yield Festival's entries. One that cannot be divided becomes a comment."""
    is_festival = isinstance(dictionary.layout, FestivalLayout)
    for entry in dictionary.entries():
        division = divider.divide(entry)
        if is_festival and (not division or (entry.stresses and divider.keeps_entries)):
            yield entry.before
        elif division and entry.word is not None:
            syllables = [(_list_festival_phones(part, divider), part.stress) for part in division]
            yield format_entry(entry.word, entry.details[0] if is_festival else "nil", syllables)
        elif entry.word is not None:
            yield " ".join(f"; {entry.word} {entry.phones}".split()) + "\n"


def _list_festival_phones(syllable: Syllable, divider: EntryDivider) -> list[str]:
    phones = divider.phone_writer.format_segments(syllable.segments, stress_mark=False).split()
    options = divider.pipeline.options
    if (options.to or options.vocabulary).alphabet == "ARPAbet":
        # Festival's voices have these phones in lower case, and the stress is the syllable's.
        return [phone.rstrip("012").lower() for phone in phones]
    return phones


def write_units(dictionary: DictionaryFile, divider: EntryDivider) -> Iterator[str]:
    """Yield each word with its syllables as units, as in `capra k_a p_r_a`."""
    for entry in dictionary.entries():
        division = divider.divide(entry)
        if entry.word is not None:
            units = " ".join(_list_units(division, divider)) if division else entry.phones
            gap = "\t" if " " in entry.word else " "
            yield f"{entry.word}{gap}{units}".rstrip() + "\n"


def write_unit_counts(dictionary: DictionaryFile, divider: EntryDivider) -> Iterator[str]:
    """Yield each unit with the number of times that it occurs, the commonest first."""
    counts: Counter[str] = Counter()
    for entry in dictionary.entries():
        if division := divider.divide(entry):
            counts.update(_list_units(division, divider))
    for unit in sorted(counts, key=lambda unit: (-counts[unit], unit)):
        yield f"{unit}\t{counts[unit]}\n"


def _list_units(division: Division, divider: EntryDivider) -> list[str]:
    writer = divider.phone_writer
    return [writer.format_segments(part.segments).replace(" ", "_") for part in division]


def list_columns(dictionary: DictionaryFile) -> list[str]:
    """Return a table's headings. One of the dictionary's own is numbered if its name is taken."""
    own = [f"{name}_2" if name in _COLUMNS else name for name in dictionary.layout.columns]
    return [*_COLUMNS, *own]


def list_rows(dictionary: DictionaryFile, divider: EntryDivider) -> Iterator[list[object]]:
    """Yield a row for each pronunciation, in order. One that fails has its error, and no count."""
    failures = divider.outcome.failures
    for entry in dictionary.entries():
        if entry.word is None:
            continue
        failures_before = len(failures)
        cells = _describe(entry, divider.divide(entry), divider)
        error = failures[-1].message if len(failures) > failures_before else None
        yield [entry.word, *cells, entry.line, error, *entry.details]


def _describe(entry: Entry, division: Division | None, divider: EntryDivider) -> list[object]:
    if division is None:
        return [entry.phones, None, None, None, None]
    writer = divider.pipeline.writer
    phones = entry.undivided
    if division and divider.is_restyled:
        phones = writer.format_line(division).replace(writer.boundary, writer.segment_separator)
    divided = writer.format_line(division)
    return [
        phones,
        divided,
        division.count,
        describe_stress(division),
        describe_structure(division),
    ]
