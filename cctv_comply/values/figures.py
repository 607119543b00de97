"""Reading one figure: a number, a range or a tolerance, in any unit of its measure."""

from __future__ import annotations

import re
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from cctv_comply.values.definitions import Measure
from cctv_comply.values.model import Figure, Form, Window
from cctv_comply.values.numbers import Number, Reading, from_decibels, read_number
from cctv_comply.values.units import Unit, factor

_BEFORE_UNIT = re.compile(r" |-(?=[A-Za-z])|")
_THOUSAND = re.compile(r"[kK](?![^\W\d_])")
_RANGE = re.compile(r" ?(?:(to|through|thru)(?![a-z])|~|\.{2,3}|(-)) ?", re.IGNORECASE)
_TOLERANCE = re.compile(r",? ?\(?(?=[±+]|- ?[0-9.]+ ?[^ /,]* ?[/,]? ?\+)(±)? ?")
_OTHER_SIDE = re.compile(r" ?(?:[/,]|to)? ?(?=[+-])")
_RELATIVE = re.compile(r" ?(%|percent|ppm|dB)(?![a-z])", re.IGNORECASE)
_DECIBELS = re.compile(r" ?dB(?![a-z])", re.IGNORECASE)
_HALF_POWER = Fraction(3)
_ZERO = Fraction(0)

IsForeign = Callable[[int], bool]  # whether a unit of another quantity starts at a position


class Read(NamedTuple):
    """A figure as it was found in the text."""

    figure: Figure
    unit: Unit | None  # as written; None for a bare number
    end: int
    sign: str = ""


class Term(NamedTuple):
    """A number, and the units that the word after it may name."""

    number: Number
    units: list[Unit]
    end: int


def read_term(text: str, start: int, measure: Measure) -> Term | None:
    number = read_number(text, start)
    if number is None:
        return None
    units, end = read_unit(text, number.end, measure)
    if not units and _THOUSAND.match(text, number.end):
        readings = tuple(Reading(value * 1000, step * 1000) for value, step in number.readings)
        number = Number(readings, number.sign, number.end + 1)
        units, end = read_unit(text, number.end, measure)
        if not units and "k" in measure.unit.prefixes:
            units = [measure.unit]  # an engineer's "50k"
    return Term(number, units, end)


def read_unit(text: str, start: int, measure: Measure) -> tuple[list[Unit], int]:
    gap = _BEFORE_UNIT.match(text, start)
    found = measure.quantity.match(text, gap.end() if gap else start)
    return found or ([], start)


def resolve(number: Number, units: list[Unit], measure: Measure) -> tuple[Figure, Unit]:
    """The first plausible reading of a number and its unit, or else the likeliest."""
    candidates = [(reading, unit) for reading in number.readings for unit in units]
    reading, unit = candidates[0]
    if len(candidates) > 1:
        fits = (c for c in candidates if measure.is_plausible(measure.in_unit(c[0].value, c[1])))
        reading, unit = next(fits, candidates[0])
    step = reading.step if unit is measure.unit else reading.step * factor(unit, measure.unit)
    return Figure.exact(measure.in_unit(reading.value, unit), step), unit


