"""Standard output and error, whatever their width, color and encoding."""

from __future__ import annotations

import codecs
import io
import os
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Literal, TextIO

from cctv_comply.files.problems import Problem
from cctv_comply.files.writing import whole_file
from cctv_comply.reports.problems import problem_text
from cctv_comply.reports.terminal import Terminal

Advance = Callable[[int], None]

_WIDEST = 110
_PLAIN_SIGNS = {
    "≥": ">=",
    "≤": "<=",
    "±": "+/-",
    "×": "x",
    "Ω": "ohm",
    "°": " deg",
    "µ": "u",
    "μ": "u",
    "ρ": "rho",
    "φ": "phi",
    "γ": "gamma",
    "²": "^2",
    "├": "|",
    "│": "|",
    "└": "`",
    "─": "-",
}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """Stand-ins for what a console's encoding lacks."""
    assert isinstance(error, UnicodeEncodeError)
    lacking = error.object[error.start : error.end]
    plain = "".join(_PLAIN_SIGNS.get(c) or unicodedata.normalize("NFKC", c) for c in lacking)
    return plain.encode("ascii", "replace").decode(), error.end


def prepare_streams() -> None:
    codecs.register_error("spell-out", _spell_out)
    sys.stdin = sys.stdin or _unusable("r")
    sys.stdout, sys.stderr = _prepared(sys.stdout), _prepared(sys.stderr)


def _unusable(mode: Literal["r", "w"]) -> TextIO:
    """Stands for a stream that was closed at the start: writing to it fails, as it should."""
    return os.fdopen(os.open(os.devnull, os.O_RDONLY), mode, buffering=1, encoding="utf-8")


def _prepared(stream: TextIO | None) -> TextIO:
    stream = stream or _unusable("w")
    if isinstance(stream, io.TextIOWrapper):
        if isinstance(stream.buffer, io.RawIOBase):
            # Under PYTHONUNBUFFERED, Python would not notice a write that a full disk cut short.
            buffer = io.BufferedWriter(stream.buffer)
            stream = io.TextIOWrapper(buffer, stream.encoding, line_buffering=True)
        stream.reconfigure(errors="spell-out")
    return stream


def terminal_of(stream: TextIO) -> Terminal:
    """80 columns and no color, unless the stream is a terminal."""
    width, is_terminal = 80, stream.isatty()
    if is_terminal:
        with suppress(OSError, ValueError):
            width = min(os.get_terminal_size(stream.fileno()).columns or width, _WIDEST)
    wanted = is_terminal and os.environ.get("TERM") != "dumb"
    forced = stream in (sys.stdout, sys.stderr) and bool(os.environ.get("FORCE_COLOR"))
    return Terminal(width, (wanted or forced) and not os.environ.get("NO_COLOR"))


def show_problems(problems: Iterable[Problem]) -> None:
    terminal = terminal_of(sys.stderr)
    for problem in problems:
        sys.stderr.write(problem_text(problem, terminal))


def tell(message: str) -> None:
    """A remark for the person at the keyboard, kept out of the report."""
    sys.stderr.write(terminal_of(sys.stderr).wrap(message))


@contextmanager
def output(
    path: Path | None, inputs: Iterable[str | Path] = (), *, for_people: bool = False
) -> Iterator[TextIO]:
    """The file of -o, or standard output. Only text for people follows the console's encoding."""
    if path is None or str(path) == "-":
        if not for_people and isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8", errors="replace", newline="\n")
        yield sys.stdout
        sys.stdout.flush()
        return
    with whole_file(path, inputs) as binary:
        stream = io.TextIOWrapper(binary, encoding="utf-8", errors="replace", newline="\n")
        yield stream
        stream.detach()  # flushes, and leaves closing to whole_file


@contextmanager
def progress(description: str, total: int | None) -> Iterator[Advance]:
    """A progress bar on standard error, if that is a terminal."""
    if not sys.stderr.isatty():
        yield lambda _steps: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(description, total=total)
        yield lambda steps: bar.advance(task, steps)
