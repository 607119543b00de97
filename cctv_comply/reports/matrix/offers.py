"""Telling offers apart, and what is said of each as a whole."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from cctv_comply.files.names import counted
from cctv_comply.judging.results import Item, ItemVerdict, Part
from cctv_comply.reports import wording
from cctv_comply.reports.matrix.model import Cell, Line, Offer, cell, line, lines
from cctv_comply.reports.safe_text import printable

_NAME_LENGTH = 80  # in a heading; the summary has the whole name
_STANDINGS = {
    ItemVerdict.NON_COMPLIANT: "Not met",
    ItemVerdict.UNDETERMINED: "Open",
    ItemVerdict.ACCEPTED: "Accepted by decision",
}


def numbered(items: Sequence[Item]) -> list[Offer]:
    """Offers of one name in one table also get their places."""
    keys = [(item.line_item, item.class_name, full_name(item)) for item in items]
    counts = Counter(keys)
    return [
        Offer(str(number), item, _short(key[-1]) + (f" ({where(item)})" * (counts[key] > 1)))
        for number, (item, key) in enumerate(zip(items, keys, strict=True), 1)
    ]


def with_parts(offer: Offer) -> Iterator[Offer]:
    """The offer, then its parts at every depth."""
    yield offer
    parts = ((part, item) for part in offer.item.parts for item in part.items)
    for index, (part, item) in enumerate(parts, 1):
        name = _short(f"{part.name}: {item.name}")
        yield from with_parts(Offer(f"{offer.number}-{index}", item, name, part_text(part, offer)))


def part_text(part: Part, system: Offer) -> str:
    return f"{part.name} in no. {system.number}, quantity {part.quantity:,}"


def full_name(item: Item) -> str:
    if item.offeror and item.offeror != item.vendor:
        return f"{item.offeror}: {item.name}"
    return item.name


def _short(name: str) -> str:
    return printable(name if len(name) <= _NAME_LENGTH else f"{name[:_NAME_LENGTH]}...")


def where(item: Item) -> str:
    """Its file, and its place there unless it is the whole file."""
    place = item.datasheet.place
    shared = place.cell or (place.line or 0) > 1
    return printable(wording.place_text(place) if shared else item.source)


def class_title(item: Item) -> str:
    title = f"{item.equipment_class.title} ({item.class_name})"
    return printable(f"Line item {item.line_item}: {title}" if item.line_item else title)


def verdict_cell(item: Item) -> Cell:
    return cell(verdict=wording.item_verdict(item), tone=item.verdict)


def sources(item: Item) -> tuple[Line, ...]:
    sheet = item.datasheet
    imported = sheet.document and f"{sheet.document.name}, SHA-256 {sheet.document.sha256}"
    return lines(
        line(where(item), "quiet", "File"),
        line(sheet.citation, "quiet", "Source"),
        line(imported or None, "quiet", "Imported from"),
        line(", ".join(sheet.unused), "quiet", "Unused keys"),
    )


def grounds(item: Item) -> tuple[Line, ...]:
    """Why the item has its verdict, in a few lines."""
    checks = item.checks()
    found: list[Line | str | None] = []
    for standing, label in _STANDINGS.items():
        numbers = dict.fromkeys(c.check.paragraph for c in checks if c.standing is standing)
        parts = dict.fromkeys(
            f"part {part.name}"
            for part in item.parts
            if any(each.verdict is standing for each in part.items)
        )
        found.append(line(", ".join([*numbers, *parts]), "plain", label))
    missed = dict.fromkeys(c.check.paragraph for c in checks if wording.misses_objective(c))
    found.append(line(", ".join(missed), "plain", "Design objective missed or not shown"))
    tailored = dict.fromkeys(c.check.paragraph for c in checks if c.check.tailoring)
    found.append(line(", ".join(tailored), "plain", "Judged as tailored"))
    if contradicted := sum(check.finding.contradicts_claim for check in checks):
        text = f'The stated values contradict "Comply" on {counted(contradicted, "check")}.'
        found.append(line(text, "alert"))
    if item.provisional:
        found.append(line("Provisional: imported values are not confirmed.", "alert"))
    return lines(*found, line(wording.paragraph_counts(item), "quiet"))
