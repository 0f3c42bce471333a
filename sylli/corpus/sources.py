"""Step 1: find the files of a corpus, in a fixed order and one folder at a time."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from sylli import audio, formats
from sylli.corpus.sidecar_files import find_sidecar, list_namesakes
from sylli.errors import InputError, SylliError, check_type
from sylli.util.files import FilePath, read_head

Paths = FilePath | Iterable[FilePath]
_OWN_EXTENSIONS = [name.lower() for format in formats.FORMATS for name in format.own_extensions]
#: Of several label files beside a sound, the first in this order is the most informative.
_PREFERRED_EXTENSIONS = [
    *_OWN_EXTENSIONS,
    *(name.lower() for format in formats.FORMATS for name in format.extensions),
]


class Source(NamedTuple):
    """A file of a corpus.

    Attributes:
        path: Where the file is.
        relative: The path that its output gets below an output folder.
        is_named: Whether the user named the file itself, and not a folder that holds it.
        shares_stem: Whether another label file beside it differs only in its extension.
    """

    path: str
    relative: str
    is_named: bool = False
    shares_stem: bool = False

    @property
    def folder(self) -> str:
        """Its folder within the corpus, which stands for the speaker if no tier names one."""
        return os.path.dirname(self.relative)


def as_paths(paths: Paths) -> list[str]:
    """Return one path or several as a list of strings, without those that others lead to."""
    if isinstance(paths, str | os.PathLike):
        return [os.fspath(paths)]
    given = list(paths) if isinstance(paths, Iterable) and not isinstance(paths, bytes) else [paths]
    for path in given:
        check_type(path, str | os.PathLike, "a path or a list of paths")
    by_real_path: dict[str, str] = {}
    for name in map(os.fspath, given):  # type: ignore[arg-type]
        by_real_path.setdefault(_find_real_path(name), name)
    folders = set(filter(os.path.isdir, by_real_path))
    return [
        name
        for real_path, name in by_real_path.items()
        if not (real_path in folders and _is_reached_from(real_path, folders))
    ]


def _find_real_path(path: str) -> str:
    try:
        return os.path.normcase(os.path.realpath(path))
    except ValueError:
        # No file has such a name, which is reported when it is opened.
        return path


def _is_reached_from(real_path: str, folders: set[str]) -> bool:
    """Return whether the walk of one of these folders comes to a path. It skips hidden ones."""
    parent, name = os.path.split(real_path)
    while name and not name.startswith("."):
        if parent in folders:
            return True
        parent, name = os.path.split(parent)
    return False


def find_sources(paths: list[str], spelling: bool, skip: str | None = None) -> Iterator[Source]:
    """Yield the files that were named, and then the files in each folder.

    Args:
        paths: Files and folders.
        spelling: Whether words are to be divided, and not phones.
        skip: An output folder, which is not read even if it lies inside an input.
    """
    for group in _list_groups(paths, skip):
        yield from _mark_shared_stems(group, spelling)


def count_sources(paths: list[str], skip: str | None = None) -> int:
    """Return how many files `find_sources` yields, without opening any."""
    return sum(map(len, _list_groups(paths, skip)))


def nothing_found_error(paths: list[str], what: str) -> InputError:
    """Return the error for inputs that hold nothing to read."""
    return InputError(f"no file here holds {what}. Check the path.", ", ".join(paths[:3]))


def holds_labels(path: str) -> bool:
    """Return whether a file's extension or its beginning says that it holds timed labels."""
    if formats.extension(path) in _OWN_EXTENSIONS:
        return True
    # In UTF-16 a character takes two bytes.
    return formats.recognise(read_head(path, formats.HEAD_LENGTH * 2)) is not None


def is_companion(source: Source, spelling: bool) -> bool:
    """Return whether a file found in a folder only accompanies the file that is to be read.

    Such are Sylli's own .syl output, and the layers that CLIPS, TIMIT and Buckeye keep in other
    files: words when phones are divided, and phones when words are.
    """
    if source.is_named:
        return False
    extension = formats.extension(source.path)
    dividing = "spelling" if spelling else "phones"
    return any(
        companion.extension == extension
        and companion.dividing in ("", dividing)
        and (not companion.beside or find_sidecar(source.path, *companion.beside))
        for format in formats.FORMATS
        for companion in format.companions
    )


