"""A draft datasheet: what was taken from a document, and what was left out."""

from __future__ import annotations

from dataclasses import dataclass, field

from cctv_comply.datasheets.model import Document
from cctv_comply.files.problems import Problem
from cctv_comply.standards.model import EquipmentClass
from cctv_comply.values.definitions import Parameter


@dataclass(slots=True)
class Imported:
    parameter: Parameter
    value: str
    page: int | None
    quote: str
    confirmed: bool = False


@dataclass(frozen=True, slots=True)
class LeftOut:
    parameter: str
    text: str
    page: int | None
    reason: str


@dataclass(slots=True)
class Draft:
    document: Document
    classes: tuple[EquipmentClass, ...]
    vendor: str | None = None
    model: str | None = None
    values: list[Imported] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    @property
    def missing(self) -> list[Parameter]:
        """What the classes limit and no value answers, not even through a derivation."""
        found = {each.parameter for each in self.values}
        checks = (check for each in self.classes for check in each.checks())
        unanswered = (c.parameter for c in checks if not found.intersection(c.sources))
        return [p for p in dict.fromkeys(unanswered) if p.may_be_stated or not p.shown_by]
