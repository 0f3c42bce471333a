"""The files of a corpus, found in a fixed order and one folder at a time."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sylli import formats
from sylli.corpus.sidecar_files import sibling
from sylli.errors import InputError, SylliError, check_type
from sylli.util.files import FilePath, read_head

Paths = FilePath | Iterable[FilePath]
#: A file with one of these that holds no labels is a failure, not a stray.
LABEL_EXTENSIONS = (".textgrid", ".eaf", ".xra", ".ctm", ".phn", ".std")
_OTHER_LABELS = (".par", ".lab", ".phones", ".json", ".csv", ".tsv")


class Source(NamedTuple):
    path: str
    #: Its place below the output folder.
    relative: str
    #: It was named, not found in a folder.
    is_named: bool = False
    #: Another label file beside it differs only in its extension.
    shares_stem: bool = False


def as_paths(paths: Paths) -> list[str]:
    if isinstance(paths, str | os.PathLike):
        return [os.fspath(paths)]
    given = list(paths) if isinstance(paths, Iterable) and not isinstance(paths, bytes) else [paths]
    for path in given:
        check_type(path, str | os.PathLike, "a path or a list of paths")
    return list(dict.fromkeys(map(os.fspath, given)))  # type: ignore[arg-type]


def holds_labels(path: str) -> bool:
    if formats.extension(path) in LABEL_EXTENSIONS:
        return True
    return bool(formats.recognise(read_head(path, formats.HEAD_LENGTH * 2)))


def find_labels_beside(sound: str) -> str | None:
    """The timed labels of a recording, in the format that says most."""
    stem, extension = os.path.splitext(sound)
    for name in (sound, f"{stem}-merge{extension}", f"{stem}-palign{extension}"):
        for kind in (".TextGrid", *LABEL_EXTENSIONS, *_OTHER_LABELS):
            path = sibling(name, kind) or os.path.splitext(name)[0] + kind
            if os.path.isfile(path) and holds_labels(path):
                return path
    return None


def list_protected_inputs(
    paths: Iterable[str], target: str | None, skip: str | None = None
) -> list[str]:
    """The inputs, and the target too if it is a file of labels that lies in an input folder."""

    def is_inside(path: str, folder: str) -> bool:
        return os.path.realpath(path).startswith(os.path.join(os.path.realpath(folder), ""))

    inputs = list(paths)
    if not (target and os.path.isfile(target)) or formats.extension(target) == ".syl":
        return inputs
    is_found = any(is_inside(target, p) and not (skip and is_inside(skip, p)) for p in inputs)
    return inputs + [target] * (is_found and holds_labels(target))


def is_companion(source: Source, spelling: bool) -> bool:
    """In a folder: Sylli's own .syl, and the layers of CLIPS and TIMIT in another alphabet."""
    extension = formats.extension(source.path)
    if source.is_named:
        return False
    if extension in (".phn", ".std"):
        return spelling and bool(sibling(source.path, ".wrd"))
    if extension == ".txt":
        return bool(sibling(source.path, ".phn", ".std", ".TextGrid"))
    if extension == ".words":
        return not spelling and bool(sibling(source.path, ".phones"))
    return extension in (".syl", ".acs") or (extension == ".wrd" and not spelling)


def _with_stems(sources: list[Source], spelling: bool) -> list[Source]:
    def stem(source: Source) -> str:
        return os.path.splitext(source.relative)[0].lower()

    def counts(source: Source) -> bool:
        try:
            return not is_companion(source, spelling) and holds_labels(source.path)
        except SylliError:
            return True

    candidates = [source for source in sources if formats.extension(source.path) != ".wav"]
    stems = Counter(map(stem, candidates))
    labelled = Counter(stem(one) for one in candidates if stems[stem(one)] > 1 and counts(one))
    return [source._replace(shares_stem=labelled[stem(source)] > 1) for source in sources]


def _walk(folder: str, relative: str, skip: str | None) -> Iterator[list[Source]]:
    try:
        entries = sorted((e for e in os.scandir(folder) if e.name[0] != "."), key=lambda e: e.name)
    except OSError:
        # Opening it as a file fails too, and so it is reported with the other failures.
        yield [Source(folder, relative, is_named=True)]
        return
    folders = [entry for entry in entries if entry.is_dir()]
    files = [e for e in entries if e.is_file() or (e.is_symlink() and not os.path.exists(e.path))]
    yield [Source(entry.path, os.path.join(relative, entry.name)) for entry in files]
    for entry in folders:
        target = os.path.realpath(entry.path)
        is_loop = os.path.join(os.path.realpath(folder), "").startswith(os.path.join(target, ""))
        if target != skip and not is_loop:
            yield from _walk(entry.path, os.path.join(relative, entry.name), skip)


def _groups(paths: list[str], skip: str | None) -> Iterator[list[Source]]:
    yield [Source(path, os.path.basename(path), True) for path in paths if not os.path.isdir(path)]
    for folder in filter(os.path.isdir, paths):
        name = os.path.basename(os.path.abspath(folder)) if len(paths) > 1 else ""
        yield from _walk(folder, name, skip and os.path.realpath(skip))


def find_sources(paths: list[str], spelling: bool, skip: str | None = None) -> Iterator[Source]:
    """`skip` is an output folder, which is not read even if it lies inside an input."""
    for group in _groups(paths, skip):
        yield from _with_stems(group, spelling)


def count_sources(paths: list[str], skip: str | None = None) -> int:
    return sum(map(len, _groups(paths, skip)))


def nothing_found_error(paths: list[str], what: str) -> InputError:
    return InputError(f"no file here holds {what}. Check the path.", ", ".join(paths[:3]))
