"""What a parsed value is made of."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from fractions import Fraction
from typing import NamedTuple


class Form(Enum):
    EXACT = "exact"  # 50 dB
    RANGE = "range"  # 47 to 51 dB
    TOLERANCE = "tolerance"  # 49 dB ±2 dB
    BOUND = "bound"  # >46 dB: one end is open


class Figure(NamedTuple):
    """An interval in the unit of its parameter. None is an open end."""

    low: Fraction | None
    high: Fraction | None
    form: Form = Form.EXACT
    strict: bool = False  # a bound that leaves its own end out
    nominal: Fraction | None = None  # what an exact figure or a tolerance is written around
    step: Fraction | None = None  # the place value of the nominal's last digit

    @classmethod
    def exact(cls, value: Fraction, step: Fraction | None = None) -> Figure:
        return cls(value, value, Form.EXACT, False, value, step)

    @classmethod
    def spanning(cls, low: Fraction, high: Fraction) -> Figure:
        return cls.exact(low) if low == high else cls(low, high, Form.RANGE)

    @property
    def ends(self) -> tuple[Fraction, ...]:
        if self.low is None:
            return () if self.high is None else (self.high,)
        return (self.low,) if self.high is None else (self.low, self.high)

    def holds(self, other: Figure) -> bool:
        """Whether every value of the other interval is in this one."""
        open_here = self.strict and not other.strict
        if self.low is not None and (
            other.low is None or other.low < self.low or (other.low == self.low and open_here)
        ):
            return False
        return self.high is None or not (
            other.high is None or other.high > self.high or (other.high == self.high and open_here)
        )

    def overlaps(self, other: Figure) -> bool:
        touching_counts = not (self.strict or other.strict)
        for low, high in ((self.low, other.high), (other.low, self.high)):
            if low is not None and high is not None:
                apart = low > high if touching_counts else low >= high
                if apart:
                    return False
        return True

    def scaled(self, factor: Fraction, offset: Fraction = Fraction(0)) -> Figure:
        """The same figure after a linear change. A negative factor turns it around."""
        low, high, nominal = (
            None if end is None else end * factor + offset
            for end in (self.low, self.high, self.nominal)
        )
        if factor < 0:
            low, high = high, low
        return Figure(low, high, self.form, self.strict, nominal)


class Window(NamedTuple):
    """How far a response may rise and fall inside its band, in decibels."""

    rise: Fraction
    fall: Fraction

    @property
    def width(self) -> Fraction:
        return self.rise + self.fall


class Setting(NamedTuple):
    """A test condition as stated or required: a figure, or some of its named options."""

    value: Figure | frozenset[str]
    text: str


@dataclass(slots=True, eq=False)
class Statement:
    """One thing that a vendor says about a parameter. Shared by caches: never change one."""

    text: str
    figure: Figure | None = None
    window: Window | None = None
    answer: bool | None = None  # of a yes/no feature
    members: frozenset[str] = frozenset()  # of a choice
    conditions: Mapping[str, Setting] = field(default_factory=dict)
    typical: bool = False
    derived: bool = False  # from other statements; its text is then the arithmetic
    remarks: tuple[str, ...] = ()  # words that were not understood
    doubt: str = ""  # why the figure cannot be used at all
    assumptions: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True, eq=False)
class Value:
    """A text and what it says: statements, nothing at all, or an error."""

    text: str
    statements: tuple[Statement, ...] = ()
    error: str = ""

    @property
    def is_empty(self) -> bool:
        return not (self.statements or self.error)
