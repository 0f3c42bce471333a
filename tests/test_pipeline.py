"""The Python interface: records, and each stage alone."""

import dataclasses
import pickle
from concurrent.futures import ThreadPoolExecutor
from itertools import permutations

import pytest
from helpers import write

import sylli
from sylli import Segment, Syllabifier, Transcript, Unit, syllabify
from sylli.phonology import with_form, with_offsets


def forms(segments):
    return [segment.form for segment in segments]


def test_a_syllable_has_its_parts_stress_and_place():
    text = 'la tr"ippa'
    _, syllable, last = syllabify(text).syllables
    assert [forms(part) for part in (syllable.onset, syllable.nucleus, syllable.coda)] == [
        ["t", "r"], ["i"], ["p"],
    ]  # fmt: skip
    assert (syllable.stress, last.stress) == (1, 0)
    assert text[slice(*syllable.span)] == 'tr"ip'
    assert (syllable.classes, syllable.structure) == ("OSVO", "CCVC")


def test_a_piece_with_no_nucleus_is_flagged():
    assert [one.extrasyllabic for one in syllabify("strano")] == [True, False, False]


def test_records_and_syllabifiers_are_immutable():
    result = syllabify("pane")
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.text = ""
    with pytest.raises(AttributeError):
        result.syllables[0].segments[0].form = "b"
    with pytest.raises(AttributeError):
        Syllabifier().method = None


@pytest.mark.parametrize("name", ["it-ipa", "it-orth"])
def test_pickles_and_threads_give_the_same(name):
    split = Syllabifier(name, hierarchy="tautosyllabic")
    words = [f"{a}{b}ia" for a in ("pa", "stra", "ul") for b in ("st", "mpr", "l", "tt")] * 20
    expected = [str(Syllabifier(name, hierarchy="tautosyllabic")(word)) for word in words[:12]] * 20
    with ThreadPoolExecutor(8) as pool:
        assert list(map(str, pool.map(split, words))) == expected
    assert str(pickle.loads(pickle.dumps(split))(words[0])) == expected[0]
    assert str(pickle.loads(pickle.dumps(split(words[0])))) == expected[0]


def test_each_stage_runs_alone():
    split = Syllabifier()
    transcript = split.reader("pane | kapra")
    assert [forms(unit.segments) for unit in transcript.units] == [list("pane"), list("kapra")]
    assert list(split.method(transcript.units[1].segments)) == [2]
    assert split.writer(split.divide(transcript)) == "pa.ne | ka.pra"


def test_each_stage_can_be_replaced():
    def digits(text):
        return Transcript((Unit(tuple(Segment(c, int(c), "consonant") for c in text)),))

    assert str(Syllabifier(reader=digits)("191291")) == "19.1291"
    assert str(Syllabifier(method=lambda segments: [1])("pane")) == "p.ane"
    assert (
        str(Syllabifier(writer=lambda result: f"{len(result)} syllables")("pane")) == "2 syllables"
    )


def test_a_method_that_points_outside_the_unit_is_refused():
    with pytest.raises(sylli.OptionError, match="indices"):
        Syllabifier(method=lambda segments: [9])("pane")


def test_an_unknown_symbol_has_its_place():
    with pytest.raises(sylli.UnknownSymbolError) as caught:
        syllabify("pane\nka§a")
    assert (caught.value.symbol, caught.value.line, caught.value.column) == ("§", 2, 3)
    assert syllabify("ka§a§", unknown="skip").unknown == ("§", "§")


def test_spelling_gives_words_and_offsets():
    text = "Nell'acqua, 3 città."
    result = syllabify(text, "it-orth")
    assert [[text[slice(*one.span)] for one in word] for word in result.units] == [
        ["Nel", "l'ac", "qua"], ["cit", "tà"],
    ]  # fmt: skip


def test_split_lines_numbers_the_line_that_fails():
    with pytest.raises(sylli.UnknownSymbolError, match="line 40001"):
        list(Syllabifier().split_lines(["pane"] * 40_000 + ["§"]))


