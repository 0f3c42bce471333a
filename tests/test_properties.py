"""What holds for any input, hierarchy and method."""

from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sylli import Syllabifier
from sylli.evaluation.items import read_item
from sylli.evaluation.positions import Ruler
from sylli.laboratory.experiment import Experiment
from sylli.methods import PHONE_RULES
from sylli.phonology import CLASSES
from sylli.vocabulary import shipped

SAMPA = "a e E i o O u j w r l L m n J s z f v S ts dz tS dZ p b t d k g".split()
IPA = dict(
    zip(SAMPA, "a e ɛ i o ɔ u j w r l ʎ m n ɲ s z f v ʃ ʦ ʣ ʧ ʤ p b t d k ɡ".split(), strict=True)
)

phones = st.lists(st.sampled_from([*SAMPA, *"aeiou"]), min_size=1, max_size=14)
sonority = st.dictionaries(
    st.sampled_from([*CLASSES, *"aisjwt"]), st.integers(0, 12).map(lambda n: n / 2)
)
options = st.fixed_dictionaries(
    {
        "method": st.sampled_from(PHONE_RULES),
        "hierarchy": st.sampled_from(shipped.names("hierarchy")),
        "extrasyllabic": st.sampled_from(["keep", "attach"]),
        "min_distance": st.sampled_from([None, None, 1, 2.5]),
        "sonority": sonority,
    }
)
prose = st.lists(
    st.one_of(
        st.sampled_from(
            [*"aeiouaeioucghlnqrstyAIUàìüñ '’-.,%\n<>", "gli", "sci", "qu", "ia", "hu"]
        ),
        st.characters(exclude_categories=["Cs"]),
    )
).map("".join)


def sizes(result):
    return [len(syllable.segments) for syllable in result]


@given(st.lists(phones, min_size=1, max_size=3), options)
def test_no_segment_is_lost_and_no_syllable_crosses_a_pause(units, options):
    result = Syllabifier(**options)(" | ".join(map(" ".join, units)))
    assert [[s.form for one in unit for s in one.segments] for unit in result.units] == units
    assert all("|" not in result.text[slice(*one.span)] for one in result)


@given(phones, options)
def test_each_alphabet_gives_the_same_boundaries(word, options):
    texts = dict.fromkeys(["it-sampa", "it-clips", "it-festival"], word)
    texts["it-ipa"] = [IPA[phone] for phone in word]
    found = [sizes(Syllabifier(name, **options)(" ".join(text))) for name, text in texts.items()]
    assert found == [found[0]] * 4


@cache
def speller(name):
    return Syllabifier(name, separator="\U0010fffe")


@pytest.mark.parametrize("name", [name for name in shipped.names("vocabulary") if "orth" in name])
@given(texts=st.lists(prose, max_size=5))
def test_spelling_keeps_every_character(name, texts):
    split = speller(name)
    for text in texts:
        text = text.replace("\U0010fffe", "")
        assert str(split(text)).replace("\U0010fffe", "") == text
        assert str(split(text)) == str(split.divide(split.reader(text), text))


@given(st.lists(phones, min_size=2, max_size=5))
def test_no_call_affects_a_later_one(words):
    used, texts = Syllabifier(unknown="skip"), ["".join(word) for word in words]
    for text in texts[1:]:
        list(used.split_lines([text, "§" + text]))
    assert list(used.split_lines(texts[:1])) == [str(Syllabifier()(texts[0]))]


@given(st.lists(phones, min_size=1, max_size=8), options)
def test_an_experiment_finds_the_words_that_the_pipeline_divides_anew(words, options):
    texts = ["".join(word) for word in [*words, ["k", "w", "j", "a"]]]
    moved = Syllabifier(**options)
    start = moved.replace(sonority=None)
    pipeline = start.pipeline
    items = [read_item(text, pipeline, Ruler(pipeline)) for text in texts]
    outcome = Experiment(items, pipeline).run(moved.pipeline, 100)
    both = [(str(start(text)), str(moved(text))) for text in texts]
    assert [change[:2] for change in outcome.changes] == [(a, b) for a, b in both if a != b]
