"""`SylModule`, as programs written for the original call it."""

from __future__ import annotations

import os
from collections import Counter
from itertools import accumulate

from sylli.errors import check_choice, check_type, describe_unknown_symbols, notice
from sylli.syllabifier import Syllabifier
from sylli.unused_options import suppress_option_notices
from sylli.util.files import FilePath
from sylli.vocabulary.importers import OUTPUTS
from sylli.vocabulary.loading import parse_vocabulary
from sylli.vocabulary.schema import Vocabulary

# The original's class letters tell fricatives from stops, as the paper's do not.
_DEFAULT = "{format: 1, extends: it-clips, labels: {sibilant: F, fricative: F}}"


class SylModule:
    """`output` is `str`, `cvg` or `cvcv`. `extra` is 1 to keep vowelless pieces, 0 to attach."""

    output: str
    extra: int
    #: How many symbols stand before each boundary of the last result.
    boundaries: list[int]

    def __init__(self, sonority: FilePath | None = None) -> None:
        own = os.path.expanduser(os.path.join("~", ".sylli", "sonority.txt"))
        if not sonority and os.path.isfile(own):
            notice(f"{own} is read only if it is named. Pass it to SylModule, or after -c.")
        self.boundaries = []
        self.load_conf(sonority or parse_vocabulary(_DEFAULT, "it-clips"))

    def load_conf(self, sonority: FilePath | Vocabulary) -> bool:
        """Use a sonority.txt, or any vocabulary, with the options that it brings."""
        with suppress_option_notices():
            self._split = Syllabifier(sonority, unknown="skip", no_stress=True)
        options = self._split.pipeline.options
        self.output = {new: old for old, new in OUTPUTS.items()}.get(options.output, "str")
        self.extra = int(options.extrasyllabic == "keep")
        return True

    def syllabify(self, sequence: str) -> str:
        """The syllables with dots between them. Unknown symbols are skipped, with a notice."""
        check_choice("output", self.output, OUTPUTS)
        wanted = {
            "output": OUTPUTS[self.output],
            "extrasyllabic": "keep" if int(self.extra) else "attach",
        }
        options = self._split.pipeline.options
        if (options.output, options.extrasyllabic == "keep") != (wanted["output"], int(self.extra)):
            with suppress_option_notices():
                self._split = self._split.replace(**wanted)
        check_type(sequence, str, "a string")
        result = self._split(" ".join(sequence.split()))
        if result.unknown:
            notice(describe_unknown_symbols(Counter(result.unknown)))
        syllables = list(map(self._split.pipeline.writer.shape, result))
        self.boundaries = list(accumulate(map(len, syllables[:-1])))
        return ".".join(syllables)
