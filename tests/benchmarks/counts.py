"""Spoken counts of common words, beside Pyphen, syllabreak and syllapy.

It needs the packages wordfreq and syllapy. With a language's code as its argument, it lists that
language's commonest errors instead.
"""

import sys

import syllapy
from measure import data_folder, show
from spelling import hyphenator, syllabreak

import sylli
from sylli.errors import suppress_notices
from sylli.vocabulary import shipped

ERRORS_SHOWN = 300


def read_counts(code):
    """Return each word with the counts that it may have, and its frequency."""
    lines = (data_folder() / "counts" / f"{code}.tsv").read_text("utf-8").splitlines()
    rows = (line.split("\t") for line in lines)
    return [
        (word, {int(count) for count in counts.replace(",", " ").split()}, float(frequency))
        for word, counts, frequency in rows
    ]


def count_pieces(divide):
    return divide and (lambda word: divide(word).count("-") + 1)


def weigh(count, rows):
    """Return the percentages of types and of tokens that are counted right."""
    right = [frequency for word, counts, frequency in rows if count(word) in counts]
    tokens = sum(frequency for _, _, frequency in rows)
    return 100 * len(right) / len(rows), 100 * sum(right) / tokens


def score(count, rows):
    types, tokens = weigh(count, rows)
    return f"{types:.1f}, {tokens:.2f}"


def compare(code):
    rows = read_counts(code)
    # Pyphen gets whichever margins suit it better in this language.
    margins = [count_pieces(hyphenator(code, left=size, right=size)) for size in (1, 2)]
    tools = (
        lambda word: sylli.count(word, code),
        margins[0] and max(margins, key=lambda count: weigh(count, rows)[1]),
        count_pieces(syllabreak(code)),
        syllapy.count if code == "en" else None,
    )
    return code, f"{len(rows):,}", *(score(tool, rows) if tool else "" for tool in tools)


def list_errors(code):
    syllabifier = sylli.Syllabifier(code, spoken=True)
    results = ((syllabifier(word), counts) for word, counts, _ in read_counts(code))
    errors = [
        f"{result} {sorted(counts)}" for result, counts in results if result.count not in counts
    ]
    print(*compare(code)[:3], len(errors), "; ".join(errors[:ERRORS_SHOWN]))


if __name__ == "__main__":
    with suppress_notices():
        if sys.argv[1:]:
            list_errors(sys.argv[1])
        else:
            codes = sorted(path.stem for path in (data_folder() / "counts").glob("*.tsv"))
            codes = [code for code in codes if f"{code}-orth" in shipped.names("vocabulary")]
            headings = ("Types, tokens", "Words", "Sylli", "Pyphen", "syllabreak", "syllapy")
            show(headings, map(compare, codes))
