"""Defines `sylli vocab`, whose subcommands list, show, start, detect and check vocabularies."""

from __future__ import annotations

import json
import os
from typing import Any

import click

from sylli.cli.command import Command
from sylli.cli.console import FAILED, say
from sylli.cli.options import shared_options
from sylli.corpus.lines import sample_corpus
from sylli.detection.detect import choose
from sylli.detection.ranking import rank
from sylli.drafting.draft import Draft, draft_vocabulary
from sylli.drafting.evidence import gather_evidence
from sylli.drafting.from_words import command as from_words
from sylli.errors import (
    InputError,
    OptionError,
    SylliError,
    error_location,
    quote_excerpt,
    suppress_notices,
    warn_of_doubt,
)
from sylli.laboratory.inspection import find_likely_mistakes, list_symbols
from sylli.laboratory.trial import try_out
from sylli.methods import NAMES
from sylli.methods.ranking import load_ranking
from sylli.phonology import CLASSES
from sylli.syllabifier import Syllabifier
from sylli.unused_options import suppress_option_notices
from sylli.util.files import check_output, write_file
from sylli.util.terminal import align_columns
from sylli.vocabulary import editing, shipped
from sylli.vocabulary.catalogue import catalogue
from sylli.vocabulary.hierarchy import load_hierarchy
from sylli.vocabulary.json_schema import build_json_schema
from sylli.vocabulary.loading import convert_to_yaml, load_vocabulary, parse_document


@click.group("vocab")
def command() -> None:
    """Find, read, start and check vocabularies.

    \b
    Example:
      sylli vocab new mine.yaml --from it-sampa
    """


@command.command("list")
def list_shipped() -> None:
    """List the shipped vocabularies and hierarchies.

    \b
    Example:
      sylli vocab list
    """
    rows = [("Language", "Vocabulary", "Method", "Description")]
    previous_language = None
    for entry in sorted(catalogue().values(), key=lambda entry: entry.language):
        heading = "" if entry.language == previous_language else entry.language or "Any"
        rows.append((heading, entry.name, entry.method, entry.description))
        previous_language = entry.language
    print(align_columns(rows, left=range(4)), end="\n\n")
    hierarchies = [(name, load_hierarchy(name).description) for name in shipped.names("hierarchy")]
    print(align_columns([("Hierarchy", "Description"), *hierarchies], left=(0, 1)))


@command.command()
def schema() -> None:
    """Print the JSON Schema of a vocabulary file.

    With it, an editor completes the keys of a vocabulary and marks mistakes as you type.

    \b
    Example:
      sylli vocab schema > sylli.schema.json
    """
    print(json.dumps(build_json_schema(NAMES), ensure_ascii=False, indent=1))


def _read_named_file(name: str) -> tuple[str, str]:
    """Return the text and the path of a vocabulary or hierarchy, shipped or not."""
    path = shipped.find(name, "hierarchy" if name in shipped.names("hierarchy") else "vocabulary")
    return shipped.read_source(path), path


@command.command()
@click.argument("name")
@click.option("--table", is_flag=True, help="List each symbol's phones, class and sonority.")
@shared_options("hierarchy", "sonority")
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
        print(align_columns([("Symbol", "Phones", "Class", "Sonority"), *rows], left=(0, 1, 2)))
    else:
        print(convert_to_yaml(*_read_named_file(name)), end="")


