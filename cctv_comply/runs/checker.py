"""Loading and judging files under one set of options."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from cctv_comply.datasheets.entries import resolve_classes
from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files.problems import NOWHERE, InputError, Place, Problem
from cctv_comply.judging.decisions import Decisions
from cctv_comply.judging.findings import Options
from cctv_comply.judging.judge import judge
from cctv_comply.judging.results import Decision, Item
from cctv_comply.runs.finding import find_files
from cctv_comply.runs.loading import Loader
from cctv_comply.standards.library import load_library
from cctv_comply.standards.model import EquipmentClass
from cctv_comply.systems.recognising import has_parts

NOTHING_FOUND = Problem(
    "no datasheet was found", hint="`cctv-comply template CLASS` writes one to fill in"
)


@dataclass(frozen=True)
class Settings:
    """All that decides a run's verdicts, beside its files."""

    rules: tuple[Path, ...] = ()
    as_classes: tuple[str, ...] = ()
    options: Options = field(default_factory=Options)
    decisions: Path | None = None
    columns: Path | None = None
    today: datetime.date = field(default_factory=datetime.date.today)

    @property
    def files(self) -> list[Path]:
        """The inputs among the settings, apart from rule packs."""
        return [path for path in (self.decisions, self.columns) if path]


class Checker:
    """Raises an InputError for a wrong pack, class or column map. Other trouble is yielded."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.library = load_library(settings.rules)
        if settings.as_classes:
            resolve_classes(settings.as_classes, NOWHERE, self.library)
        self.loader = Loader(self.library, settings.as_classes, settings.columns)
        self._part_files: dict[str, None] = {}
        self._unread_decisions: tuple[Problem, ...] = ()
        self.decisions = Decisions(self._read_decisions(), settings.today)

    def _read_decisions(self) -> list[Decision]:
        """A file with a mistake is left out whole, and everything is still judged."""
        if self.settings.decisions is None:
            return []
        from cctv_comply.runs.decision_files import read_decisions  # which imports pydantic

        try:
            return read_decisions(self.settings.decisions, self.library)
        except InputError as error:
            self._unread_decisions = error.problems
            return []

    def judge(
        self,
        sheet: Datasheet,
        equipment_class: EquipmentClass,
        line_item: str | None = None,
        offeror: str | None = None,
    ) -> Iterator[Item | Problem]:
        """The problems that judging brings to light, then the item."""
        options = self.settings.options
        if has_parts(sheet):
            from cctv_comply.systems.assembly import judge_system  # which imports pydantic

            load = self._load_part
            item, problems = judge_system(sheet, equipment_class, load, self.library, options)
            yield from problems
        else:
            item = judge(sheet, equipment_class, options)
        item.line_item, item.offeror = line_item, offeror
        if self.decisions.all:
            # A product that is listed twice meets its decisions twice.
            yield from dict.fromkeys(self.decisions.apply(item))
        yield item

    def _load_part(self, path: str) -> Iterator[Datasheet | Problem]:
        self._part_files[path] = None
        return self._part_loader.load(path)

    def inputs(self) -> list[str | Path]:
        """What it has read beside the files that it was handed. No output may replace these."""
        return [*self.settings.files, *self.library.files(), *self._part_files]

    @cached_property
    def _part_loader(self) -> Loader:
        """--as names the class of a system, never that of its parts."""
        return Loader(self.library, (), self.settings.columns)

    def judge_all(self, loaded: Iterable[Datasheet | Problem]) -> Iterator[Item | Problem]:
        """An item for each datasheet and class, with the problems in their places."""
        for sheet in loaded:
            if isinstance(sheet, Problem):
                yield sheet
                continue
            told: set[Problem] = set()  # a system's parts have the same problems under each class
            for equipment_class in sheet.classes:
                for result in self.judge(sheet, equipment_class):
                    if isinstance(result, Item):
                        yield result
                    elif result not in told:
                        told.add(result)
                        yield result

    def load_all(self, paths: Iterable[str | Path]) -> Iterator[Datasheet | Problem]:
        for path in find_files(paths):
            yield from [path] if isinstance(path, Problem) else self.loader.load(path)

    def check(self, paths: Iterable[str | Path]) -> Iterator[Item | Problem]:
        return self.closed(self.judge_all(self.load_all(paths)))

    def closed(self, results: Iterable[Item | Problem]) -> Iterator[Item | Problem]:
        """The results of a run, then the problems that only the whole run can show."""
        found = False
        matched: set[Place] = set()
        for result in results:
            if isinstance(result, Item):
                matched |= result.decisions_matched
            found = found or isinstance(result, Item) or result.severity == "error"
            yield result
        yield from self.closing_problems(found, matched)

    def closing_problems(self, found: bool, matched: set[Place]) -> Iterator[Problem]:
        """`found` says whether the run gave an item, or an error that explains why not."""
        yield from self._unread_decisions
        if not found:
            yield NOTHING_FOUND
        yield from self.decisions.unmatched(matched)
