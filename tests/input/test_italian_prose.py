"""Italian prose to phones: syntactic doubling, words said alone, and a page of news."""

import pytest
from helpers import ROOT, output, run

import sylli

NEWS = """\
ROMA, 12 marzo 2024 – Il ministro dell'Economia, on. Giulia Bianchi, ha annunciato ieri alle 15:30
un piano da 2,5 miliardi di euro (+3,2% rispetto al 2023). «L'Italia non può più aspettare», ha
detto al TG1, citando l'art. 81 della Costituzione e i dati dell'ISTAT e della BCE.
Secondo il prof. Müller, dell'Università di New York, il PIL crescerà dell'1% entro il 1° gennaio;
lo spread BTP-Bund è sceso a 130 punti, e un litro di benzina costa 1,85 €.
Nel weekend 25.000 persone hanno percorso 10 km lungo l'A1, a -2 °C… La Rossi & C. S.p.A., fondata
nel XIX secolo sotto Vittorio Emanuele II, vende computer, smartphone, ecc. da 300 $ in su.
Papa Giovanni XXIII morì il 3/6/1963 a 81 anni; Cesare nel 44 a.C., come si legge a pag. 7.
Negli anni '80 la TV costava 500mila lire: perché? E' una storia che J. K. Rowling non scriverà.
"""


def say(text, vocabulary="it-orth", **options):
    return str(sylli.syllabify(text, vocabulary, to="it-ipa", no_stress=True, **options))


@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("a casa", "ak.ka.za"),
        ("la casa", "la.ka.za"),
        ("tre cani", "trek.ka.ni"),
        ("città grande", "t͡ʃit.taɡ.ɡran.de"),
        ("come te", "ko.met.te"),
        ("c'è tutto", "t͡ʃɛt.tut.to"),
        ("a cena", "at.t͡ʃe.na"),
        ("a sciare", "aʃ.ʃi.a.re"),
        ("a strati", "as.tra.ti"),
        ("a uomini", "a.wɔ.mi.ni"),
        ("mai più", "maj.pju"),
        ("un po' di", "un.pɔ.di"),
        ("se lo sa", "se.lo.sa"),
        ("se lui sa", "sel.luj.sa"),
        ("sì, tu", "si | tu"),
    ],
)
def test_syntactic_doubling(text, phones):
    assert say(text, doubling=True) == phones


def test_doubling_closes_a_syllable_only_when_asked():
    call = "split -v it --to it-ipa --output cv 'a casa'"
    assert (output(call), output(f"{call} --doubling")) == ("V.CV.CV", "VC.CV.CV")
    assert say("a casa", doubling=True, scope="word") == "ak ka.za"
    assert "--doubling has no effect" in run("split -v it --doubling 'a casa'").err


def test_the_rule_of_doubling_is_data():
    stored = ROOT / "tests/stored/doubling-1.yaml"
    phones = say("ogni via, e tu, e poi, tre cani", stored, doubling=True)
    assert phones == "oɲ.ɲiv.vi.a | et.tu | e.pɔj | tre.ka.ni"
    assert say("BB", stored) == "bi.bɛ"


def test_a_function_word_has_a_stress_only_when_it_is_said_alone():
    assert output("split -v it --to it-ipa della 'e, se' 'della casa'").split("\n") == [
        "ˈdel.la", "ˈe | ˈse", "del.la.ˈka.za",
    ]  # fmt: skip
    assert output("split -v es --to es-ipa porque") == "ˈpoɾ.ke"
    assert [syllable.stress for syllable in sylli.syllabify("della", "it")] == [1, 0]
    assert [syllable.stress for syllable in sylli.syllabify("la casa", "it")] == [0, 1, 0]


def test_a_page_of_news_is_read_out_with_no_error():
    status, out, err = run("split -v it-orth --to it-ipa", stdin=NEWS)
    assert (status, err, out.count("\n")) == (0, "", NEWS.count("\n"))
    assert "ˈdo.di.t͡ʃi.ˈmar.t͡so" in out
    assert "ˈɛ.u.nas.ˈtɔ.rja.ke.i.ˈlun.ɡa.ˈkap.pa." in out
    assert "bi.t͡ʃi.ˈe" in out
    assert "vit.ˈtɔ.rjo.e.ma.nu.ˈɛ.le.se.ˈkon.do" in out
