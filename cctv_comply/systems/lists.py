"""The entries of a system's `components` and `connections`."""

from __future__ import annotations

from fractions import Fraction
from typing import Annotated, Any, NamedTuple

from pydantic import Field, PlainValidator, ValidationInfo

from cctv_comply.files.models import Model
from cctv_comply.files.names import quoted
from cctv_comply.systems.amounts import Flag, Impedance, Length, above_zero, read_in
from cctv_comply.values.errors import UnreadableError
from cctv_comply.vocabulary.units import Units


def _quantity(text: Any, info: ValidationInfo) -> int:
    assert isinstance(info.context, Units)
    count = read_in("", text, info.context)
    if count < 1 or count.denominator != 1:
        raise ValueError(f"expected a whole number of 1 or more, not {quoted(text)}")
    return int(count)


class Component(Model):
    name: str | None = None  # else the file's
    datasheet: str
    quantity: Annotated[int, PlainValidator(_quantity)] = 1


class CableCapacitance(NamedTuple):
    picofarads: Fraction
    per_foot: bool


def _capacitance(text: Any, info: ValidationInfo) -> CableCapacitance:
    assert isinstance(info.context, Units)
    for unit in ("pF/ft", "pF"):
        try:
            picofarads = read_in(unit, text, info.context)
        except UnreadableError:
            continue
        return CableCapacitance(above_zero(picofarads), unit != "pF")
    message = f"expected a figure in pF/ft, pF/m or pF, not {quoted(str(text))}"
    raise UnreadableError(message, "for example: 29 pF/ft")


class Cable(Model):
    length: Length | None = None
    capacitance: Annotated[CableCapacitance, PlainValidator(_capacitance)] | None = None
    impedance: Impedance | None = None

    @property
    def picofarads(self) -> Fraction | None:
        """Of the whole cable."""
        if self.capacitance is None:
            return None
        if not self.capacitance.per_foot:
            return self.capacitance.picofarads
        return self.length * self.capacitance.picofarads if self.length else None


class Connection(Model):
    source: str = Field(alias="from")
    to: str
    terminated: Flag | None = None  # at the input that it feeds
    loop_through: Flag | None = None  # it leaves from the input's second connector
    cable: Cable = Field(default_factory=Cable)
