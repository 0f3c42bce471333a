"""Tells whether a sound file was cut short. libsndfile reads what is there, and does not say."""

from __future__ import annotations

import os
import re
from typing import IO

import soundfile

_HEADER_BYTES = 1024
#: A recorder that streams declares at least this length, since it does not know the real one.
_UNKNOWN_LENGTH = 0x7FFF0000
#: So many bytes may be missing from a file that is not called truncated.
_MISSING_BYTES = 16
_LONGEST_OGG_PAGE = 65_307
_OGG_HEADER_BYTES = 27
_OGG_LAST_PAGE_FLAG = 4


def is_truncated(file: soundfile.SoundFile, stream: IO[bytes]) -> bool:
    """Return whether a file holds less sound than it declares, or lacks its end."""
    size = stream.seek(0, os.SEEK_END)
    stream.seek(0)
    header = stream.read(_HEADER_BYTES)
    if header.startswith(b"OggS"):
        stream.seek(max(size - _LONGEST_OGG_PAGE, 0))
        return not _has_last_ogg_page(stream.read())
    if header.startswith((b"RF64", b"BW64")) and header[12:16] == b"ds64":
        # The first chunk has the sizes of the file and of its sound, in eight bytes each.
        sound_size = int.from_bytes(header[28:36], "little")
        sound_start = max(header.find(b"data"), 0) + 8
        return size + _MISSING_BYTES < sound_start + sound_size < 2**63 - 1
    if header.startswith(b"NIST"):
        declared = re.search(rb"sample_count -i (\d+)", header)
        if declared and int(declared[1]) > file.frames:
            return True
    # For WAV and AIFF, libsndfile notes the two sizes in its log.
    sizes = re.search(
        r"(?:data|SSND) : (?P<declared>\d+) \(should be (?P<actual>\d+)", file.extra_info
    )
    if sizes is None:
        return False
    return int(sizes["actual"]) + _MISSING_BYTES < int(sizes["declared"]) < _UNKNOWN_LENGTH


def _has_last_ogg_page(tail: bytes) -> bool:
    """Return whether the end of a file has a whole page that is marked as the last."""
    for match in re.finditer(b"OggS\0", tail):
        page = tail[match.start() :]
        if len(page) > _OGG_HEADER_BYTES and page[5] & _OGG_LAST_PAGE_FLAG:
            # The header ends with the number of segments, and their lengths follow it.
            body_start = _OGG_HEADER_BYTES + page[_OGG_HEADER_BYTES - 1]
            if len(page) >= body_start + sum(page[_OGG_HEADER_BYTES:body_start]):
                return True
    return False
