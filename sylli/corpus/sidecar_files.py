"""The files of one recording, which share a name: its sound, and its sample rate."""

from __future__ import annotations

import os
import re

from sylli import audio
from sylli.errors import InputError
from sylli.util.files import open_binary


def sibling(path: str, *extensions: str) -> str | None:
    """A file of the same name with another extension, in either case."""
    stem = os.path.splitext(path)[0]
    names = (stem + case(one) for one in extensions for case in (str.lower, str.upper, str.title))
    return next((name for name in names if name != path and os.path.isfile(name)), None)


def sound_beside(path: str) -> str | None:
    """SPPAS adds the name of its step to that of the sound."""
    plain = re.sub(r"-(palign|merge|salign|syll)(?=\.\w+$)", "", path)
    return sibling(path, *audio.EXTENSIONS) or sibling(plain, *audio.EXTENSIONS)


def sample_rate_beside(path: str) -> int | None:
    """Only the header is read. The wave module refuses float WAV, and TIMIT's WAV is SPHERE."""
    if (sound := sibling(path, ".wav", ".sph", ".flac")) is None:
        return None
    with open_binary(sound) as stream:
        head = stream.read(1024)
        sphere = head.startswith(b"NIST") and re.search(rb"sample_rate -i (\d{1,9})", head)
        rate, at = int(sphere[1]) if sphere else 0, 12
        if head.startswith(b"fLaC"):
            rate = int.from_bytes(head[18:21], "big") >> 4
        for _ in range(100 if head[8:12] == b"WAVE" else 0):
            stream.seek(at)
            chunk = stream.read(16)
            if chunk.startswith(b"fmt "):
                rate = int.from_bytes(chunk[12:], "little")
                break
            size = int.from_bytes(chunk[4:8], "little")
            at += 8 + size + size % 2
    if not rate:
        name = os.path.basename(sound)
        raise InputError(f"{name} has no sample rate that can be read. Pass --sample-rate.")
    return rate
