"""Pitch and intensity for timed labels, from the sound beside them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from sylli.audio.settings import PITCH_FLOOR, SoundSettings
from sylli.corpus.sidecar_files import find_media_offset, find_sound
from sylli.errors import InputError, notice
from sylli.formats.recording import Medium
from sylli.phonology import Row
from sylli.wording import mention


def choose_settings(
    acoustics: bool, channel: int | None, pitch_floor: float, pitch_ceiling: float
) -> SoundSettings | None:
    """Check the keywords that concern sound. Return None if no sound is to be read."""
    settings = SoundSettings(channel, pitch_floor, pitch_ceiling)
    if acoustics:
        return settings
    if settings != SoundSettings(pitch_floor=PITCH_FLOOR):
        notice(
            f"{mention('channel')}, {mention('pitch_floor')} and {mention('pitch_ceiling')} "
            f"change nothing without {mention('acoustics')}."
        )
    return None


def measure_spans(
    labels_path: str,
    media: Sequence[Medium],
    spans: Iterable[tuple[float, float]],
    settings: SoundSettings,
) -> list[Row]:
    """Return the pitch and intensity columns for each span, which is in the labels' own time."""
    from sylli.audio.sound import Sound
    from sylli.audio.tracks import measure_acoustics

    path = find_sound(labels_path)
    if path is None:
        raise InputError(
            f"{mention('acoustics')} needs its sound. Put a .wav of the same name beside it."
        )
    offset = find_media_offset(media, path)
    spans_in_sound = [(start + offset, end + offset) for start, end in spans]
    return measure_acoustics(Sound(path, settings.channel), spans_in_sound, settings)
