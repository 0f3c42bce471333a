"""Pitch and intensity over time, as Praat measures them."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
import parselmouth

from sylli.audio.settings import SoundSettings
from sylli.audio.sound import STEP, Block, Samples, Sound
from sylli.errors import InputError
from sylli.phonology import Row
from sylli.wording import mention

#: Praat's own default, in Hz.
_INTENSITY_FLOOR = 100
#: Labels may go on for so many seconds after the end of their sound.
_OVERRUN = 0.1
#: Keeps a time that lies on a frame from being rounded up to the next one.
_FLOAT_MARGIN = 1e-6


def measure_acoustics(
    sound: Sound, spans: Iterable[tuple[float, float]], settings: SoundSettings
) -> list[Row]:
    """Return the pitch and intensity columns for each span of time."""
    pitch_blocks = []
    intensity_blocks = []
    for block in sound.blocks():
        pitch_blocks.append(track_pitch(block, sound.rate, settings))
        intensity_blocks.append(track_intensity(block, sound.rate))
    pitch = np.concatenate(pitch_blocks)
    intensity = np.concatenate(intensity_blocks)
    rows = []
    for start, end in spans:
        check_length(sound, end)
        rows.append(_summarise(_select(pitch, start, end), _select(intensity, start, end)))
    return rows


def track_pitch(
    block: Block, rate: int, settings: SoundSettings, step: float = STEP, **thresholds: float
) -> Samples:
    """Return the pitch in Hz at each of the block's times, or NaN where there is no voice."""
    try:
        track = parselmouth.Sound(block.samples, rate).to_pitch_ac(
            step, settings.pitch_floor, pitch_ceiling=settings.pitch_ceiling, **thresholds
        )
    except parselmouth.PraatError:
        raise InputError(
            f"Praat cannot track this sound's pitch from {settings.pitch_floor:g} Hz. Pass "
            f"another {mention('pitch_floor')}."
        ) from None
    hertz = track.selected_array["frequency"]
    return _resample(track, np.where(hertz > 0, hertz, np.nan), block)


def track_intensity(block: Block, rate: int) -> Samples:
    """Return the intensity in dB at each of the block's times."""
    track = parselmouth.Sound(block.samples, rate).to_intensity(_INTENSITY_FLOOR, STEP)
    return _resample(track, track.values[0], block)


def check_length(sound: Sound, end: float) -> None:
    """Raise an error if labels that end at this time are too long for the sound."""
    if end > sound.duration + _OVERRUN:
        raise sound.make_error(
            f"ends at {sound.duration:.2f} s, and its labels go on to {end:.2f} s. Check that the "
            f"two belong together, and {mention('sample_rate')}."
        )


def _resample(track: Any, values: Samples, block: Block) -> Samples:
    """Return the value of Praat's nearest frame for each of the block's times, or NaN if none."""
    frames = np.rint((block.times - block.start - track.x1) / track.dx).astype(int)
    is_in_track = (frames >= 0) & (frames < len(values))
    resampled: Samples = np.where(is_in_track, values.take(frames, mode="clip"), np.nan)
    return resampled


def _select(track: Samples, start: float, end: float) -> Samples:
    """Return the values from one time up to another, without those that are NaN."""
    values = track[_find_next_frame(start) : _find_next_frame(end)]
    return values[~np.isnan(values)]


def _find_next_frame(time: float) -> int:
    return max(math.ceil(time / STEP - _FLOAT_MARGIN), 0)


def _summarise(hertz: Samples, decibels: Samples) -> Row:
    """Return the columns for one span. The mean intensity is that of the energy, as in Praat."""
    mean_intensity = 10 * np.log10(np.mean(10 ** (decibels / 10))) if len(decibels) else None
    values = {
        "pitch": np.median(hertz) if len(hertz) else None,
        "pitch_min": min(hertz, default=None),
        "pitch_max": max(hertz, default=None),
        "intensity": mean_intensity,
        "intensity_max": max(decibels, default=None),
    }
    return {
        column: None if value is None else round(float(value), 1)
        for column, value in values.items()
    }
