"""The memory that a gold list of 440,000 words takes, and one at the limit, under a cap of 2 GB."""

import resource
import tempfile
from itertools import product
from pathlib import Path

from lexicon import entries
from measure import SYLLI, process, show

from sylli.util import limits

COMPARE = "compare -m sonority -m onset"


def write_list(path, words):
    with path.open("w") as stream:
        for syllables in words:
            stream.write(f"{' '.join(syllables)}\t{' . '.join(syllables)}\n")
    return f"{path.stat().st_size / 1e6:.0f} MB"


def run(call, *arguments):
    return call, f"{process(SYLLI, *call.split(), *arguments)[1]:.0f}"


if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "gold.tsv")
        size = write_list(path, (row.syllables for row in entries()))
        rows = [run(call, path, "-v", "it-festival") for call in ("evaluate", COMPARE, "fit")]
        show((f"festlex-ifd, {size}", "MB"), rows)
        parts = [f"{c} {v} {coda}".strip() for c, v, coda in product("ptkm", "aeio", ("n", ""))]
        words = zip(range(limits.LIST_ROWS), product(parts, repeat=4), strict=False)
        size = write_list(path, (word for _, word in words))
        show((f"{limits.LIST_ROWS:,} rows, {size}", "MB"), [run(COMPARE, path)])
