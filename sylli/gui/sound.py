"""Serves an uploaded recording: an excerpt of its loudness envelope, or a clip to play."""

from __future__ import annotations

from base64 import b64encode
from typing import TYPE_CHECKING

from sylli import audio
from sylli.audio.settings import PITCH_CEILING, VOICING_FLOOR, SoundSettings
from sylli.errors import OptionError
from sylli.gui.call import Call, Reply

if TYPE_CHECKING:
    from sylli.audio.sound import Sound

#: In seconds. A small compressed file can hold hours.
_LONGEST_SOUND = 1800
_LONGEST_CLIP = 10
_LONGEST_EXCERPT = 60
#: The seconds shown if the page does not say.
DEFAULT_EXCERPT = 3
#: Steps added after an excerpt, so that its curve reaches the right edge after rounding.
_EXTRA_STEPS = 2


def _read_settings(call: Call) -> SoundSettings:
    channel = call.number("channel")
    return SoundSettings(
        channel=None if channel is None else int(channel),
        pitch_floor=call.number("pitch_floor") or VOICING_FLOOR,
        pitch_ceiling=call.number("pitch_ceiling") or PITCH_CEILING,
    )


def _open_sound(call: Call) -> Sound:
    """Open the uploaded recording, and refuse one that is too long."""
    audio.require("Sound")
    from sylli.audio.sound import Sound

    sound = Sound(call.upload.name, _read_settings(call).channel, call.upload.content)
    if sound.duration > _LONGEST_SOUND:
        raise sound.make_error(f"is over {_LONGEST_SOUND // 60} minutes long. Use `sylli nuclei`.")
    return sound


def show_excerpt(call: Call) -> Reply:
    """Reply with the envelope and its peaks, for `length` seconds from `start`."""
    sound = _open_sound(call)
    from sylli.audio.peaks import measure_envelope
    from sylli.audio.sound import STEP

    settings = _read_settings(call)
    envelope = call.upload.compute_once(
        "envelope", settings, lambda: measure_envelope(sound, settings)
    )
    seconds = min(max(call.number("length") or DEFAULT_EXCERPT, 0), _LONGEST_EXCERPT)
    first = max(int((call.number("start") or 0) / STEP), 0)
    last = first + int(seconds / STEP) + _EXTRA_STEPS
    return {
        "start": first * STEP,
        "step": STEP,
        "levels": envelope.levels[first:last].round(1).tolist(),
        "top": float(envelope.levels.max()),
        "peaks": [peak - first for peak in envelope.peaks if first <= peak < last],
        "count": len(envelope.peaks),
        "duration": sound.duration,
    }


def extract_clip(call: Call) -> Reply:
    """Reply with the sound from `start` to `end`, as a WAV file in Base64."""
    sound = _open_sound(call)
    start = call.number("start") or 0
    end = call.number("end") or 0
    if not max(start, 0) < min(end, sound.duration):
        raise OptionError(
            "This interval lies outside the sound. Check that the files belong together."
        )
    return {"wav": b64encode(sound.clip(start, min(end, start + _LONGEST_CLIP))).decode()}
