"""A sound file, checked once and then read a block at a time."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, NamedTuple

import numpy as np
import soundfile
from numpy.typing import NDArray

from sylli.errors import InputError
from sylli.util.files import open_binary

Samples = NDArray[np.float64]
#: Tracks have a value every so many seconds, the first at time 0.
STEP = 0.01
_BLOCK, _MARGIN = 3000, 50
_SHORTEST, _LOWEST_RATE, _HIGHEST_RATE, _CHANNELS, _LONGEST = 0.1, 4000, 400_000, 16, 86_400
#: A recorder that streams writes such a length, since it does not know the real one.
_UNKNOWN_LENGTH = 0x7FFF0000


class Block(NamedTuple):
    samples: Samples
    #: The time of the first sample.
    start: float
    #: The times of a track that this block answers for. Its samples reach beyond them.
    times: Samples


class Sound:
    """`channel` counts from 1. With none, the channels are mixed."""

    def __init__(self, source: str, channel: int | None = None, content: bytes | None = None):
        self.source, self._channel, self._content = source, channel, content
        with self._opened() as (file, head):
            self.rate: int = file.samplerate
            self.duration: float = file.frames / self.rate
            declared = re.search(rb"sample_count -i (\d+)", head if head[:4] == b"NIST" else b"")
            sizes = re.search(r"(?:data|SSND) : (\d+) \(should be (\d+)", file.extra_info)
            if (declared and int(declared[1]) > file.frames) or (
                sizes and int(sizes[2]) + 16 < int(sizes[1]) < _UNKNOWN_LENGTH
            ):
                raise self._truncated()
            if channel is not None and not 0 < channel <= file.channels:
                raise self.make_error(
                    f"has no channel {channel}: it has {file.channels}. See --channel."
                )
            if not _LOWEST_RATE <= self.rate <= _HIGHEST_RATE or file.channels > _CHANNELS:
                raise self.make_error(
                    f"has {file.channels} channels at {self.rate} Hz. Convert it to at most "
                    f"{_CHANNELS} channels at {_LOWEST_RATE:,} to {_HIGHEST_RATE:,} Hz."
                )
        if self.duration < _SHORTEST:
            raise self.make_error(
                f"is too short: {self.duration:.3f} s. Give {_SHORTEST} s or more."
            )
        if self.duration > _LONGEST:
            raise self.make_error("is over a day long, or its header is damaged. Divide it.")

    def make_error(self, message: str) -> InputError:
        return InputError(message, self.source)

    def _truncated(self) -> InputError:
        return self.make_error("is truncated: it holds less sound than it declares. Copy it again.")

    @contextmanager
    def _opened(self) -> Iterator[tuple[soundfile.SoundFile, bytes]]:
        stream: IO[bytes]
        with (
            open_binary(self.source)
            if self._content is None
            else io.BytesIO(self._content) as stream
        ):
            head = stream.read(1024)
            stream.seek(0)
            try:
                with soundfile.SoundFile(stream) as file:
                    yield file, head
            except soundfile.SoundFileError:
                if b"shorten" in head:
                    raise self.make_error(
                        "is compressed SPHERE. Convert it with sph2pipe."
                    ) from None
                raise self.make_error(
                    "is no sound that can be read, or is truncated. Give WAV, FLAC or NIST SPHERE."
                ) from None

    def read(self, start: float, end: float) -> Samples:
        with self._opened() as (file, _):
            first, last = (min(max(round(t * self.rate), 0), file.frames) for t in (start, end))
            file.seek(first)
            channels = file.read(max(last - first, 0), "float32", always_2d=True)
        if len(channels) < last - first:
            raise self._truncated()
        if not np.isfinite(channels).all():
            raise self.make_error("has samples that are no numbers. Save it again.")
        own = np.asarray(channels[:, (self._channel or 1) - 1], np.float64)
        if self._channel or channels.shape[1] == 1:
            return own
        mixed: Samples = channels.mean(1, dtype=np.float64)
        # Channels in opposite phase would cancel.
        return own if mixed @ mixed < 0.001 * (own @ own) else mixed

    def blocks(self) -> Iterator[Block]:
        count, is_silent = int(self.duration / STEP) + 1, True
        for first in range(0, count, _BLOCK):
            start = max(first - _MARGIN, 0) * STEP
            samples = self.read(start, (first + _BLOCK + _MARGIN) * STEP)
            is_silent = is_silent and float(np.ptp(samples)) < 1e-4
            frames = np.arange(first, min(first + _BLOCK, count), dtype=np.float64)
            yield Block(samples, start, frames * STEP)
        if is_silent:
            raise self.make_error("is silent. Check the recording, and the channel.")

    def clip(self, start: float, end: float) -> bytes:
        """A stretch as a WAV file."""
        soundfile.write(buffer := io.BytesIO(), self.read(start, end), self.rate, format="WAV")
        return buffer.getvalue()
