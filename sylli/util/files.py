"""Reads text in any common encoding within size limits, and writes files atomically."""

from __future__ import annotations

import codecs
import io
import os
import stat
from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import IO, NamedTuple

from sylli.errors import InputError, OptionError, SylliError, check_type
from sylli.util import limits
from sylli.util.code_pages import advise_encoding, choose_code_page, has_real_utf8, report_guess
from sylli.util.file_options import get_file_options
from sylli.util.inputs import get_inputs
from sylli.util.memory_folder import open_file
from sylli.wording import advise

FilePath = str | os.PathLike[str]

_BLOCK_BYTES = 1 << 16
_LARGE_BLOCK_BYTES = 1 << 20
_LONGEST_MARK_BYTES = 4
#: How much of a file with no byte order mark is examined for UTF-16.
_SAMPLE_BYTES = 400
#: In Latin script and the IPA, the high byte of a UTF-16 character is at most this.
_LATIN_HIGH_BYTE = 3
#: UTF-16 text has at least this share of such characters, and few zeros among its low bytes.
_LEAST_LATIN_SHARE = 0.8
_MOST_ZERO_SHARE = 0.1
#: A file is binary if a smaller share of its first bytes than this could be text.
_LEAST_TEXT_SHARE = 0.97
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL_BYTES = bytes([*range(9), *range(14, 26)])


def _detect_encoding(head: bytes) -> str:
    """Return the encoding that a file's first bytes suggest, which is UTF-8 by default."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    if get_file_options().encoding and not _is_utf8_text(head):
        return choose_code_page()
    even_bytes = head[0:_SAMPLE_BYTES:2]
    odd_bytes = head[1:_SAMPLE_BYTES:2]
    if _is_utf16(high_bytes=odd_bytes, low_bytes=even_bytes):
        return "utf-16-le"
    if _is_utf16(high_bytes=even_bytes, low_bytes=odd_bytes):
        return "utf-16-be"
    return "utf-8"


def _is_utf8_text(head: bytes) -> bool:
    try:
        codecs.getincrementaldecoder("utf-8")().decode(head)
    except UnicodeDecodeError:
        return False
    return not _is_binary(head) and b"\0" not in head and (head.isascii() or has_real_utf8(head))


def _is_utf16(high_bytes: bytes, low_bytes: bytes) -> bool:
    """Return whether these are likely the two halves of UTF-16 characters in Latin script."""
    latin_count = sum(byte <= _LATIN_HIGH_BYTE for byte in high_bytes)
    return (
        0 in high_bytes
        and latin_count > _LEAST_LATIN_SHARE * len(high_bytes)
        and low_bytes.count(0) < _MOST_ZERO_SHARE * len(high_bytes)
    )


def _is_binary(head: bytes) -> bool:
    """Return whether there are too many control bytes for text. One is always allowed."""
    return len(head.translate(None, _CONTROL_BYTES)) < _LEAST_TEXT_SHARE * len(head) - 1


def _decode_stream(stream: io.BufferedIOBase, source: str, quiet: bool = False) -> Iterator[str]:
    """Decode a stream as it arrives, with LF for every kind of line end.

    Text that turns out not to be UTF-8 is read in a code page, provided that none before was UTF-8.
    A notice says so, unless `quiet` is set.
    """
    data = stream.read1(_BLOCK_BYTES)
    if data and len(data) < _LONGEST_MARK_BYTES and not data.endswith(b"\n"):
        data += stream.read1(_BLOCK_BYTES)
    encoding = _detect_encoding(data)
    decoder = codecs.getincrementaldecoder(encoding)()
    newlines = io.IncrementalNewlineDecoder(None, translate=True)
    binary_error = InputError("this is binary data, not text. Give a text file.", source)
    if data.startswith(b"ooBinaryFile"):
        raise InputError(
            "this is one of Praat's binary files. Open it in Praat, and choose "
            "Save > Save as text file.",
            source,
        )
    if encoding == "utf-8" and _is_binary(data):
        raise binary_error
    may_be_code_page = encoding == "utf-8"
    line = 1
    while True:
        try:
            text = decoder.decode(data, final=not data)
        except UnicodeDecodeError as error:
            data = error.object
            before = data[: error.start]
            if encoding.startswith(("utf-8", "cp")) and b"\0" in data:
                raise binary_error from None
            if not may_be_code_page or (not before.isascii() and has_real_utf8(data)):
                raise InputError(
                    f"byte 0x{data[error.start]:02X} is not valid {encoding}: the file is cut "
                    f"short or mixes encodings, or has another. {advise_encoding()}",
                    source,
                    line + before.count(b"\n"),
                ) from None
            encoding, may_be_code_page = choose_code_page(), False
            if not quiet:
                report_guess(encoding, data, source)
            decoder = codecs.getincrementaldecoder(encoding)()
            continue
        if "\0" in text:
            raise binary_error
        may_be_code_page = may_be_code_page and text.isascii()
        text = newlines.decode(text, final=not data)
        line += text.count("\n")
        yield text
        if not data:
            return
        data = stream.read1(_BLOCK_BYTES)


def read_blocks(stream: io.BufferedIOBase, source: str) -> Iterator[tuple[int, str]]:
    """Yield blocks of whole lines that end in LF, each after the number of its first line."""
    line = 1
    unfinished_line = ""
    for text in _decode_stream(stream, source):
        continuation = text.partition("\n")[0]
        if len(unfinished_line) + len(continuation) > limits.LINE_LENGTH:
            raise line_too_long_error(source, line)
        end = text.rfind("\n") + 1
        if end:
            yield line, unfinished_line + text[:end]
            line += text.count("\n")
            unfinished_line = ""
        unfinished_line += text[end:]
    if unfinished_line:
        yield line, unfinished_line + "\n"


def read_lines(stream: io.BufferedIOBase, source: str) -> Iterator[tuple[int, str]]:
    """Yield each line, without its end, after its number."""
    for first, block in read_blocks(stream, source):
        yield from enumerate(block[:-1].split("\n"), first)


def line_too_long_error(
    source: str | None = None, line: int | None = None, limit: int = limits.LINE_LENGTH
) -> InputError:
    """Return the error for a line that is over the limit."""
    message = f"the line is longer than {limit:,} characters. Break it at a pause."
    return InputError(message, source, line)


def decode(data: bytes, source: str) -> str:
    """Decode bytes as a file's would be. Errors name `source` as the file."""
    return "".join(_decode_stream(io.BytesIO(data), source))


