"""Every way in which a command can go wrong, to a message and an exit code."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from typing import Any

import typer

from cctv_comply.cli.console import show_problems
from cctv_comply.files.problems import InputError, Problem
from cctv_comply.runs.summary import ERROR
from cctv_comply.version import __version__

INTERRUPTED = 130
_DEBUG = "CCTV_COMPLY_DEBUG"


def guarded(command: Callable[..., Any]) -> Callable[..., Any]:
    """typer's own handling would exit 1, which here means non-compliant."""

    @wraps(command)
    def run(*args: Any, **kwargs: Any) -> None:
        try:
            try:
                command(*args, **kwargs)
            finally:
                sys.stdout.flush()
        except (typer.Exit, typer.BadParameter):
            raise
        except (KeyboardInterrupt, typer.Abort):
            raise typer.Exit(INTERRUPTED) from None
        except Exception as error:
            with suppress(OSError):
                _report(error)
            raise typer.Exit(ERROR) from None

    return run


def _report(error: Exception) -> None:
    if isinstance(error, InputError):
        show_problems(error.problems)
    elif isinstance(error, OSError) and error.filename is None:
        _abandon_output()
        if not isinstance(error, BrokenPipeError):
            show_problems([Problem(f"cannot write the output: {error.strerror or error}")])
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


def _abandon_output() -> None:
    """Python flushes standard output again as it exits, and would complain again."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
