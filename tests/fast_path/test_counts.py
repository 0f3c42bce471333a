"""The cached counts of spelling are those of the plain route, and so are the notices."""

import pytest
from helpers import run

from sylli import Syllabifier
from sylli.vocabulary import shipped

SPELLINGS = [name for name in shipped.names("vocabulary") if name.endswith("-orth")]
LINES = [
    "Mr. Smith's 'poems', 21 or 3,5%", "l'acqua, c'est une pomme; e' po' perche'", "<b>a</b> BBC",
    "Naïve cafe\u0301 λόγος", "у м'яча 5 km", "", "www.example.org t", "rhythm goin' McCoy",
]  # fmt: skip


@pytest.mark.parametrize("name", SPELLINGS)
@pytest.mark.parametrize("call", ["count", "split --output count"])
def test_both_routes_agree(name, call, monkeypatch):
    example = Syllabifier(name).vocabulary.example
    text = "\n".join([example, *LINES, *" ".join(LINES).split()])
    assert Syllabifier(name).pipeline.look_up_count(example.split()[-1])
    fast = run(f"{call} -v {name}", stdin=text)
    monkeypatch.setenv("SYLLI_NO_FAST_PATH", "1")
    assert fast == run(f"{call} -v {name}", stdin=text)
