"""The work of one turn: judging it, and rendering just what the report will print."""

from __future__ import annotations

import os
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from cctv_comply.files.problems import Place, Problem
from cctv_comply.judging.results import Item
from cctv_comply.runs.checker import Checker, Settings
from cctv_comply.runs.finding import File
from cctv_comply.runs.own_reports import is_own_report
from cctv_comply.runs.summary import Summary
from cctv_comply.runs.turns import Loaded, Turn, turns
from cctv_comply.runs.unrelated import unless_unrelated

if TYPE_CHECKING:
    from cctv_comply.judging.baseline import Baseline, Earlier

Render = Callable[[Item], Any]


@dataclass(slots=True)
class Batch:
    """What goes back to the parent. Items stay behind: sending one costs more than judging it."""

    size: int
    pieces: list[Any] = field(default_factory=list)  # rendered items, and problems, in order
    summary: Summary = field(default_factory=Summary)
    decisions_matched: set[Place] = field(default_factory=set)
    sources: set[str] = field(default_factory=set)  # inputs that no output may replace
    claims: dict[int, Earlier] = field(default_factory=dict)  # by the result's index in the turn


@dataclass
class Work:
    """All that a worker needs. It can be pickled, for one that starts afresh."""

    checker: Checker
    files: Sequence[File | Problem]
    baseline: Baseline | None = None
    skip_unrelated: bool = False
    _ahead: dict[str, list[Loaded]] = field(default_factory=dict)

    def __reduce__(self) -> tuple[Any, ...]:
        return _afresh, (self.checker.settings, self.files, self.baseline, self.skip_unrelated)

    def turns(self) -> Iterator[Turn]:
        return turns(self.files, self.load)

    def read_ahead(self, most: int) -> int:
        """Count the datasheets, up to `most`. A file that is read to its end is not read again."""
        count = 0
        for path in (file.path for file in self.files if isinstance(file, File)):
            loaded = []
            for each in self.load(path):
                loaded.append(each)
                count += not isinstance(each, Problem)
                if count == most:
                    return most
            self._ahead[path] = loaded
        return count

    def load(self, path: str) -> Iterator[Loaded]:
        if path in self._ahead:
            return iter(self._ahead.pop(path))
        # The loader would know a JSON report too, but only one small enough to parse whole.
        if path.lower().endswith(".json") and is_own_report(path):
            return iter(())
        loaded = self.checker.loader.load(path)
        if self.skip_unrelated and os.path.lexists(path):
            return unless_unrelated(loaded, path, self.checker)
        return loaded

    def judged(self, turn: Turn) -> list[Item | Problem]:
        # Reading all and then judging all is quicker than taking the two in turns.
        return list(self.checker.judge_all(list(turn.loaded)))

    def batch(
        self,
        results: Sequence[Item | Problem],
        size: int,
        render: Render,
        refused: Collection[int] = (),
    ) -> Batch:
        """Each claim on the baseline is taken as granted, unless it is among `refused`."""
        batch = Batch(size)
        for index, result in enumerate(results):
            if isinstance(result, Problem):
                batch.pieces.append(result)
            else:
                if self.baseline and (earlier := self.baseline.apply(result, index in refused)):
                    batch.claims[index] = earlier
                if piece := render(result):
                    batch.pieces.append(piece)
                batch.decisions_matched |= result.decisions_matched
            batch.summary.add(result)
        # A system's parts come to light only as it is judged.
        if any(isinstance(each, Item) and each.datasheet.components for each in results):
            batch.sources = set(map(str, self.checker.inputs()))
        return batch

    def refusals(self, batch: Batch) -> set[int]:
        """The batch's claims that come too late. Only the parent, which sees all, can tell."""
        baseline = self.baseline
        return {i for i, claim in batch.claims.items() if baseline and not baseline.claim(claim)}

    def batches(self, render: Render) -> Iterator[Batch]:
        """The whole run, in this process."""
        for turn in self.turns():
            results = self.judged(turn)
            batch = self.batch(results, turn.size, render)
            refused = self.refusals(batch)
            yield self.batch(results, turn.size, render, refused) if refused else batch


def _afresh(settings: Settings, *others: Any) -> Work:
    return Work(Checker(settings), *others)