def find_labels_beside(sound: str, spelling: bool = False) -> str | None:
    """Return the label file of a sound: the best of those that a walk of its folder would read."""
    stem = os.path.splitext(sound)[0]
    # SPPAS adds the name of its step to the name of the sound.
    for name in (stem, f"{stem}-merge", f"{stem}-palign"):
        for path in sorted(list_namesakes(name), key=_rank_extension):
            is_other = is_sound(path) or is_companion(Source(path, path), spelling)
            if not is_other and holds_labels(path):
                return path
    return None


def _rank_extension(path: str) -> int:
    extension = formats.extension(path)
    return [*_PREFERRED_EXTENSIONS, extension].index(extension)


def is_sound(path: str) -> bool:
    """Return whether a file's extension is that of a sound."""
    return formats.extension(path) in audio.EXTENSIONS


def list_label_files(paths: list[str], skip: str | None = None) -> Iterator[str]:
    """Yield the files that are named, and the label files in the folders. None may be overwritten.

    What Sylli itself writes beside its inputs is left out, and so is the output folder `skip`.
    """
    for group in _list_groups(paths, skip):
        for source in group:
            is_own_output = source.path.endswith((".syl", ".nuclei.TextGrid"))
            # A file that cannot be opened is reported when its turn comes.
            with suppress(SylliError):
                if source.is_named or (not is_own_output and holds_labels(source.path)):
                    yield source.path


def _list_groups(paths: list[str], skip: str | None) -> Iterator[list[Source]]:
    """Yield the named files as one group, and then each folder's files as a group."""
    files = [path for path in paths if not os.path.isdir(path)]
    yield [Source(path, os.path.basename(path), is_named=True) for path in files]
    folders = list(filter(os.path.isdir, paths))
    walker = _Walker(folders, taken=[*files, skip] if skip and os.path.isdir(skip) else files)
    for folder in folders:
        relative = os.path.basename(os.path.abspath(folder)) if len(paths) > 1 else ""
        yield from walker.walk(folder, relative)


class _Walker:
    """Goes through folders, and comes to each file once however many links lead to it."""

    def __init__(self, folders: list[str], taken: list[str]) -> None:
        self._roots = set(map(_find_real_path, folders))
        #: What has been named, or reached by a link. Other files are not kept, to save memory.
        self._taken = set(map(_find_real_path, taken))

    def walk(self, folder: str, relative: str) -> Iterator[list[Source]]:
        """Yield the files of a folder, and then of each subfolder. Hidden ones are left out."""
        try:
            entries = [entry for entry in os.scandir(folder) if not entry.name.startswith(".")]
        except OSError:
            # Opening it as a file fails too, and so it is reported with the other failures.
            yield [Source(folder, relative, is_named=True)]
            return
        real_folder = _find_real_path(folder)
        entries.sort(key=lambda entry: entry.name)
        entries = [entry for entry in entries if self._is_new(entry, real_folder)]
        files = [entry for entry in entries if entry.is_file() or _is_broken_link(entry)]
        yield [Source(entry.path, os.path.join(relative, entry.name)) for entry in files]
        for entry in entries:
            if entry.is_dir():
                yield from self.walk(entry.path, os.path.join(relative, entry.name))

    def _is_new(self, entry: os.DirEntry[str], real_folder: str) -> bool:
        if not entry.is_symlink() or _is_broken_link(entry):
            return os.path.join(real_folder, os.path.normcase(entry.name)) not in self._taken
        target = _find_real_path(entry.path)
        is_loop = os.path.join(real_folder, "").startswith(os.path.join(target, ""))
        if is_loop or target in self._taken or target in self._roots:
            return False
        if _is_reached_from(target, self._roots):
            return False
        self._taken.add(target)
        if entry.is_dir():
            self._roots.add(target)
        return True


def _is_broken_link(entry: os.DirEntry[str]) -> bool:
    return entry.is_symlink() and not os.path.exists(entry.path)


def _mark_shared_stems(sources: list[Source], spelling: bool) -> list[Source]:
    """Mark the files whose outputs would have the same name, such as `a.eaf` and `a.TextGrid`."""

    def get_stem(source: Source) -> str:
        return os.path.splitext(source.relative)[0].lower()

    def has_output(source: Source) -> bool:
        try:
            return not is_companion(source, spelling) and holds_labels(source.path)
        except SylliError:
            return True

    # A file is opened only if its stem is repeated.
    candidates = [source for source in sources if not is_sound(source.path)]
    stems = Counter(map(get_stem, candidates))
    repeated = [source for source in candidates if stems[get_stem(source)] > 1]
    outputs = Counter(get_stem(source) for source in repeated if has_output(source))
    return [source._replace(shares_stem=outputs[get_stem(source)] > 1) for source in sources]
