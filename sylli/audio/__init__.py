"""The signal. Its modules need the extra `audio`, and are imported only when it is used."""

from __future__ import annotations

from importlib.util import find_spec

from sylli.errors import missing_extra_error

EXTENSIONS = (".wav", ".flac", ".sph", ".nist", ".aiff", ".aif", ".ogg", ".mp3")


def require(feature: str) -> None:
    if not all(map(find_spec, ("numpy", "parselmouth", "scipy", "soundfile"))):
        raise missing_extra_error(feature, "audio")
