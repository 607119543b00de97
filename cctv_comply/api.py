"""The functions that the package offers to other programs."""

from __future__ import annotations

import datetime
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cctv_comply.files.problems import InputError, Problem
from cctv_comply.judging.findings import Options, Verdict
from cctv_comply.judging.results import CheckResult, Item, ItemVerdict, ParagraphResult
from cctv_comply.reports.as_json import FORMAT, item_json, problem_json
from cctv_comply.runs.checker import Checker, Settings
from cctv_comply.runs.summary import Summary

__all__ = [
    "CheckResult",
    "InputError",
    "Item",
    "ItemVerdict",
    "ParagraphResult",
    "Problem",
    "Report",
    "Verdict",
    "check",
    "check_text",
]


@dataclass(frozen=True)
class Report:
    """What `cctv-comply check` finds."""

    items: tuple[Item, ...]
    problems: tuple[Problem, ...]

    @property
    def exit_code(self) -> int:
        """The command's exit code, under its default `--fail-on`."""
        summary = Summary()
        for item in self.items:
            summary.add(item)
        for problem in self.problems:
            summary.add(problem)
        return summary.exit_code()

    def to_dict(self) -> dict[str, Any]:
        """The data of `--format json`."""
        return {
            "format": FORMAT,
            "items": [item_json(item) for item in self.items],
            "problems": [problem_json(problem) for problem in self.problems],
        }


def check(
    *paths: str | Path,
    as_class: str | None = None,
    strict: bool = False,
    accept_typical: bool = False,
    rules: Iterable[str | Path] = (),
    decisions: str | Path | None = None,
    columns: str | Path | None = None,
    today: datetime.date | None = None,
) -> Report:
    """Load and judge datasheets, catalogs, forms and folders.

    Trouble with one of them is among the report's problems. An InputError means that the
    class, a rule pack or the column map is wrong.
    """
    settings = Settings(
        _folders(rules),
        (as_class,) if as_class else (),
        Options(strict, accept_typical),
        Path(decisions) if decisions else None,
        Path(columns) if columns else None,
        today or datetime.date.today(),
    )
    return _report(Checker(settings).check(paths))


def check_text(
    text: str,
    *,
    as_class: str | None = None,
    strict: bool = False,
    accept_typical: bool = False,
    rules: Iterable[str | Path] = (),
) -> Report:
    """Judge datasheets that are given as YAML or JSON text."""
    classes = (as_class,) if as_class else ()
    checker = Checker(Settings(_folders(rules), classes, Options(strict, accept_typical)))
    return _report(checker.closed(checker.judge_all(checker.loader.load_text(text))))


def _folders(rules: Iterable[str | Path]) -> tuple[Path, ...]:
    return tuple(map(Path, [rules] if isinstance(rules, str | Path) else rules))


def _report(results: Iterable[Item | Problem]) -> Report:
    found = list(results)
    return Report(
        tuple(result for result in found if isinstance(result, Item)),
        tuple(result for result in found if isinstance(result, Problem)),
    )
