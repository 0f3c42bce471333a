"""Spelling as it is said: numbers, abbreviations and initialisms, and their count."""

import pytest
from helpers import ROOT, output, read, refusal, run, textgrid, write
from hypothesis import given
from hypothesis import strategies as st

import sylli
from sylli.vocabulary import shipped
from sylli.vocabulary.loading import load_vocabulary

STORED = ROOT / "tests/stored/spoken-1.yaml"


def say(text, language="en"):
    return str(sylli.syllabify(text, language, spoken=True, separator=""))


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("21, 1,200 and 0.25", "twenty one, one thousand two hundred and zero point two five"),
        (
            "in 1999, not 1,999",
            "in nineteen ninety nine, not one thousand nine hundred ninety nine",
        ),
        ("007 or -5, 3-1", "zero zero seven or minus five, three-one"),
        ("the 22nd, 50 %", "the twenty second, fifty percent"),
        ("$1, $2.50, $3.00", "one dollar, two dollars fifty, three dollars"),
        ("$1.5 million, £3bn", "one point five million dollars, three billion pounds"),
        ("1 km, 2kg, 3 amps", "one kilometer, two kilograms, three amps"),
        ("9:05 pm, 10:00", "nine oh five pee em, ten o'clock"),
        ("the 80s, MP3, B2B", "the eighty's, em pee three, bee two bee"),
        ("BBC, NASA, FBI, EU, CDs", "bee bee see, NASA, eff bee eye, ee you, see dee's"),
        ("the US and us, an IT job", "the you ess and us, an eye tee job"),
        ("LET US DO IT, WE'LL SEE", "LET US DO IT, WE'LL SEE"),
        ("a BIG win for YOU", "a BIG win for YOU"),
        ("ABC NEWS ON NATO, EU", "ay bee see NEWS ON NATO, ee you"),
        ("U.S.A. T-shirt, it's", "you ess ay tee-shirt, it's"),
        ("Mr. Li & Co. Then etc.", "mister Li and company. Then et cetera."),
        ("Part I, Henry VIII, Malcolm X", "Part one, Henry the eighth, Malcolm ex"),
        ("No. 5, #1, p. 3. No. Not #tag", "number five, number one, page three. No. Not #tag"),
        ("St. Paul on Main St. or Elm St.", "saint Paul on Main street or Elm street."),
        ("A cat needs vitamin A daily", "A cat needs vitamin ay daily"),
        ("Once Upon A Time, I AM A MAN", "Once Upon A Time, I AM A MAN"),
        ("over .05, 2 m²", "over point zero five, two square meters"),
        ("<h1>hmm</h1> &#38; www.b2b.com", "<h1>hmm</h1> &#38; www.b2b.com"),
    ],
)
def test_english_is_read_out(written, said):
    assert say(written) == said


@pytest.mark.parametrize(
    ("language", "written", "said"),
    [
        ("it", "nel 1300, l'8%", "nel milletrecento, l'otto per cento"),
        ("it", "1.200,50 €, il 3° e la 2ª", "milleduecento euro cinquanta, il terzo e la seconda"),
        ("it", "Carlo V, nel V secolo, gli USA", "Carlo quinto, nel quinto secolo, gli USA"),
        ("it", "il dott. Neri dell'FBI c'è", "il dottor Neri dell'èffe bi ì c'è"),
        ("it", "A. Neri, anni '80. E' il PD", "à Neri, anni ottanta. E' il pi dì"),
        ("it", "l'IBM, l'OMS e l'EST", "l'i bi èmme, l'o èmme èsse e l'EST"),
        ("ru", "21 км, 11 км", "двадцать один километр, одиннадцать километров"),
        ("ru", "101 мин, 22 м", "сто одна минута, двадцать два метра"),
        ("uk", "31 грн", "тридцять одна гривня"),
        ("pl", "21 km", "dwadzieścia jeden kilometrów"),
        ("es", "Felipe II, siglo XX, 3,14", "Felipe segundo, siglo veinte, tres coma catorce"),
    ],
)
def test_other_languages_are_read_out(language, written, said):
    assert say(written, language) == said


