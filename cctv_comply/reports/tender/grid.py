"""The grid of offerors against line items, and a line item's own matrix."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from cctv_comply.files.names import counted, listed
from cctv_comply.reports import wording
from cctv_comply.reports.matrix import Matrix, build_matrix, cells, notes_tables, offers
from cctv_comply.reports.matrix.blocks import document
from cctv_comply.reports.matrix.model import (
    Cell,
    Column,
    Line,
    Row,
    Table,
    cell,
    column,
    line,
    lines,
)
from cctv_comply.reports.record import Record
from cctv_comply.reports.wording import NOT_JUDGED
from cctv_comply.tenders.model import Evaluation, LineItem, LineResult, Offer

_FAULTY = "This line item is not judged: its entry in the tender has an error."
_LINE_ITEM = column("Line item", 13)


def offer_verdict(offer: Offer) -> str:
    provisional = any(item.provisional for item in offer.items)
    return f"{offer.verdict or NOT_JUDGED}{' (provisional)' * provisional}"


def offer_counts(every: Sequence[Offer]) -> str:
    return wording.item_counts(Counter(offer.verdict for offer in every), "offer")


def remark(offer: Offer) -> str:
    """What an offer's items cannot show."""
    return f"no datasheet for {listed(offer.missing)}" if offer.missing else offer.obstacle


def grid_document(evaluation: Evaluation, record: Record) -> Matrix:
    tables = [
        _grid(evaluation),
        *_unmet(evaluation),
        *_left_out(evaluation),
        *_tailoring(evaluation),
        *_offers(evaluation.lines),
        notes_tables.legend(),
    ]
    return document(evaluation.tender.title, tables, evaluation.problems, record)


def line_matrix(evaluation: Evaluation, result: LineResult, record: Record) -> Matrix:
    own = result.line
    absent = evaluation.absent_from(result)
    notes = [f"{own.title or _classes(own)}{_quantity(own, ', quantity {:,}')}."]
    if not own.classes:
        notes = [_FAULTY]
    elif absent:
        notes.append(f"No offer from {listed(absent)}.")
    title = f"{evaluation.tender.title}: line item {own.id}"
    problems = [*evaluation.general_problems(), *result.problems]
    matrix = build_matrix(result.items, problems, record, title, notes)
    if any(len(offer.items) != 1 for offer in result.offers):
        # The matrix judges class by class, and an offer stands or falls as a whole.
        note = lines(
            f"{offer_counts(result.offers)}. An offer has the worst verdict of its classes."
        )
        tables = (
            replace(table, title="Class by class", lead=note) if table.role == "summary" else table
            for table in matrix.tables
        )
        return replace(matrix, tables=[*_offers([result]), *tables])
    return matrix


def _classes(own: LineItem) -> str:
    return listed([each.title for each in own.classes] or own.class_names)


def _quantity(own: LineItem, phrase: str) -> str:
    return phrase.format(own.quantity) if own.quantity else ""


def _grid(evaluation: Evaluation) -> Table:
    offerors = evaluation.offerors
    rows = []
    for result in evaluation.lines:
        own = result.line
        what = cell(
            line(own.title or _classes(own), "strong"),
            line(", ".join(own.class_names), "quiet"),
            line(_quantity(own, "quantity {:,}"), "quiet"),
            line("tailored" if own.tailored() else None, "quiet"),
            line(None if own.classes else _FAULTY, "alert"),
        )
        first, *others = (Row((cell(own.id), what, *row)) for row in _answers(result, offerors))
        further = cell(line("further offers", "quiet"))
        rows += [first, *(Row((row.cells[0], further, *row.cells[2:])) for row in others)]
    columns = [_LINE_ITEM, column("Equipment", 36), *(Column(cell(n), 24, True) for n in offerors)]
    every = [offer for result in evaluation.lines for offer in result.offers]
    lead = lines(f"{counted(len(evaluation.lines), 'line item')}, {offer_counts(every)}.")
    return Table(
        "Offerors against line items", columns, rows, lead, "summary", "Grid", None, "grid"
    )


