"""Every moment of a tier is a syllable, a pause or a noise."""

import pytest
from helpers import evenly, textgrid, write
from hypothesis import given
from hypothesis import strategies as st

import sylli
from sylli.corpus.reading import open_corpus
from sylli.corpus.timing import find_nonspeech

GAP = None
LABELS = {
    "speech": ["a", "i", "t", "s", "n"],
    "pause": ["", "_", "__", "#", "|", "sil", "SIL_S", "<sp>", "{SIL}", GAP],
    "noise": ["%", "spn", "AP", "{LG}", "<usb>"],
}
KINDS = {label: kind for kind, labels in LABELS.items() for label in labels}
VOCABULARIES = ["it-clips", "it-sampa", "fr-sampa", "de-sampa", "x-sampa", "ipa", "en-ipa"]


@given(
    st.lists(st.tuples(st.sampled_from(list(KINDS)), st.integers(1, 30)), max_size=25),
    st.sampled_from(VOCABULARIES),
)
def test_syllables_pauses_and_noise_add_up_to_the_tier(items, vocabulary):
    intervals, time = [], 0
    expected = dict.fromkeys(LABELS, 0)
    for label, hundredths in [("a", 10), *items, ("a", 10)]:
        if label is not GAP:
            intervals.append((time / 100, (time + hundredths) / 100, label))
        time += hundredths
        expected[KINDS[label]] += hundredths / 100
    path = str(write("a.TextGrid", textgrid(("phones", intervals))))
    # The method `classes` would leave a lone consonant out, and its time would count as noise.
    options = {"vocabulary": vocabulary, "method": "sonority"}
    annotation = open_corpus(path, None, options).annotator.annotate(path)
    [(_, syllables)] = annotation.timed
    found = dict.fromkeys(LABELS, 0)
    found["speech"] = sum(timed.end - timed.start for timed in syllables)
    pipeline = annotation.syllabifier.pipeline
    for start, end, kind in find_nonspeech(annotation.layers[0], pipeline, syllables):
        found[kind] += end - start
    assert found == pytest.approx(expected)
    assert sum(found.values()) == pytest.approx(time / 100)


@pytest.mark.parametrize(
    ("label", "options"), [("__", {}), ("_", {}), ("|", {}), ("§", {"unknown": "pause"})]
)
def test_a_pause_counts_in_the_measures_and_the_rows(label, options):
    path = write("a.TextGrid", textgrid(("phones", evenly(f"l a {label} s a"))))
    [row] = sylli.measure(path, vocabulary="it-clips", **options).rows()
    assert (row["pauses"], row["pause_time"], row["articulation_rate"]) == (1, 0.1, 5)
    rows = sylli.timed_rows(path, vocabulary="it-clips", **options)
    assert [row["pause_after"] for row in rows] == [0.1, None]


def test_the_summary_does_not_call_clips_s_pauses_noise():
    path = write("a.TextGrid", textgrid(("phones", evenly("l a <sp> s a <lp> l a <tongue> a"))))
    summary = sylli.annotate(path, "b.TextGrid", vocabulary="it-clips")
    assert summary.noise == {"<tongue>": 1}