def test_every_stored_key_has_its_effect():
    text = "1999, -2.25, 4th, Act I, IV, VI, $1, $2k, 2m, 5m, 1:00, 1:05"
    assert say(text, STORED) == (
        "nineteen ninety nine, less two dot twenty five, fourth, Act first, fourth, six, a buck, "
        "two grand bucks, two rodi, five rods, one sharp, one and nil five"
    )
    text = "abb. or Mt. b, k, bat, AB, BTA, TKA, BBs"
    assert say(text, STORED) == "abba or mata ba, k, ba a ta, a ba, BTA, ta ka a, ba bas"
    assert str(sylli.syllabify("banane cafe le", STORED, spoken=True)) == "ba-nane ca-fe le"
    assert str(sylli.syllabify("banane", STORED)) == "ba-na-ne"


def test_the_stored_keys_for_labels_and_units_have_their_effect():
    stored = ROOT / "tests/stored/spoken-units-1.yaml"
    assert say("no. 21m or 22m, no.", stored) == "numero twenty a rod or twenty two rods, no."


def test_the_words_of_a_number_stay_apart_in_a_phrase():
    result = sylli.syllabify("21", "fr", spoken=True, scope="phrase")
    assert str(result) == "vingt et un"


def test_feet_and_inches_are_two_words():
    assert sylli.count("5'10", "en") == 2


def test_a_german_year_is_divided_at_its_parts():
    assert sylli.syllables("2001", "de", spoken=True) == ["zwei", "tau", "send", "eins"]


def test_offsets_refer_to_the_input():
    result = sylli.syllabify("a 21 cat", "en", spoken=True)
    assert [(str(syllable), syllable.span) for syllable in result] == [
        ("a", (0, 1)), ("twen", (2, 4)), ("ty", (2, 4)), ("one", (2, 4)), ("cat", (5, 8)),
    ]  # fmt: skip
    assert "column 8: '§'" in refusal("split -v it --to it-ipa", "21 ore § 3")


@given(st.text("aBCIVX 0159.,:$%-'&<>s\n", max_size=20))
def test_no_digit_is_left_and_the_syllables_stay_in_order(text):
    result = sylli.syllabify(text, "en", spoken=True)
    starts = [syllable.span[0] for syllable in result]
    assert starts == sorted(starts)
    assert all(syllable.span[1] <= len(text) for syllable in result)
    if "<" not in text and "&" not in text:
        assert not any(character.isdigit() for character in str(result))


def test_a_number_on_a_word_tier_fills_its_own_interval():
    path = write("a.TextGrid", textgrid(("words", [(0, 0.5, "100"), (0.5, 1, "re")])))
    rows = sylli.timed_rows(path, vocabulary="it-orth", to="it-sampa", no_stress=True)
    assert [(row["syllable"], row["end"]) for row in rows] == [
        ("tSEn", 0.3),
        ("to", 0.5),
        ("re", 1),
    ]


def test_count_reads_arguments_files_and_standard_input():
    assert run("count -v en 'Mr. Smith' 21") == (0, "3\n3\n", "")
    assert output("count --lang en_US -f", write("a.txt", "banana\n\nBBC\n")) == "3\n0\n3"
    assert run("count -v en-ipa", stdin="ˈbɛtɚ\n") == (0, "2\n", "")
    assert "Name the language" in refusal("count banana", status=2)


def test_count_in_python(capsys):
    assert sylli.count("Mr. Smith\n21", "en") == 6
    assert sylli.count("famiglia", lang="italian") == 3
    assert capsys.readouterr().err == ""
    assert sylli.count("one λόγος", "en") == 1
    assert "λόγος × 1" in capsys.readouterr().err
    with pytest.raises(sylli.OptionError, match="Name the language"):
        sylli.count("banana")


def test_without_spoken_a_word_with_no_vowel_gets_the_notice_for_digits():
    result = run("split -v en --output count 'the BBC in 1999'")
    assert result.out == "2\n"
    assert "1999 × 1, BBC × 1. Pass --spoken" in result.err


def test_a_column_is_read_out():
    write("a.csv", "word\nBBC\n21\n")
    assert "Pass --spoken" in refusal("split -v en -f a.csv --column word")
    output("split -v en -f a.csv --column word --spoken -o b.csv")
    assert read("b.csv").splitlines()[1:] == ["BBC,bee bee see,3", "21,twen-ty one,3"]


