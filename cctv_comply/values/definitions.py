"""What the parser is told about a parameter. The vocabulary builds these from `specs/`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal, get_args

from cctv_comply.values.model import Figure, Form, Setting
from cctv_comply.values.numbers import show_number
from cctv_comply.values.units import Quantity, Unit, convert

# number: one figure. settings: figures to select from. response: a band and a window.
# choice: some of a set of names. feature: yes or no.
ValueType = Literal["number", "settings", "response", "choice", "feature"]
# either: 55 dB and -55 dB are one figure. magnitude: an error, where ±1% means at most 1%.
# span: a control's travel, where -50 to +10 dB is 60 dB.
Sign = Literal["signed", "either", "magnitude", "span"]
# wider: a band that holds the required one. listed: each option is harder than the one before.
Harder = Literal["higher", "lower", "wider", "listed", "neither"]

VALUE_TYPES: tuple[ValueType, ...] = get_args(ValueType)
SIGNS: tuple[Sign, ...] = get_args(Sign)
HARDER: tuple[Harder, ...] = get_args(Harder)


@dataclass(frozen=True, slots=True, eq=False)
class Measure:
    """How the figures of a parameter or condition are written."""

    quantity: Quantity
    unit: Unit  # that figures are held and shown in
    bare: bool = False  # whether a number needs no unit
    plausible: Figure | None = None
    sign: Sign = "signed"
    better: Literal["higher", "lower"] | None = None
    amplitude: bool = False  # whether a tolerance may be in decibels

    def is_plausible(self, value: Fraction) -> bool:
        if self.plausible is None:
            return True
        low, high = self.plausible.ends[0], self.plausible.ends[-1]
        return low <= (value if self.sign == "signed" else abs(value)) <= high

    def show(self, value: Fraction, digits: int | None = None) -> str:
        """A figure with its unit, under the prefix that keeps it short."""
        unit = self.unit
        if value and not 0.001 <= abs(float(value)) < 100_000:
            family = (unit.unprefixed or unit).family()
            fitting = [u for u in family if 1 <= abs(value) * unit.scale / u.scale < 1000]
            if fitting:
                value, unit = value * unit.scale / fitting[0].scale, fitting[0]
        gap = " " if unit.symbol[:1].isalpha() else ""
        return f"{show_number(value, digits)}{gap}{unit.symbol}"

    def show_figure(self, figure: Figure) -> str:
        if figure.form is Form.BOUND:
            signs = "<≤" if figure.low is None else ">≥"
            return f"{signs[not figure.strict]} {self.show(figure.ends[0])}"
        return " to ".join(dict.fromkeys(self.show(end) for end in figure.ends))

    def in_unit(self, value: Fraction, unit: Unit) -> Fraction:
        return convert(value, unit, self.unit)


@dataclass(frozen=True, slots=True, eq=False)
class Condition:
    """A test condition that may follow a figure: itself a figure, or named options."""

    name: str
    title: str
    phrase: str  # how a setting reads in a sentence, with {} for it: "at gamma {}"
    harder: Harder = "neither"
    measure: Measure | None = None
    band: bool = False  # a figure holds over all of a stated range, so its harder end counts
    labels: tuple[str, ...] = ()  # words before or after its figure
    known_by: frozenset[str] | None = None  # units that need no label; None for all
    words: Mapping[str, Figure] = field(default_factory=dict)  # phrases that stand for a figure
    same_as: Mapping[Fraction, Fraction] = field(default_factory=dict)  # exact to nominal
    options: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    implied: Setting | None = None  # what every rule means without saying so
    always_ask: bool = False  # a question to the vendor names the implied setting
    selects: bool = False  # it picks the check that a statement speaks to
    unstated_same: frozenset[str] = frozenset()  # the options that silence stands for
    unstated_harder: frozenset[str] = frozenset()  # and those that it is harder than
    unstated_assumption: str = ""

    def describe(self, setting: Setting) -> str:
        phrase = self.phrase
        if isinstance(setting.value, frozenset) and len(setting.value) > 1:
            phrase = phrase.replace(f"{self.title} {{}}", f"{self.title}s {{}}")  # zones 2 and 3
        return phrase.replace("{}", setting.text)

    def describe_option(self, option: str) -> str:
        return self.describe(Setting(frozenset({option}), option))


@dataclass(frozen=True, eq=False)
class Parameter:
    """Something that a datasheet can state."""

    name: str
    title: str
    type: ValueType
    example: str
    measure: Measure | None = None
    options: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # of a choice
    conditions: Mapping[str, Condition] = field(default_factory=dict)
    neutral: tuple[str, ...] = ()  # words that change nothing
    common_words: tuple[str, ...] = ()  # neutral for every parameter
    aliases: tuple[str, ...] = ()
    help: str = ""
    must_state: frozenset[str] = frozenset()  # conditions on which silence counts as easier
    yes_no: bool = False  # a figure, but "yes" and "no" are answers too
    open: bool = False  # a choice that has more options than are listed
    pixels: bool = False  # vendors give a pixel count in its place
    shown_by: tuple[str, ...] = ()  # classes of a system's parts that answer it
    may_be_stated: bool = False  # although parts can show it
    quantities: Sequence[Quantity] = ()  # all that are known, to tell a wrong unit from a remark
