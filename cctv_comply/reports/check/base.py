"""What the formats of `check` share."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from functools import lru_cache, partial
from pathlib import Path
from typing import IO, Any, NamedTuple, TextIO

from cctv_comply.files.limits import MIB
from cctv_comply.files.problems import Place, Problem
from cctv_comply.judging.results import CheckResult, Item
from cctv_comply.reports.terminal import Terminal
from cctv_comply.runs.summary import FailOn, Summary

FEW = 10  # datasheets; up to here, a report for people names the compliant ones too


class View(NamedTuple):
    """The options that shape a report."""

    fail_on: FailOn = FailOn.UNDETERMINED
    terminal: Terminal = Terminal()
    verbose: bool = False
    datasheets: int = FEW + 1  # counted no further than that
    has_baseline: bool = False
    to_file: bool = False

    @property
    def everything(self) -> bool:
        return self.verbose or self.datasheets == 1

    def shows(self, item: Item) -> bool:
        """Whether a report for people has room for this item."""
        if self.verbose or self.datasheets <= FEW:
            return True
        return any(not check.in_baseline for check in item.shortfalls()) or item.provisional


class Report:
    """Workers call `piece`. The parent passes the pieces on in order, between start and finish."""

    def __init__(self, stream: TextIO, view: View, show: Callable[[Problem], None]) -> None:
        """`show` tells the person at the keyboard of a problem, as soon as it is met."""
        self.stream = stream
        self.view = view
        self._show = show
        self._spools = ExitStack()

    @staticmethod
    def piece(item: Item, view: View) -> Any:
        raise NotImplementedError

    @property
    def render(self) -> Callable[[Item], Any]:
        return partial(self.piece, view=self.view)

    def start(self) -> None:
        pass

    def item(self, piece: Any) -> None:
        self.stream.write(piece)

    def problem(self, problem: Problem) -> None:
        self._show(problem)
        self.note(problem)

    def note(self, problem: Problem) -> None:
        """Put a problem into the report."""
        raise NotImplementedError

    def finish(self, summary: Summary) -> None:
        pass

    def close(self) -> None:
        self._spools.close()

    def spool(self, separator: str = "") -> Spool:
        spool = Spool(separator)
        self._spools.callback(spool.close)
        return spool


class Spool:
    """Text that must wait for the end of the run. Much of it waits on disk."""

    def __init__(self, separator: str = "") -> None:
        self._separator = separator
        self._file: IO[str] | None = None
        self.count = 0

    def write(self, text: str) -> None:
        if self._file is None:
            from tempfile import SpooledTemporaryFile

            self._file = SpooledTemporaryFile(  # noqa: SIM115
                MIB, "w+", encoding="utf-8", errors="replace", newline=""
            )
        self._file.write(self._separator + text if self.count else text)
        self.count += 1

    def pour(self, stream: TextIO) -> None:
        if self._file:
            self._file.seek(0)
            while text := self._file.read(MIB):
                stream.write(text)

    def close(self) -> None:
        if self._file:
            self._file.close()


class Located(NamedTuple):
    """A check with the item that it belongs to, which in a system may be a part."""

    owner: Item
    component: str  # "hall / gate", or nothing for the item's own check
    title: str  # of its paragraph
    result: CheckResult

    @property
    def place(self) -> Place:
        """Its value; or where none is stated, the datasheet."""
        return self.result.place or self.owner.datasheet.place


def all_checks(item: Item, component: str = "") -> Iterator[Located]:
    """An item's checks, then those of its parts at every depth."""
    for paragraph in item.paragraphs:
        for result in paragraph.checks:
            yield Located(item, component, paragraph.title, result)
    for part in item.parts:
        for each in part.items:
            yield from all_checks(each, f"{component} / {part.name}" if component else part.name)


@lru_cache(maxsize=64)
def relative(source: str, folder: str) -> str:
    """A path as code hosts want it: from the folder of the run, with forward slashes."""
    try:
        return Path(os.path.relpath(Path(folder, source), folder)).as_posix()
    except ValueError:  # on another drive
        return Path(source).as_posix()
