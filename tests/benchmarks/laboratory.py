"""How long `fit` and the workbench take on the Italian IPA list."""

import json
import random
import subprocess
import tempfile
from functools import partial
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

from measure import SYLLI, gold, seconds, show

import sylli

OPTIONS = {"vocabulary": "it-ipa", "extrasyllabic": "attach"}
GOLD = gold("it-ipa.wiktionary")


def fitting(folder):
    lines, rows = GOLD.read_text("utf-8").splitlines(keepends=True), []
    random.Random(0).shuffle(lines)
    (training := folder / "training.tsv").write_text("".join(lines[:6000]), "utf-8")
    (test := folder / "test.tsv").write_text("".join(lines[6000:]), "utf-8")
    found = {}

    def run(by):
        found[by] = sylli.fit(training, test=test, by=by, **OPTIONS)

    for by in ("class", "segment"):
        time = seconds(partial(run, by))
        moves = ", ".join(f"{name} {old:g} to {new:g}" for name, old, new in found[by].changes)
        rows.append((by, f"{time:.0f}", *map("{:.2%}".format, found[by].held_out), moves))
    show(("fit by", "Seconds", "Held out, before", "After", "Moves"), rows)


def workbench():
    with subprocess.Popen([SYLLI, "gui", "--no-browser"], stdout=subprocess.PIPE) as server:
        host = urlsplit(server.stdout.readline().decode().strip()).netloc

        def ask(path, body):
            connection = HTTPConnection(host)
            connection.request("POST", f"/api/{path}", body)
            reply = json.load(connection.getresponse())
            assert "error" not in reply, reply
            return reply

        try:
            fields, rows = OPTIONS | ask("upload", GOLD.read_bytes()), []
            for moves in ({}, {"sibilant": 0}, {"stop": 4}, {"vowel": 2}):
                time = seconds(partial(ask, "corpus", json.dumps(fields | {"sonority": moves})))
                rows.append((moves or "loading the list", f"{time:.2f}"))
        finally:
            server.terminate()
    show(("Workbench", "Seconds"), rows)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        fitting(Path(name))
    workbench()
