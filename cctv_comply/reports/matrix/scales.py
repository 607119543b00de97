"""A check's limit and the offers' figures, as positions along a small scale."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import NamedTuple

from cctv_comply.judging.results import CheckResult
from cctv_comply.reports.matrix.cells import tone
from cctv_comply.standards.model import Check
from cctv_comply.values.definitions import Measure
from cctv_comply.values.model import Figure, Form

_PADDING = 0.06  # of the scale, beyond the outermost figures
_AROUND = Fraction(1, 4)  # of a limit, shown on each side of it
_LOGARITHMIC_FROM = 30  # the ratio of the largest figure to the smallest


class Mark(NamedTuple):
    """One offer's figure. Positions run from 0 to 1, and an open end lies at the scale's."""

    offer: str
    tone: str
    start: float
    end: float
    points: tuple[float, ...]
    text: str


class Scale(NamedTuple):
    start: float  # of what is allowed, or of the range that must be covered
    end: float
    limits: tuple[tuple[float, str], ...]
    marks: tuple[Mark, ...]
    logarithmic: bool


def scale_of(results: Sequence[CheckResult | None], offers: Sequence[str]) -> Scale | None:
    """None where the limit is no figure of its own, or where no offer gives one."""
    check = next((result.check for result in results if result), None)
    if check is None or not (measure := check.parameter.measure) or not (limit := _limit(check)):
        return None
    stated = [
        (offer, result, figure)
        for offer, result in zip(offers, results, strict=True)
        if result and (figure := _figure(result))
    ]
    if not stated:
        return None
    ends = [end for _, _, figure in stated for end in figure.ends]
    place, logarithmic = _axis([*_surroundings(limit), *ends])

    def span(figure: Figure) -> tuple[float, float]:
        low, high = figure.low, figure.high
        return 0 if low is None else place(low), 1 if high is None else place(high)

    marks = (
        Mark(offer, tone(result), *span(f), tuple(map(place, _ends(f))), _shown(f, measure))
        for offer, result, f in stated
    )
    limits = tuple((place(end), measure.show(end, 8)) for end in _ends(limit))
    return Scale(*span(limit), limits, tuple(marks), logarithmic)


def _ends(figure: Figure) -> tuple[Fraction, ...]:
    return figure.ends[:1] if figure.low == figure.high else figure.ends


def _surroundings(limit: Figure) -> tuple[Fraction, Fraction]:
    """The least that a scale shows. Fitted to the figures alone, every margin would look large."""
    low, high = limit.ends[0], limit.ends[-1]
    around = (high - low or abs(low)) * _AROUND
    return (low - around if not 0 < low <= around else low), high + around


def _shown(figure: Figure, measure: Measure) -> str:
    if figure.form is Form.BOUND:
        return measure.show_figure(figure)
    return " to ".join(measure.show(end, 8) for end in _ends(figure))


def _limit(check: Check) -> Figure | None:
    figure = check.limit.figure
    removed = check.tailoring and check.tailoring.action == "removed"
    if figure is None or not figure.ends or check.limit.of or removed:
        return None
    if check.limit.window:  # the margin of a response is that of its upper edge
        return Figure(figure.ends[-1], None, Form.BOUND)
    return figure


def _figure(result: CheckResult) -> Figure | None:
    said = result.finding.statement
    if said is None or said.doubt or said.figure is None or not said.figure.ends:
        return None
    if result.check.limit.window and said.figure.form is not Form.BOUND:
        return Figure.exact(said.figure.ends[-1])
    return said.figure


def _axis(values: Sequence[Fraction]) -> tuple[Callable[[Fraction], float], bool]:
    floats = [float(value) for value in values]
    low, high = min(floats), max(floats)
    logarithmic = low > 0 and high / low >= _LOGARITHMIC_FROM
    stretch: Callable[[float], float] = math.log if logarithmic else float
    start, length = stretch(low), stretch(high) - stretch(low)

    def place(value: Fraction) -> float:
        share = (stretch(float(value)) - start) / length if length else 0.5
        return _PADDING + share * (1 - 2 * _PADDING)

    return place, logarithmic
