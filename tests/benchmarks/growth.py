"""What ten times the size costs `annotate`, on files with many odd labels or many tiers."""

import logging
import tempfile
import time
from functools import partial
from pathlib import Path

from measure import show

import sylli


def textgrid(tiers):
    """A short TextGrid, from each tier's name and its intervals."""
    end = max(intervals[-1][1] for _, intervals in tiers)
    lines = ['"ooTextFile"', '"TextGrid"', f"0 {end} <exists> {len(tiers)}"]
    for name, intervals in tiers:
        lines.append(f'"IntervalTier" "{name}" 0 {end} {len(intervals)}')
        lines += [f'{start} {stop} "{label}"' for start, stop, label in intervals]
    return "\n".join(lines) + "\n"


def zero_length_labels(size):
    intervals = []
    for start in range(size):
        intervals += [(start, start, "t"), (start, start + 1, "a")]
    return textgrid([("phones", intervals)])


def zero_length_ctm(size):
    return "".join(f"a 1 {start} 0 t\na 1 {start} 1 a\n" for start in range(size))


def speakers(size, name="S{} - "):
    tiers = []
    for prefix in map(name.format, range(size)):
        tiers.append((f"{prefix}words", [(0, 2, "ta")]))
        tiers.append((f"{prefix}phones", [(0, 1, "t"), (1, 2, "a")]))
    return textgrid(tiers)


def speakers_ctm(size):
    return "".join(f"a{number} 1 0 1 t\na{number} 1 1 1 a\n" for number in range(size))


CASES = [
    ("Zero-length labels", zero_length_labels, "TextGrid", "TextGrid", 1000),
    ("Zero-length labels", zero_length_ctm, "ctm", "TextGrid", 1000),
    ("Speakers", speakers, "TextGrid", "eaf", 300),
    ("Speakers", speakers_ctm, "ctm", "eaf", 300),
    ("Speakers of one name", partial(speakers, name=""), "TextGrid", "eaf", 300),
]


def annotate(source, output):
    summary = sylli.annotate(source, output, vocabulary="it-sampa", parts=True, force=True)
    assert summary.done == 1, summary.failures


if __name__ == "__main__":
    logging.getLogger("sylli").addHandler(logging.NullHandler())
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for name, make, read, written, size in CASES:
            source, output = Path(folder, f"in.{read}"), Path(folder, f"out.{written}")
            times = []
            # The first, small run only loads the vocabulary.
            for count in (2, size, 10 * size):
                source.write_text(make(count))
                start = time.process_time()
                annotate(source, output)
                times.append(time.process_time() - start)
            cells = (f"{figure:.2f}" for figure in (*times[1:], times[2] / times[1]))
            rows.append((name, f"{read} to {written}", f"{size:,}", *cells))
    show(("Many", "Formats", "Size", "CPU seconds", "At ten times", "Ratio"), rows)
