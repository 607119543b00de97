"""What every filed document has around its own tables: the problems, and the record."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from cctv_comply.files.names import counted
from cctv_comply.files.problems import Problem
from cctv_comply.reports import wording
from cctv_comply.reports.matrix.model import Matrix, Offer, Row, Table, cell, column, line, lines
from cctv_comply.reports.record import Record
from cctv_comply.reports.safe_text import printable


def document(
    title: str,
    tables: Iterable[Table],
    problems: Iterable[Problem],
    record: Record,
    notes: Iterable[str] = (),
    offers: Sequence[Offer] = (),
) -> Matrix:
    """Any tables as a document, which `matrix_bytes` writes in every format."""
    problems = list(dict.fromkeys(problems))
    lead = list(lines(*notes))
    if errors := wording.error_count(problems):
        text = f"This document is incomplete: the inputs have {errors}."
        lead += lines(line(f"{text} See Input problems.", "alert"))
    elif problems:
        lead += lines(f"The inputs gave {counted(len(problems), 'warning')}. See Input problems.")
    shown = list(tables)
    if problems:
        shown.insert(min(len(shown), 1), problems_table(problems))
    shown.append(record_table(record))
    return Matrix(printable(title), tuple(lead), shown, record, problems, offers)


def problems_table(problems: Iterable[Problem]) -> Table:
    rows = [
        Row(
            (
                cell(verdict=problem.severity, tone=problem.severity),
                cell(str(problem.place)),
                cell(problem.message, *(line(h.strip(), "quiet") for h in _hints(problem))),
            )
        )
        for problem in problems
    ]
    columns = [column("Severity", 12), column("Place", 45), column("Problem", 90)]
    return Table("Input problems", columns, rows, anchor="problems")


def _hints(problem: Problem) -> list[str]:
    return (problem.hint or "").splitlines()


def record_table(record: Record) -> Table:
    rows = [
        Row((cell(line(what, "strong")), cell(value), cell(digest)))
        for what, value, digest in record.facts()
    ]
    lead = lines("The same product, rule packs, options, date and inputs give the same document.")
    columns = [column("Entry", 12), column("Value", 62), column("SHA-256", 72)]
    return Table("Record", columns, rows, lead, anchor="record")
