"""The ledgers, as text or JSON."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from cctv_comply.files.names import counted, listed
from cctv_comply.reports.as_json import Json, report_text
from cctv_comply.reports.labels import labelled
from cctv_comply.reports.rules.listing import pack_heading, pack_json
from cctv_comply.reports.terminal import Terminal
from cctv_comply.standards.ledger import APPLICATION, CHECKED, STATUSES, Clause, has_ledger
from cctv_comply.standards.topics import Standard

STATUS_WORDS = {status: status for status in STATUSES} | {APPLICATION: "left to the application"}
_STATUS_COLUMN = 13


def coverage_text(standards: Iterable[Standard], terminal: Terminal) -> str:
    return "\n".join("".join(_ledger(standard, terminal)) for standard in standards)


def _ledger(standard: Standard, terminal: Terminal) -> Iterator[str]:
    yield pack_heading(standard.pack, terminal)
    if not has_ledger(standard.pack):
        yield terminal.wrap("The pack has no ledger, so this lists only what its rules check.")
    yield "\n"
    width = max(map(len, standard.ledger), default=0) + 2
    for clause in standard.ledger.values():
        style = "pass" if clause.status == CHECKED else "dim"
        status = terminal.paint(clause.status.ljust(_STATUS_COLUMN), style)
        indent = width + _STATUS_COLUMN
        yield terminal.wrap(clause.title, indent, clause.number.ljust(width) + status)
        yield labelled((("", detail) for detail in _details(clause)), terminal, indent + 2, 0)
    yield "\n" + terminal.wrap(_totals(standard), style="bold")


def _details(clause: Clause) -> Iterator[str]:
    if clause.status == CHECKED:
        yield f"for {', '.join(clause.classes)}"
    if clause.objectives:
        yield f"design objective: {', '.join(clause.objectives)}"
    if clause.declares:
        yield f"by the vendor's declaration of {'; '.join(clause.declares)}"
    if clause.see:
        yield f"see {listed(clause.see)}"
    if clause.status == APPLICATION:
        yield f"left to the application: {clause.says}"
    yield from (f"not checked: {text}" for text in clause.left)


def _totals(standard: Standard) -> str:
    clauses = standard.ledger.values()
    counts = Counter(clause.status for clause in clauses)
    parts = [
        counted(counts[status], status)
        if status in ("heading", "pointer")
        else f"{counts[status]} {STATUS_WORDS[status]}"
        for status in STATUSES
        if counts[status]
    ]
    text = f"{standard.pack.label}, {counted(len(clauses), 'paragraph')}"
    text += f": {', '.join(parts)}." if parts else "."
    declared = sum(bool(clause.declares) for clause in clauses)
    partly = sum(bool(clause.left) for clause in clauses)
    text += f" Resting on a declaration: {declared}." if declared else ""
    return text + (f" With a part that is not checked: {partly}." if partly else "")


def coverage_json(standards: Iterable[Standard]) -> str:
    packs = [
        pack_json(standard.pack) | {"paragraphs": list(map(_clause, standard.ledger.values()))}
        for standard in standards
    ]
    return report_text({"packs": packs})


def _clause(clause: Clause) -> Json:
    keys = ("title", "status", "says", "classes", "checks", "objectives", "declares", "see", "left")
    return {"paragraph": clause.number} | {key: getattr(clause, key) for key in keys}
