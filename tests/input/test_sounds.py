"""From spelling to sound, and stress in spelling."""

import pytest
from helpers import ROOT, evenly, output, refusal, run, table, textgrid, write

from sylli import Syllabifier, compare, generate, stats, syllabify


def italian(text, **options):
    return str(syllabify(text, "it-orth", to="it-sampa", **options))


@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("capiscono dimmelo", 'ka."pis.ko.no."dim.me.lo'),
        ("giovani", '"dZo.va.ni'),
        ("lo zio", 'lot."tsi.o'),
        ("lo, zio", '"lo | "tsi.o'),
        ("mezzo", '"mEd.dzo'),
        ("azione", 'at."tsjo.ne'),
        ("pesce ragno", '"peS.Se."raJ.Jo'),
        ("faccia oggi", '"fat.tSa."Od.dZi'),
        ("sbaglio", 'z."baL.Lo'),
        ("glicine", '"gli.tSi.ne'),
        ("c'era c’ era", '"tSE.ra."tSE.ra'),
        ("perche' perchè", 'per."ke.per."ke'),
        ("ho chiesto", '"O."kjEs.to'),
        ("la casa di Ugo", 'la."ka.za.di."u.go'),
        ("italo-greco", '"i.ta.lo."grE.ko'),
        ("CITTA\u0300", 'tSit."ta'),
    ],
)
def test_italian(text, phones):
    assert italian(text) == phones


@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("la guerra y el pingüino", "la.ˈɡe.ra.i.el.pin.ˈɡwi.no"),
        ("hablar cantan robots", "a.ˈblaɾ.ˈkan.tan.ro.ˈbots"),
        ("examen, México", "ek.ˈsa.men | ˈme.xi.ko"),
        ("fácilmente", "ˌfa.θil.ˈmen.te"),
        ("los hielos hoy", "los.ˈʝe.lo.ˈsoj"),
        ("país honra", "pa.ˈi.ˈson.ra"),
    ],
)
def test_spanish(text, phones):
    assert str(syllabify(text, "es-orth", to="es-ipa")) == phones


def test_segments_keep_their_offsets_in_the_spelling():
    text = "Ho l'aglio, chiaro"
    found = syllabify(text, "it-orth", to="it-ipa", scope="word")
    assert [text[slice(*one.span)] for one in found] == ["Ho", "l'ag", "lio", "chia", "ro"]


def test_the_users_list_comes_first():
    write("mine.txt", "ancora\tàn-co-ra\npé-sca\nẓìo\n")
    found = italian("l'ancora, pesca, zio", exceptions="mine.txt")
    assert found == '"lan.ko.ra | "pes.ka | "dzi.o'
    write("mine.txt", "an-có-ra\n")
    assert italian("àncora ancora", exceptions="mine.txt", scope="word") == '"an.ko.ra an."ko.ra'
    assert [s.stress for s in syllabify("ancora", "it-orth", exceptions="mine.txt")] == [0, 1, 0]


@pytest.mark.parametrize(
    ("call", "note"),
    [
        ("--exceptions mine.txt zero", "z is t͡s: your exception list"),
        ("--exceptions mine.txt zero", "e is stressed in zero: your exception list"),
        ("città", "à is stressed in città: the written accent"),
        ("zero", "z is d͡z: the model"),
        ("--no-hiatus-model amabile", "a is stressed in amabile: the rules"),
    ],
)
def test_explain_says_what_decided(call, note):
    write("mine.txt", "ẕè-ro\n")
    assert note in output(f"explain -v it-orth --to it-ipa {call}")


@pytest.mark.parametrize("word", ["§", "Москва", "¤"])
def test_what_has_no_sound_goes_by_unknown(word):
    call = "split -v it-orth --to it-sampa --no-stress"
    assert f"column 5: '{word}' has no sound" in refusal(call, f"con {word} ora")
    assert output(f"{call} --unknown pause", f"con {word} ora") == "kon | o.ra"
    skipped = run(f"{call} --unknown skip", f"con {word} ora")
    assert (skipped.out, word in skipped.err) == ("ko.no.ra\n", True)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        ("-v it-orth --to de-ipa", "different languages"),
        ("-v tr-orth --to tr-ipa", "does not say how"),
        ("-v it-ipa --to it-orth", "never a spelling"),
    ],
)
def test_other_pairs_are_refused(call, cause):
    assert cause in refusal(f"split {call} a", status=2)


@pytest.mark.parametrize(
    "name", ["it-ipa", "it-sampa", "it-clips", "it-festival", "ipa", "x-sampa"]
)
def test_each_alphabet_of_the_language(name):
    found = syllabify("la ciliegia azzurra", "it-orth", to=name)
    assert [one.stress for one in found] == [0, 0, 1, 0, 0, 1, 0]


def test_spelling_has_stress_and_prints_as_it_did():
    found = Syllabifier("it-orth")("La casa è dell'albero")
    assert str(found) == "La ca-sa è del-l'al-be-ro"
    assert [one.text for one in found if one.stress] == ["ca", "è", "l'al"]
    assert [r["stress"] for r in syllabify("el reloj canta", "es-orth").rows()] == [0, 0, 1, 1, 0]
    assert stats(text="la casa", vocabulary="it-orth").rows("stress")[1]["tokens"] == 1


def test_a_word_tier_has_estimated_edges():
    write("a.TextGrid", textgrid(("words", evenly("con amore ~ sì", 0.3))))
    rows = table(output("annotate a.TextGrid -v it-orth --to it-sampa --format tsv"))
    assert [row["syllable"] for row in rows] == ["ko", "na", '"mo', "re", '"si']
    assert [row["estimated"] for row in rows] == ["TRUE"] * 4 + ["FALSE"]


def test_the_laboratory_works_on_the_phones():
    options = {"vocabulary": "it-orth", "to": "it-sampa"}
    found = compare(text="la pasta", hierarchy=["sylli", "tautosyllabic"], **options)
    assert found.differences[0].divisions == ["s.t", ".st"]
    assert compare(text="taxi", method=["onset", "sonority"], **options).agreement == 0
    made = generate(text="gnomo chiave", count=2, **options)
    assert {str(word) for word in made} == {"JO.ve", "kja.mo"}


def test_a_letter_with_no_sound_is_refused():
    write("mine.yaml", "format: 1\nextends: es-orth\nsegments: {stop: þ}\n")
    assert "no sound for 'þ'" in refusal("split -v mine.yaml --to es-ipa þa")


def test_the_italian_models_are_small():
    models = (ROOT / "vocabularies/models").glob("it-*.json.gz")
    assert 0 < sum(path.stat().st_size for path in models) <= 2_000_000
