"""The summary: a row for each offer, and under a system a row for each of its parts."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from cctv_comply.reports import wording
from cctv_comply.reports.matrix import offers
from cctv_comply.reports.matrix.model import Offer, Row, Table, cell, column, line, lines

_WIDTHS = {"No.": 8, "Offer": 32, "Class": 34, "Verdict": 17, "Grounds": 44, "Datasheet": 36}


def summary_table(
    tops: Sequence[Offer], every: Sequence[Offer], firsts: Mapping[int, Offer]
) -> Table:
    """`firsts` has, by the id of an item, the offer under which its matrix stands."""
    rows = [row for offer in every for row in _rows(offer, firsts[id(offer.item)])]
    counts = Counter(offer.item.verdict for offer in tops)
    lead = lines(f"{wording.item_counts(counts, 'offer')}.")
    columns = [column(*each) for each in _WIDTHS.items()]
    return Table("Summary", columns, rows, lead, "summary", anchor="summary")


def _rows(offer: Offer, first: Offer) -> Iterator[Row]:
    item = offer.item
    name = line(offers.full_name(item), "plain" if offer.part else "strong")
    grounds = offers.grounds(item) if first is offer else lines(f"As no. {first.number}")
    standards = line(wording.standards(item.equipment_class), "quiet")
    yield Row(
        (
            cell(offer.number),
            cell(name, line(offer.part, "quiet", "Part"), link=first.anchor),
            cell(offers.class_title(item), standards),
            offers.verdict_cell(item),
            cell(*grounds),
            cell(*offers.sources(item)),
        )
    )
    for part in (each for each in item.parts if not each.items):
        unread = cell(line(offers.part_text(part, offer), "quiet", "Part"))
        verdict = cell(verdict=wording.NOT_JUDGED, tone="undetermined")
        why = cell("Its datasheet could not be used. See Input problems.")
        yield Row((cell(), unread, cell(), verdict, why, cell()))
