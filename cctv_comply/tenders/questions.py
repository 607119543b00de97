"""The checks that each vendor has left open."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from cctv_comply.judging.results import CheckResult, Item
from cctv_comply.values.typography import same_text


@dataclass(frozen=True)
class Inquiry:
    """What to ask one vendor. Nothing of any other can be reached from here."""

    vendor: str
    items: list[Item]

    @property
    def count(self) -> int:
        return sum(len(checks) for _, _, checks in self.sections())

    def sections(self) -> Iterator[tuple[Item, Item, list[CheckResult]]]:
        """Each item with itself, then with each of its parts once, where checks are open."""
        for whole in self.items:
            for part in {id(part): part for part in whole.walk()}.values():
                if checks := open_checks(part):
                    yield whole, part, checks

    def forms(self) -> Iterator[list[Item]]:
        """The items that one form can answer: those of one product on one line item."""
        together: dict[object, list[Item]] = {}
        repeats: Counter[object] = Counter()
        for item in self.items:
            product = item.line_item, item.vendor, item.datasheet.model or item.source
            repeats[product, item.class_name] += 1  # a product that is offered twice has two forms
            if open_checks(item):
                together.setdefault((product, repeats[product, item.class_name]), []).append(item)
        return iter(together.values())


def open_checks(item: Item) -> list[CheckResult]:
    """Inconclusive or not stated, and not settled by a decision."""
    return [result for result in item.checks() if not result.decision and result.question]


def inquiries(items: Iterable[Item]) -> list[Inquiry]:
    """One for each offeror or vendor. A datasheet that names none is nobody else's."""
    found: dict[object, Inquiry] = {}
    for item in items:
        vendor = item.offeror or item.vendor
        key = same_text(vendor) if vendor else (item.source, item.datasheet.model)
        found.setdefault(key, Inquiry(vendor or item.name, [])).items.append(item)
    return list(found.values())
