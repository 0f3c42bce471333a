"""The one way that text is opened, and the one way that files are written."""

from __future__ import annotations

import codecs
import io
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import IO, NamedTuple

from sylli.errors import InputError, OptionError, SylliError, check_type, notice
from sylli.util import limits

FilePath = str | os.PathLike[str]

_BLOCK_BYTES = 1 << 16
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROLS = bytes([*range(9), *range(14, 26)])


def _encoding(head: bytes) -> str:
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    # UTF-16 with no mark: in Latin script the high byte of most characters is 0 to 3.
    for high, low, encoding in ((1, 0, "utf-16-le"), (0, 1, "utf-16-be")):
        highs = head[high:400:2]
        small = sum(byte < 4 for byte in highs)
        if 0 in highs and small > 0.8 * len(highs) and head[low:400:2].count(0) < 0.1 * len(highs):
            return encoding
    return "utf-8"


def _decoded(stream: io.BufferedIOBase, source: str, quiet: bool = False) -> Iterator[str]:
    """Decode a stream as it arrives, with LF for every kind of line end."""
    data = stream.read1(_BLOCK_BYTES)
    if data and len(data) < 4 and not data.endswith(b"\n"):
        data += stream.read1(_BLOCK_BYTES)
    encoding = _encoding(data)
    decoder = codecs.getincrementaldecoder(encoding)()
    newlines = io.IncrementalNewlineDecoder(None, translate=True)
    binary = InputError("this is binary data, not text. Give a text file.", source)
    if encoding == "utf-8" and len(data.translate(None, _CONTROLS)) < 0.97 * len(data) - 1:
        raise binary
    only_ascii, line = True, 1
    while True:
        try:
            text = decoder.decode(data, final=not data)
        except UnicodeDecodeError as error:
            data, before = error.object, error.object[: error.start]
            if encoding.startswith(("utf-8", "cp")) and b"\0" in data:
                raise binary from None
            if encoding != "utf-8" or not (only_ascii and before.isascii()):
                raise InputError(
                    f"byte 0x{data[error.start]:02X} is not valid {encoding}: the file is cut "
                    "short or mixes encodings. Save it again as UTF-8.",
                    source,
                    line + before.count(b"\n"),
                ) from None
            if not quiet:
                notice(f"{source}: not UTF-8, so read as Windows-1252 (Latin-1).")
            encoding = "cp1252"
            decoder = codecs.getincrementaldecoder(encoding)()
            continue
        if "\0" in text:
            raise binary
        only_ascii = only_ascii and text.isascii()
        text = newlines.decode(text, final=not data)
        line += text.count("\n")
        yield text
        if not data:
            return
        data = stream.read1(_BLOCK_BYTES)


def read_blocks(stream: io.BufferedIOBase, source: str) -> Iterator[tuple[int, str]]:
    """Yield runs of whole lines, each ending in LF, with the number of the first."""
    line, rest = 1, ""
    for text in _decoded(stream, source):
        first = text.find("\n")
        if len(rest) + (len(text) if first < 0 else first) > limits.LINE_LENGTH:
            raise line_too_long_error(source, line)
        end = text.rfind("\n") + 1
        if end:
            yield line, rest + text[:end]
            line += text.count("\n")
            rest = ""
        rest += text[end:]
    if rest:
        yield line, rest + "\n"


def read_lines(stream: io.BufferedIOBase, source: str) -> Iterator[tuple[int, str]]:
    """Yield each line, without its end, after its number."""
    for first, block in read_blocks(stream, source):
        yield from enumerate(block[:-1].split("\n"), first)


def line_too_long_error(
    source: str | None = None, line: int | None = None, limit: int = limits.LINE_LENGTH
) -> InputError:
    message = f"the line is longer than {limit:,} characters. Break it at a pause."
    return InputError(message, source, line)


def decode(data: bytes, source: str) -> str:
    return "".join(_decoded(io.BytesIO(data), source))


@contextmanager
def open_binary(path: FilePath) -> Iterator[io.BufferedReader]:
    try:
        stream = open(path, "rb")  # noqa: SIM115 - only the opening's errors are reworded
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"cannot be read ({cause}). Check the path.", str(path)) from None
    with stream:
        yield stream


def read_bytes(path: FilePath, limit: int) -> bytes:
    with open_binary(path) as stream:
        too_large = os.fstat(stream.fileno()).st_size > limit
        data = bytearray()
        while not too_large and (block := stream.read(1 << 20)):
            data += block
            too_large = len(data) > limit
    if too_large:
        size = limit // limits.MEGABYTE
        raise InputError(f"is over the limit of {size} MB for such a file. Divide it.", str(path))
    return bytes(data)


def read_text(path: FilePath, limit: int = limits.FILE_BYTES) -> str:
    return decode(read_bytes(path, limit), str(path))


class WordList(NamedTuple):
    """A file's lines, or the words that were given in its place."""

    source: str | None
    lines: tuple[str, ...]


def read_word_list(given: FilePath | Iterable[str] | WordList) -> WordList:
    """A mapping gives a line of two columns for each of its items."""
    if isinstance(given, WordList):
        return given
    if isinstance(given, str | os.PathLike):
        return WordList(os.fspath(given), tuple(read_text(given, limits.WORDS_BYTES).split("\n")))
    if isinstance(given, Mapping):
        given = [f"{word}\t{divided}" for word, divided in given.items()]
    lines = tuple(given) if isinstance(given, Iterable) else (given,)
    for line in lines:
        check_type(line, str, "a path or a list of words")
    return WordList(None, lines)


def read_head(path: FilePath, size: int) -> str:
    """The first characters of a text file, and nothing for audio and the like."""
    with open_binary(path) as stream:
        try:
            head = next(_decoded(stream, str(path), quiet=True))[:size]
        except InputError:
            return ""
    return "" if head.startswith("NIST_1A") else head


def check_output(path: FilePath, force: bool, inputs: Iterable[FilePath | None] = ()) -> None:
    """Refuse to replace an input, or any file without `force`."""
    if not os.path.exists(path):
        return
    for source in inputs:
        if source is not None and os.path.exists(source) and os.path.samefile(path, source):
            raise OptionError(
                "is an input, which is never overwritten. Name another output.", str(path)
            )
    if not os.path.isfile(path):
        raise OptionError("is not a regular file. Name a file to write.", str(path))
    if not force:
        raise SylliError("exists already. Pass --force to replace it.", str(path))


@contextmanager
def write_atomically(path: FilePath) -> Iterator[IO[bytes]]:
    """Write beside `path` and rename at the end, so that a failure leaves no partial file."""
    folder = os.path.dirname(os.path.abspath(path))
    partial = os.path.join(folder, f".sylli-{os.urandom(6).hex()}.part")
    try:
        os.makedirs(folder, exist_ok=True)
        with open(partial, "xb") as stream:
            yield stream
        os.replace(partial, path)
    except OSError as error:
        raise SylliError(
            f"cannot be written ({error.strerror}). Check the folder and its free space.", str(path)
        ) from None
    finally:
        with suppress(OSError):
            os.unlink(partial)


def write_file(path: FilePath, content: str | bytes) -> None:
    with write_atomically(path) as stream:
        stream.write(content.encode("utf-8", "replace") if isinstance(content, str) else content)
