"""A product's datasheet, whatever kind of file it came from."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Literal, NamedTuple

from cctv_comply.files.nodes import Node
from cctv_comply.files.problems import Place
from cctv_comply.standards.model import EquipmentClass
from cctv_comply.values.model import Value


@dataclass(slots=True)
class Entry:
    """One written value, with its place and its evidence."""

    parameter: str
    value: Value
    place: Place
    page: str | None = None
    quote: str | None = None
    note: str | None = None
    check: str | None = None  # the id of the row, where it was typed into a form
    confirmed: bool = True  # False for an imported value that nobody has looked at


class Claim(NamedTuple):
    """What a vendor says of one check, on a form."""

    kind: Literal["comply", "exception", "not-addressed"]
    place: Place
    page: str | None = None
    note: str | None = None


class Document(NamedTuple):
    """The vendor's document that a draft was imported from."""

    name: str
    sha256: str


@dataclass(slots=True)
class Datasheet:
    place: Place
    classes: tuple[EquipmentClass, ...]  # all of one kind
    vendor: str | None = None
    model: str | None = None
    citation: str | None = None  # its `source` key
    document: Document | None = None
    line_item: str | None = None  # that a form was made for
    specs: dict[str, list[Entry]] = field(default_factory=dict)  # by the parameter's name
    superseded: dict[str, list[Entry]] = field(default_factory=dict)  # by a later file of an offer
    claims: dict[str, Claim] = field(default_factory=dict)  # by the check's id
    unused: list[str] = field(default_factory=list)  # keys and columns that are no parameter
    components: Node | None = None  # a system's, which the systems package reads
    connections: Node | None = None

    @property
    def source(self) -> str:
        return self.place.source or ""

    @property
    def name(self) -> str:
        """Vendor and model, or else the file's name."""
        return " ".join(filter(None, (self.vendor, self.model))) or PurePath(self.source).name
