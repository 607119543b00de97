"""The result model, which every report and the exit code are made from."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction
from functools import lru_cache
from pathlib import PurePath
from typing import Literal, NamedTuple

from cctv_comply.datasheets.model import Claim, Datasheet, Entry
from cctv_comply.files.problems import NOWHERE, Place
from cctv_comply.judging.findings import SHORTFALLS, Finding, Verdict, sentence, worst
from cctv_comply.judging.questions import question
from cctv_comply.standards.model import Check, EquipmentClass, Level, Paragraph
from cctv_comply.values.definitions import Measure


class ItemVerdict(StrEnum):
    """From the worst to the best."""

    NON_COMPLIANT = "non-compliant"
    UNDETERMINED = "undetermined"
    ACCEPTED = "accepted"
    COMPLIANT = "compliant"


@dataclass(frozen=True, slots=True, eq=False)
class Decision:
    """A buyer's recorded ruling on one shortfall of one product."""

    kind: Literal["waiver", "accept", "reject"]
    reason: str
    model: str
    vendor: str | None = None
    check: str | None = None
    paragraph: str | None = None
    parameter: str | None = None
    stated: str | None = None
    by: str | None = None
    date: datetime.date | None = None
    expires: datetime.date | None = None
    class_name: str | None = None
    line_item: str | None = None
    offeror: str | None = None
    place: Place = NOWHERE


@dataclass(slots=True)
class CheckResult:
    """The verdict on one requirement."""

    check: Check
    finding: Finding
    entries: Sequence[Entry]  # what the datasheet says to it
    claim: Claim | None = None
    decision: Decision | None = None  # only one that is in force
    in_baseline: bool = False  # a shortfall that an earlier report already had

    @property
    def id(self) -> str:
        return self.check.id

    @property
    def parameter(self) -> str:
        return self.check.parameter.name

    @property
    def level(self) -> Level:
        return self.check.level

    @property
    def verdict(self) -> Verdict:
        return self.finding.verdict

    @property
    def required(self) -> str:
        return self.check.limit.text

    @property
    def stated(self) -> str | None:
        """The values as written. One that belongs to another parameter comes with its name."""
        own = self.parameter
        texts = (
            e.value.text if e.parameter == own else f"{e.parameter}: {e.value.text}"
            for e in self.entries
        )
        return "; ".join(texts) or None

    @property
    def margin(self) -> str | None:
        room, measure = self.finding.room, self.check.parameter.measure
        return None if room is None or measure is None else _margin(room, measure)

    @property
    def reason(self) -> str:
        reason = self.finding.reason
        return f"{reason}." if reason.startswith(self.parameter) else sentence(reason)

    @property
    def assumptions(self) -> tuple[str, ...]:
        return self.finding.assumptions

    @property
    def place(self) -> Place | None:
        if self.entries:
            return self.entries[0].place
        return self.claim.place if self.claim else None

    @property
    def line(self) -> int | None:
        return self.place.line if self.place else None

    @property
    def question(self) -> str | None:
        """What to ask the vendor, where the datasheet leaves the check open."""
        return question(self.check, self.finding)

    @property
    def falls_short(self) -> bool:
        return self.finding.verdict in SHORTFALLS

    @property
    def standing(self) -> ItemVerdict:
        """What this check alone makes of its item."""
        if self.finding.verdict not in SHORTFALLS or self.check.level == "should":
            return ItemVerdict.COMPLIANT
        if self.decision:
            rejected = self.decision.kind == "reject"
            return ItemVerdict.NON_COMPLIANT if rejected else ItemVerdict.ACCEPTED
        failed = self.finding.verdict is Verdict.FAIL
        return ItemVerdict.NON_COMPLIANT if failed else ItemVerdict.UNDETERMINED


@dataclass(slots=True)
class ParagraphResult:
    rule: Paragraph
    checks: list[CheckResult]

    @property
    def paragraph(self) -> str:
        return self.rule.number

    @property
    def title(self) -> str:
        return self.rule.title

    @property
    def verdict(self) -> Verdict:
        short = [check for check in self.checks if check.falls_short]
        if not short:
            return worst(check.verdict for check in self.checks)
        binding = [check.verdict for check in short if check.level == "shall"]
        return worst(binding) if binding else Verdict.DESIGN_OBJECTIVE


class Part(NamedTuple):
    """A component of a system, with an item for each of its classes."""

    name: str
    quantity: int
    items: tuple[Item, ...]


class Advice(NamedTuple):
    """An engineering remark on a system. It neither passes nor fails a paragraph."""

    status: Literal["ok", "warning", "unknown"]
    subject: str  # a link or a chain: "gate -> desk"
    topic: str
    message: str


@dataclass(slots=True)
class Item:
    """One datasheet judged under one class."""

    datasheet: Datasheet
    equipment_class: EquipmentClass
    paragraphs: list[ParagraphResult]
    parts: tuple[Part, ...] = ()
    advice: tuple[Advice, ...] = ()
    line_item: str | None = None
    offeror: str | None = None
    decisions_matched: set[Place] = field(default_factory=set)  # whether in force or not

    @property
    def source(self) -> str:
        return self.datasheet.source

    @property
    def vendor(self) -> str | None:
        return self.datasheet.vendor

    @property
    def model(self) -> str:
        """The model, or else the file's name."""
        return self.datasheet.model or PurePath(self.source).stem

    @property
    def name(self) -> str:
        return self.datasheet.name

    @property
    def class_name(self) -> str:
        return self.equipment_class.name

    @property
    def standard(self) -> str:
        return self.equipment_class.pack.standard

    def checks(self) -> list[CheckResult]:
        """Its own checks, without those of its parts."""
        return [check for paragraph in self.paragraphs for check in paragraph.checks]

    def walk(self) -> Iterator[Item]:
        """This item, then its parts at every depth."""
        yield self
        for part in self.parts:
            for item in part.items:
                yield from item.walk()

    def shortfalls(self) -> list[CheckResult]:
        """The checks that fall short, here and in its parts."""
        return [
            check
            for item in self.walk()
            for paragraph in item.paragraphs
            for check in paragraph.checks
            if check.finding.verdict in SHORTFALLS
        ]

    @property
    def verdict(self) -> ItemVerdict:
        return worst_standing(self.shortfalls())

    @property
    def provisional(self) -> bool:
        """Whether a check rests on an imported value that nobody has confirmed."""
        return any(c.finding.unconfirmed for item in self.walk() for c in item.checks())


@lru_cache(maxsize=4096)
def _margin(room: Fraction, measure: Measure) -> str:
    return f"{'+' if room > 0 else ''}{measure.show(room, 4)}".removesuffix(":1")


def worst_standing(checks: Sequence[CheckResult]) -> ItemVerdict:
    if not checks:
        return ItemVerdict.COMPLIANT
    standings = {check.standing for check in checks}
    return next(verdict for verdict in ItemVerdict if verdict in standings)
