"""The sound of a timed file: a window on its envelope, and a syllable to play."""

from __future__ import annotations

from base64 import b64encode
from typing import TYPE_CHECKING

from sylli import audio
from sylli.errors import OptionError
from sylli.gui.call import Call, Reply

if TYPE_CHECKING:
    from sylli.audio.sound import Sound

#: In seconds. A small compressed file can hold hours.
_LONGEST, _LONGEST_CLIP, _LONGEST_WINDOW = 1800, 10, 60


def _sound(call: Call) -> Sound:
    audio.require("Sound")
    from sylli.audio.sound import Sound

    sound = Sound(call.upload.name, content=call.upload.content)
    if sound.duration > _LONGEST:
        raise sound.make_error(f"is over {_LONGEST // 60} minutes long. Use `sylli nuclei`.")
    return sound


def window(call: Call) -> Reply:
    sound = _sound(call)
    from sylli.audio.peaks import measure_envelope
    from sylli.audio.sound import STEP

    levels, peaks, _ = call.upload.prepared("envelope", lambda: measure_envelope(sound))
    first = max(int((call.number("start") or 0) / STEP), 0)
    last = first + int(min(max(call.number("length") or 3, 0), _LONGEST_WINDOW) / STEP) + 2
    return {
        "start": first * STEP,
        "step": STEP,
        "levels": levels[first:last].round(1).tolist(),
        "top": float(levels.max()),
        "peaks": [at - first for at in peaks if first <= at < last],
        "count": len(peaks),
        "duration": sound.duration,
    }


def clip(call: Call) -> Reply:
    sound, start, end = _sound(call), call.number("start") or 0, call.number("end") or 0
    if not max(start, 0) < min(end, sound.duration):
        raise OptionError(
            "This interval lies outside the sound. Check that the files belong together."
        )
    return {"wav": b64encode(sound.clip(start, min(end, start + _LONGEST_CLIP))).decode()}
