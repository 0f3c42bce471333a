"""Files that are not Unicode, as Excel saves them in each country."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from helpers import ROOT, evenly, output, read, refusal, run, textgrid, write

import sylli

WORDS = [
    ("cs", "cp1250", "člověk", "člo-věk"),
    ("cs", "cp1250", "příští", "pří-ští"),
    ("cs", "cp1250", "těžší", "těž-ší"),
    ("pl", "cp1250", "książka", "książ-ka"),
    ("ru", "cp1251", "молоко", "мо-ло-ко"),
    ("uk_UA", "cp1251", "Україна", "У-кра-ї-на"),
    ("turkish", "cp1254", "ışıklı", "ı-şık-lı"),
    ("fr", "cp1252", "hétérogène", "hé-té-ro-gè-ne"),
    ("de", "cp1252", "Größe", "Grö-ße"),
]


@pytest.mark.parametrize(("language", "encoding", "word", "divided"), WORDS)
def test_the_language_gives_the_code_page(language, encoding, word, divided):
    write("in.csv", f"word\n{word}\n".encode(encoding))
    status, out, err = run(f"split --strict -v {language} --column word -f in.csv")
    assert (status, f"Windows-{encoding[2:]}" in err) == (0, True)
    assert out.splitlines()[1].startswith(f"{word},{divided}")


def test_a_phonetic_vocabulary_has_the_code_page_of_its_language():
    write("in.csv", "gloss,word\nłąka,mama\n".encode("cp1250"))
    assert "łąka,mama" in output("split -v pl-ipa --column word -f in.csv")


def test_a_users_vocabulary_names_its_code_page():
    write("in.txt", "λογος".encode("cp1253"))
    assert output("count -f in.txt -v", ROOT / "tests/stored/code-page-1.yaml") == "2"


@pytest.mark.parametrize(
    ("language", "encoding", "word"),
    [
        ("en", "cp1250", "člověk"),
        ("en", "cp1250", "książka"),
        ("it", "cp1251", "молоко"),
        ("de", "cp1254", "ışık"),
        ("ru", "koi8-r", "молоко"),
        ("ru", "cp866", "молоко"),
        ("cs", "cp852", "město"),
        ("cs", "iso-8859-2", "běžet"),
        ("pl", "iso-8859-2", "książka"),
        ("fr", "mac-roman", "été"),
    ],
)
def test_a_doubtful_guess_is_a_warning_and_no_cell_comes_back_garbled(language, encoding, word):
    write("in.csv", f"gloss,word\n{word},mama\n".encode(encoding))
    command = f"split -v {language} --column gloss -f in.csv -o out.csv"
    assert "Warning: in.csv: not UTF-8" in refusal(command)
    assert not Path("out.csv").exists()
    table = output(f"split -v it --column word -f in.csv --encoding {encoding}")
    assert f"{word},mama,ma-ma,2" in table


@pytest.mark.parametrize("saved_as", ["utf-8", "utf-16", "utf-16-le"])
def test_unicode_is_never_read_in_a_code_page(saved_as):
    write("in.txt", "молоко\n".encode(saved_as))
    named = saved_as if saved_as.endswith("le") else "cp1251"
    assert output(f"split -v ru -f in.txt --encoding {named}") == "мо-ло-ко"


@pytest.mark.parametrize("name", ["klingon", "base64", "rot13"])
def test_an_unknown_encoding_is_refused(name):
    assert "is no encoding" in refusal(f"split -v ru да --encoding {name}", status=2)


@pytest.mark.parametrize("keywords", [{"vocabulary": "ru"}, {"lang": "ru", "encoding": "koi8-r"}])
def test_rows_that_are_read_later_and_in_workers_have_the_encoding(keywords):
    text = textgrid(("words", evenly("молоко")))
    write("a.TextGrid", text.encode(keywords.get("encoding", "cp1251")))
    with ThreadPoolExecutor(1) as pool:
        rows = list(sylli.timed_rows("a.TextGrid", executor=pool, **keywords))
    assert [row["syllable"] for row in rows] == ["мо", "ло", "ко"]


def test_a_dictionary_goes_back_in_its_own_encoding():
    write("in.dict", "říci\tp a t a\nčas\tt a\n".encode("cp1250"))
    output("lexicon in.dict -v ipa --encoding cp1250 --format tsv -o out.tsv")
    assert "říci" in read("out.tsv")
    output("lexicon in.dict -v ipa --encoding cp1250 -o out.dict")
    assert Path("out.dict").read_bytes().startswith("říci\tp a . t a".encode("cp1250"))


@pytest.mark.parametrize(
    ("encoding", "cell"), [("cp1250", "TĚŽ"), ("cp1252", "weiß…"), ("cp1250", "PÓŁ")]
)
def test_a_named_encoding_wins_where_the_bytes_are_utf8_by_chance(encoding, cell):
    write("in.csv", f"gloss,word\n{cell},mama\n".encode(encoding))
    assert f"{cell},mama" in output(f"split -v it --column word -f in.csv --encoding {encoding}")


def test_ordinary_russian_with_brands_and_units_gets_no_warning():
    write("in.csv", "gloss;word\nSMSка, МегаФон, 5 кВт;мама\n".encode("cp1251"))
    assert "МегаФон" in output("split --strict -v ru --column word -f in.csv")