def _answers(result: LineResult, offerors: Sequence[str]) -> Iterator[list[Cell]]:
    """A row of cells, and another for each alternative that an offeror has."""
    made = result.by_offeror()
    by_offeror = [made.get(name, []) for name in offerors]
    if result.is_complete:
        none = cell(verdict="no offer", tone="not-applicable")
    else:
        none = cell(verdict="none read" if result.line.classes else NOT_JUDGED, tone="unknown")
    for index in range(max([1, *map(len, by_offeror)])):
        yield [
            _verdict_cell(own[index], own[index].product, line(remark(own[index]), "alert"))
            if index < len(own)
            else (cell() if index else none)
            for own in by_offeror
        ]


def _verdict_cell(offer: Offer, *parts: Line | str | None) -> Cell:
    return cell(*parts, verdict=offer_verdict(offer), tone=offer.verdict or "unknown")


def _unmet(evaluation: Evaluation) -> Iterator[Table]:
    rows = [
        Row(
            (
                cell(result.line.id),
                *cells.requirement_cells(unmet.paragraph, unmet.check),
                cell(unmet.class_name),
                cell(wording.check_tally(unmet.verdicts)),
            )
        )
        for result in evaluation.lines
        for unmet in result.unmet()
    ]
    if rows:
        widths = {"Requirement": 60, "Class": 30, "Offers": 30}
        columns = [_LINE_ITEM, cells.PARAGRAPH, *(column(*each) for each in widths.items())]
        lead = lines("Each offer that was judged fails these, or does not show that it meets them.")
        title = "Requirements that no offer meets"
        yield Table(title, columns, rows, lead, tab="No offer meets", anchor="unmet")


def _left_out(evaluation: Evaluation) -> Iterator[Table]:
    left: dict[str, list[str]] = {name: [] for name in evaluation.offerors}
    for result in evaluation.lines:
        for name in evaluation.absent_from(result):
            left[name].append(result.line.id)
    rows = [Row((cell(name), cell(", ".join(ids)))) for name, ids in left.items() if ids]
    if rows:
        columns = [column("Offeror", 36), column("Made no offer for", 90)]
        yield Table("Line items left out", columns, rows, tab="Left out", anchor="left-out")


def _tailoring(evaluation: Evaluation) -> Iterator[Table]:
    rows = [
        Row(
            (
                cell(own.id),
                cell(check.paragraph),
                cell(check.subject, line(rules.name, "quiet")),
                cell(check.tailoring.original or "no such requirement"),
                cell(
                    "removed" if check.tailoring.action == "removed" else check.required,
                    line("design objective" if check.level == "should" else None, "quiet"),
                ),
                cell(check.tailoring.reason),
            )
        )
        for own in evaluation.tender.lines
        for rules, check in own.tailored()
        if check.tailoring
    ]
    if rows:
        widths = {"Requirement": 32, "The standard": 26, "This tender": 26, "Reason": 50}
        columns = [_LINE_ITEM, cells.PARAGRAPH, *(column(*each) for each in widths.items())]
        yield Table("Tailoring", columns, rows, anchor="tailoring")


def _offers(results: Sequence[LineResult]) -> Iterator[Table]:
    rows = [
        Row(
            (
                cell(result.line.id),
                cell(line(offer.offeror, "strong")),
                cell(offer.product),
                _verdict_cell(offer),
                _grounds(offer),
            )
        )
        for result in results
        for offer in result.offers
    ]
    if rows:
        widths = {"Offeror": 28, "Model": 30, "Verdict": 16, "Grounds": 70}
        columns = [_LINE_ITEM, *(column(*each) for each in widths.items())]
        title = "Each offer as a whole"
        yield Table(title, columns, rows, role="summary", tab="Offers", anchor="offers")


def _grounds(offer: Offer) -> Cell:
    found = list(lines(line(remark(offer), "alert")))
    for item in (item for item in offer.items if item.class_name not in offer.missing):
        if len(offer.items) > 1:
            found += lines(line(item.class_name, "strong"))
        found += offers.grounds(item)
    return cell(*found)
