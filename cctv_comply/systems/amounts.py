"""Fields that hold one figure with its unit. Validate their models with the `Units` as context."""

from __future__ import annotations

from fractions import Fraction
from typing import Annotated, Any

from pydantic import AfterValidator, PlainValidator, ValidationInfo

from cctv_comply.files.names import fold, quoted
from cctv_comply.files.nodes import YES_NO
from cctv_comply.values.errors import UnreadableError
from cctv_comply.values.numbers import show_number
from cctv_comply.values.parser import read_amount
from cctv_comply.values.typography import normalize
from cctv_comply.vocabulary.units import Units


def read_in(unit: str, text: Any, units: Units) -> Fraction:
    if not isinstance(text, str):
        raise UnreadableError("expected one value here, not a list or a mapping")
    if normalize(text) == "0":  # the same in every unit
        return Fraction(0)
    return read_amount(text.strip(), units.measure(unit))


def amount(unit: str) -> PlainValidator:
    """Reads a figure in any unit of the quantity, and holds it in this one."""

    def read(text: Any, info: ValidationInfo) -> Fraction:
        assert isinstance(info.context, Units)
        return read_in(unit, text, info.context)

    return PlainValidator(read)


def above_zero(value: Fraction) -> Fraction:
    if value <= 0:
        raise ValueError("it must be more than zero")
    return value


def _not_negative(value: Fraction) -> Fraction:
    if value < 0:
        raise ValueError("it cannot be negative")
    return value


def _share(percent: Fraction) -> Fraction:
    if not 0 <= percent <= 100:
        raise ValueError("it must be from 0 to 100%")
    return percent / 100


def _flag(text: Any) -> bool:
    answer = YES_NO.get(fold(text)) if isinstance(text, str) else None
    if answer is None:
        raise ValueError(f"expected yes or no, not {quoted(str(text))}")
    return answer


def shown(value: Fraction | float, unit: str = "", digits: int = 3) -> str:
    return f"{show_number(Fraction(value), digits)} {unit}".strip()


ABOVE_ZERO = AfterValidator(above_zero)
NOT_NEGATIVE = AfterValidator(_not_negative)

Flag = Annotated[bool, PlainValidator(_flag)]
Length = Annotated[Fraction, amount("ft"), ABOVE_ZERO]
Impedance = Annotated[Fraction, amount("Ω"), ABOVE_ZERO]
Capacitance = Annotated[Fraction, amount("pF"), ABOVE_ZERO]
Percent = Annotated[Fraction, amount("%"), AfterValidator(_share)]  # held as a share of 1
