"""Whether a stated figure meets a limit, leaving its test conditions aside."""

from __future__ import annotations

from collections.abc import Callable
from enum import Enum
from fractions import Fraction
from typing import NamedTuple

from cctv_comply.standards.model import Limit
from cctv_comply.values.definitions import Measure, Parameter
from cctv_comply.values.model import Figure, Form, Statement

NEAR_NOMINAL = 10  # percent
_LOWEST_TENTH = Fraction(1, 10)


class Fit(Enum):
    MEETS = "meets"
    MISSES = "misses"
    UNCLEAR = "unclear"


class Comparison(NamedTuple):
    fit: Fit
    says: str  # follows the statement in the reason: "meets ≥ 40 dB"
    room: Fraction | None = None  # the margin; negative when it misses
    ask: str = ""


def compare(said: Statement, limit: Limit, parameter: Parameter) -> Comparison:
    if said.figure is None or parameter.measure is None:
        return _answer(said.answer, limit)
    if limit.figure is None:
        raise ValueError(f"a limit of kind {limit.kind} has no figure")
    by_kind = _COMPARISONS.get(limit.kind, _within)
    return by_kind(said, said.figure, limit, limit.figure, parameter.measure)


def _answer(answer: bool | None, limit: Limit) -> Comparison:
    if answer is not None and limit.kind in ("is", "absent"):
        if answer == bool(limit.answer):
            return Comparison(Fit.MEETS, "is the required answer")
        return Comparison(Fit.MISSES, f'is stated, and the required answer is "{limit.text}"')
    if answer is False:
        return Comparison(Fit.MISSES, f"is stated, and the requirement is {limit.text}")
    return Comparison(Fit.UNCLEAR, f"gives no figure to set against {limit.text}")


def room_in(figure: Figure, allowed: Figure) -> Fraction | None:
    """How far the figure's worst end lies inside the limit."""
    gaps = []
    if allowed.low is not None:
        gaps.append(figure.ends[0] - allowed.low)
    if allowed.high is not None:
        gaps.append(allowed.high - figure.ends[-1])
    return min(gaps, default=None)


def _within(_: Statement, figure: Figure, limit: Limit, allowed: Figure, __: Measure) -> Comparison:
    room = room_in(figure, allowed)
    if allowed.holds(figure):
        return Comparison(Fit.MEETS, f"meets {limit.text}", room)
    if limit.inconclusive_if_rounded and _is_rounded(figure, allowed):
        ask = "Give all of its digits, and its tolerance."
        return Comparison(Fit.UNCLEAR, f"is rounded too far to show {limit.text}", ask=ask)
    if not allowed.overlaps(figure):
        return Comparison(Fit.MISSES, f"misses {limit.text}", room)
    if figure.form is not Form.BOUND:
        says = f"lies partly inside and partly outside {limit.text}"
        return Comparison(Fit.UNCLEAR, says, ask="Give the guaranteed worst case.")
    if (figure.low is None, figure.high is None) == (allowed.low is None, allowed.high is None):
        return Comparison(Fit.MISSES, f"guarantees less than the required {limit.text}", room)
    says = f"is a bound that leaves values on both sides of {limit.text}"
    return Comparison(Fit.UNCLEAR, says, ask="Give the guaranteed worst case.")


def _is_rounded(figure: Figure, allowed: Figure) -> bool:
    if figure.nominal is None or figure.step is None:
        return False
    center = sum(allowed.ends) / Fraction(2)
    return 0 < abs(figure.nominal - center) * 2 <= figure.step


