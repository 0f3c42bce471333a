"""Reading and analysing sound: `sound` reads it, `tracks` measures it, and `peaks` finds nuclei.

Those modules need the extra `audio`, so they are imported only when they are used.
"""

from __future__ import annotations

from importlib.util import find_spec

from sylli.errors import missing_extra_error

EXTENSIONS = (".wav", ".flac", ".sph", ".nist", ".aiff", ".aif", ".ogg", ".mp3")


def require(feature: str) -> None:
    """Raise an error that names the feature if the extra `audio` is not installed."""
    if not all(map(find_spec, ("numpy", "parselmouth", "scipy", "soundfile"))):
        raise missing_extra_error(feature, "audio")