@command.command(cls=Command)
@click.argument("file")
@click.option(
    "--from",
    "--extends",
    "base",
    metavar="NAME|PATH",
    help="A vocabulary to extend, or a sonority.txt or SPPAS rule file to convert.",
)
@click.option("--labels", metavar="PATH", help="Draft it from the phone labels of timed files.")
@click.option(
    "--words", metavar="LIST", help="Draft it from undivided transcriptions, or a dictionary."
)
@click.option("--gold", metavar="LIST", help="With --words: some words that you have divided.")
@click.option(
    "--suggest",
    type=click.IntRange(0),
    default=from_words.SUGGESTIONS,
    show_default=True,
    metavar="N",
    help="With --words: how many words to suggest for dividing.",
)
@shared_options("tier", "word_tier", "force")
@shared_options("encoding", "sheet")
def new(
    file: str,
    base: str | None,
    labels: str | None,
    words: str | None,
    gold: str | None,
    suggest: int,
    tier: tuple[str, ...],
    word_tier: str | None,
    force: bool,
) -> None:
    """Start a vocabulary file.

    \b
    Examples:
      sylli vocab new mine.yaml --words words.txt --gold divided.txt
      sylli vocab new mine.yaml --from it-sampa
      sylli vocab new french.yaml --from syllConfig-fra.txt
      sylli vocab new mine.yaml --labels talk.TextGrid
    """
    if words is not None:
        if labels is not None:
            raise OptionError("--labels and --words do not go together. Pass one.")
        _draft_from_words(file, force, words, gold=gold, extends=base, suggest=suggest)
        return
    if gold is not None:
        raise OptionError("--gold needs the undivided words too. Pass --words LIST.")
    content = editing.SMALL_VOCABULARY
    draft = None
    is_timed = False
    if labels is not None:
        if base is not None:
            raise OptionError("--labels and --from do not go together. Pass one.")
        evidence = gather_evidence(labels, tier, word_tier)
        with error_location(labels):
            draft = draft_vocabulary(evidence)
        content = draft.text
        is_timed = any(usage.seconds for usage in evidence.labels.values())
    if base is not None:
        content = _derive_vocabulary(base, file)
    check_output(file, force)
    write_file(file, content)
    if draft is None or labels is None:
        say(f"Wrote {file}. Edit it, then run `sylli vocab check {file}`.")
    else:
        _report_guesses(draft)
        next_command = _suggest_command(labels, file, tier, word_tier, is_timed)
        say(f"Wrote {file}. Check its guesses, then run `{next_command}`.")


def _draft_from_words(file: str, force: bool, words: str, **options: Any) -> None:
    check_output(file, force)
    drafted = from_words.draft_vocabulary(words, **options)
    drafted.save(file, force)
    print(drafted, flush=True)
    advice = f"Wrote {file}. Read it, and use it with -v {file}."
    if drafted.suggestions:
        divided = options["gold"] or "divided.txt"
        advice += f" To improve it, divide those words in {divided}, and run this again with "
        advice += "--force." if options["gold"] else f"--gold {divided} --force."
    say(advice)


def _suggest_command(
    labels: str, file: str, tiers: tuple[str, ...], word_tier: str | None, is_timed: bool
) -> str:
    """Return the command that reads with a draft the same labels that it was made from."""
    arguments = ["sylli", "annotate", labels] if is_timed else ["sylli", "split", "-f", labels]
    arguments += ["-v", file]
    for tier in tiers:
        arguments += ["--tier", tier]
    if word_tier:
        arguments += ["--word-tier", word_tier]
    # Double quotes work in the shells of every system.
    return " ".join(f'"{argument}"' if " " in argument else argument for argument in arguments)


def _report_guesses(draft: Draft) -> None:
    """Print the guesses that decide how many syllables there are, and those that are doubtful."""
    groups = {
        heading: [label for label, guess in draft.guesses.items() if guess.kind == kind]
        for heading, kind in (("Vowels", "vowel"), ("Pauses", "pause"), ("Noises", "noise"))
    }
    groups["Doubtful"] = [label for label, guess in draft.guesses.items() if guess.is_doubtful]
    for heading, labels in groups.items():
        if labels:
            say(f"{heading}: {', '.join(map(quote_excerpt, labels))}")
    if draft.warning:
        warn_of_doubt(draft.warning)


def _derive_vocabulary(base: str, file: str) -> str:
    """Return the text for `file`: an extension of `base`, or its conversion if it is not YAML."""
    load_vocabulary(base)  # Refuses a base that does not load.
    text, path = _read_named_file(base)
    converted = convert_to_yaml(text, path)
    if converted != text:
        return converted
    if path == base:
        # A path under `extends` starts from the folder of the file that names it.
        base = os.path.relpath(base, os.path.dirname(os.path.abspath(file)))
    return editing.write_extension(base)


