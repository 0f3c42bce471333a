"""The fast path and the plain route agree on real words, and every route gives one answer."""

import random

import pytest
from helpers import output, pairs, write
from routes import Routes

from sylli import Syllabifier, syllabify
from sylli.methods import PHONE_RULES
from sylli.vocabulary import shipped

WORDS_FROM_EACH_LIST = 400
GOLD_LISTS = """
    ar-ipa.wiktionary ca-ipa.wiktionary ca-orth.gdlc de-ipa.wiktionary de-sampa.marytts
    el-ipa.wiktionary en-arpabet.cmudict en-ipa.isle en-orth.moby en-orth.moby-common es-orth.edfu
    fr-orth.lexique fr-sampa.lexique hi-ipa.wiktionary it-ipa.wiktionary it-orth.wiktionary
    la-orth.liturgical nl-ipa.wiktionary pl-ipa.wiktionary pt-ipa.wiktionary pt-orth.portal
    ro-ipa.wiktionary tr-ipa.wiktionary uk-orth.wiktionary cs-orth.ujc
    de-orth.mxrn nl-orth.pagebot
""".split()
SPELLINGS = [name for name in shipped.names("vocabulary") if name.endswith("-orth")]


def sample_words(data, name, count=WORDS_FROM_EACH_LIST):
    """Random words, and the words with the list's rarest characters, where faults hide."""
    words = [row[0] for row in pairs(data / "gold" / f"{name}.tsv")]
    rare = {character: word for word in words for character in word}
    return random.Random(name).sample(words, min(count, len(words))) + sorted(rare.values())


@pytest.mark.parametrize("name", GOLD_LISTS)
def test_gold_lists(data, name):
    vocabulary, words = name.split(".")[0], sample_words(data, name)
    routes = Routes(vocabulary)
    results = routes.assert_same(words)
    assert sum(routes.is_cached(result.text) for result in results) > 0.3 * len(words)
    Routes(vocabulary, output="cv").assert_same(words)


@pytest.mark.parametrize("name", [name for name in GOLD_LISTS if "-orth" in name])
def test_spelling_options(data, name):
    vocabulary, words = name.split(".")[0], sample_words(data, name, 100)
    lines = [", ".join(words[start : start + 5]).capitalize() for start in range(0, len(words), 5)]
    listed = [f"{word[:1]}-{word[1:]}" for word in words[:40:10] if word[1:].isalpha()]
    checked = write("checked.yaml", f"format: 1\nextends: {vocabulary}\nchecked: vowel\n")
    onsets = [word for word in words if word.isalpha()]
    for routes in (
        Routes(vocabulary, exceptions=listed),
        Routes(vocabulary, no_hiatus_model=True, separator="%"),
        Routes(vocabulary, method="sonority", min_distance=2, extrasyllabic="coda"),
        Routes(vocabulary, method="sonority", scope="phrase"),
        Routes(checked, onsets=onsets),
    ):
        routes.assert_same(lines)


@pytest.mark.parametrize("language", ["pl", "ru"])
def test_common_words_of_spellings_with_no_gold_list(language):
    wordfreq = pytest.importorskip("wordfreq", reason="needs wordfreq")
    words = wordfreq.top_n_list(language, 1000)
    routes = Routes(f"{language}-orth")
    results = routes.assert_same(words)
    assert sum(routes.is_cached(result.text) for result in results) > 0.3 * len(words)


def test_an_optional_offglide_is_part_of_its_nucleus(monkeypatch):
    assert output("split -v pt-ipa --output cv abaˈlo(ʊ̯)") == "V.CV.CV"
    monkeypatch.setenv("SYLLI_NO_FAST_PATH", "1")
    assert output("split -v pt-ipa --output cv abaˈlo(ʊ̯)") == "V.CV.CV"


def test_a_lookalike_can_be_the_second_half_of_a_diphthong():
    path = write("v.yaml", "format: 1\nextends: it-sampa\ndiphthongs: oi\nlookalikes: {í: i}\n")
    [result] = Routes(path).assert_same(["poíta"])
    assert str(result) == "poi.ta"


def test_stress_that_moves_a_boundary_does_so_on_every_route():
    path = write("v.yaml", "format: 1\nextends: it-orth\nchecked: vowel\n")
    result = syllabify("arrostire", path)
    assert str(result) == "-".join(map(str, result.syllables)) == "ar-ro-sti-re"
    assert output("split -v v.yaml", stdin="arrostire\n" * 50) == "\n".join(["ar-ro-sti-re"] * 50)
    write("words.csv", "word\narrostire\n")
    assert "ar-ro-sti-re" in output("split -v v.yaml -f words.csv --column word")


@pytest.mark.parametrize("method", PHONE_RULES)
@pytest.mark.parametrize("word", ["psiko", "strano", "tEknika"])
def test_a_method_wrapped_in_a_function_gives_the_same(method, word):
    built_in = Syllabifier(method=method, min_distance=3, hierarchy="sylli")
    wrapped = built_in.replace(method=lambda segments: built_in.method(segments))
    assert str(wrapped(word)) == str(built_in(word))
    assert str(wrapped("psiko")) == "p.si.ko"


@pytest.mark.parametrize("name", SPELLINGS)
def test_the_stages_by_hand_keep_what_lies_between_words(name):
    split = Syllabifier(name)
    text = split.vocabulary.example + " 12, ok"
    assert split.writer(split.divide(split.reader(text))) == str(split(text))


def test_an_edited_transcript_still_prints_its_words_apart():
    split = Syllabifier("it-orth")
    transcript = split.reader("la capra, ok")
    units, unknown = transcript
    assert str(split.divide(transcript._replace(unknown=()))) == "la ca-pra, ok"
    assert str(split.divide(type(transcript)(units, unknown))) == "la ca-pra ok"


def test_the_variable_turns_the_fast_path_off_for_syllabify(monkeypatch):
    assert "syllables" not in vars(syllabify("kapra"))
    monkeypatch.setenv("SYLLI_NO_FAST_PATH", "1")
    assert "syllables" in vars(syllabify("kapra"))
