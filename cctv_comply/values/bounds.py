"""The words that turn a figure into a bound, and what signs mean for it."""

from __future__ import annotations

from fractions import Fraction
from typing import Literal, NamedTuple

from cctv_comply.values.definitions import Measure
from cctv_comply.values.model import Figure, Form


class Bound(NamedTuple):
    # "up to" and "within" speak of a figure's size; "above" and "below" of its signed value.
    side: Literal["above", "below", "better", "up to"]
    strict: bool
    before: bool = True  # where it may stand
    after: bool = False


def _each(phrases: str, bound: Bound) -> dict[str, Bound]:
    return dict.fromkeys(phrases.split(", "), bound)


BOUNDS = (
    _each(">, more than, greater than, higher than, over, above, exceeds", Bound("above", True))
    | _each("<, less than, lower than, under, below", Bound("below", True))
    | _each("≥, at least, not less than, no less than, down to", Bound("above", False))
    | _each("≤, at most, not more than, no more than", Bound("below", False))
    | _each("not greater than, no greater than, not exceeding", Bound("below", False))
    | _each("min, minimum, minimum of", Bound("above", False, after=True))
    | _each("max, maximum, maximum of", Bound("below", False, after=True))
    | _each("or more, or greater, or higher, or above, 以上", Bound("above", False, False, True))
    | _each("or less, or lower, or below, 以下, 以內", Bound("below", False, False, True))
    | _each("up to, to, within", Bound("up to", False))
    | _each("better than", Bound("better", True))
    | _each("or better", Bound("better", False, False, True))
)
TYPICAL = (
    "typ",
    "typical",
    "typically",
    "approx",
    "approximate",
    "approximately",
    "about",
    "ca",
    "circa",
    "estimated",
    "~",
    "≈",
)


def bounded(figure: Figure, bound: Bound | None, measure: Measure) -> Figure | None:
    """The figure under its bound and its measure's rule for signs; None if that makes no sense."""
    if measure.sign == "magnitude" and figure.form is not Form.EXACT:
        figure = _size(figure)
        if bound and figure.low is None:  # "<±1%" is "<1%"
            figure = Figure.exact(figure.ends[0])
    if measure.sign == "span" and figure.ends[0] <= 0 <= figure.ends[-1]:
        figure = Figure.exact(figure.ends[-1] - figure.ends[0])
    negative = measure.sign != "signed" and figure.ends[-1] < 0
    if negative:
        figure = figure.scaled(Fraction(-1))
    if bound is None:
        return figure
    upward = _faces_up(bound, measure, negative)
    if figure.form is not Form.EXACT or upward is None:
        return None
    value = figure.ends[0]
    low, high = (value, None) if upward else (None, value)
    return Figure(low, high, Form.BOUND, bound.strict)


def _size(figure: Figure) -> Figure:
    """The size of an error. One that goes both ways from zero is a guarantee: at most so much."""
    low, high = figure.ends
    if low < 0 < high or figure.nominal == 0:
        if not figure.nominal:
            return Figure(None, max(-low, high), Form.BOUND)
        return Figure(Fraction(0), max(-low, high), Form.RANGE)
    return figure


def _faces_up(bound: Bound, measure: Measure, negative: bool) -> bool | None:
    if bound.side == "better":
        return None if measure.better is None else measure.better == "higher"
    if bound.side == "up to":
        return False
    if negative and measure.sign == "magnitude":
        return None  # "<-1%" of tilt could be meant either way
    return (bound.side == "above") != negative
