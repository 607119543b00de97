"""Items, to the tables of their matrix."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from cctv_comply.files.problems import Problem
from cctv_comply.judging.results import CheckResult, Item
from cctv_comply.reports import wording
from cctv_comply.reports.matrix import cells, notes_tables, offers
from cctv_comply.reports.matrix.blocks import document
from cctv_comply.reports.matrix.model import (
    Column,
    Matrix,
    Offer,
    Row,
    Table,
    cell,
    column,
    line,
    lines,
)
from cctv_comply.reports.matrix.summary import summary_table
from cctv_comply.reports.record import Record
from cctv_comply.standards.model import Check, Paragraph

NONE_MEETS = "No offer is shown to meet this."


class Requirement(NamedTuple):
    """One check, with each offer's result."""

    paragraph: Paragraph
    check: Check
    results: list[CheckResult | None]

    @property
    def unmet(self) -> bool:
        return cells.none_meets(self.results)


def build_matrix(
    items: Iterable[Item],
    problems: Iterable[Problem],
    record: Record,
    title: str = "Compliance matrix",
    notes: Iterable[str] = (),
) -> Matrix:
    """One offer gives the classic matrix. Several stand side by side, and then each has its own."""
    tops = offers.numbered(list(items))
    every = [each for offer in tops for each in offers.with_parts(offer)]
    alone = len(tops) == 1 and not tops[0].item.parts
    # A system may list one datasheet many times, and its matrix is given once.
    firsts: dict[int, Offer] = {}
    for offer in every:
        firsts.setdefault(id(offer.item), offer)
    tables = [] if alone or not tops else [summary_table(tops, every, firsts)]
    groups = [(group, _requirements(group)) for group in _groups(tops) if len(group) > 1]
    tables += _unmet(groups)
    tables += (_comparison(group, requirements) for group, requirements in groups)
    tables += (_classic(offer, alone=alone) for offer in firsts.values())
    if every:
        tables += notes_tables.advice(list(firsts.values()))
        tables += notes_tables.readings(every)
        tables.append(notes_tables.legend())
    else:
        notes = [*notes, "There is no offer to judge."]
    return document(title, tables, problems, record, notes, every)


def _groups(tops: Sequence[Offer]) -> Iterable[list[Offer]]:
    groups: dict[tuple[str | None, str], list[Offer]] = {}
    for offer in tops:
        groups.setdefault((offer.item.line_item, offer.item.class_name), []).append(offer)
    return groups.values()


def _requirements(group: Sequence[Offer]) -> list[Requirement]:
    """Results share a row only where they were judged against the same limit."""
    found: dict[tuple[object, ...], Requirement] = {}
    for index, offer in enumerate(group):
        for paragraph in offer.item.paragraphs:
            for result in paragraph.checks:
                check = result.check
                key = check.id, check.required, check.level, check.tailoring
                if key not in found:
                    found[key] = Requirement(paragraph.rule, check, [None] * len(group))
                found[key].results[index] = result
    return list(found.values())


def _unmet(groups: Sequence[tuple[list[Offer], list[Requirement]]]) -> Iterator[Table]:
    rows = []
    for group, requirements in groups:
        class_cell = cell(offers.class_title(group[0].item))
        for paragraph, check, results in (each for each in requirements if each.unmet):
            tally = wording.check_tally(result.verdict for result in results if result)
            rows.append(Row((*cells.requirement_cells(paragraph, check), class_cell, cell(tally))))
    if rows:
        columns = [cells.PARAGRAPH, column("Requirement", 60), column("Class", 50)]
        yield Table(
            "Requirements that no offer meets",
            [*columns, column("Offers", 30)],
            rows,
            lines("Each offer fails these, or does not show that it meets them."),
            tab="No offer meets",
            anchor="unmet",
        )


def _comparison(group: Sequence[Offer], requirements: Sequence[Requirement]) -> Table:
    first = group[0].item
    rows = []
    for each in requirements:
        number, required = cells.requirement_cells(each.paragraph, each.check)
        if each.unmet:
            required = cell(*required.lines, line(NONE_MEETS, "alert"))
        answers = (
            cells.side_cell(result, offer.item) if result else cell()
            for result, offer in zip(each.results, group, strict=True)
        )
        rows.append(Row((number, required, *answers), tuple(each.results)))
    heads = (
        offers.verdict_cell(offer.item)._replace(lines=lines(offer.label), link=offer.anchor)
        for offer in group
    )
    return Table(
        offers.class_title(first),
        [cells.PARAGRAPH, column("Requirement", 36), *(Column(head, 26, True) for head in heads)],
        rows,
        lines(line(wording.standards(first.equipment_class), "quiet")),
        "comparison",
        tab=" ".join(filter(None, (first.line_item, first.class_name))),
        anchor=f"class-{group[0].number}",
        offers=tuple(group),
    )


def _classic(offer: Offer, *, alone: bool) -> Table:
    item = offer.item
    lead = lines(
        # Alone, it has no summary to give a name that was too long for the heading.
        offers.full_name(item) if alone and offer.name.endswith("...") else None,
        f"{offers.class_title(item)}, {wording.standards(item.equipment_class)}",
        line(offer.part, "plain", "Part"),
        *offers.grounds(item),
        line(". ".join(each.text for each in offers.sources(item)), "quiet"),
    )
    return Table(
        offer.name if alone else offer.label,
        cells.CLASSIC_COLUMNS if alone else cells.classic_columns(offer.number),
        [cells.classic_row(p.rule, result, item) for p in item.paragraphs for result in p.checks],
        lead,
        "offer",
        tab="Matrix",
        verdict=offers.verdict_cell(item),
        anchor=offer.anchor,
        offers=(offer,),
    )
