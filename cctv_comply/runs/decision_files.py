"""Reading a file of decisions."""

from __future__ import annotations

import datetime
import re
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from cctv_comply.files import limits
from cctv_comply.files.models import Model, locate, validate
from cctv_comply.files.names import fold, quoted
from cctv_comply.files.problems import Place
from cctv_comply.files.yaml_reader import read_document
from cctv_comply.judging.results import Decision
from cctv_comply.standards.library import Library
from cctv_comply.values.typography import normalize

# With the year first or the month's name, a date has one reading. 01/02/2027 has two.
_DATES = ("%Y %m %d", "%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y")
_IN_DATE = re.compile("[-/.,\u5e74\u6708\u65e5]")  # with the signs for year, month and day


def _day(text: Any) -> datetime.date:
    """pydantic would take a bare number for a time stamp."""
    words = " ".join(_IN_DATE.sub(" ", normalize(str(text)[:60])).split())
    for form in _DATES:
        with suppress(ValueError):
            return datetime.datetime.strptime(words, form).date()
    raise ValueError(f"expected a date such as 2027-01-15, not {quoted(str(text))}")


Day = Annotated[datetime.date, BeforeValidator(_day)]
Kind = Annotated[Literal["waiver", "accept", "reject"], BeforeValidator(lambda k: fold(str(k)))]
Id = Annotated[str, AfterValidator(normalize)]


class _Entry(Model):
    vendor: str | None = None
    model: str
    check: Id | None = None
    paragraph: Id | None = None
    parameter: str | None = None
    stated: str | list[str] | None = None
    kind: Kind | None = None  # a stub that nobody has decided yet has none
    reason: str | None = None
    by: str | None = None
    date: Day | None = None
    expires: Day | None = None
    class_name: str | None = Field(None, alias="class")
    line_item: str | None = None
    offeror: str | None = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if not (self.check or self.paragraph):
            raise ValueError("name the requirement with `check`, or `paragraph` and `parameter`")
        if self.kind and not self.reason:
            raise ValueError("reason is missing")
        if self.reason and not self.kind:
            raise ValueError("kind is missing: waiver, accept or reject")
        return self


class _File(Model):
    format: str = "1"
    decisions: tuple[_Entry, ...] = ()


def read_decisions(path: Path, library: Library) -> list[Decision]:
    root = read_document(path)
    listed = root.find("decisions")
    if listed is None:
        raise root.error("this is not a file of decisions: it has no `decisions`")
    if len(listed.items()) > limits.DECISIONS:
        raise listed.error(f"there are more decisions than the limit of {limits.DECISIONS:,}")
    entries = validate(_File, root).decisions
    places = (locate(root, ("decisions", index)).place for index in range(len(entries)))
    return [
        _decision(e, place, library) for e, place in zip(entries, places, strict=True) if e.kind
    ]


def _decision(entry: _Entry, place: Place, library: Library) -> Decision:
    fields = entry.model_dump()
    if isinstance(entry.stated, list):
        fields["stated"] = "; ".join(entry.stated)
    if entry.class_name:
        fields["class_name"] = library.named(entry.class_name, place).name
    return Decision(**fields, place=place)
