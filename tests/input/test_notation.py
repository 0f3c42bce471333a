"""IPA as people and programs write it."""

import shutil
import subprocess

import pytest
from helpers import output, pairs, run, table, write

from sylli import Syllabifier, syllabify

#: Written for this test.
PARAGRAPHS = {
    ("en-us", "en"): "The weather changed quickly, so we hurried home. Our little button was lost!",
    ("en-gb", "en"): "There is a fire near the tower; 25 tourists idly photographed a croissant.",
    ("de", "de"): "Heute früh kaufte der Bäcker zwölf Äpfel, Pflaumen und einen Computer. Schön!",
    (
        "es",
        "es",
    ): "El niño corrió hacia la ciudad, y su abuela cantó veinte canciones. ¿Quién llegó?",
    ("fr", "fr"): "Aujourd'hui, le garçon a laissé sa voiture au parking. Qui veut un café noir ?",
    ("it", "it"): "Oggi la ragazza ha comprato gli gnocchi, due pizze e un computer. Che gioia!",
    ("pt", "pt"): "Hoje a irmã comprou pão e leite, mas não viu o coelho. Que situação!",
    ("pt-br", "pt"): "A gente viu o dia nascer na praia, e depois voltou para a cidade.",
    ("nl", "nl"): "De kinderen fietsen naar huis, want het regent buiten. Wij eten graag ijs.",
    ("pl", "pl"): "Dzisiaj chłopiec kupił trzy książki, a później poszedł do szkoły.",
    ("ro", "ro"): "Astăzi copiii au plecat la școală, iar bunica a făcut pâine și ceai.",
    ("tr", "tr"): "Bugün çocuklar okula gitti, öğretmen de dağda yürüdü.",
    ("el", "el"): "Σήμερα τα παιδιά πήγαν στο σχολείο, και η γιαγιά έφτιαξε τσάι.",
    ("ca", "ca"): "Avui els nens han anat a l'escola, i la mare ha llegit el diari.",
    ("hi", "hi"): "आज बच्चे स्कूल गए, और माँ ने बड़ा खाना बनाया।",
    ("ar", "ar"): "ذَهَبَ الوَلَدُ إِلَى المَدْرَسَةِ فِي الصَّبَاحِ.",
}


def espeak(voice, text, *options):
    if not shutil.which("espeak-ng"):
        pytest.skip("needs espeak-ng")
    call = ["espeak-ng", "-q", "--ipa", *options, "-v", voice]
    return subprocess.run(call, input=text, capture_output=True, encoding="utf-8").stdout


@pytest.mark.parametrize(("voice", "language"), PARAGRAPHS)
def test_espeaks_output_is_read(voice, language):
    phones = espeak(voice, PARAGRAPHS[voice, language])
    for name in ("ipa", f"{language}-ipa"):
        assert len(table(output("split --output tsv -v", name, stdin=phones))) > 12


def test_spanish_phones_and_spelling_count_alike(data):
    words = [row[0] for row in pairs(data / "gold/es-orth.edfu.tsv")[::20]]
    phones = espeak("es", ".\n".join(words)).split("\n")
    heard, written = Syllabifier("es-ipa"), Syllabifier("es-orth")
    alike = [len(heard(a)) == len(written(b)) for a, b in zip(phones, words, strict=False)]
    assert sum(alike) > 0.97 * len(words)


def test_each_phone_of_the_aligners_dictionaries_is_read(data):
    split = Syllabifier("ipa")
    for _, phones in pairs(data / "mfa-words.tsv"):
        nuclei = sum(not split([phone])[0].extrasyllabic for phone in phones.split())
        assert len(split(phones.split())) == max(nuclei, 1), phones


@pytest.mark.parametrize(
    ("text", "divided", "tones"),
    [
        ("vit˧˨naːm˧", "vit˧˨.naːm˧", ["˧˨", "˧"]),
        ("ma ⁵⁵ ma ³³", "ma⁵⁵.ma³³", ["⁵⁵", "³³"]),
        ("ta ²stanːa", "ta.²sta.nːa", ["", "²", ""]),
        ("kálà", "ká.là", ["\u0301", "\u0300"]),
    ],
)
def test_tone_belongs_to_the_syllable(text, divided, tones):
    result = syllabify(text, "ipa")
    assert (str(result), [syllable.tone for syllable in result]) == (divided, tones)
    assert [row["tone"] for row in table(output("split -v ipa --output tsv", text))] == tones


def test_attach_keeps_its_meaning():
    assert str(syllabify("ɪkspɛkt", "ipa")) == "ɪks.pɛkt"
    assert str(syllabify("ɪkspɛkt", "ipa", extrasyllabic="attach")) == "ɪ.kspɛkt"


def test_a_consonant_is_a_nucleus_by_context():
    rule = "{phones: r l, after: obstruent nasal, before: 'obstruent nasal #'}"
    path = write("cs.yaml", f"format: 1\nextends: ipa\nscope: word\nnuclei: [{rule}]\n")
    assert str(syllabify("smrt vlka vitr trava", path, output="cv")) == "CCVC CV.CV CV.CV CCV.CV"


def test_onsets_may_be_bare_and_one_bad_word_stops_nothing():
    write("o.txt", "p\nt\nr\ns\nk§\nst\n")
    status, out, err = run("split --onsets o.txt pasta patra")
    assert (status, out) == (0, "pa.sta\npat.ra\n")
    assert "o.txt, line 5" in err