class FigureReader:
    """Reads the figures of one measure out of one text."""

    def __init__(self, text: str, measure: Measure, is_foreign: IsForeign) -> None:
        self.text = text
        self.measure = measure
        self.is_foreign = is_foreign

    def read(self, start: int, *, tolerance: bool = True, lend: Unit | None = None) -> Read | None:
        """The figure at `start`. `lend` is the unit of a number that has none of its own."""
        if self.text.startswith("±", start):
            return self._plus_minus(start + 1)
        first = self._term(start)
        if first is None:
            return None
        if first.end < len(self.text):
            if tolerance and (found := self._with_tolerance(first)):
                return found
            if found := self._range(first):
                return (tolerance and self._widened(found)) or found
        return self._single(first, first.units or ([lend] if lend else []), first.end)

    def _term(self, start: int) -> Term | None:
        term = read_term(self.text, start, self.measure)
        return term if term and (term.units or not self.is_foreign(term.end)) else None

    def _single(self, term: Term, units: list[Unit], end: int) -> Read | None:
        if not units and not self.measure.bare:
            return None
        figure, unit = resolve(term.number, units or [self.measure.unit], self.measure)
        return Read(figure, unit if units else None, end, term.number.sign)

    def _plus_minus(self, start: int) -> Read | None:
        term = self._term(start + self.text.startswith(" ", start))
        found = term and not term.number.sign and self._single(term, term.units, term.end)
        if not found:
            return None
        size = found.figure.ends[0]
        figure = Figure(-size, size, Form.TOLERANCE, nominal=_ZERO)
        return found._replace(figure=figure, sign="±")

    def _range(self, first: Term) -> Read | None:
        link = _RANGE.match(self.text, first.end)
        second = link and self._term(link.end())
        if not link or not second or (first.units and not second.units):
            return None
        upper = self._single(second, second.units, second.end)
        if upper is None:
            return None
        high, shared = upper.figure.ends[0], upper.unit or self.measure.unit
        low = resolve(first.number, first.units or [shared], self.measure)[0].ends[0]
        base = shared.unprefixed
        if low >= high and not first.units and base and base.scale < shared.scale:
            low = resolve(first.number, [base], self.measure)[0].ends[0]  # 20 to 20 kHz
        if low > high and link[2]:
            return None  # the dash is the minus of something else
        return upper._replace(figure=Figure.spanning(min(low, high), max(low, high)), sign="")

    def _with_tolerance(self, first: Term) -> Read | None:
        sides = self._sides(first.end)
        if sides is None:
            return None
        (up, down), end = sides
        units = first.units or down.term.units or up.term.units
        if not units and down.relative:
            units, end = read_unit(self.text, end, self.measure)  # 75 ±5% ohms
        center = self._single(first, units, end)
        if center is None:
            return None
        nominal, unit = center.figure.ends[0], center.unit or self.measure.unit
        # In "+2/-1 dB" the unit is written once.
        up = up if up.relative or up.term.units else down._replace(term=_in_units(up.term, down))
        low, high = sorted(
            (self._moved(nominal, unit, up, 1), self._moved(nominal, unit, down, -1))
        )
        return center._replace(
            figure=center.figure._replace(low=low, high=high, form=Form.TOLERANCE)
        )

    def _widened(self, found: Read) -> Read | None:
        """A rated range with its tolerance: 100 to 240 V ±10%."""
        sides = self._sides(found.end)
        if sides is None or not all(side.relative for side in sides[0]):
            return None
        (up, down), end = sides
        low = self._moved(found.figure.ends[0], self.measure.unit, down, -1)
        high = self._moved(found.figure.ends[1], self.measure.unit, up, 1)
        return found._replace(
            figure=Figure(min(low, high), max(low, high), Form.TOLERANCE), end=end
        )

    def _sides(self, start: int) -> tuple[tuple[_Side, _Side], int] | None:
        """The upper and lower side of a tolerance, and where it ends."""
        opening = _TOLERANCE.match(self.text, start)
        first = opening and self._side(opening.end())
        if not opening or not first:
            return None
        if opening[1]:
            return None if first.term.number.sign else ((first, first), first.end)
        link = _OTHER_SIDE.match(self.text, first.end)
        second = link and self._side(link.end())
        if not second or second.term.number.sign == first.term.number.sign:
            return None
        if not first.relative and not first.term.units:
            first = second._replace(term=_in_units(first.term, second))
        return (first, second) if first.term.number.sign == "+" else (second, first), second.end

    def _side(self, start: int) -> _Side | None:
        term = read_term(self.text, start, self.measure)
        if term is None:
            return None
        relative = None if term.units else _RELATIVE.match(self.text, term.end)
        if relative and relative[1].lower() == "db" and self.measure.unit.symbol.startswith("dB"):
            return _Side(term._replace(units=[self.measure.unit]), "", relative.end())  # of a level
        if relative and (relative[1].lower() != "db" or self.measure.amplitude):
            return _Side(term, relative[1].lower(), relative.end())
        return _Side(term, "", term.end) if term.units or not self.is_foreign(term.end) else None

    def _moved(self, nominal: Fraction, unit: Unit, side: _Side, direction: int) -> Fraction:
        size = abs(side.term.number.readings[0].value) * direction
        if side.relative == "db":
            return nominal * from_decibels(max(min(size, Fraction(200)), Fraction(-200)))
        if side.relative:
            return nominal + abs(nominal) * size / (1_000_000 if side.relative == "ppm" else 100)
        return nominal + size * factor((side.term.units or [unit])[0], self.measure.unit)


class _Side(NamedTuple):
    term: Term
    relative: str  # "%", "ppm" or "db", where it is not in a unit of the measure
    end: int


def _in_units(term: Term, like: _Side) -> Term:
    return term._replace(units=like.term.units)


def read_window(text: str, start: int) -> tuple[Window, int] | None:
    """The window of a response: `±0.5 dB`, `+0/-1 dB`, `-1 dB to +1 dB` or `-3 dB`."""
    both_ways = text.startswith("±", start)
    first = read_number(text, start + both_ways + text.startswith("± ", start))
    if first is None:
        return None
    one = first.readings[0].value
    unit = _DECIBELS.match(text, first.end)
    link = _OTHER_SIDE.match(text, unit.end() if unit else first.end)
    second = link and read_number(text, link.end())
    if second and (last_unit := _DECIBELS.match(text, second.end)) and not (both_ways and one):
        low, high = sorted((one, second.readings[0].value))
        return (Window(high, -low), last_unit.end()) if low <= 0 <= high else None
    if unit and both_ways:
        return Window(abs(one), abs(one)), unit.end()
    # A bare "3 dB" is the half-power point. Any other size could be one way or both.
    if unit and (one < 0 or (one == _HALF_POWER and not first.sign)):
        return Window(_ZERO, abs(one)), unit.end()
    return None
