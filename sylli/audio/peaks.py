"""Finding syllable nuclei in the sound alone, as voiced peaks of energy in the vowels' bands."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import gaussian_filter1d, maximum_filter1d
from scipy.signal import find_peaks

from sylli.audio.sound import STEP, Block, Samples, Sound
from sylli.audio.tracks import track_pitch

#: Where the first and the second formant lie, in Hz. A dip in either can separate two syllables.
BANDS = ((300, 1000), (1000, 2500))
#: The length of the analysis window, in seconds.
WINDOW = 0.03
#: The standard deviation of the smoothing, in seconds.
SMOOTHING = 0.018
#: The shortest pause, in seconds.
PAUSE = 0.3
#: How far a peak must stand out, in dB.
DIP = 0.4
#: How far below the loudest speech a peak may lie, in dB.
RANGE = 35
#: Praat's thresholds of silence and of voicing, lowered for weak and creaky vowels.
_VOICING = {"silence_threshold": 0.02, "voicing_threshold": 0.3}
#: A frame counts as voiced if any frame is, in a window of so many around it.
_VOICING_FRAMES = 5
#: Energy is raised to this power before it is smoothed, so that a loud neighbour fills no dip.
_POWER = 0.15
#: The loudest speech is looked for so many seconds before and after each frame.
_REACH = 15
#: A peak's dips are looked for in a window of so many frames.
_DIP_FRAMES = 201
#: The energy that is added to avoid the logarithm of zero, and the same as a level in dB.
_SILENT_ENERGY = 1e-12
_SILENT_LEVEL = -120
#: A block's spectra are computed in so many batches, to save memory.
_BATCHES = 8


class Envelope(NamedTuple):
    """The level of a sound over time, and what it shows.

    Attributes:
        levels: The level in dB relative to full scale, with one value every `STEP` seconds.
        peaks: The indices in `levels` of the nuclei.
        runs: The start and end, in seconds, of each run between pauses that holds a nucleus.
    """

    levels: Samples
    peaks: list[int]
    runs: list[tuple[float, float]]


def measure_envelope(sound: Sound) -> Envelope:
    """Measure a sound's level, and find its nuclei and its pauses."""
    energies = []
    pitches = []
    for block in sound.blocks():
        energies.append(_measure_band_energy(block, sound.rate))
        pitches.append(track_pitch(block, sound.rate, 2 * STEP, **_VOICING))
    levels = _smooth_to_levels(np.concatenate(energies))
    is_voiced = maximum_filter1d(~np.isnan(np.concatenate(pitches)), _VOICING_FRAMES)
    is_loud = levels > _find_loudest_speech(levels, is_voiced) - RANGE
    peaks = [frame for frame in _find_maxima(levels) if is_voiced[frame] and is_loud[frame]]
    return Envelope(levels, peaks, _find_runs(np.flatnonzero(is_loud), peaks))


def _measure_band_energy(block: Block, rate: int) -> Samples:
    """Return the energy with a row for each of the block's times, and a column for each band."""
    size = round(WINDOW * rate)
    window = np.hanning(size)
    padded = np.pad(block.samples - block.samples.mean(), (size // 2, size))
    frames = np.lib.stride_tricks.sliding_window_view(padded, size)
    starts = np.rint((block.times - block.start) * rate).astype(int)
    hertz = np.fft.rfftfreq(size, 1 / rate)
    in_band = np.array([(hertz >= low) & (hertz <= high) for low, high in BANDS], float).T
    spectra = (
        abs(np.fft.rfft(frames[batch] * window)) ** 2 for batch in np.array_split(starts, _BATCHES)
    )
    energy: Samples = np.concatenate([spectrum @ in_band for spectrum in spectra])
    return energy * 2 / size / float(window @ window)


def _smooth_to_levels(energy: Samples) -> Samples:
    """Smooth each band's energy over time, and return the mean of the bands in dB."""
    smooth = gaussian_filter1d((energy + _SILENT_ENERGY) ** _POWER, SMOOTHING / STEP, axis=0)
    levels: Samples = 10 / _POWER * np.log10(smooth).mean(axis=1)
    return levels


def _find_loudest_speech(levels: Samples, is_voiced: NDArray[np.bool_]) -> Samples:
    """Return the level of the loudest voice near each frame.

    It falls near a quiet speaker, but never so far that mere background would count as speech.
    """
    voice = np.where(is_voiced, levels, _SILENT_LEVEL)
    nearby = maximum_filter1d(voice, round(2 * _REACH / STEP))
    loudest: Samples = np.maximum(nearby, voice.max() - RANGE / 2)
    return loudest


def _find_maxima(levels: Samples) -> list[int]:
    # With a frame below silence at each end, the first and the last frame can be peaks too.
    padded = np.pad(levels, 1, constant_values=_SILENT_LEVEL - 10)
    maxima, _ = find_peaks(padded, prominence=DIP, wlen=_DIP_FRAMES)
    return [int(index) - 1 for index in maxima]


def _find_runs(loud_frames: NDArray[np.intp], peaks: list[int]) -> list[tuple[float, float]]:
    """Split the loud frames at each pause, and return the times of the runs that have a peak."""
    after_pauses = np.flatnonzero(np.diff(loud_frames) * STEP > PAUSE) + 1
    peak_frames = set(peaks)
    return [
        (int(frames[0]) * STEP, int(frames[-1] + 1) * STEP)
        for frames in np.split(loud_frames, after_pauses)
        if not peak_frames.isdisjoint(frames.tolist())
    ]
