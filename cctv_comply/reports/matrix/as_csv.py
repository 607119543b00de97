"""A matrix as one flat table: a row for each check, then advice, problems and the record."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator

from cctv_comply.judging.results import CheckResult, ParagraphResult
from cctv_comply.reports import wording
from cctv_comply.reports.matrix import cells
from cctv_comply.reports.matrix.model import Matrix, Offer, Table
from cctv_comply.reports.safe_text import csv_cell

Fields = dict[str, str | None]

# Programs depend on these: add to the end, and never change one.
COLUMNS = (
    *("type", "offer", "line_item", "offeror", "vendor", "model", "part", "class", "standard"),
    *("item_verdict", "paragraph", "title", "check", "level", "requirement", "tailoring"),
    *("offered", "superseded", "claim", "verdict", "margin", "reason", "evidence", "assumptions"),
    *("decision", "declares", "ruling", "no_offer_meets", "source", "citation", "document"),
    *("name", "value", "sha256"),
)
# The anchors of tables that other rows already give in full.
_CLOSING = {"problems", "record", "legend"}
_OF_OFFERS = {"summary", "unmet", "advice", "readings"}


def render(matrix: Matrix) -> bytes:
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow(COLUMNS)
    for fields in _rows(matrix):
        writer.writerow([csv_cell(text) if (text := fields.get(name)) else "" for name in COLUMNS])
    return stream.getvalue().encode("utf-8-sig")  # without the mark, Excel misreads Ω


def _rows(matrix: Matrix) -> Iterator[Fields]:
    unmet = {
        id(result)
        for table in matrix.tables
        for row in table.rows
        if cells.none_meets(row.results)
        for result in row.results
    }
    for offer in matrix.offers:
        whose = _offer(offer)
        for paragraph in offer.item.paragraphs:
            for result in paragraph.checks:
                flag = {"no_offer_meets": "yes" if id(result) in unmet else None}
                yield whose | _check(paragraph, result, offer) | flag
        for status, subject, topic, message in offer.item.advice:
            yield whose | {
                "type": "advice",
                "title": topic,
                "name": subject,
                "value": f"{status}: {message}",
            }
    said = _CLOSING | _OF_OFFERS if matrix.offers else _CLOSING
    for table in matrix.tables:
        if not table.offers and table.anchor not in said:
            yield from _any_table(table)
    for problem in matrix.problems:
        what = {"name": problem.severity, "value": problem.message, "reason": problem.hint}
        yield {"type": "problem", "source": str(problem.place), **what}
    yield {"type": "record", "name": "Title", "value": matrix.title}
    for each in matrix.lead:
        yield {"type": "note", "value": each.text}
    for entry, value, digest in matrix.record.facts():
        yield {"type": "record", "name": entry, "value": value, "sha256": digest}


def _offer(offer: Offer) -> Fields:
    item, sheet = offer.item, offer.item.datasheet
    return {
        "offer": offer.number,
        "line_item": item.line_item,
        "offeror": item.offeror,
        "vendor": item.vendor,
        "model": item.model,
        "part": offer.part,
        "class": item.class_name,
        "standard": wording.standards(item.equipment_class),
        "item_verdict": wording.item_verdict(item),
        "source": item.source,
        "citation": sheet.citation,
        "document": sheet.document and f"{sheet.document.name}, SHA-256 {sheet.document.sha256}",
    }


def _check(paragraph: ParagraphResult, result: CheckResult, offer: Offer) -> Fields:
    return {
        "type": "check",
        "paragraph": paragraph.paragraph,
        "title": paragraph.title,
        "check": result.id,
        "level": result.level,
        "requirement": result.check.requirement,
        "tailoring": wording.tailoring_text(result.check),
        "offered": result.stated,
        "superseded": "; ".join(cells.superseded(result, offer.item)),
        "claim": wording.claim_text(result),
        "verdict": result.verdict,
        "margin": result.margin,
        "reason": result.reason,
        "evidence": "; ".join(each.text for each in cells.evidence(result, offer.item)),
        "assumptions": "; ".join(result.assumptions),
        "decision": wording.decision_text(result.decision) if result.decision else None,
        "declares": result.check.declares,
        "ruling": paragraph.rule.ruling,
    }


def _any_table(table: Table) -> Iterator[Fields]:
    """A table that holds no checks, such as a tender's grid: a row for each of its cells."""
    for row in table.rows:
        key, *others = row.cells
        for each, content in zip(table.columns[1:], others, strict=True):
            value = "; ".join(part.text for part in content.lines)
            names = {"title": f"{table.title}: {key.text}", "name": each.head.text}
            yield {"type": "cell", "verdict": content.verdict, "value": value, **names}
