"""Nuclei beside Praat's baseline, their speed and memory, and what `measure` costs."""

import shutil
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
import parselmouth
import soundfile
from measure import SYLLI, gold, process, show
from reference_nuclei import pool, score_folder
from scipy.signal import find_peaks

import sylli
from sylli.corpus.reading import open_corpus
from sylli.corpus.sources import find_labels_beside
from sylli.errors import suppress_notices
from sylli.measures.peak_scoring import PeakTally
from sylli.measures.peaks import Nuclei

AUDIO = gold("").parent.parent / "audio"
SETS = ("emodb", "learners")


def find_baseline_times(path):
    """De Jong and Wempe (2009): voiced peaks of intensity within 25 dB, with a dip of 2 dB."""
    sound = parselmouth.Sound(path)
    intensity, pitch = sound.to_intensity(), sound.to_pitch()
    levels = intensity.values[0]
    peaks, _ = find_peaks(levels, np.quantile(levels, 0.99) - 25, prominence=2)
    return [time for time in intensity.xs()[peaks] if pitch.get_value_at_time(time) > 0]


def find_times(path, **settings):
    return [row["time"] for row in sylli.nuclei(path, **settings)]


def show_reference_scores():
    tools = {
        "Sylli": find_times,
        "--dip 1": partial(find_times, dip=1),
        "--dip 3": partial(find_times, dip=3),
        "Praat": find_baseline_times,
    }
    rows = []
    for name, tool in tools.items():
        scores = [score_folder(AUDIO.with_name("speech") / folder, tool) for folder in SETS]
        cells = [f"{s.f_score:.1%}, {s.count_error:+.1%} of {s.nuclei}" for s in scores]
        rows.append((name, f"{pool(scores).f_score:.1%}", *cells))
    show(("F-score and count", "Both", *SETS), rows)


def baseline():
    tally = PeakTally()
    for path in map(str, sorted(AUDIO.glob("*.wav"))):
        times = find_baseline_times(path)
        annotation = open_corpus([], None, {}).annotator.annotate(find_labels_beside(path))
        tally.score(path, [{"time": time} for time in times], annotation)
    return Nuclei(right=tally.right, false=tally.false, missed=tally.missed)


if __name__ == "__main__":
    with suppress_notices():
        show_reference_scores()
        tools = {"Sylli": sylli.nuclei(AUDIO), "Praat": baseline()}
    rows = [
        (n, *(f"{x:.1%}" for x in (f.precision, f.recall, f.f_score))) for n, f in tools.items()
    ]
    show(("Nuclei", "Precision", "Recall", "F-score"), rows)
    with tempfile.TemporaryDirectory() as folder:
        samples, rate = soundfile.read(AUDIO / "fr_F_F_B003-P8.wav", dtype="int16")
        soundfile.write(hour := Path(folder, "hour.wav"), np.resize(samples, 3600 * rate), rate)
        time, memory = process(SYLLI, "nuclei", hour, "--format", "tsv")
        show(
            ("An hour", "× real time", "MB"),
            [(f"{rate} Hz", f"{3600 / time:.0f}", f"{memory:.0f}")],
        )
        hour.unlink()
        for number in range(300):
            shutil.copy(
                AUDIO.with_name("aligned") / "mfa_en_two_speakers.TextGrid",
                f"{folder}/{number}.TextGrid",
            )
        runs = {
            name: process(SYLLI, name, folder, "--format", "tsv")
            for name in ("annotate", "measure")
        }
    rows = [(name, f"{t / runs['annotate'][0]:.2f}", f"{mb:.0f}") for name, (t, mb) in runs.items()]
    show(("300 TextGrids", "× annotate", "MB"), rows)
