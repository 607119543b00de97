"""The tables after the verdicts: advice on systems, how the text was read, what the words mean."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from cctv_comply.reports.matrix.cells import PARAGRAPH
from cctv_comply.reports.matrix.model import Offer, Row, Table, cell, column, line, lines

_MEANINGS = {
    "pass": "The datasheet shows that the requirement is met.",
    "fail": "The datasheet misses the limit, or guarantees less.",
    "inconclusive": "Something is stated, but it does not settle the question.",
    "not stated": "The datasheet says nothing to the requirement.",
    "not applicable": "The requirement does not bear on this offer.",
    "design objective": 'A "should" is missed or not shown. That never makes an offer fail.',
    "compliant": 'The offer meets every "shall".',
    "accepted": 'Recorded decisions cover every "shall" that falls short.',
    "undetermined": 'A "shall" is inconclusive or not stated, and no decision settles it.',
    "non-compliant": 'A "shall" fails and is not waived, or a decision rejects it.',
}


def advice(offers: Sequence[Offer]) -> Iterator[Table]:
    rows = [
        Row(
            (
                cell(offer.label, link=offer.anchor),
                cell(each.subject),
                cell(each.topic),
                cell(verdict=each.status, tone=each.status),
                cell(each.message),
            )
        )
        for offer in offers
        for each in offer.item.advice
    ]
    if rows:
        widths = {"System": 28, "Subject": 28, "Topic": 18, "Status": 11, "Advice": 70}
        lead = lines("These remarks neither pass nor fail a paragraph, and change no verdict.")
        columns = [column(*each) for each in widths.items()]
        yield Table("Engineering advice", columns, rows, lead, anchor="advice")


def readings(offers: Sequence[Offer]) -> Iterator[Table]:
    found = dict.fromkeys(
        (rule.pack.standard, rule.number, rule.title, rule.ruling)
        for offer in offers
        for rule in (paragraph.rule for paragraph in offer.item.paragraphs)
        if rule.ruling
    )
    rows = [
        Row((cell(number), cell(line(title, "strong"), line(standard, "quiet")), cell(ruling)))
        for standard, number, title, ruling in found
    ]
    if rows:
        lead = lines(
            "Where the text of a standard is unclear, the verdicts rest on these readings."
        )
        columns = [PARAGRAPH, column("Title", 32), column("Reading", 110)]
        yield Table(
            "How the standard was read", columns, rows, lead, tab="Readings", anchor="readings"
        )


def legend() -> Table:
    rows = [
        Row((cell(verdict=word, tone=word.replace(" ", "-")), cell(meaning)))
        for word, meaning in _MEANINGS.items()
    ]
    lead = lines("A margin is positive inside the limit and negative outside it.")
    columns = [column("Word", 18), column("Meaning", 110)]
    return Table("What the verdicts mean", columns, rows, lead, tab="Legend", anchor="legend")
