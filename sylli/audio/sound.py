"""A sound file, which is checked once and then read a block at a time."""

from __future__ import annotations

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, NamedTuple

import numpy as np
import soundfile
from numpy.typing import NDArray

from sylli.audio.truncation import is_truncated
from sylli.errors import InputError, notice
from sylli.util.files import open_binary
from sylli.wording import advise, mention

Samples = NDArray[np.float64]
#: Samples with a column for each channel.
_Channels = NDArray[np.float32]
#: A track has a frame every so many seconds, the first at time 0.
STEP = 0.01
#: A block has so many frames, and so many more at each end for the analysis windows.
_BLOCK_FRAMES = 3000
_MARGIN_FRAMES = 50
_MIN_SECONDS = 0.1
_MAX_SECONDS = 24 * 60 * 60
_MIN_RATE = 4000
_MAX_RATE = 400_000
_MAX_CHANNELS = 16
_HEADER_BYTES = 1024
#: Samples that all lie within this range are silence.
_SILENT_RANGE = 1e-4
#: Channels are in opposite phase if their mix has less than this share of the first one's energy.
_CANCELLED_SHARE = 0.001
#: A channel is unused if it has less than this share of the loudest one's energy.
_UNUSED_SHARE = 0.001
#: Channels that correlate less than this are not one sound at different volumes.
_SAME_SOUND_CORRELATION = 0.9


class Block(NamedTuple):
    """An excerpt of a sound that is short enough to analyse at once.

    Attributes:
        samples: The sound, which reaches a little beyond `times` at both ends.
        start: The time of the first sample.
        times: The times of the frames that are to be measured in this block.
    """

    samples: Samples
    start: float
    times: Samples


class Sound:
    """One channel of a sound file, or the mix of all its channels.

    Args:
        source: The file's path, or for an upload its name.
        channel: The channel, counted from 1. With None, the channels are mixed.
        content: The file's bytes, if it is not to be read from disk.

    Attributes:
        rate: Samples per second.
        duration: The length in seconds.
    """

    def __init__(self, source: str, channel: int | None = None, content: bytes | None = None):
        self.source = source
        self._channel = channel
        self._content = content
        with self._open() as (file, stream):
            self.rate: int = file.samplerate
            self.duration: float = file.frames / self.rate
            if is_truncated(file, stream):
                raise self._make_truncation_error()
            self._check_limits(file.channels)

    def make_error(self, message: str) -> InputError:
        """Return an error that names this file."""
        return InputError(message, self.source)

    def read(self, start: float, end: float) -> Samples:
        """Return the samples between two times, as far as the sound reaches."""
        return self._select_or_mix(self._read_channels(start, end))

    def _read_channels(self, start: float, end: float) -> _Channels:
        with self._open() as (file, _):
            first = min(max(round(start * self.rate), 0), file.frames)
            stop = min(max(round(end * self.rate), first), file.frames)
            file.seek(first)
            channels: _Channels = file.read(stop - first, "float32", always_2d=True)
        if len(channels) < stop - first:
            raise self._make_truncation_error()
        if not np.isfinite(channels).all():
            raise self.make_error("has samples that are not numbers. Save it again.")
        return channels

    def _select_or_mix(self, channels: _Channels) -> Samples:
        single = np.asarray(channels[:, (self._channel or 1) - 1], np.float64)
        if self._channel or channels.shape[1] == 1:
            return single
        mixed: Samples = channels.mean(axis=1, dtype=np.float64)
        has_cancelled = mixed @ mixed < _CANCELLED_SHARE * (single @ single)
        return single if has_cancelled else mixed

    def blocks(self) -> Iterator[Block]:
        """Yield the whole sound in blocks. If all of them were silent, raise an error.

        A notice says so if channels that hold different sounds were mixed.
        """
        frame_count = int(self.duration / STEP) + 1
        is_silent = True
        mixes_sounds = False
        for first in range(0, frame_count, _BLOCK_FRAMES):
            start = max(first - _MARGIN_FRAMES, 0) * STEP
            channels = self._read_channels(start, (first + _BLOCK_FRAMES + _MARGIN_FRAMES) * STEP)
            mixes_sounds = mixes_sounds or (self._channel is None and _channels_differ(channels))
            samples = self._select_or_mix(channels)
            is_silent = is_silent and float(np.ptp(samples)) < _SILENT_RANGE
            frames = np.arange(first, min(first + _BLOCK_FRAMES, frame_count), dtype=np.float64)
            yield Block(samples, start, frames * STEP)
        if is_silent:
            raise self.make_error("is silent. Check the recording, and the channel.")
        if mixes_sounds:
            notice(
                f"{self.source}: its channels differ, and were mixed. If each holds a speaker, "
                f"{advise('pass', 'channel', 1)} or {mention('channel', 2)}, and with labels that "
                f"speaker's {mention('tier')}."
            )

    def clip(self, start: float, end: float) -> bytes:
        """Return an excerpt as the bytes of a WAV file."""
        buffer = io.BytesIO()
        soundfile.write(buffer, self.read(start, end), self.rate, format="WAV")
        return buffer.getvalue()

    @contextmanager
    def _open(self) -> Iterator[tuple[soundfile.SoundFile, IO[bytes]]]:
        """Give the open sound and its bytes, and explain any failure to decode it."""
        stream: IO[bytes]
        opened = open_binary(self.source) if self._content is None else io.BytesIO(self._content)
        with opened as stream:
            header = stream.read(_HEADER_BYTES)
            stream.seek(0)
            try:
                with soundfile.SoundFile(stream) as file:
                    yield file, stream
            except soundfile.SoundFileError:
                if b"shorten" in header:
                    message = "is compressed SPHERE. Convert it with sph2pipe."
                    raise self.make_error(message) from None
                raise self.make_error(
                    "is not a readable sound file, or is truncated. Give WAV, FLAC or NIST SPHERE."
                ) from None

    def _check_limits(self, channels: int) -> None:
        if self._channel is not None and not 0 < self._channel <= channels:
            message = (
                f"has no channel {self._channel}: it has {channels}. See {mention('channel')}."
            )
            raise self.make_error(message)
        if not _MIN_RATE <= self.rate <= _MAX_RATE or channels > _MAX_CHANNELS:
            raise self.make_error(
                f"has {channels} channels at {self.rate} Hz. Convert it to at most "
                f"{_MAX_CHANNELS} channels at {_MIN_RATE:,} to {_MAX_RATE:,} Hz."
            )
        if self.duration < _MIN_SECONDS:
            message = f"is too short: {self.duration:.3f} s. Give {_MIN_SECONDS} s or more."
            raise self.make_error(message)
        if self.duration > _MAX_SECONDS:
            raise self.make_error(
                "is over a day long, or its header is damaged. Split it into shorter files."
            )

    def _make_truncation_error(self) -> InputError:
        return self.make_error("is truncated: it holds less sound than it declares. Copy it again.")


def _channels_differ(channels: _Channels) -> bool:
    """Return whether two channels that are in use hold different sounds, such as two speakers."""
    if channels.shape[1] == 1:
        return False
    energies = channels.var(axis=0)
    used = channels[:, energies > max(_UNUSED_SHARE * energies.max(), _SILENT_RANGE**2)]
    return used.shape[1] > 1 and bool(abs(np.corrcoef(used.T)).min() < _SAME_SOUND_CORRELATION)