@command.command()
@click.argument("paths", nargs=-1, required=True)
@shared_options("tier", "top")
def detect(paths: tuple[str, ...], tier: tuple[str, ...], top: int) -> None:
    """Rank the vocabularies by how well they fit your files.

    \b
    Example:
      sylli vocab detect talk.TextGrid
    """
    sample, is_timed = sample_corpus(paths, tier)
    holds_phones = sample.holds_phones and (is_timed or bool(sample.pairs))
    fits = rank(sample, holds_phones)
    # The ranking is printed even if no vocabulary can be chosen, since it shows why.
    refusal = None
    try:
        verdict = choose(sample, is_timed, holds_phones)
        fits.sort(key=lambda fit: fit.name != verdict.name)
    except InputError as error:
        refusal = error
    size = sample.labels.total() or 1
    rows = [
        (
            fit.name,
            "no" if fit.faults else "yes",
            f"{fit.score / size:.2f}",
            fit.faults[0] if fit.faults else fit.evidence,
        )
        for fit in fits[:top]
    ]
    print(
        align_columns([("Vocabulary", "Fits", "Score", "Why"), *rows], left=(0, 1, 3)), flush=True
    )
    if refusal:
        raise refusal
    say(f"Sylli {verdict}")


def _check_file(name: str, vocabulary: str | None) -> str:
    """Load and use a file of any of the three kinds, print its warnings, and describe it."""
    document = parse_document(*_read_named_file(name))
    if "ranking" in document:
        ranking = load_ranking(name)
        _try_with(vocabulary, ranking=ranking)
        return f"a ranking of {sum(map(len, ranking.strata))} constraints"
    if _is_hierarchy(document):
        hierarchy = load_hierarchy(name)
        _try_with(vocabulary, hierarchy=hierarchy, method="sonority")
        classes, segments = len(hierarchy.classes), len(hierarchy.segments)
        return f"a hierarchy of {classes} classes and {segments} segments"
    return _check_vocabulary(name)


def _is_hierarchy(document: dict[str, Any]) -> bool:
    """Tell the two apart: under `classes` a hierarchy has numbers, and a vocabulary has classes."""
    classes = document.get("classes")
    if isinstance(classes, dict) and not any(str(value) in CLASSES for value in classes.values()):
        return True
    return document.get("extends") in shipped.names("hierarchy")


def _try_with(vocabulary: str | None, **options: Any) -> None:
    """Use a hierarchy or a ranking with the user's vocabulary, or else with all of the IPA."""
    if vocabulary:
        try_out(Syllabifier(vocabulary, **options))
        return
    try:
        # Its segments may well be those of another alphabet.
        with suppress_notices():
            try_out(Syllabifier("ipa", **options))
    except SylliError as error:
        error.message += " If it is meant for a vocabulary of your own, name that with -v."
        raise


def _check_vocabulary(name: str) -> str:
    syllabifier = Syllabifier(name)
    try_out(syllabifier)
    vocabulary = syllabifier.vocabulary
    warnings = find_likely_mistakes(vocabulary)
    for warning in warnings:
        print(warning)
    description = f"a vocabulary of {len(vocabulary.symbols)} symbols"
    if not warnings:
        return description
    noun = "warning" if len(warnings) == 1 else "warnings"
    return f"{description}, with {len(warnings)} {noun}"


@command.command()
@click.argument("files", nargs=-1, required=True)
@click.option(
    "-v",
    "--vocabulary",
    metavar="NAME",
    help="The vocabulary to test a hierarchy or ranking with. Default: ipa.",
)
def check(files: tuple[str, ...], vocabulary: str | None) -> int:
    """Check vocabularies, hierarchies or rankings for mistakes.

    \b
    Example:
      sylli vocab check mine.yaml
    """
    status = 0
    for name in files:
        try:
            print(f"{name}: OK, {_check_file(name, vocabulary)}.")
        except SylliError as error:
            if len(files) == 1 and isinstance(error, OptionError):
                raise
            error.source = error.source or name
            say(error)
            status = FAILED
    return status
