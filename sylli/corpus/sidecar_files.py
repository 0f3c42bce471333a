"""The files beside a label file that share its name, and give its sound, sample rate or words."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import IO

from sylli import audio, formats
from sylli.errors import InputError, notice, warn_of_doubt
from sylli.formats.recording import Medium, Rate, Tier
from sylli.util.files import open_binary, read_text
from sylli.util.memory_folder import is_file
from sylli.wording import advise

#: SPPAS names its output after the sound and its own step, as in `talk-palign.xra`.
_SPPAS_STEP = re.compile(r"-(palign|merge|salign|syll)(?=\.\w+$)")
_HEADER_BYTES = 1024
#: A WAV file is a series of chunks after a header of 12 bytes. So many are searched for the rate.
_FIRST_WAV_CHUNK = 12
_MAX_WAV_CHUNKS = 100


def find_sidecar(path: str, *extensions: str) -> str | None:
    """Return another file with the same name and one of these extensions, in any usual case."""
    stem = os.path.splitext(path)[0]
    for extension in extensions:
        for variant in (extension.lower(), extension.upper(), extension.title()):
            candidate = stem + variant
            if candidate != path and is_file(candidate):
                return candidate
    return None


def list_namesakes(stem: str) -> list[str]:
    """Return the files whose path is this one and an extension."""
    folder, name = os.path.split(stem)
    try:
        names = _group_by_stem(os.path.abspath(folder), os.stat(folder or ".").st_mtime_ns)
    except OSError:
        return []
    paths = [os.path.join(folder, found) for found in names.get(name, ())]
    return list(filter(is_file, paths))


@lru_cache(maxsize=4)
def _group_by_stem(folder: str, time_of_change: int) -> dict[str, list[str]]:
    """List a folder once for all its files. Its last change is only there to be part of the key."""
    names: dict[str, list[str]] = {}
    for name in sorted(os.listdir(folder)):
        names.setdefault(os.path.splitext(name)[0], []).append(name)
    return names


def find_sound(path: str) -> str | None:
    """Return the sound file that belongs to a label file."""
    without_step = _SPPAS_STEP.sub("", path)
    return find_sidecar(path, *audio.EXTENSIONS) or find_sidecar(without_step, *audio.EXTENSIONS)


def find_media_offset(media: Sequence[Medium], sound: str) -> float:
    """Return the seconds to add to a label's time, to get its time in this sound.

    The offset is that of the linked file with the sound's name. Failing that, the sound is taken
    to be converted from a file with its stem, or to be a linked sound under a new name, or else
    to be extracted from a linked video.
    """
    name = os.path.basename(sound).casefold()
    stem = os.path.splitext(name)[0]
    candidates = (
        [medium for medium in media if medium.name.casefold() == name]
        or [medium for medium in media if os.path.splitext(medium.name)[0].casefold() == stem]
        or [medium for medium in media if formats.extension(medium.name) in audio.EXTENSIONS]
        or media
    )
    if len({medium.offset for medium in candidates}) > 1:
        warn_of_doubt(
            f"{sound}: its labels link to other files, whose offsets differ. That of "
            f"{candidates[0].name} was used. Link this sound in ELAN."
        )
    return candidates[0].offset if candidates else 0


def read_words(path: str, rate: Rate) -> Tier | None:
    """Return the words of a file whose format keeps them in another, as TIMIT's .phn does."""
    extension = formats.extension(path)
    beside = [name for format in formats.FORMATS for name in format.word_files.get(extension, ())]
    words_path = find_sidecar(path, *beside)
    if words_path is None:
        return None
    try:
        return formats.parse(read_text(words_path), words_path, rate).tiers[0]
    except (InputError, IndexError):
        notice(f"{words_path} cannot be read, so {path} has no words.")
        return None


def read_sample_rate(path: str) -> int | None:
    """Return the sample rate of the sound beside a label file, or None if there is no sound.

    The header is read by hand, so that no extra is needed. The `wave` module would not do: it
    refuses floating-point WAV, and TIMIT's .wav files are really NIST SPHERE.
    """
    sound = find_sidecar(path, ".wav", ".sph", ".flac")
    if sound is None:
        return None
    with open_binary(sound) as stream:
        rate = _read_header_rate(stream)
    if not rate:
        name = os.path.basename(sound)
        raise InputError(
            f"{name} has no sample rate that can be read. {advise('Pass', 'sample_rate')}."
        )
    return rate


def _read_header_rate(stream: IO[bytes]) -> int | None:
    header = stream.read(_HEADER_BYTES)
    if header[8:12] == b"WAVE":
        return _read_wav_rate(stream)
    if header.startswith(b"fLaC"):
        # The rate is the first 20 bits of these three bytes.
        return int.from_bytes(header[18:21], "big") >> 4
    if header.startswith(b"NIST") and (match := re.search(rb"sample_rate -i (\d{1,9})", header)):
        return int(match[1])
    return None


def _read_wav_rate(stream: IO[bytes]) -> int | None:
    """Find the format chunk. Each chunk has a name, a size, and data padded to an even length."""
    offset = _FIRST_WAV_CHUNK
    for _ in range(_MAX_WAV_CHUNKS):
        stream.seek(offset)
        name = stream.read(4)
        size = int.from_bytes(stream.read(4), "little")
        if name == b"fmt ":
            stream.read(4)  # The encoding and the number of channels come before the rate.
            return int.from_bytes(stream.read(4), "little")
        offset = stream.tell() + size + size % 2
    return None
