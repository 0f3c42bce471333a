"""Syllable nuclei in the signal alone: voiced peaks of the energy in the vowels' bands."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.ndimage import gaussian_filter1d, maximum_filter1d
from scipy.signal import find_peaks

from sylli.audio.sound import STEP, Block, Samples, Sound
from sylli.audio.tracks import pitch

#: In Hz: where the first formant lies, and the second. A dip in either can part two syllables.
BANDS = (300, 1000), (1000, 2500)
#: In seconds: the analysis window, the smoothing's deviation, and the shortest pause.
WINDOW, SMOOTHING, PAUSE = 0.03, 0.018, 0.3
#: In dB: how far a peak must stand out, and how far below the loudest speech it may lie.
DIP, RANGE = 0.4, 35
#: Praat's thresholds of silence and of voicing, lowered for weak and creaky vowels.
_VOICING = {"silence_threshold": 0.02, "voicing_threshold": 0.3}
#: Energy is smoothed as this power of itself, so that a loud neighbour fills no dip.
_POWER = 0.15
#: The loudest speech is looked for so many seconds to either side.
_REACH = 15


class Envelope(NamedTuple):
    #: In dB below full scale, one for each `STEP`.
    levels: Samples
    #: Indices of the nuclei.
    peaks: list[int]
    #: In seconds: the stretches between pauses that hold a nucleus.
    stretches: list[tuple[float, float]]


def _energy(block: Block, rate: int) -> Samples:
    window = np.hanning(size := round(WINDOW * rate))
    padded = np.pad(block.samples - block.samples.mean(), (size // 2, size))
    starts = np.rint((block.times - block.start) * rate).astype(int)
    frames = np.lib.stride_tricks.sliding_window_view(padded, size)
    hertz = np.fft.rfftfreq(size, 1 / rate)
    bands = np.array([(hertz >= low) & (hertz <= high) for low, high in BANDS], float).T
    spectra = (abs(np.fft.rfft(frames[part] * window)) ** 2 for part in np.array_split(starts, 8))
    energy: Samples = np.concatenate([spectrum @ bands for spectrum in spectra])
    return energy * 2 / size / float(window @ window)


def measure_envelope(sound: Sound) -> Envelope:
    pairs = [
        (_energy(b, sound.rate), pitch(b, sound.rate, 2 * STEP, **_VOICING)) for b in sound.blocks()
    ]
    energy, hertz = (np.concatenate(parts) for parts in zip(*pairs, strict=True))
    smooth = gaussian_filter1d((energy + 1e-12) ** _POWER, SMOOTHING / STEP, axis=0)
    levels = 10 / _POWER * np.log10(smooth).mean(1)
    is_voiced = maximum_filter1d(~np.isnan(hertz), 5)
    voice = np.where(is_voiced, levels, -120)
    # Near a quiet speaker the threshold falls, but never to what is only background.
    top = np.maximum(maximum_filter1d(voice, round(2 * _REACH / STEP)), voice.max() - RANGE / 2)
    found, _ = find_peaks(np.pad(levels, 1, constant_values=-130), prominence=DIP, wlen=201)
    is_loud = levels > top - RANGE
    peaks = [int(at) for at in found - 1 if is_voiced[at] and is_loud[at]]
    return Envelope(levels, peaks, _stretches(np.flatnonzero(is_loud), peaks))


def _stretches(loud: np.typing.NDArray[np.intp], peaks: list[int]) -> list[tuple[float, float]]:
    runs = np.split(loud, np.flatnonzero(np.diff(loud) * STEP > PAUSE) + 1) if peaks else []
    own = set(peaks)
    return [
        (int(r[0]) * STEP, int(r[-1] + 1) * STEP) for r in runs if not own.isdisjoint(r.tolist())
    ]
