"""How often a drafted vocabulary, unedited, gives the right syllables for a real aligned file.

Run it with the folder of outside data as its argument. Each file is tried as it is, and with its
labels replaced by arbitrary codes.
"""

import csv
import random
import sys
import tempfile
from pathlib import Path

import sylli
from sylli.corpus.opening import open_tiers
from sylli.drafting.draft import draft_vocabulary
from sylli.drafting.evidence import gather_evidence
from sylli.errors import SylliError, suppress_notices
from sylli.formats import textgrid
from sylli.formats.recording import Recording, Tier
from sylli.options import TierOptions

NUCLEI_TOLERANCE = 0.01
SECONDS_TOLERANCE = 0.04


def list_files(data):
    """Yield each file of phones with its row of expected.tsv."""
    for folder in (data / "fresh", data / "wild"):
        with open(folder / "expected.tsv", encoding="utf-8") as stream:
            for row in csv.DictReader(stream, delimiter="\t"):
                if row["duty"] != "refuse":
                    yield folder / row["# file"], row


def rename_labels(path, folder):
    """Write a file's phones and words as a TextGrid, with a random number for each phone label."""
    layers = open_tiers(str(path), TierOptions()).layers
    labels = sorted({label for layer in layers for label in layer.sample.labels if label})
    random.Random(0).shuffle(labels)
    codes = {label: f"p{number}" for number, label in enumerate(labels)}
    tiers = []
    for number, layer in enumerate(layers):
        phones = [
            phone._replace(label=codes.get(phone.label.strip(), ""))
            for phone in layer.tier.intervals
        ]
        tiers.append(Tier(f"{number} - phones", phones))
        if layer.words:
            tiers.append(Tier(f"{number} - words", layer.words.intervals))
    renamed = folder / "renamed.TextGrid"
    renamed.write_text(textgrid.write(Recording("textgrid", []), tiers), "utf-8")
    return renamed


def measure(path, folder):
    """Return the nuclei and the seconds of speech that a file has by its own draft."""
    draft = draft_vocabulary(gather_evidence(str(path), (), None))
    vocabulary = Path(tempfile.mkdtemp(dir=folder), "draft.yaml")
    vocabulary.write_text(draft.text, "utf-8")
    rows = list(sylli.timed_rows(path, vocabulary=str(vocabulary)))
    return sum(not row["extrasyllabic"] for row in rows), sum(row["duration"] for row in rows)


def judge(path, row, folder, as_codes):
    """Return whether a file's draft is right, and what it gave."""
    try:
        with suppress_notices():
            nuclei, seconds = measure(rename_labels(path, folder) if as_codes else path, folder)
    except SylliError as error:
        return False, str(error)
    expected_seconds = float(row.get("seconds of speech", seconds))
    is_right = (
        abs(nuclei / int(row["nuclei"]) - 1) <= NUCLEI_TOLERANCE
        and abs(seconds - expected_seconds) <= SECONDS_TOLERANCE * expected_seconds
    )
    return is_right, f"{nuclei} of {row['nuclei']}, {seconds:.2f} s of {expected_seconds:.2f}"


def main():
    files = list(list_files(Path(sys.argv[1])))
    with tempfile.TemporaryDirectory() as folder:
        for as_codes in (False, True):
            for duty in ("read or refuse", "read"):
                chosen = [(path, row) for path, row in files if row["duty"] == duty]
                right = 0
                for path, row in chosen:
                    is_right, result = judge(path, row, Path(folder), as_codes)
                    right += is_right
                    if not is_right:
                        print(f"  {path.name}: {result}")
                print(f"{duty}{', as codes' if as_codes else ''}: {right} of {len(chosen)}")


if __name__ == "__main__":
    main()
