"""Reads and writes the container of every model: gzipped JSON with a kind and a version."""

from __future__ import annotations

import gzip
import json
import zlib
from typing import Any

from sylli.errors import ModelError
from sylli.util import limits
from sylli.util.files import FilePath, read_bytes, write_file

FORMAT = 1
_GZIP_SIGNATURE = b"\x1f\x8b"
#: Makes zlib expect a gzip header.
_GZIP_WINDOW_BITS = zlib.MAX_WBITS | 16


def write_model_file(path: FilePath, kind: str, data: dict[str, Any]) -> None:
    """Write a model's data, marked with its kind and the format version."""
    content = {"kind": kind, "format": FORMAT, **data}
    text = json.dumps(content, ensure_ascii=False, separators=(",", ":"))
    # With no time stamp, the same training gives the same bytes.
    write_file(path, gzip.compress(text.encode(), mtime=0))


def read_model_file(path: FilePath, kind: str) -> dict[str, Any]:
    """Read a model's data, and refuse a file of another kind or a later version."""
    return unpack_model_file(read_bytes(path, limits.MODEL_BYTES), str(path), kind)


def unpack_model_file(
    raw: bytes, source: str, kind: str, limit: int | None = None
) -> dict[str, Any]:
    """Decompress and check the bytes of a model file, which may unpack to `limit` bytes."""
    limit = limit or limits.MODEL_BYTES
    damaged = ModelError(f"is not a {kind}, or is damaged. Train it again.", source)
    try:
        if raw.startswith(_GZIP_SIGNATURE):
            unpacker = zlib.decompressobj(_GZIP_WINDOW_BITS)
            raw = unpacker.decompress(raw, limit + 1)
            if not unpacker.eof and len(raw) <= limit:
                raise damaged
        # Small values cost far more in memory than in the file, so they are counted first.
        if len(raw) > limit or sum(map(raw.count, b",[{")) > limits.MODEL_VALUES:
            raise ModelError(
                f"is over the limit of {limit // limits.MEGABYTE} MB unpacked, or of "
                f"{limits.MODEL_VALUES:,} values. Train on fewer words.",
                source,
            )
        data = json.loads(raw)
    except (zlib.error, ValueError, RecursionError):
        raise damaged from None
    if not isinstance(data, dict) or data.get("kind") != kind:
        raise damaged
    version = data.get("format")
    if isinstance(version, int) and version > FORMAT:
        raise ModelError(
            f"is from a later version: it has format {version}, and this Sylli reads {FORMAT}. "
            "Upgrade Sylli.",
            source,
        )
    if version != FORMAT:
        raise damaged
    return data
