"""Finding syllable nuclei in the sound alone, as voiced peaks of energy in the vowels' bands."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import gaussian_filter1d, grey_opening, maximum_filter1d
from scipy.signal import find_peaks

from sylli.audio.settings import SoundSettings
from sylli.audio.sound import STEP, Block, Samples, Sound
from sylli.audio.tracks import track_pitch

#: Where the first and the second formant lie, in Hz. A dip in either can separate two syllables.
BANDS = ((300, 1000), (1000, 2500))
#: The length of the analysis window, in seconds.
WINDOW = 0.03
#: The standard deviation of the smoothing, in seconds.
SMOOTHING = 0.014
#: How far below the loudest speech a peak may lie, in dB.
RANGE = 35
#: Praat's thresholds of silence and of voicing, lowered for weak and creaky vowels.
_VOICING = {"silence_threshold": 0.02, "voicing_threshold": 0.3}
#: A frame counts as voiced if any frame is, in a window of so many around it.
_VOICING_FRAMES = 5
#: Praat measures no pitch in up to so many frames at each end of a sound.
_EDGE_FRAMES = 4
#: Energy is raised to this power before it is smoothed, so that a loud neighbour fills no dip.
_POWER = 0.15
#: The loudest speech is looked for so many seconds before and after each frame.
_REACH = 15
#: A level that is held for so many frames is one steady sound, such as a long vowel.
_STEADY_FRAMES = 101
#: A level that is held for so many frames is background, such as mains hum.
_BACKGROUND_FRAMES = 1001
#: Noise makes a held level waver by up to so many dB.
_WAVER = 5
#: A small dip asks for small changes, so no more wavering is allowed than this many times the dip.
_WAVER_IN_DIPS = 3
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


def measure_envelope(sound: Sound, settings: SoundSettings) -> Envelope:
    """Measure a sound's level, and find its nuclei and its pauses."""
    energies = []
    pitches = []
    for block in sound.blocks():
        energies.append(_measure_band_energy(block, sound.rate))
        pitches.append(track_pitch(block, sound.rate, settings, 2 * STEP, **_VOICING))
    levels = _smooth_to_levels(np.concatenate(energies))
    is_voiced = _find_voice(np.concatenate(pitches))
    is_loud = levels > _find_loudest_speech(levels, is_voiced) - RANGE
    waver = min(_WAVER, _WAVER_IN_DIPS * settings.dip)
    is_loud &= _is_above_background(levels, waver)
    maxima = _find_maxima(_flatten_steady_sounds(levels, waver), settings.dip)
    peaks = [frame for frame in maxima if is_voiced[frame] and is_loud[frame]]
    return Envelope(levels, peaks, _find_runs(np.flatnonzero(is_loud), peaks, settings.min_pause))


def _measure_band_energy(block: Block, rate: int) -> Samples:
    """Return the energy with a row for each of the block's times, and a column for each band."""
    size = round(WINDOW * rate)
    window = np.hanning(size)
    frames = np.lib.stride_tricks.sliding_window_view(block.samples - block.samples.mean(), size)
    centres = np.rint((block.times - block.start) * rate).astype(int)
    # No window reaches beyond the sound, where its abrupt start or end would be a loud click.
    starts = np.clip(centres - size // 2, 0, len(frames) - 1)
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


def _find_voice(pitch: Samples) -> NDArray[np.bool_]:
    """Return for each frame whether it is voiced. Each end follows the frames beside it."""
    is_voiced = maximum_filter1d(~np.isnan(pitch), _VOICING_FRAMES)
    return np.pad(is_voiced[_EDGE_FRAMES:-_EDGE_FRAMES], _EDGE_FRAMES, mode="edge")


def _find_loudest_speech(levels: Samples, is_voiced: NDArray[np.bool_]) -> Samples:
    """Return the level of the loudest voice near each frame.

    It falls near a quiet speaker, but never so far that mere background would count as speech.
    """
    voice = np.where(is_voiced, levels, _SILENT_LEVEL)
    nearby = maximum_filter1d(voice, round(2 * _REACH / STEP))
    loudest: Samples = np.maximum(nearby, voice.max() - RANGE / 2)
    return loudest


def _find_held_level(levels: Samples, frames: int) -> Samples:
    """Return for each frame the highest level that the sound keeps up for so many frames."""
    held: Samples = grey_opening(levels, frames, mode="constant", cval=_SILENT_LEVEL)
    return held


def _is_above_background(levels: Samples, waver: float) -> NDArray[np.bool_]:
    """Return for each frame whether it rises above the hum or noise of the recording."""
    background = _find_held_level(levels, _BACKGROUND_FRAMES)
    # A short recording holds no level for so long. Its lowest level is its background, unless
    # nothing rises above that, as in a vowel that was cut out of a word.
    if len(levels) < _BACKGROUND_FRAMES and np.ptp(levels) > 2 * waver:
        background[:] = levels.min()
    return np.greater(levels, background + waver)


def _flatten_steady_sounds(levels: Samples, waver: float) -> Samples:
    """Fill the ripples of each steady sound, so that it has one peak at most."""
    flat: Samples = np.maximum(levels, _find_held_level(levels, _STEADY_FRAMES) + waver)
    return flat


def _find_maxima(levels: Samples, dip: float) -> list[int]:
    """Return the frames of the peaks from which the level falls by `dip` on both sides."""
    # With a frame below silence at each end, the first and the last frame can be peaks too.
    padded = np.pad(levels, 1, constant_values=_SILENT_LEVEL - 10)
    candidates, _ = find_peaks(
        padded, prominence=dip, wlen=2 * _BACKGROUND_FRAMES, plateau_size=(1, _BACKGROUND_FRAMES)
    )
    # SciPy takes peaks of exactly equal height as prominent, even with no dip between them.
    # Those are one peak, which is placed at their middle.
    groups: list[list[int]] = []
    for frame in (candidates - 1).tolist():
        if groups and levels[frame] - levels[groups[-1][-1] : frame].min() < dip:
            groups[-1].append(frame)
        else:
            groups.append([frame])
    return [(group[0] + group[-1]) // 2 for group in groups]


def _find_runs(
    loud_frames: NDArray[np.intp], peaks: list[int], min_pause: float
) -> list[tuple[float, float]]:
    """Split the loud frames at each pause, and return the times of the runs that have a peak."""
    silences = ((np.diff(loud_frames) - 1) * STEP).round(2)
    after_pauses = np.flatnonzero((silences > 0) & (silences >= min_pause)) + 1
    peak_frames = set(peaks)
    return [
        (int(frames[0]) * STEP, int(frames[-1] + 1) * STEP)
        for frames in np.split(loud_frames, after_pauses)
        if not peak_frames.isdisjoint(frames.tolist())
    ]
