"""Results from bench readings, with their uncertainty carried through as intervals."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import islice, product

from cctv_comply.standards.model import Check
from cctv_comply.values.model import Figure, Form, Setting, Statement
from cctv_comply.values.numbers import to_decibels

Interval = tuple[Fraction, Fraction]
_MOST_COMBINATIONS = 256
_PERCENT = 100
_ONE = Fraction(1)


def _ratio(readings: list[Interval]) -> Interval:
    (top_low, top_high), (bottom_low, bottom_high) = readings
    return top_low / bottom_high, top_high / bottom_low


def _decibel_ratio(readings: list[Interval]) -> Interval:
    low, high = _ratio(readings)
    return to_decibels(low), to_decibels(high)


def _over_reference(
    readings: list[Interval], extremes: Callable[[list[Interval]], Interval]
) -> Interval:
    """The range of a share of the first reading, which stands in both terms of the fraction.

    With the reference fixed, the others vary freely. As it moves, the result turns only at
    the ends of the intervals or half-way between two of them, so those points are enough.
    """
    (low, high), others = readings[0], readings[1:]
    ends = [end for interval in others for end in interval]
    turns = {(a + b) / 2 for a in ends for b in ends}
    references = {low, high} | {point for point in turns if low < point < high}
    results = [extremes([(a / r, b / r) for a, b in others]) for r in references]
    return min(r[0] for r in results) * _PERCENT, max(r[1] for r in results) * _PERCENT


def _deviation(shares: list[Interval]) -> Interval:
    least = max(max(low - 1, 1 - high, Fraction(0)) for low, high in shares)
    return least, max(max(high - 1, 1 - low) for low, high in shares)


def _spread(shares: list[Interval]) -> Interval:
    shares = [(_ONE, _ONE), *shares]
    least = max(max(low for low, _ in shares) - min(high for _, high in shares), Fraction(0))
    pairs = ((a, b) for i, a in enumerate(shares) for j, b in enumerate(shares) if i != j)
    return least, max(a[1] - b[0] for a, b in pairs)


# Each takes the readings, and has a formula whose {0} is the first and {1} the others.
_FORMULAS: dict[str, tuple[Callable[[list[Interval]], Interval], str]] = {
    "ratio": (_ratio, "({0}) / ({1})"),
    "decibel_ratio": (_decibel_ratio, "20 log₁₀(({0}) / ({1}))"),
    "largest_deviation": (
        lambda readings: _over_reference(readings, _deviation),
        "the largest difference of ({1}) from ({0}), over ({0})",
    ),
    "spread": (
        lambda readings: _over_reference(readings, _spread),
        "(max - min) of ({0}; {1}), over ({0})",
    ),
}


def from_readings(check: Check, said: Mapping[str, Sequence[Statement]]) -> Iterator[Statement]:
    """A result for each set of readings that were taken in the same state."""
    assert check.derive
    taken = [said[source.name] for source in check.derive.sources]
    combinations = list(islice(product(*taken), _MOST_COMBINATIONS + 1))
    if len(combinations) > _MOST_COMBINATIONS:
        doubt = f"they combine in more ways than the limit of {_MOST_COMBINATIONS}"
        yield Statement("the readings", doubt=doubt)
        return
    for readings in combinations:
        conditions = _shared_conditions(readings)
        if conditions is not None:
            yield _result(readings, conditions, check)


def _shared_conditions(readings: Sequence[Statement]) -> dict[str, Setting] | None:
    """The conditions of all the readings together; None if they are of different states."""
    shared: dict[str, Setting] = {}
    for reading in readings:
        for name, setting in reading.conditions.items():
            one, other = shared.setdefault(name, setting).value, setting.value
            text = f"{shared[name].text}, {setting.text}"
            if isinstance(one, frozenset) and isinstance(other, frozenset):
                if not one & other:
                    return None
                shared[name] = Setting(one & other, setting.text)
            elif isinstance(one, Figure) and isinstance(other, Figure) and one != other:
                ends = (*one.ends, *other.ends)
                shared[name] = Setting(Figure.spanning(min(ends), max(ends)), text)
    return shared


def _result(
    readings: Sequence[Statement], conditions: dict[str, Setting], check: Check
) -> Statement:
    assert check.derive and check.parameter.measure
    work, formula = _FORMULAS[check.derive.by]
    arithmetic = formula.format(readings[0].text, "; ".join(r.text for r in readings[1:]))
    result = Statement(
        arithmetic,
        conditions=conditions,
        derived=True,
        typical=any(reading.typical for reading in readings),
        remarks=tuple(remark for reading in readings for remark in reading.remarks),
        doubt=next((reading.doubt for reading in readings if reading.doubt), ""),
    )
    intervals = [_interval(reading.figure) for reading in readings]
    usable = [interval for interval in intervals if interval]
    if result.doubt or len(usable) < len(readings):
        result.doubt = result.doubt or "each reading must be a figure that stays above zero"
        return result
    result.figure = Figure.spanning(*work(usable))
    result.text = f"{arithmetic} = {check.parameter.measure.show_figure(result.figure)}"
    return result


def _interval(figure: Figure | None) -> Interval | None:
    if figure is None or figure.form is Form.BOUND or figure.ends[0] <= 0:
        return None
    return figure.ends[0], figure.ends[1]
