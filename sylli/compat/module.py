"""Defines `SylModule`, the class that programs written for the original Sylli call."""

from __future__ import annotations

import os
from collections import Counter
from itertools import accumulate
from typing import Any

from sylli.errors import check_choice, check_type, describe_unknown_symbols, notice
from sylli.syllabifier import Syllabifier
from sylli.unused_options import suppress_option_notices
from sylli.util.files import FilePath
from sylli.vocabulary.building.importers import OUTPUTS
from sylli.vocabulary.loading import parse_vocabulary
from sylli.vocabulary.schema import Vocabulary

# The original's class letters tell fricatives from stops, as the paper's do not.
_DEFAULT = "{format: 1, extends: it-clips, labels: {sibilant: F, fricative: F}}"


class SylModule:
    """The syllabifier of the original Sylli. New programs should use `Syllabifier`.

    Args:
        sonority: The path of a sonority.txt, or the name or path of any vocabulary. By default
            the Italian alphabet of the CLIPS corpus is used.

    Attributes:
        output: What to print for each syllable: `str` for its symbols, `cvg` for their class
            letters, or `cvcv` for C and V. It may be changed between calls.
        extra: 1 to leave extrasyllabic consonants apart, or 0 to attach them to a syllable. It
            may be changed between calls.
        boundaries: The number of symbols before each boundary of the last result.

    Raises:
        SylliError: The vocabulary cannot be found or loaded.

    Example:
        >>> module = sylli.SylModule()
        >>> module.syllabify("pane")
        'pa.ne'
        >>> module.output = "cvcv"
        >>> module.syllabify("pane"), module.boundaries
        ('CV.CV', [2])
    """

    output: str
    extra: int
    boundaries: list[int]

    def __init__(self, sonority: FilePath | None = None) -> None:
        home_file = os.path.expanduser(os.path.join("~", ".sylli", "sonority.txt"))
        if not sonority and os.path.isfile(home_file):
            notice(f"{home_file} is read only if it is named. Pass it to SylModule, or after -c.")
        self.boundaries = []
        self.load_conf(sonority or parse_vocabulary(_DEFAULT, "it-clips"))

    def load_conf(self, sonority: FilePath | Vocabulary) -> bool:
        """Switch to another vocabulary, and take `output` and `extra` from it.

        Args:
            sonority: The path of a sonority.txt, or any vocabulary.

        Returns:
            True, as in the original. A failure raises an error.

        Raises:
            SylliError: The vocabulary cannot be found or loaded.
        """
        with suppress_option_notices():
            self._syllabifier = Syllabifier(sonority, unknown="skip", no_stress=True)
        options = self._syllabifier.pipeline.options
        self.output = {new: old for old, new in OUTPUTS.items()}.get(options.output, "str")
        self.extra = int(options.extrasyllabic == "keep")
        return True

    def syllabify(self, sequence: str) -> str:
        """Divide a transcription, and record where in `boundaries`.

        Args:
            sequence: The transcription. Unknown symbols are skipped, with a notice.

        Returns:
            The syllables with dots between them, in the format that `output` names.

        Raises:
            OptionError: `output` is not one of its three values, or `sequence` is not a string.
        """
        self._apply_attributes()
        check_type(sequence, str, "a string")
        result = self._syllabifier(" ".join(sequence.split()))
        if result.unknown:
            notice(describe_unknown_symbols(Counter(result.unknown)))
        syllables = list(map(self._syllabifier.pipeline.writer.format_syllable, result))
        self.boundaries = list(accumulate(map(len, syllables[:-1])))
        return ".".join(syllables)

    def _apply_attributes(self) -> None:
        """Rebuild the syllabifier if the caller has changed `output` or `extra`."""
        check_choice("output", self.output, OUTPUTS)
        output = OUTPUTS[self.output]
        should_keep = bool(int(self.extra))
        options = self._syllabifier.pipeline.options
        is_keeping = options.extrasyllabic == "keep"
        if options.output != output or is_keeping != should_keep:
            changes: dict[str, Any] = {
                "output": output,
                "extrasyllabic": "keep" if should_keep else "attach",
            }
            with suppress_option_notices():
                self._syllabifier = self._syllabifier.replace(**changes)
