"""The entry point, which gathers the commands."""

from __future__ import annotations

import importlib
import pkgutil
import signal
import sys
from typing import Annotated

import typer

from cctv_comply.cli import commands
from cctv_comply.cli.console import prepare_streams
from cctv_comply.cli.guard import GuardedGroup, abandon_broken_streams, guard
from cctv_comply.version import __version__


def _print_version(asked: bool) -> None:
    if asked:
        print(f"cctv-comply {__version__}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Judge video equipment against MIL-STD-188-318 and CNS 7653, paragraph by paragraph.

    \b
    Start with:
      cctv-comply template monochrome/camera-i -o camera.yaml
      cctv-comply check camera.yaml

    \b
    Exit codes, of which the first that applies wins:
      2  an input or the call is wrong
      1  an item is non-compliant
      3  an item is undetermined
      0  every item is compliant or accepted
    """


def build_app(command: str = "") -> typer.Typer:
    """The whole command line; or, since each command costs start-up time, just the named one."""
    app = typer.Typer(
        cls=GuardedGroup,
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["--help", "-h"]},
    )
    app.callback()(_root)
    modules = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    for name in [command] if command in modules and command.isalpha() else modules:
        importlib.import_module(f"{commands.__name__}.{name}").register(app)
    return app


def main() -> None:
    prepare_streams()
    _unwind_on_signals()
    try:
        with guard():
            build_app(*sys.argv[1:2])(prog_name="cctv-comply")
    finally:
        abandon_broken_streams()


def _unwind_on_signals() -> None:
    """A cancelled CI job or a closed terminal ends as Ctrl-C does, and so leaves no draft."""
    for name in ("SIGTERM", "SIGHUP"):
        number = getattr(signal, name, None)
        if number and signal.getsignal(number) is not signal.SIG_IGN:  # as under nohup
            signal.signal(number, signal.default_int_handler)
