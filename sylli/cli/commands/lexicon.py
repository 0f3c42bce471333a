"""Defines `sylli lexicon`, which writes a pronouncing dictionary with its boundaries."""

from __future__ import annotations

from typing import Any

import click

from sylli.cli.command import Command
from sylli.cli.console import report_failures
from sylli.cli.options import DIVISION, FORMS, FormatChoice, shared_options
from sylli.lexicons.command import FORMATS, lexicon
from sylli.options import OPTIONS, Group

_FOR_PHONES = [
    name for name in DIVISION if OPTIONS[name].group != Group.SPELLING and name != "spoken"
]


@click.command("lexicon", cls=Command)
@click.argument("dictionary")
@click.option(
    "--format",
    type=FormatChoice(FORMATS, case_sensitive=False),
    help="A table with a row for each pronunciation, Festival's entries, each word as syllable "
    "units, or the units with their frequencies. Default: the dictionary's own layout.",
)
@click.option("-o", "--out", metavar="FILE", help="Write to a file.")
@click.option("--afresh", is_flag=True, help="Take out the boundaries that the dictionary has.")
@shared_options("force", *_FOR_PHONES, *FORMS, "separator")
@shared_options("encoding")
def command(dictionary: str, out: str | None, **options: Any) -> int:
    """Add syllables to a pronouncing dictionary or a field list.

    It reads CMUdict, MFA, Kaldi, HTK, WikiPron, ipa-dict, Festival, and CLDF's forms.csv or its
    folder. The layout and the vocabulary are detected.

    \b
    Examples:
      sylli lexicon cmudict.dict -o divided.dict
      sylli lexicon english_mfa.dict --format tsv
      sylli lexicon cmudict.dict --to en-ipa --format units
    """
    outcome = lexicon(dictionary, None if out == "-" else out, **options)
    return report_failures(outcome.failures, "entries", outcome.unknown)