def _covers(_: Statement, figure: Figure, limit: Limit, needed: Figure, m: Measure) -> Comparison:
    span = limit.text.removeprefix("covers ")
    if figure.form is Form.BOUND:
        if figure.holds(needed) or (figure.low is not None and figure.low <= needed.ends[1]):
            return Comparison(Fit.UNCLEAR, "gives one end of the range", ask="Give both ends.")
        return Comparison(Fit.MISSES, f"does not cover {span}")
    room = room_in(needed, figure)
    if figure.holds(needed):
        return Comparison(Fit.MEETS, f"covers {span}", room)
    share = limit.unstated_tolerance
    if share and figure.form is not Form.TOLERANCE:
        widened = Figure.spanning(figure.ends[0] * (1 - share), figure.ends[1] * (1 + share))
        if widened.holds(needed):
            says = f"has no tolerance, and would cover {span} if it held {m.show_figure(widened)}"
            return Comparison(Fit.UNCLEAR, says, ask="Give the rating with its tolerance.")
    return Comparison(Fit.MISSES, f"does not cover {span}", room)


def _nominal(_: Statement, figure: Figure, limit: Limit, point: Figure, __: Measure) -> Comparison:
    required = point.ends[0]
    spans_it = figure.form is not Form.BOUND and figure.nominal is None and figure.holds(point)
    if figure.nominal == required or spans_it:
        return Comparison(Fit.MEETS, f"meets {limit.text}")
    slack = abs(required) * NEAR_NOMINAL / 100
    near = Figure.spanning(required - slack, required + slack)
    center = figure if figure.nominal is None else Figure.exact(figure.nominal)
    if near.overlaps(center) or figure.holds(point):
        says = f"comes near {limit.text} without stating it, and no tolerance is given for that"
        return Comparison(Fit.UNCLEAR, says, ask="Give the nominal figure.")
    return Comparison(Fit.MISSES, f"is more than {NEAR_NOMINAL}% away from {limit.text}")


def _absent(_: Statement, figure: Figure, limit: Limit, zero: Figure, m: Measure) -> Comparison:
    if figure.high == 0:
        return Comparison(Fit.MEETS, "is none, as required")
    small = limit.inconclusive_up_to or Fraction(0)
    guaranteed = figure.high is not None and figure.form is Form.BOUND
    size = figure.ends[-1] if guaranteed else figure.ends[0]
    if size < small or (size == small and not (figure.strict and figure.high is None)):
        says = "is small, but the requirement is none at all, with no threshold"
        return Comparison(Fit.UNCLEAR, says, ask="The buyer decides whether this much is none.")
    return Comparison(Fit.MISSES, f"is more than {m.show(small)}, and none is allowed")


def _response(
    said: Statement, band: Figure, limit: Limit, needed: Figure, m: Measure
) -> Comparison:
    edge, required_edge = band.ends[-1], needed.ends[-1]
    room = edge - required_edge
    span = m.show_figure(needed)
    if band.form is Form.RANGE and needed.form is Form.RANGE and band.ends[0] > needed.ends[0]:
        return Comparison(Fit.MISSES, f"does not reach down to {m.show(needed.ends[0])}")
    if room < 0 or (room == 0 and band.low is None and band.strict):
        return Comparison(Fit.MISSES, f"does not reach {m.show(required_edge)}", room)
    if band.low is None:
        return Comparison(Fit.UNCLEAR, "only caps the band", ask="Give the guaranteed band.")
    starts = band.form is Form.RANGE and needed.form is not Form.RANGE
    if starts and band.low > required_edge * _LOWEST_TENTH:
        return Comparison(Fit.UNCLEAR, "leaves out the lower part of the band")
    wider = said.window and limit.window and said.window.width > limit.window.width
    if wider and room == 0 and band.form is not Form.BOUND:
        return Comparison(Fit.MISSES, f"needs a wider window than {limit.text} at that very edge")
    return Comparison(
        Fit.MEETS, f"{'covers' if needed.form is Form.RANGE else 'reaches'} {span}", room
    )


_COMPARISONS: dict[str, Callable[[Statement, Figure, Limit, Figure, Measure], Comparison]] = {
    "covers": _covers,
    "nominal": _nominal,
    "absent": _absent,
    "response": _response,
}