def decode_exactly(data: bytes, source: str) -> tuple[str, str]:
    """Return a text with its own line ends and byte order mark, and the encoding that it has."""
    # The usual decoding refuses what is no text, and says if it is not UTF-8.
    deque(_decode_stream(io.BytesIO(data), source), maxlen=0)
    encoding = _detect_encoding(data).removesuffix("-sig")
    if encoding in ("utf-16", "utf-32"):
        encoding += "-le" if data.startswith(codecs.BOM_UTF16_LE) else "-be"
    try:
        return data.decode(encoding), encoding
    except UnicodeDecodeError:
        encoding = choose_code_page()
        return data.decode(encoding), encoding


@contextmanager
def open_binary(path: FilePath, is_input: bool = True) -> Iterator[io.BufferedReader | io.BytesIO]:
    """Open a file for reading, and turn a failure to open it into an `InputError`.

    The run then never overwrites it, unless `is_input` is false because it is only a first look.
    """
    if is_input:
        get_inputs().add(path)
    try:
        stream = open_file(path)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"cannot be read ({cause}). Check the path.", str(path)) from None
    with stream:
        yield stream


def read_bytes(path: FilePath, limit: int) -> bytes:
    """Read a whole file, and refuse one of more than `limit` bytes, even from a pipe."""
    with open_binary(path) as stream:
        too_large = not isinstance(stream, io.BytesIO) and os.fstat(stream.fileno()).st_size > limit
        data = bytearray()
        while not too_large and (block := stream.read(_LARGE_BLOCK_BYTES)):
            data += block
            too_large = len(data) > limit
    if too_large:
        size = limit // limits.MEGABYTE
        raise InputError(f"is over the limit of {size} MB for such a file. Split it.", str(path))
    return bytes(data)