def test_lang_is_another_name_for_the_vocabulary():
    assert str(sylli.Syllabifier(lang="en").replace(lang="it")("famiglia")) == "fa-mi-glia"
    assert sylli.stats(text="famiglia", lang="it").tokens == 3
    with pytest.raises(sylli.OptionError, match="only one"):
        sylli.syllabify("a", "it-orth", lang="en")


@pytest.mark.parametrize(
    ("numbers", "message"),
    [("{locale: xx}", "no rules for numbers in 'xx'"), ("{years: old}", "no rules 'old'")],
)
def test_unknown_rules_for_numbers_are_refused(numbers, message):
    write("v.yaml", f"format: 1\nextends: en-orth\nspoken:\n  numbers: {numbers}\n")
    assert message in refusal("count -v v.yaml 1999")


SPOKEN = [name for name in shipped.names("vocabulary") if load_vocabulary(name).spoken]
ROUND_NUMBERS = st.builds(
    lambda digit, zeros: digit * 10**zeros, st.integers(1, 99), st.integers(0, 16)
)


@pytest.mark.parametrize("language", SPOKEN)
@given(value=st.integers(0, 10**7) | ROUND_NUMBERS, data=st.data())
def test_a_number_is_counted_or_reported(language, value, data):
    numbers = load_vocabulary(language).spoken.numbers
    signs = [*numbers.currencies, *numbers.units, "%", "₿"]
    scaled = [f" {scale} {sign}" for scale in numbers.scales for sign in numbers.currencies]
    endings = ["", ".", "-й", f"{numbers.decimal_mark}5", f"-{value + 1}", *numbers.ordinals]
    ending = data.draw(st.sampled_from(endings) | st.sampled_from([*signs, *scaled]))
    start = data.draw(st.sampled_from(["", "−", *numbers.currencies]))
    status, out, err = run(f"count -v {language} --", f"{start}{value}{ending}")
    assert status == 0, err
    assert int(out) > 0 or "not counted" in err


@pytest.mark.parametrize("is_plain", ["", "1"])
@pytest.mark.parametrize(
    ("language", "text", "reported"),
    [
        ("sv.yaml", "50 %", "% × 1"),
        ("sv.yaml", "2,5", ", × 1"),
        ("sv.yaml", "om −5", "− × 1"),
        ("en", "5 ₿", "₿ × 1"),
        ("uk", "200-й", "-й × 1"),
        ("ru", "21000-й", "21000 × 1"),
    ],
)
def test_what_cannot_be_said_is_reported(monkeypatch, is_plain, language, text, reported):
    monkeypatch.setenv("SYLLI_NO_FAST_PATH", is_plain)
    write(
        "sv.yaml",
        "format: 1\nspelling: true\nspoken: {numbers: {locale: sv}}\n"
        "segments: {vowel: a e i o u y å, consonant: f l m n s t v}\n",
    )
    assert reported in run(f"count -v {language}", text).err


@pytest.mark.parametrize(
    ("region", "is_reported"),
    [("de_DE", False), ("de_LI", True), ("es_PE", False), ("en_NZ", True)],
)
def test_a_region_with_no_rules_of_its_own_gets_a_notice(region, is_reported):
    assert (region in run(f"count -v {region} banana").err) == is_reported


def test_the_stored_keys_for_loans_and_numbers_in_context_have_their_effect():
    stored = ROOT / "tests/stored/said-1.yaml"
    assert output("split -v", stored, "Fortschritt Häuschen cakewalks game") == (
        "Fort-schritt Häus-chen cake-walks ga-me"
    )
    assert say("3 Mai, Karl II, 1-2, 200te, Nummer 21, hmm", stored) == (
        "dritte Mai, Karl der zwote, eins bis zwei, zwohundertste, Nummer zwanzig a, hmm"
    )
    assert sylli.count("Kund·in", stored) == 1


def test_the_stored_keys_for_variants_and_suffixes_have_their_effect():
    assert (
        output("split --to en-ipa -v", ROOT / "tests/stored/variants-1.yaml", "catalogg")
        == "ˈkæ.tə.lɔɡ"
    )
    assert (
        output("split --to es-ipa -v", ROOT / "tests/stored/stress-suffix-1.yaml", "casalandia")
        == "ˌka.sa.ˈlan.dja"
    )
