"""A row for each check and each problem. Programs depend on the columns: add only at the end."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable
from functools import lru_cache

from cctv_comply.files.problems import Problem
from cctv_comply.judging.results import Item
from cctv_comply.reports import wording
from cctv_comply.reports.check.base import Located, Report, View, all_checks
from cctv_comply.reports.check.phrases import problem_line
from cctv_comply.reports.safe_text import csv_cell

COLUMNS = (
    *("source", "line", "cell", "vendor", "model", "class", "standard", "component"),
    *("item_verdict", "provisional", "paragraph", "title", "check", "parameter", "level"),
    *("verdict", "required", "stated", "margin", "reason", "assumptions", "decision"),
    "in_baseline",
)

Row = dict[str, str | int | None]
_cell = lru_cache(maxsize=4096)(csv_cell)  # most cells repeat from row to row


class Writer(Report):
    @staticmethod
    def piece(item: Item, view: View) -> str:
        whole: Row = {"item_verdict": item.verdict, "provisional": _yes_no(item.provisional)}
        return _text(whole | _row(item, check) for check in all_checks(item))

    def start(self) -> None:
        self.stream.write(",".join(COLUMNS) + "\n")

    def note(self, problem: Problem) -> None:
        row: Row = {"source": problem.source, "line": problem.line, "cell": problem.place.cell}
        row |= {"verdict": problem.severity, "reason": problem_line(problem)}
        self.stream.write(_text([row]))


def _row(item: Item, check: Located) -> Row:
    owner, result, place = check.owner, check.result, check.place
    return {
        "source": place.source,
        "line": place.line,
        "cell": place.cell,
        "vendor": owner.vendor,
        "model": owner.model,
        "class": owner.class_name,
        "standard": wording.standards(owner.equipment_class),
        "component": check.component and f"{item.name} / {check.component}",
        "paragraph": result.check.paragraph,
        "title": check.title,
        "check": result.id,
        "parameter": result.parameter,
        "level": result.level,
        "verdict": result.verdict,
        "required": result.check.required,
        "stated": result.stated,
        "margin": result.margin,
        "reason": result.reason,
        "assumptions": "; ".join(result.assumptions),
        "decision": wording.decision_text(result.decision) if result.decision else None,
        "in_baseline": _yes_no(result.in_baseline),
    }


def _yes_no(answer: bool) -> str:
    return "yes" if answer else "no"


def _text(rows: Iterable[Row]) -> str:
    text = io.StringIO()
    cells = ([_cell(str(row.get(column) or "")) for column in COLUMNS] for row in rows)
    csv.writer(text, lineterminator="\n").writerows(cells)
    return text.getvalue()
