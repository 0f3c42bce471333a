"""Refuses requests that do not come from the workbench's own page, or that are too large."""

from __future__ import annotations

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import Request
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from sylli.errors import InputError
from sylli.util import limits

# Any port will do, since a tunnel may change it. A rebinding attack needs a name of its own.
_LOCAL = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?")
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


class TooLargeError(InputError):
    """A request's body is over the limit on uploads."""

    def __init__(self) -> None:
        size = limits.UPLOAD_BYTES // limits.MEGABYTE
        super().__init__(f"The workbench takes up to {size} MB. Use the sylli command for more.")


class Guard:
    """Middleware that refuses requests from other sites, and adds security headers to replies."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        app = self.app
        if scope["type"] == "http" and not _is_local(Headers(scope=scope)):
            message = "Only the workbench's own page is served. Open the address that it printed."
            app = JSONResponse({"error": message}, 403)
        await app(scope, receive, send_with_headers)


def _is_local(headers: Headers) -> bool:
    """Return whether a request is addressed to this machine, and sent by no other origin."""
    host = headers.get("host", "")
    origins = set(headers.getlist("origin"))
    return bool(_LOCAL.fullmatch(host)) and origins <= {f"http://{host}"}


async def read_body(request: Request) -> bytes:
    """Read a request's body, measuring it as it arrives, since its declared length may be false."""
    body = bytearray()
    async for data in request.stream():
        body += data
        if len(body) > limits.UPLOAD_BYTES:
            raise TooLargeError
    return bytes(body)
