"""Maps the workbench's routes to their functions, and serves them on the loopback address."""

from __future__ import annotations

import asyncio
import json
import mimetypes
import os
import socket
import threading
from collections.abc import Awaitable, Callable
from functools import partial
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
from sylli.gui import choices, clusters, corpus, editor, files, fitting, sound, text, timeline
from sylli.gui.call import Call, Reply
from sylli.gui.guard import Guard, TooLargeError, read_body
from sylli.gui.notices import collect_notices
from sylli.gui.uploads import Uploads
from sylli.gui.wording import PageWording
from sylli.wording import use_wording

_STATIC = os.path.join(os.path.dirname(__file__), "static")
_MEDIA_TYPES = {
    ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml",
}  # fmt: skip
_ACTIONS: dict[str, Callable[[Call], Reply]] = {
    "choices": choices.list_choices,
    "text": text.divide_text,
    "text/export": text.export_changes,
    "corpus": corpus.show_changes,
    "corpus/export": corpus.export_changes,
    "corpus/fit": fitting.fit_to_gold,
    "corpus/clusters": clusters.show_clusters,
    "detect": files.detect_vocabulary,
    "scale/open": files.open_scale,
    "model/open": files.open_model,
    "sound": sound.show_excerpt,
    "sound/clip": sound.extract_clip,
    "vocabulary/new": editor.start_vocabulary,
    "vocabulary/draft": editor.draft_from_words,
    "vocabulary/open": editor.open_file,
    "vocabulary/check": editor.check_vocabulary,
    "vocabulary/edit": editor.edit_symbol,
    "timeline": timeline.show_excerpt,
    "timeline/tiers": timeline.list_tiers,
    "timeline/measures": timeline.measure_rhythm,
    "timeline/download": timeline.download,
}


def _run_with_notices(work: Callable[[], Reply]) -> Reply:
    """Compute a reply, and add to it the notices that the library gave meanwhile."""
    with collect_notices() as notices, use_wording(PageWording()):
        return work() | {"notices": notices}


async def _watch_for_disconnect(request: Request, abandoned: threading.Event) -> None:
    """Wait until the page gives up a request whose body has been read."""
    while (await request.receive())["type"] != "http.disconnect":
        pass
    abandoned.set()


def _make_endpoint(
    work: Callable[[Request, bytes, threading.Event], Reply],
) -> Callable[[Request], Awaitable[Response]]:
    """Wrap a function as an endpoint that runs it in a thread and replies in JSON."""

    async def endpoint(request: Request) -> Response:
        try:
            body = await read_body(request)
            abandoned = threading.Event()
            watcher = asyncio.create_task(_watch_for_disconnect(request, abandoned))
            try:
                job = partial(work, request, body, abandoned)
                reply = await run_in_threadpool(_run_with_notices, job)
            finally:
                watcher.cancel()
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

    def upload(request: Request, body: bytes, abandoned: threading.Event) -> Reply:
        query = request.query_params
        return {"file": uploads.add(query.get("name", ""), body, "binary" not in query)}

    def make_route(name: str, action: Callable[[Call], Reply]) -> Route:
        def answer(request: Request, body: bytes, abandoned: threading.Event) -> Reply:
            call = Call(_parse_fields(body), uploads, abandoned)
            with call.use_files():
                return action(call)

        return Route(f"/api/{name}", _make_endpoint(answer), methods=["POST"])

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
