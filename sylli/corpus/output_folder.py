"""Keeps `annotate` from taking a part of the corpus for its output folder."""

from __future__ import annotations

import os
from contextlib import suppress

from sylli import formats
from sylli.corpus.export.rows import list_columns
from sylli.corpus.sources import list_label_files
from sylli.errors import OptionError, SylliError, suppress_notices
from sylli.util.files import decode, open_binary, read_head
from sylli.wording import advise

#: `annotate` adds these tiers to every file.
_ADDED_TIERS = ("Syllables", "Classes", "Structures")
_HEADINGS_COMPARED = 4


def check_output_folder(folder: str, inputs: list[str]) -> None:
    """Refuse a folder inside an input folder, unless all its labels were written by Sylli.

    An output folder is not read, and its files may be replaced.
    """
    real_folder = os.path.realpath(folder)
    parents = (os.path.join(os.path.realpath(path), "") for path in inputs)
    if not (os.path.isdir(folder) and real_folder.startswith(tuple(parents))):
        return
    for path in list_label_files([folder]):
        if not _is_own_output(path):
            raise OptionError(
                f"is a part of the corpus: it holds {os.path.relpath(path, folder)}. "
                f"{advise('Pass', 'destination')} a new folder.",
                folder,
            )


def _is_own_output(path: str) -> bool:
    first_line = read_head(path, formats.HEAD_LENGTH).partition("\n")[0]
    if all(column in first_line for column in list_columns(False, ())[:_HEADINGS_COMPARED]):
        return True
    with (
        suppress(OSError, SylliError),
        suppress_notices(),
        open_binary(path, is_input=False) as stream,
    ):
        text = decode(stream.read(), path)
        return all(name in text for name in _ADDED_TIERS)
    return False
