"""Defines `sylli gui`, which starts the workbench."""

from __future__ import annotations

from importlib.util import find_spec

import click

from sylli.cli.command import Command
from sylli.cli.console import say
from sylli.errors import missing_extra_error


@click.command("gui", cls=Command)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=0,
    help="The port to use. Default: any free one.",
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def command(port: int, no_browser: bool) -> None:
    """Open the workbench in a browser. It listens on this machine only.

    \b
    Example:
      sylli gui --port 8765
    """
    if not (find_spec("starlette") and find_spec("uvicorn")):
        raise missing_extra_error("the workbench", "gui")
    from sylli.gui.server import serve

    def announce(address: str) -> None:
        print(address, flush=True)
        say("The workbench is running. Stop it with Ctrl-C.")
        if not no_browser:
            click.launch(address)

    serve(port, announce)
