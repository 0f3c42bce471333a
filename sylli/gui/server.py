"""Maps the workbench's routes to their functions, and serves them on the loopback address."""

from __future__ import annotations

import json
import logging
import mimetypes
import os
import socket
import threading
from collections.abc import Awaitable, Callable
from typing import Any

import uvicorn
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from sylli.errors import OptionError, SylliError
from sylli.gui import choices, corpus, editor, files, sound, text, timeline
from sylli.gui.call import Call, Reply, Uploads
from sylli.gui.guard import Guard, TooLargeError, read_body
from sylli.gui.wording import PageWording
from sylli.wording import use_wording

_STATIC = os.path.join(os.path.dirname(__file__), "static")
_NOTICES_SHOWN = 5
_MEDIA_TYPES = {
    ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml",
}  # fmt: skip
_ACTIONS: dict[str, Callable[[Call], Reply]] = {
    "choices": choices.list_choices,
    "text": text.divide_text,
    "text/export": text.export_changes,
    "corpus": corpus.show_changes,
    "corpus/export": corpus.export_changes,
    "corpus/fit": corpus.fit_to_gold,
    "detect": files.detect_vocabulary,
    "scale/open": files.open_scale,
    "model/open": files.open_model,
    "sound": sound.show_excerpt,
    "sound/clip": sound.extract_clip,
    "vocabulary/new": editor.start_vocabulary,
    "vocabulary/open": editor.open_file,
    "vocabulary/check": editor.check_vocabulary,
    "vocabulary/edit": editor.edit_symbol,
    "timeline": timeline.show_excerpt,
    "timeline/tiers": timeline.list_tiers,
    "timeline/measures": timeline.measure_rhythm,
    "timeline/download": timeline.download,
}


class _NoticeCollector(logging.Handler):
    """Collects the library's notices during one request, which has a thread to itself."""

    def __init__(self) -> None:
        super().__init__()
        self.thread = threading.get_ident()
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        if record.thread == self.thread and len(self.messages) < _NOTICES_SHOWN:
            self.messages.append(record.getMessage())


def _run_with_notices(work: Callable[[], Reply]) -> Reply:
    """Compute a reply, and add to it the notices that the library gave meanwhile."""
    logger = logging.getLogger("sylli")
    notices = _NoticeCollector()
    logger.addHandler(notices)
    try:
        with use_wording(PageWording()):
            return work() | {"notices": list(dict.fromkeys(notices.messages))}
    finally:
        logger.removeHandler(notices)


def _make_endpoint(
    work: Callable[[Request, bytes], Reply],
) -> Callable[[Request], Awaitable[Response]]:
    """Wrap a function as an endpoint that runs it in a thread and replies in JSON."""

    async def endpoint(request: Request) -> Response:
        try:
            body = await read_body(request)
            reply = await run_in_threadpool(_run_with_notices, lambda: work(request, body))
            status = 200
        except SylliError as error:
            reply = {"error": str(error), "line": error.line}
            status = 413 if isinstance(error, TooLargeError) else 400
        except ClientDisconnect:
            return Response(status_code=400)
        return Response(json.dumps(reply), status, media_type="application/json")

    return endpoint


def _parse_fields(body: bytes) -> dict[str, Any]:
    """Parse a request's body, which must be a JSON object."""
    try:
        fields = json.loads(body)
        # JSON can spell half of a surrogate pair, which is no text.
        json.dumps(fields, ensure_ascii=False, allow_nan=False).encode()
    except (ValueError, RecursionError):
        fields = None
    if not isinstance(fields, dict):
        raise OptionError("the request is no JSON object of valid text. Load the page again.")
    return fields


def create_app() -> Starlette:
    """Return the workbench as an ASGI application, with its own store of uploads."""
    # Windows' registry may call a script plain text, and a browser then refuses to run it.
    for extension, media_type in _MEDIA_TYPES.items():
        mimetypes.add_type(media_type, extension)
    uploads = Uploads()

    def upload(request: Request, body: bytes) -> Reply:
        query = request.query_params
        return {"file": uploads.add(query.get("name", ""), body, "binary" not in query)}

    def make_route(name: str, action: Callable[[Call], Reply]) -> Route:
        endpoint = _make_endpoint(lambda _, body: action(Call(_parse_fields(body), uploads)))
        return Route(f"/api/{name}", endpoint, methods=["POST"])

    routes = [
        Route("/api/upload", _make_endpoint(upload), methods=["POST"]),
        *(make_route(name, action) for name, action in _ACTIONS.items()),
        Mount("/", StaticFiles(directory=_STATIC, html=True)),
    ]
    return Starlette(routes=routes, middleware=[Middleware(Guard)])


def serve(port: int, on_ready: Callable[[str], None]) -> None:
    """Run the workbench until interrupted. `on_ready` gets its address once it is listening."""
    try:
        listener = socket.create_server(("127.0.0.1", port))
    except OSError as error:
        cause = os.strerror(error.errno or 0)
        raise SylliError(f"port {port} cannot be used ({cause}). Pass another --port.") from None
    with listener:
        config = uvicorn.Config(create_app(), log_level="warning", lifespan="off", ws="none")
        on_ready(f"http://127.0.0.1:{listener.getsockname()[1]}/")
        uvicorn.Server(config).run([listener])
