"""Turns a call's `encoding`, `sheet` and language into the options by which its files are read."""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterator, Mapping
from functools import partial, wraps
from types import GeneratorType
from typing import Any, ParamSpec, TypeVar

from sylli.errors import SylliError, suppress_notices
from sylli.util.code_pages import check_encoding
from sylli.util.file_options import FileOptions, get_file_options, use_file_options
from sylli.vocabulary.languages import find_language, find_spelling
from sylli.vocabulary.loading import load_vocabulary

Parameters = ParamSpec("Parameters")
Returned = TypeVar("Returned")


def make_file_options(keywords: Mapping[str, Any]) -> FileOptions:
    """Return the options for a call. What it leaves open is as in the run that it is part of."""
    options = get_file_options()
    if (encoding := keywords.get("encoding")) is not None:
        options = options._replace(encoding=check_encoding(encoding))
    if (sheet := keywords.get("sheet")) is not None:
        options = options._replace(sheet=sheet)
    vocabulary = keywords.get("vocabulary") or keywords.get("lang")
    if isinstance(vocabulary, list | tuple):
        vocabulary = vocabulary[0]
    if syllabifier := keywords.get("syllabifier"):
        vocabulary = getattr(syllabifier, "vocabulary", None)
    if vocabulary:
        options = options._replace(suggest_code_page=partial(_find_code_page, vocabulary))
    return options


def reads_files(function: Callable[Parameters, Returned]) -> Callable[Parameters, Returned]:
    """Apply a public function's keywords `encoding` and `sheet` to every file that it opens."""

    @wraps(function)
    def call(*arguments: Parameters.args, **keywords: Parameters.kwargs) -> Any:
        options = make_file_options(keywords)
        with use_file_options(options):
            result = function(*arguments, **keywords)
        return _iterate(result, options) if isinstance(result, GeneratorType) else result

    return call


def _iterate(items: Generator[Any, Any, Any], options: FileOptions) -> Iterator[Any]:
    """Yield the items of a generator that opens its files only when they are needed."""
    while True:
        with use_file_options(options):
            item = next(items, None)
        if item is None:
            return
        yield item


def _find_code_page(name: Any) -> str:
    """Return the code page of a vocabulary, or of its language's spelling."""
    # The vocabulary's own file cannot wait for the answer.
    with use_file_options(FileOptions()), suppress_notices():
        try:
            vocabulary = load_vocabulary(find_spelling(find_language(name)) or name)
        except SylliError:
            # It may be `auto`. A wrong name is reported by whatever needs the vocabulary.
            return ""
        spelling = find_spelling(vocabulary.language)
        return vocabulary.code_page or (load_vocabulary(spelling).code_page if spelling else "")
