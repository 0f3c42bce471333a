"""Pitch and intensity over time, as Praat measures them."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
import parselmouth

from sylli.audio.sound import STEP, Block, Samples, Sound
from sylli.phonology import Row

#: Praat's own defaults, in Hz.
_FLOOR, _CEILING, _INTENSITY_FLOOR = 75, 600, 100


def _at(track: Any, values: Samples, block: Block) -> Samples:
    """A track's nearest frame for each of the block's times. Beyond its frames, no number."""
    index = np.rint((block.times - block.start - track.x1) / track.dx).astype(int)
    found: Samples = np.where(
        (index >= 0) & (index < len(values)), values.take(index, mode="clip"), np.nan
    )
    return found


def pitch(block: Block, rate: int, step: float = STEP, **thresholds: float) -> Samples:
    """In Hz, and no number where there is no voice."""
    track = parselmouth.Sound(block.samples, rate).to_pitch_ac(
        step, _FLOOR, pitch_ceiling=_CEILING, **thresholds
    )
    values = track.selected_array["frequency"]
    return _at(track, np.where(values > 0, values, np.nan), block)


def intensity(block: Block, rate: int) -> Samples:
    """In dB."""
    track = parselmouth.Sound(block.samples, rate).to_intensity(_INTENSITY_FLOOR, STEP)
    return _at(track, track.values[0], block)


def check_length(sound: Sound, end: float) -> None:
    if end > sound.duration + 0.1:
        raise sound.make_error(
            f"ends at {sound.duration:.2f} s, and its labels go on to {end:.2f} s. "
            "Check that the two belong together, and --sample-rate."
        )


def acoustics(sound: Sound, spans: Iterable[tuple[float, float]]) -> list[Row]:
    """Each span's pitch and intensity. The mean intensity is that of the energy."""
    pairs = [(pitch(block, sound.rate), intensity(block, sound.rate)) for block in sound.blocks()]
    tracks, rows = [np.concatenate(parts) for parts in zip(*pairs, strict=True)], list[Row]()
    for start, end in spans:
        check_length(sound, end)
        frames = slice(*(max(math.ceil(time / STEP - 1e-6), 0) for time in (start, end)))
        hertz, levels = (own[~np.isnan(own)] for own in (track[frames] for track in tracks))
        values = {
            "pitch": np.median(hertz) if len(hertz) else None,
            "pitch_min": min(hertz, default=None),
            "pitch_max": max(hertz, default=None),
            "intensity": 10 * np.log10(np.mean(10 ** (levels / 10))) if len(levels) else None,
            "intensity_max": max(levels, default=None),
        }
        rows.append({k: None if v is None else round(float(v), 1) for k, v in values.items()})
    return rows
