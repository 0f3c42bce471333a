"""The same options with the fast path on and off, and a check that both give the same."""

import os
from unittest import mock

import pytest

from sylli import Syllabifier, SylliError
from sylli.output.omissions import Omissions


def build(no_fast_path, vocabulary, **options):
    with mock.patch.dict(os.environ, SYLLI_NO_FAST_PATH=no_fast_path):
        return Syllabifier(vocabulary, **options)


def numbered_rows(syllabifier, lines):
    outputs = syllabifier.pipeline.run_lines("".join(line + "\n" for line in lines), 1)
    return "".join(output.text for output in outputs)


def answer(syllabifier, texts, question):
    omissions = Omissions()
    answers = syllabifier.pipeline.answer(texts, question, omissions)
    return answers, omissions.uncounted, omissions.unknown


class Routes:
    def __init__(self, vocabulary, **options):
        self.fast = build("", vocabulary, **options)
        self.plain = build("1", vocabulary, **options)
        self.fast_table = build("", vocabulary, **options | {"output": "tsv"})
        self.plain_table = build("1", vocabulary, **options | {"output": "tsv"})

    def is_cached(self, line):
        """A result from the cache has no records yet."""
        assert "syllables" in vars(self.plain(line))
        return "syllables" not in vars(self.fast(line))

    def assert_same(self, lines):
        """Compare text, records and rows, line by line and in bulk. Return the results."""
        results = []
        for line in lines:
            try:
                expected = self.plain(line)
            except SylliError:
                with pytest.raises(SylliError):
                    self.fast(line)
                continue
            result = self.fast(line)
            assert (str(result), result.syllables) == (str(expected), expected.syllables), line
            results.append(expected)
        readable = [result.text for result in results]
        assert list(self.fast.split_lines(readable)) == list(map(str, results))
        for question in ("syllables", "count"):
            assert answer(self.fast, readable, question) == answer(self.plain, readable, question)
        if readable:
            expected_rows = numbered_rows(self.plain_table, readable)
            assert numbered_rows(self.fast_table, readable) == expected_rows
        return results