@pytest.mark.parametrize(
    "options",
    [{"scope": "line"}, {"method": "magic"}, {"sonority": {"§": 1}}, {"sonority": {"s": "low"}}],
)
def test_a_wrong_option_is_the_projects_own_error(options):
    with pytest.raises(sylli.OptionError):
        Syllabifier(**options)


def test_text_must_be_a_string():
    with pytest.raises(TypeError):
        syllabify(None)


@pytest.mark.parametrize("text", ["pane | vino", "pane _ vino", "pane |  vino", "pane| vino"])
def test_a_pause_is_kept_where_the_scope_is_the_word(text):
    assert str(syllabify(text, scope="word")) == "pa.ne | vi.no"


def test_an_edited_vocabulary_is_read_again():
    write("v.yaml", "format: 1\nextends: it-sampa\n")
    assert str(syllabify("pasta", "v.yaml")) == "pas.ta"
    write("v.yaml", "format: 1\nextends: it-sampa\nhierarchy: tautosyllabic\n")
    assert str(syllabify("pasta", "v.yaml")) == "pa.sta"


@pytest.mark.parametrize(("vocabulary", "mark"), [("it-sampa", "."), ("fi-orth", "-")])
def test_the_answers_of_a_custom_method_are_never_cached(vocabulary, mark):
    answers = iter([[1], [2], [3]])
    split = Syllabifier(vocabulary, method=lambda segments: next(answers), extrasyllabic="keep")
    outputs = [str(split("pane")), *split.split_lines(["pane", "pane"])]
    assert outputs == [word.replace(".", mark) for word in ("p.ane", "pa.ne", "pan.e")]


@pytest.mark.parametrize("order", list(permutations([("s", 0), ("sibilant", 4)])))
def test_the_value_for_a_segment_beats_that_for_its_class_in_any_order(order):
    result = syllabify("saza", sonority=dict(order))
    assert [syllable.onset[0].sonority for syllable in result] == [0, 4]


@pytest.mark.parametrize(
    ("word", "divided"),
    [("ˈmɪnɪstɚ", "ˈmɪ.nɪs.tɚ"), ("ˈmɪstɚ", "ˈmɪs.tɚ"), ("mɪstˈeɪk", "mɪ.ˈsteɪk")],
)
def test_a_checked_vowel_keeps_a_consonant_unless_stress_draws_it_away(word, divided):
    assert str(syllabify(word, "en-ipa")) == divided


@pytest.mark.parametrize("vocabulary", ["it-sampa", "it-orth"])
@pytest.mark.parametrize("separator", [" ", "", "\n", "%"])
def test_any_separator_serves_for_one_word_and_in_bulk(vocabulary, separator):
    split = Syllabifier(vocabulary, separator=separator)
    assert str(split("pane")) == f"pa{separator}ne"
    assert list(split.split_lines(["pane", "vino"] * 50))[-2:] == [
        f"pa{separator}ne",
        f"vi{separator}no",
    ]


@pytest.mark.parametrize("phone", ["k͡x", "p͡ɸ", "t͡ɬ", "k͡s"])
def test_a_stop_tied_to_a_fricative_is_an_affricate(phone):
    [segment] = syllabify(f"a{phone}a", "ipa")[1].onset
    assert segment.natural_class == "affricate"


def test_a_syllable_with_both_stresses_has_primary_stress():
    assert syllabify("ˌˈpa", "ipa")[0].stress == 1
    assert syllabify("ˌpaˈi", "ipa", method=lambda segments: [])[0].stress == 1


def test_the_quick_copies_of_a_segment_change_only_what_they_name():
    segment = Segment(*Segment._fields)
    assert with_offsets(segment, 1, 2) == segment._replace(start=1, end=2)
    assert with_form(segment, "x", 1, 2) == segment._replace(form="x", start=1, end=2)
