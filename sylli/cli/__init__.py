"""The `sylli` command. Each subcommand's module is imported when it is called."""

from __future__ import annotations

from importlib import import_module

import click

from sylli import __version__
from sylli.cli.console import run

COMMANDS = (
    "split", "count", "explain", "lexicon", "vocab", "annotate", "stats", "measure", "nuclei",
    "phonotactics", "compare", "fit", "generate", "gui", "evaluate", "train",
)  # fmt: skip


class _Commands(click.Group):
    """A group that imports a subcommand only when it is called, to keep start-up short."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            ctx.fail(f"No such command {cmd_name!r}. To divide text, run `sylli split TEXT`.")
        command: click.Command = import_module(f"sylli.cli.commands.{cmd_name}").command
        return command


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(__version__, message="sylli %(version)s")
def sylli() -> None:
    """Divide speech transcriptions and spelling into syllables.

    \b
    Examples:
      sylli split -v en "People create beautiful poems."
      sylli count -v en "Dr. Lee paid $21."
      sylli split -v it-ipa ˈkapra
      sylli annotate corpus/ -v it-clips -o syllables.csv
    """


def main() -> None:
    """Run the `sylli` command and exit with its status."""
    run(lambda: sylli.main(prog_name="sylli", standalone_mode=False, windows_expand_args=False))
