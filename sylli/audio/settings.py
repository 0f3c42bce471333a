"""The settings with which sound is analysed. This module needs no extra."""

from __future__ import annotations

from dataclasses import asdict, dataclass

from sylli.errors import OptionError, as_number
from sylli.wording import mention

#: Praat's own range in Hz, which is the default for measuring pitch.
PITCH_FLOOR = 75
PITCH_CEILING = 600
#: The default floor for finding nuclei. It is lower, since a voice below it has no nucleus at all.
VOICING_FLOOR = 60
#: How far the level must fall between two nuclei, in dB, as in de Jong and Wempe (2009).
DIP = 2
#: The shortest pause in the signal, in seconds.
MIN_PAUSE = 0.3
#: Praat needs three periods of the floor, and the shortest sound that is read lasts 0.1 s.
_LOWEST_FLOOR = 30


@dataclass(frozen=True)
class SoundSettings:
    """How a sound is read and analysed. The defaults are those for finding nuclei.

    Attributes:
        channel: The channel to read, counted from 1. With None, the channels are mixed.
        pitch_floor: The lowest pitch that is looked for, in Hz.
        pitch_ceiling: The highest pitch that is looked for, in Hz.
        dip: How far the level must fall between two nuclei, in dB.
        min_pause: The shortest silence that is a pause, in seconds.
    """

    channel: int | None = None
    pitch_floor: float = VOICING_FLOOR
    pitch_ceiling: float = PITCH_CEILING
    dip: float = DIP
    min_pause: float = MIN_PAUSE

    def __post_init__(self) -> None:
        for name, value in asdict(self).items():
            if value is not None or name != "channel":
                # The class is frozen. Python's own numbers, unlike NumPy's, can go into JSON.
                object.__setattr__(self, name, as_number("--" + name.replace("_", "-"), value))
        if self.channel is not None and not (isinstance(self.channel, int) and self.channel > 0):
            raise OptionError(
                f"{mention('channel')} is counted from 1. Pass 1 for left, or 2 for right."
            )
        if self.pitch_floor < _LOWEST_FLOOR:
            raise OptionError(
                f"{mention('pitch_floor')} must be {_LOWEST_FLOOR} Hz or more, as in 60."
            )
        if self.pitch_ceiling <= self.pitch_floor:
            raise OptionError(
                f"{mention('pitch_ceiling')} ({self.pitch_ceiling:g} Hz) must be above "
                f"{mention('pitch_floor')} ({self.pitch_floor:g} Hz)."
            )
        if self.dip <= 0:
            raise OptionError(f"{mention('dip')} must be above 0 dB, as in 2.")
        if self.min_pause < 0:
            raise OptionError(f"{mention('min_pause')} must be 0 seconds or more, as in 0.25.")

    def describe(self) -> str:
        """Return in words, for a report, the settings that decide which nuclei are found."""
        channel = f"channel {self.channel}" if self.channel else "all channels"
        pitch = f"pitch {self.pitch_floor:g} to {self.pitch_ceiling:g} Hz"
        return f"{channel}, {pitch}, dip {self.dip:g} dB"
