"""Every way in which a command can go wrong, to a message and an exit code."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import typer
from typer.core import TyperGroup

from cctv_comply.cli.console import show_problems
from cctv_comply.files.problems import InputError, Place, Problem
from cctv_comply.reports.safe_text import printable
from cctv_comply.runs.summary import ERROR
from cctv_comply.version import __version__

INTERRUPTED = 130
_DEBUG = "CCTV_COMPLY_DEBUG"
_UsageError: Any = typer.BadParameter.__base__  # which typer does not export


class GuardedGroup(TyperGroup):
    """Guards the reading of the arguments too, which is when help and the version are printed."""

    def make_context(self, *args: Any, **kwargs: Any) -> Any:
        with guard():
            return super().make_context(*args, **kwargs)

    def invoke(self, ctx: Any) -> Any:
        with guard():
            return super().invoke(ctx)


@contextmanager
def guard() -> Iterator[None]:
    """Python and typer would exit 1, which here means non-compliant."""
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except typer.Exit:
        raise
    except _UsageError as error:  # it may quote a file's name
        error.message = "\n".join(map(printable, error.message.split("\n")))
        raise
    except (KeyboardInterrupt, typer.Abort):
        raise SystemExit(INTERRUPTED) from None
    except Exception as error:
        with suppress(OSError):
            _report(error)
        abandon_broken_streams()
        raise SystemExit(ERROR) from None


def _report(error: Exception) -> None:
    if isinstance(error, InputError):
        show_problems(error.problems)
    elif isinstance(error, OSError) and error.filename is not None:
        place = Place(str(error.filename))
        show_problems([Problem(f"cannot use this path: {error.strerror}", place)])
    elif isinstance(error, OSError) and error.errno is not None:
        if not isinstance(error, BrokenPipeError):
            show_problems([Problem(f"cannot write the output: {error.strerror}")])
    else:
        if os.environ.get(_DEBUG):
            import traceback

            traceback.print_exception(error)
        message = f"internal error in cctv-comply {__version__}: {error!r}"[:400]
        hint = (
            "This is a bug, and no verdict of this run can be trusted. Please report it in the "
            f"issue tracker, with the command, its input, and its output under {_DEBUG}=1."
        )
        show_problems([Problem(message, hint=hint)])


def abandon_broken_streams() -> None:
    """An outer guard flushes them again, and so does Python, which would then exit 120."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