def read_text(path: FilePath, limit: int = limits.FILE_BYTES) -> str:
    """Read a whole text file, with LF for every kind of line end."""
    return decode(read_bytes(path, limit), str(path))


class WordList(NamedTuple):
    """A file's lines, or the words that were given in its place."""

    source: str | None
    lines: tuple[str, ...]


def read_word_list(
    given: FilePath | Iterable[str] | WordList, limit: int = limits.WORDS_BYTES
) -> WordList:
    """Read a list from a file or an iterable. A mapping gives a line of two columns per item."""
    if isinstance(given, WordList):
        return given
    if isinstance(given, str | os.PathLike):
        return WordList(os.fspath(given), tuple(read_text(given, limit).split("\n")))
    if isinstance(given, Mapping):
        given = [f"{word}\t{divided}" for word, divided in given.items()]
    lines = tuple(given) if isinstance(given, Iterable) else (given,)
    for line in lines:
        check_type(line, str, "a path or a list of words")
    return WordList(None, lines)


def read_head(path: FilePath, size: int) -> str:
    """Return up to `size` characters from the start of a file, or "" if it is not text."""
    with open_binary(path, is_input=False) as stream:
        try:
            head = next(_decode_stream(stream, str(path), quiet=True))[:size]
        except InputError:
            return ""
    # A SPHERE sound file begins with a header in plain text.
    return "" if head.startswith("NIST_1A") else head


def check_output(path: FilePath, force: bool) -> None:
    """Refuse to replace an input of the run, or any file without `force`."""
    if not os.path.exists(path):
        return
    if not os.path.isfile(path):
        raise OptionError("is not a regular file. Name a file to write.", str(path))
    if get_inputs().includes(path):
        message = "is an input, which is never overwritten. Name another output."
        raise OptionError(message, str(path))
    if not force:
        raise SylliError(
            f"exists already. {advise('Pass', 'force', True)} to replace it.", str(path)
        )


@contextmanager
def write_atomically(path: FilePath) -> Iterator[IO[bytes]]:
    """Write beside `path` and rename at the end, so that a failure leaves no partial file.

    An input of the run is refused. A file that is replaced keeps its permissions, and a symbolic
    link goes on pointing to it.
    """
    check_output(path, force=True)
    target = os.path.realpath(path)
    folder = os.path.dirname(target)
    partial = os.path.join(folder, f".sylli-{os.urandom(6).hex()}.part")
    try:
        os.makedirs(folder, exist_ok=True)
        with open(partial, "xb") as stream:
            _copy_permissions(target, partial)
            yield stream
        # The run may have read more files while it was writing.
        check_output(path, force=True)
        os.replace(partial, target)
    except OSError as error:
        raise SylliError(
            f"cannot be written ({error.strerror}). Check the folder and its free space.", str(path)
        ) from None
    finally:
        with suppress(OSError):
            os.unlink(partial)


def _copy_permissions(old: str, new: str) -> None:
    """Give a new file the mode of the one that it replaces, and its owner where that is allowed."""
    try:
        status = os.stat(old)
    except FileNotFoundError:
        return
    if hasattr(os, "chown"):
        # A user who may not give a file away may still keep its group.
        for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
            with suppress(OSError):
                os.chown(new, owner, group)
    # Some shared drives have no modes.
    with suppress(PermissionError):
        os.chmod(new, stat.S_IMODE(status.st_mode))


def write_file(path: FilePath, content: str | bytes) -> None:
    """Write a whole file atomically, with text as UTF-8."""
    with write_atomically(path) as stream:
        stream.write(content.encode("utf-8", "replace") if isinstance(content, str) else content)
