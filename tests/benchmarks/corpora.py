"""TextGrids against praatIO, and folders on one and two cores."""

import random
import tempfile
from pathlib import Path

from measure import SYLLI, process, seconds, show
from praatio import textgrid

import sylli

WORDS = "p a s t a,k a n e,s t r a n o,f a r f a l l a,m o n t a J J a,i l,k o n,sil".split(",")


def write_grid(path, size):
    chance, phones = random.Random(size), []
    while len(phones) < size:
        phones += chance.choice(WORDS).split()
    intervals = [(n / 16, (n + 1) / 16, phone) for n, phone in enumerate(phones[:size])]
    grid = textgrid.Textgrid()
    grid.addTier(textgrid.IntervalTier("phones", intervals))
    grid.save(str(path), "long_textgrid", True)


def one_file(folder):
    source, target, rows = folder / "in.TextGrid", folder / "out.TextGrid", []
    for size in (10_000, 100_000, 1_000_000):
        write_grid(source, size)
        repeats = 3 if size < 1_000_000 else 1
        peer = seconds(
            lambda: textgrid.openTextgrid(str(source), True).save(
                str(target), "long_textgrid", True
            ),
            repeats,
        )
        own = seconds(lambda: sylli.annotate(source, target, force=True), repeats)
        rows.append((f"{size:,}", f"{peer:.2f}", f"{own:.2f}", f"{own / peer:.2f}"))
    show(("Phones", "praatIO, s", "sylli.annotate, s", "Ratio"), rows)


def corpus(folder, files, size):
    write_grid(model := folder / "model", size)
    for number in range(files):
        path = folder / f"{files}" / f"{number // 100}" / f"{number}.TextGrid"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(model.read_bytes())
    return folder / f"{files}"


def many_files(folder):
    calls = {"annotate": ("-o", folder / "out", "--force"), "stats": ()}
    large, few, many = (
        corpus(folder, 400, 2000),
        corpus(folder, 500, 50),
        corpus(folder, 10_000, 50),
    )
    rows = []
    for name, options in calls.items():
        one, two = (process(SYLLI, name, large, *options, "-j", n, repeats=2)[0] for n in (1, 2))
        memory = [f"{process(SYLLI, name, path, *options, '-j', 2)[1]:.0f}" for path in (few, many)]
        rows.append((name, f"{one:.1f}", f"{two:.1f}", f"{one / two:.2f}", *memory))
    show(("400 files", "One job, s", "Two, s", "Ratio", "MB, 500 files", "MB, 10,000"), rows)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        one_file(Path(name))
        many_files(Path(name))
