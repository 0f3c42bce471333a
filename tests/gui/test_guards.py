"""What the server refuses."""

import json
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest
from helpers import refusal
from samples import TIMED

from sylli.util import limits


@pytest.fixture
def ask(address):
    def ask(path, body=None, **headers):
        connection = HTTPConnection(urlsplit(address).netloc)
        content = json.dumps(body) if isinstance(body, dict) else body
        connection.request("GET" if body is None else "POST", path, content, headers)
        reply = connection.getresponse()
        return reply.status, reply.read().decode(), reply.headers

    return ask


def test_it_listens_on_loopback_and_says_when_a_port_is_taken(address):
    assert urlsplit(address).hostname == "127.0.0.1"
    assert "Pass another --port" in refusal("gui --no-browser --port", urlsplit(address).port)


def test_the_socket_itself_is_on_loopback(address, monkeypatch):
    from sylli.gui import server

    bound = []
    monkeypatch.setattr(
        server.uvicorn.Server, "run", lambda _, sockets: bound.append(sockets[0].getsockname())
    )
    server.serve(0, print)
    assert bound[0][0] == "127.0.0.1"


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "127.0.0.1.other.example"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ],
)
def test_a_foreign_host_or_origin(ask, headers):
    assert (ask("/")[0], ask("/api/text", {})[0]) == (200, 200)
    assert (ask("/", **headers)[0], ask("/api/text", {}, **headers)[0]) == (403, 403)


def test_the_page_may_load_only_its_own_files(ask):
    assert "default-src 'self'" in ask("/")[2]["Content-Security-Policy"]


@pytest.mark.parametrize("declared", [True, False])
def test_a_large_upload(ask, declared):
    body = b"a" * (limits.UPLOAD_BYTES + 1)
    assert ask("/api/upload?name=a", body if declared else iter([body]))[0] == 413


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"vocabulary": "private.yaml"}, "Choose from"),
        ({"hierarchy": "private.yaml"}, "Choose from"),
        ({"yaml": "format: 1\nextends: private.yaml\n"}, "a file cannot be named here"),
        (
            {"yaml": "format: 1\nextends: ipa\nhierarchy: private.yaml\n"},
            "a file cannot be named here",
        ),
        (
            {"yaml": "format: 1\nextends: ipa\nhierarchy: {extends: private.yaml}"},
            "a file cannot be named here",
        ),
        (
            {"yaml": "format: 1\nextends: it-orth\nhiatus: {model: private.yaml}"},
            "a file cannot be named here",
        ),
    ],
)
def test_no_setting_is_a_path(ask, fields, cause):
    status, text, _ = ask("/api/text", fields)
    assert status == 400
    assert cause in text


def test_no_address_or_file_name_is_a_path(ask):
    assert ask("/../server.py")[0] == ask("/private.yaml")[0] == 404
    assert ask("/api/vocabulary/open", {"file": "private.yaml"})[0] == 400
    assert ask("/api/vocabulary/new", {"base": "private.yaml"})[0] == 400
    file = json.loads(ask("/api/upload?name=../up/a.phn", TIMED["a.phn"])[1])["file"]
    assert json.loads(ask("/api/timeline/download", {"file": file})[1])["name"] == "a.syllables.syl"


@pytest.mark.parametrize(
    "body",
    [
        "[",
        "[]",
        '{"text": 1}',
        '{"text": "\\ud800"}',
        '{"sonority": {"s": []}}',
        '{"sonority": 1}',
        '{"spoken": "no"}',
    ],
)
def test_a_malformed_request(ask, body):
    assert ask("/api/text", body)[0] == 400


def test_only_the_latest_uploads_are_held(ask):
    files = [json.loads(ask("/api/upload", "pane")[1])["file"] for _ in range(9)]
    assert [ask("/api/corpus", {"file": file})[0] for file in files] == [400] + [200] * 8
