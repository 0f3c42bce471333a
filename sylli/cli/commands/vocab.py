"""`sylli vocab`."""

from __future__ import annotations

import os
from typing import Any

import click

from sylli.cli.console import FAILED, say
from sylli.cli.options import shared
from sylli.corpus.lines import sample_corpus
from sylli.detection.detect import choose, ranking
from sylli.detection.draft import draft
from sylli.errors import InputError, OptionError, SylliError
from sylli.laboratory.inspection import find_likely_mistakes, list_symbols
from sylli.methods.ranking import load_ranking
from sylli.phonology import CLASSES
from sylli.syllabifier import Syllabifier
from sylli.unused_options import suppress_option_notices
from sylli.util import limits
from sylli.util.files import check_output, read_text, write_file
from sylli.util.terminal import align_columns
from sylli.vocabulary import shipped, templates
from sylli.vocabulary.catalogue import catalogue
from sylli.vocabulary.hierarchy import load_hierarchy
from sylli.vocabulary.loading import as_yaml, load_vocabulary, parse_document


@click.group("vocab")
def command() -> None:
    """Find, read, start and check vocabularies.

    \b
    Example:
      sylli vocab new mine.yaml --from it-sampa
    """


@command.command("list")
def list_() -> None:
    """List the shipped vocabularies and hierarchies.

    \b
    Example:
      sylli vocab list
    """
    rows, last = [("Language", "Vocabulary", "Method", "Description")], None
    for one in sorted(catalogue().values(), key=lambda entry: entry.language):
        language = "" if one.language == last else one.language or "Any"
        rows.append((language, one.name, one.method, one.description))
        last = one.language
    scales = [(name, load_hierarchy(name).description) for name in shipped.names("hierarchy")]
    print(
        align_columns(rows, range(4)),
        align_columns([("Hierarchy", "Description"), *scales], (0, 1)),
        sep="\n\n",
    )


def _text(name: str) -> tuple[str, str]:
    path = shipped.find(name, "hierarchy" if name in shipped.names("hierarchy") else "vocabulary")
    return read_text(path, limits.VOCABULARY_BYTES), path


@command.command()
@click.argument("name")
@click.option("--table", is_flag=True, help="List each symbol's phones, class and sonority.")
@shared("hierarchy", "sonority")
def show(name: str, table: bool, **options: Any) -> None:
    """Print a vocabulary or hierarchy as YAML.

    A sonority.txt or an SPPAS rule file is converted.

    \b
    Examples:
      sylli vocab show it-sampa --table
      sylli vocab show sonority.txt > mine.yaml
    """
    if table or any(options.values()):
        with suppress_option_notices():
            rows = list_symbols(Syllabifier(name, **options))
        print(align_columns([("Symbol", "Phones", "Class", "Sonority"), *rows], (0, 1, 2)))
    else:
        print(as_yaml(*_text(name)), end="")


@command.command()
@click.argument("file")
@click.option(
    "--from",
    "--extends",
    "base",
    metavar="NAME|PATH",
    help="A vocabulary to extend, or a sonority.txt or SPPAS rule file to convert.",
)
@click.option("--labels", metavar="PATH", help="Draft it from the phone labels of timed files.")
@shared("tier", "force")
def new(
    file: str, base: str | None, labels: str | None, tier: tuple[str, ...], force: bool
) -> None:
    """Start a vocabulary file.

    \b
    Examples:
      sylli vocab new mine.yaml --from it-sampa
      sylli vocab new french.yaml --from syllConfig-fra.txt
    """
    content = templates.SMALL
    if labels is not None:
        if base is not None:
            raise OptionError("--labels and --from do not go together. Pass one.")
        check_output(file, force, [labels])
        content = draft(sample_corpus(labels, tier)[0])
    if base is not None:
        load_vocabulary(base)
        text, path = _text(base)
        check_output(file, force, [path])
        if (content := as_yaml(text, path)) == text:
            folder = os.path.dirname(os.path.abspath(file))
            content = templates.write_extension(
                base if path != base else os.path.relpath(base, folder)
            )
    check_output(file, force)
    write_file(file, content)
    say(f"Wrote {file}. Edit it, then run `sylli vocab check {file}`.")


@command.command()
@click.argument("paths", nargs=-1, required=True)
@shared("tier", "top")
def detect(paths: tuple[str, ...], tier: tuple[str, ...], top: int) -> None:
    """Rank the shipped vocabularies by how well they fit files, timed or text.

    \b
    Example:
      sylli vocab detect talk.TextGrid
    """
    sample, is_timed = sample_corpus(paths, tier)
    holds_phones = sample.holds_phones and (is_timed or bool(sample.pairs))
    fits = ranking(sample, holds_phones)
    try:
        verdict, refusal = choose(sample, is_timed, holds_phones), None
        fits.sort(key=lambda fit: fit.name != verdict.name)
    except InputError as error:
        refusal = error
    size = sample.labels.total() or 1
    rows = [
        (
            fit.name,
            "no" if fit.faults else "yes",
            f"{fit.score / size:.2f}",
            (*fit.faults, fit.evidence)[0],
        )
        for fit in fits[:top]
    ]
    print(align_columns([("Vocabulary", "Fits", "Score", "Why"), *rows], (0, 1, 3)), flush=True)
    if refusal:
        raise refusal
    say(f"Sylli {verdict}")


def _checked(name: str) -> str:
    document = parse_document(*_text(name))
    if "ranking" in document:
        return f"a ranking of {sum(map(len, load_ranking(name).strata))} constraints"
    classes = document.get("classes")
    ranks = isinstance(classes, dict) and not any(str(kind) in CLASSES for kind in classes.values())
    if ranks or document.get("extends") in shipped.names("hierarchy"):
        scale = load_hierarchy(name)
        features = {word for key in scale.classes for word in key.split()} - set(CLASSES)
        for word in sorted(features - set(load_vocabulary("ipa").features)):
            print(f"{name}: {word!r} is no shipped class or feature. A vocabulary must add it.")
        return f"a hierarchy of {len(scale.classes)} classes and {len(scale.segments)} segments"
    vocabulary = Syllabifier(name).vocabulary
    for doubt in (found := find_likely_mistakes(vocabulary)):
        print(doubt)
    warnings = f", with {len(found)} warning{'s' * (len(found) > 1)}" * bool(found)
    return f"a vocabulary of {len(vocabulary.symbols)} symbols{warnings}"


@command.command()
@click.argument("files", nargs=-1, required=True)
def check(files: tuple[str, ...]) -> int:
    """Check vocabularies, hierarchies or rankings, and warn of what has no effect.

    \b
    Example:
      sylli vocab check mine.yaml
    """
    status = 0
    for name in files:
        try:
            print(f"{name}: OK, {_checked(name)}.")
        except SylliError as error:
            if len(files) == 1 and isinstance(error, OptionError):
                raise
            error.source = error.source or name
            say(error)
            status = FAILED
    return status
