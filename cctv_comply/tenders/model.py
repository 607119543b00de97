"""A solicitation, the offers on it, and what they come to."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from cctv_comply.files.problems import Place, Problem
from cctv_comply.judging.findings import Verdict
from cctv_comply.judging.results import Item, ItemVerdict
from cctv_comply.standards.model import Check, EquipmentClass, Paragraph
from cctv_comply.values.typography import same_text


class FileName(NamedTuple):
    path: str  # from the working folder
    place: Place  # where the tender names it


class Source(NamedTuple):
    """One entry under `offers`: a path, or an offeror's files in the order of their arrival."""

    files: tuple[FileName, ...]
    place: Place
    offeror: str | None = None
    in_order: bool = False  # whether later files supersede earlier ones


@dataclass(eq=False)
class LineItem:
    id: str
    place: Place
    title: str = ""
    quantity: int | None = None
    class_names: tuple[str, ...] = ()
    classes: tuple[EquipmentClass, ...] = ()  # tailored; none if its requirements have an error
    sources: list[Source] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def tailored(self) -> list[tuple[EquipmentClass, Check]]:
        return [(each, c) for each in self.classes for c in each.checks() if c.tailoring]


@dataclass(eq=False)
class Tender:
    path: Path
    title: str
    lines: list[LineItem]
    problems: list[Problem]  # of line items that have no usable id

    @cached_property
    def _by_id(self) -> dict[str, LineItem]:
        return {same_text(line.id): line for line in self.lines}

    def line(self, line_id: str | None) -> LineItem | None:
        return self._by_id.get(same_text(line_id))

    def named_files(self) -> list[str]:
        named = (name.path for line in self.lines for s in line.sources for name in s.files)
        return [str(self.path), *named]

    def all_problems(self) -> list[Problem]:
        return [*self.problems, *(problem for line in self.lines for problem in line.problems)]


@dataclass(eq=False)
class Offer:
    """What one offeror puts forward for one line item: an item for each of its classes."""

    offeror: str
    product: str = ""
    items: list[Item] = field(default_factory=list)
    missing: tuple[str, ...] = ()  # the classes that it has no datasheet for
    obstacle: str = ""  # why it is not judged

    @property
    def verdict(self) -> ItemVerdict | None:
        verdicts = {item.verdict for item in self.items}
        if self.missing:
            verdicts.add(ItemVerdict.UNDETERMINED)  # whatever tailoring and decisions say
        return next((verdict for verdict in ItemVerdict if verdict in verdicts), None)


class Unmet(NamedTuple):
    class_name: str
    paragraph: Paragraph
    check: Check
    verdicts: list[Verdict]  # one for each offer


@dataclass(eq=False)
class LineResult:
    line: LineItem
    offers: list[Offer] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    inputs: list[str] = field(default_factory=list)  # the files that it was judged from
    unread: bool = False  # a file whose offeror is unknown could not be read

    @property
    def items(self) -> list[Item]:
        return [item for offer in self.offers for item in offer.items]

    @property
    def is_complete(self) -> bool:
        """Whether it is known who made an offer."""
        return bool(self.line.classes) and not self.unread

    def by_offeror(self) -> dict[str, list[Offer]]:
        found: dict[str, list[Offer]] = {}
        for offer in self.offers:
            found.setdefault(offer.offeror, []).append(offer)
        return found

    def unmet(self) -> Iterator[Unmet]:
        """The binding requirements on which every judged offer falls short, waived or not."""
        for rules in self.line.classes:
            items = [item for item in self.items if item.class_name == rules.name]
            short: dict[str, list[Verdict]] = {}
            for result in (c for item in items for c in item.checks() if c.falls_short):
                short.setdefault(result.id, []).append(result.verdict)
            for paragraph, check in ((p, c) for p in rules.paragraphs for c in p.checks):
                found = short.get(check.id, [])
                if found and len(found) == len(items) and check.level == "shall":
                    yield Unmet(rules.name, paragraph, check, found)


@dataclass(eq=False)
class Evaluation:
    tender: Tender
    lines: list[LineResult]
    problems: list[Problem]  # all of them, each once
    files: list[str]  # every file that was opened

    @property
    def items(self) -> list[Item]:
        return [item for result in self.lines for item in result.items]

    @cached_property
    def offerors(self) -> list[str]:
        names = {offer.offeror for result in self.lines for offer in result.offers}
        return sorted(names, key=lambda name: (name.casefold(), name))

    @property
    def inputs(self) -> list[str]:
        named = (path for result in self.lines for path in result.inputs)
        return list(dict.fromkeys((str(self.tender.path), *named)))

    def general_problems(self) -> list[Problem]:
        """The errors that belong to no line item, and so may bear on any."""
        own = {problem for result in self.lines for problem in result.problems}
        return [p for p in self.problems if p.severity == "error" and p not in own]

    def absent_from(self, result: LineResult) -> list[str]:
        """The offerors of other line items who are known to have left this one out."""
        present = result.by_offeror()
        return [name for name in self.offerors if result.is_complete and name not in present]
