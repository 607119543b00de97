"""The cells of one check: what was required, what was offered, and what came of it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from pathlib import PurePath

from cctv_comply.datasheets.model import Entry
from cctv_comply.files.problems import Place
from cctv_comply.judging.results import CheckResult, Item
from cctv_comply.reports import wording
from cctv_comply.reports.matrix.model import Cell, Column, Line, Row, cell, column, line, lines
from cctv_comply.standards.model import Check, Paragraph

PARAGRAPH = column("Paragraph", 15)
OFFERED = column("Offered value", 24)
CLASSIC_COLUMNS = (
    PARAGRAPH,
    column("Requirement", 34),
    OFFERED,
    column("Verdict", 16),
    column("Margin", 14),
    column("Reason", 36),
    column("Evidence", 24),
    column("Assumptions", 20),
    column("Decision", 24),
)
_DECIDED = {"waiver": "waived", "accept": "accepted", "reject": "rejected"}


def classic_columns(number: str) -> list[Column]:
    """A header that repeats on the next page still says whose matrix it is."""
    return [
        column(f"{each.head.text} (no. {number})", each.width) if each is OFFERED else each
        for each in CLASSIC_COLUMNS
    ]


def classic_row(paragraph: Paragraph, result: CheckResult, item: Item) -> Row:
    decision = wording.decision_text(result.decision) if result.decision else None
    cells = (
        *requirement_cells(paragraph, result.check),
        cell(result.stated, *_remarks(result, item)),
        cell(verdict=wording.check_verdict(result), tone=tone(result)),
        cell(result.margin),
        cell(result.reason),
        cell(*evidence(result, item)),
        cell("; ".join(result.assumptions)),
        cell(decision),
    )
    return Row(cells, (result,))


def side_cell(result: CheckResult, item: Item) -> Cell:
    """An offer's answer in brief. Its own matrix has the reason and the evidence."""
    decided = f"{_DECIDED[result.decision.kind]} by decision" if result.decision else None
    return cell(
        result.stated,
        line(result.margin and f"margin {result.margin}", "quiet"),
        *_remarks(result, item),
        line("rests on an assumption" if result.assumptions else None, "quiet"),
        line(decided, "strong"),
        verdict=wording.check_verdict(result),
        tone=tone(result),
    )


def none_meets(results: Sequence[CheckResult | None]) -> bool:
    """Whether several offers answer a check, and every one falls short."""
    return len(results) > 1 and all(result and result.falls_short for result in results)


def tone(result: CheckResult) -> str:
    return "design-objective" if wording.misses_objective(result) else result.verdict


@lru_cache(maxsize=1024)
def requirement_cells(paragraph: Paragraph, check: Check) -> tuple[Cell, Cell]:
    says_it = len(paragraph.checks) == 1 and check.subject.casefold() in paragraph.title.casefold()
    requirement = cell(
        line(paragraph.title, "strong"),
        check.required if says_it else check.requirement,
        line("Design objective" if check.level == "should" else None, "quiet"),
        line(
            check.declares and f"On the vendor's word: {check.declares} itself is not checked",
            "quiet",
        ),
        line(wording.tailoring_text(check), "alert", "Tailored"),
    )
    return cell(paragraph.number), requirement


def _remarks(result: CheckResult, item: Item) -> tuple[Line, ...]:
    """What a reader must know of an offered value."""
    finding, claim = result.finding, wording.claim_text(result)
    return lines(
        *(line(text, "quiet", "Superseded") for text in superseded(result, item)),
        line(claim, "alert" if finding.contradicts_claim else "quiet", "Vendor's claim"),
        line("Imported, not confirmed" if finding.unconfirmed else None, "alert"),
    )


def superseded(result: CheckResult, item: Item) -> list[str]:
    """The values that a later file replaced, each with its place."""
    earlier = item.datasheet.superseded
    if not earlier:
        return []
    return [
        f"{'' if source is result.check.parameter else f'{source.name}: '}{entry.value.text} "
        f"({_place(entry.place, item)})"
        for source in result.check.sources
        for entry in earlier.get(source.name, ())
    ]


def evidence(result: CheckResult, item: Item) -> tuple[Line, ...]:
    found = [each for entry in result.entries for each in _evidence_of(entry, item)]
    if claim := result.claim:
        found += lines(
            claim.page and f"p. {claim.page}",
            line(claim.note, "plain", "Note"),
            line(None if result.entries else _place(claim.place, item), "quiet"),
        )
    return tuple(dict.fromkeys(found))


def _evidence_of(entry: Entry, item: Item) -> tuple[Line, ...]:
    sheet, cited = item.datasheet, None
    # A page in a later file of the offer need not be one of the first file's source.
    if (entry.page or entry.quote) and entry.place.source == item.source:
        cited = sheet.document.name if sheet.document else sheet.citation
    return lines(
        ", ".join(filter(None, (cited, entry.page and f"p. {entry.page}"))),
        entry.quote and f'"{entry.quote}"',
        line(entry.note, "plain", "Note"),
        line(_place(entry.place, item), "quiet"),
    )


def _place(place: Place, item: Item) -> str:
    """Without the folder of the item's own file, which the heading gives."""
    return wording.place_text(place._replace(source=_beside(place.source or "", item.source)))


@lru_cache(maxsize=64)
def _beside(source: str, own: str) -> str:
    path = PurePath(source)
    return path.name if path.parent == PurePath(own).parent else source
