"""A run of `check`: paths go in, and a reporter is handed the results in order."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import Any, Protocol

from cctv_comply.files.limits import MIB
from cctv_comply.files.problems import Place, Problem
from cctv_comply.runs.batches import Batch, Render, Work
from cctv_comply.runs.checker import Checker, Settings
from cctv_comply.runs.destination import Destination
from cctv_comply.runs.finding import File, find_files, measure
from cctv_comply.runs.summary import Summary
from cctv_comply.runs.turns import TURN_BYTES, TURN_SHEETS

_BYTES_PER_WORKER = 128 * 1024  # with less to do, starting one does not pay
_MOST_WORKERS = 8  # unless more are asked for: beyond these, they wait for the parent

Advance = Callable[[int], None]


class Reporter(Protocol):
    @property
    def render(self) -> Render:
        """An item to a piece of the report, or to nothing. It runs in workers, so it pickles."""

    def item(self, piece: Any) -> None: ...

    def problem(self, problem: Problem) -> None: ...


class Run:
    """Raises an InputError if the call is wrong, before anything has been written."""

    def __init__(
        self,
        settings: Settings,
        paths: Sequence[Path],
        output: Path | int | None = None,
        baseline: Path | None = None,
        skip_unrelated: bool = False,
    ) -> None:
        """`output` is where the report will go: a path, or the descriptor of an open file."""
        checker = Checker(settings)
        self._destination = Destination(output)
        self._destination.protect([*paths, *checker.inputs(), *filter(None, [baseline])])
        found = [measure(path) if isinstance(path, str) else path for path in find_files(paths)]
        files = self._destination.without_output(found, checker.loader)
        self._work = Work(checker, files, None, skip_unrelated)
        if baseline:
            from cctv_comply.runs.baseline_files import read_baseline

            self._work.baseline = read_baseline(baseline)
        self.size = sum(file.size for file in files if isinstance(file, File))

    @property
    def is_long(self) -> bool:
        """Whether it will take long enough for a progress bar."""
        return self.size > _BYTES_PER_WORKER

    def count_datasheets(self, most: int) -> int:
        """How many there are, up to `most`. A report's layout depends on it."""
        if self.size > MIB:
            return most
        return self._work.read_ahead(most)

    def report(
        self,
        reporter: Reporter,
        jobs: int | None = None,
        progress: AbstractContextManager[Advance] | None = None,
    ) -> Summary:
        """Judge everything. The reporter is told the same whatever `jobs` is."""
        summary = Summary()
        matched: set[Place] = set()
        # The workers start first: forking is safe only before the progress bar has its thread.
        with (
            self._batches(reporter.render, jobs) as batches,
            progress or nullcontext(lambda _size: None) as advance,
        ):
            for batch in batches:
                self._destination.protect(batch.sources)
                for piece in batch.pieces:
                    if isinstance(piece, Problem):
                        reporter.problem(piece)
                    else:
                        reporter.item(piece)
                summary.merge(batch.summary)
                matched |= batch.decisions_matched
                advance(batch.size)
        for problem in self._closing_problems(summary, matched):
            summary.add(problem)
            reporter.problem(problem)
        return summary

    def _closing_problems(self, summary: Summary, matched: set[Place]) -> Iterable[Problem]:
        if self._work.skip_unrelated:  # a commit need hold no datasheet, nor all that are decided
            return ()
        return self._work.checker.closing_problems(bool(summary.items or summary.errors), matched)

    @contextmanager
    def _batches(self, render: Render, jobs: int | None) -> Iterator[Iterator[Batch]]:
        most_turns = 1 + self.size // TURN_BYTES + len(self._work.files) // TURN_SHEETS
        count = min(jobs or _workers_that_pay(self._work.files), most_turns)
        if count < 2:
            yield self._work.batches(render)
            return
        from cctv_comply.runs.workers import in_workers

        with in_workers(self._work, render, count) as batches:
            yield batches


def _workers_that_pay(found: Sequence[File | Problem]) -> int:
    """Every worker reads all of a large file, so only one that is quick to read is shared."""
    files = [file for file in found if isinstance(file, File)]
    small = sum(file.size for file in files if file.size <= TURN_BYTES)
    plain = sum(file.size for file in files if file.path.lower().endswith((".csv", ".tsv")))
    wanted = max(small // _BYTES_PER_WORKER, min(plain // _BYTES_PER_WORKER, 2))
    return min(wanted, _cores(), _MOST_WORKERS)


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
