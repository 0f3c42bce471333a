"""Starts `sylli gui` as a process, and sends a real request to each of its routes."""

import json
import subprocess
from contextlib import contextmanager
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest
from helpers import SYLLI
from programs import EXAMPLES

import sylli

VOCABULARY = "format: 1\nsegments:\n  vowel: a i\n  stop: p t\n"
HIERARCHY = "format: 1\nextends: sylli\nclasses: {sibilant: 0}\n"
MOVED = {"vocabulary": "it-sampa", "sonority": {"sibilant": 0}}
ALIGNED = {"vocabulary": "en-arpabet", "tier": "phones", "word_tier": "words"}

#: For each route, the file to upload first, if it needs one, and the fields of a request.
REQUESTS = {
    "/api/choices": (None, {}),
    "/api/text": (None, {"text": "kane\npasta", "line": 1, **MOVED}),
    "/api/text/export": (None, {"text": "pasta", **MOVED}),
    "/api/corpus": ("words.tsv", MOVED),
    "/api/corpus/export": ("words.tsv", MOVED),
    "/api/corpus/fit": ("words.tsv", {"vocabulary": "it-sampa"}),
    "/api/detect": ("aligned/talk.TextGrid", {}),
    "/api/scale/open": ("hierarchy.yaml", {}),
    "/api/model/open": ("words.model", {}),
    "/api/sound": ("sound/paura.wav", {"start": 0, "length": 1}),
    "/api/sound/clip": ("sound/paura.wav", {"start": 0.1, "end": 0.3}),
    "/api/vocabulary/new": (None, {"base": "it-sampa"}),
    "/api/vocabulary/open": ("vocabulary.yaml", {}),
    "/api/vocabulary/check": (None, {"yaml": VOCABULARY}),
    "/api/vocabulary/edit": (None, {"yaml": VOCABULARY, "symbol": "m", "class": "nasal"}),
    "/api/timeline": ("aligned/talk.TextGrid", {"start": 0, "length": 1, **ALIGNED}),
    "/api/timeline/tiers": ("aligned/talk.TextGrid", {}),
    "/api/timeline/measures": ("aligned/talk.TextGrid", {"min_pause": 0.25, **ALIGNED}),
    "/api/timeline/download": ("aligned/talk.TextGrid", {"format": "csv", **ALIGNED}),
}
ROUTES = ["/api/upload", *REQUESTS]


class Workbench:
    """A client of the running workbench. An answer with an error status raises `HTTPError`."""

    def __init__(self, address):
        self.address = address.rstrip("/")
        self.opener = build_opener(ProxyHandler({}))

    def fetch(self, path, body=None):
        """Return the bytes that a path answers with. With a body, the request is a POST."""
        with self.opener.open(self.address + path, body, timeout=60) as response:
            return response.read()

    def upload(self, name):
        """Upload one of the files that `REQUESTS` names, and return the JSON answer."""
        query = f"name={name}&binary" if name.endswith((".wav", ".model")) else f"name={name}"
        return json.loads(self.fetch(f"/api/upload?{query}", _content(name)))

    def answer(self, route):
        """Send a route its request, and return the JSON answer."""
        if route == "/api/upload":
            return self.upload("words.tsv")
        if route.startswith("/api/sound"):
            pytest.importorskip("parselmouth", reason="sound needs the extra `audio`")
        name, fields = REQUESTS[route]
        if name:
            fields = fields | {"file": self.upload(name)["file"]}
        return json.loads(self.fetch(route, json.dumps(fields).encode()))


def _content(name):
    if name == "vocabulary.yaml":
        return VOCABULARY.encode()
    if name == "hierarchy.yaml":
        return HIERARCHY.encode()
    if name == "words.model":
        sylli.train(["pa.sta", "ka.ne"], "lookup", vocabulary="it-sampa").save(name)
        return Path(name).read_bytes()
    return (EXAMPLES / name).read_bytes()


@contextmanager
def running_workbench(folder):
    """Run the workbench on a free port of this machine, and yield a client of it."""
    for name in ("starlette", "uvicorn"):
        pytest.importorskip(name, reason="the workbench needs the extra `gui`")
    command = [*SYLLI, "gui", "--no-browser"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield Workbench(server.stdout.readline().strip())
        finally:
            server.terminate()
