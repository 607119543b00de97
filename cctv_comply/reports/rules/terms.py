"""A rule's terms in words, for `explain` and the rule reference."""

from __future__ import annotations

from collections.abc import Iterator

from cctv_comply.files.names import listed
from cctv_comply.judging.comparing import NEAR_NOMINAL
from cctv_comply.standards.derivations import DERIVATIONS
from cctv_comply.standards.model import Check
from cctv_comply.values.numbers import show_number

_KINDS = {
    "nominal": f"The stated nominal must equal it. One within {NEAR_NOMINAL}% is inconclusive.",
    "covers": "The stated range must contain the whole of it.",
    "response": "The stated band must cover it, in a window that is no wider.",
    "includes": "The stated list is taken as complete, and must hold them all.",
}
_HARDER = {
    "higher": "a higher {} is harder",
    "lower": "a lower {} is harder",
    "wider": "a wider range of {} is harder",
}


def terms(check: Check) -> list[str]:
    """What belongs to the requirement, beside its limit and test conditions."""
    return [*_applicability(check), *_leeway(check)]


def how_judged(check: Check) -> list[str]:
    """How a datasheet's statements are set against the requirement."""
    obvious = check.limit.kind not in _KINDS or len(check.limit.members) == 1
    kind = [] if obvious else [_KINDS[check.limit.kind]]
    return [*kind, *_sources(check), *_conditions(check)]


def _applicability(check: Check) -> Iterator[str]:
    if check.when:
        words: dict[bool | str, str] = {True: "yes", False: "no"}
        cases = (f"{p.name} is {words.get(value, value)}" for p, value in check.when)
        yield f"Applies only where {listed(cases)}."
    if check.if_stated:
        yield f"Applies only where {listed((p.name for p in check.if_stated), 'or')} is stated."
    if check.declares:
        yield f"Rests on the vendor's declaration of {check.declares}."
    if check.parameter.shown_by:
        yield f"Shown by a {listed(check.parameter.shown_by, 'or')} among the components."


def _leeway(check: Check) -> Iterator[str]:
    limit, measure = check.limit, check.parameter.measure
    if limit.inconclusive_if_rounded:
        yield "A figure that is this one rounded is inconclusive."
    if limit.inconclusive_up_to is not None and measure:
        yield f"A figure of up to {measure.show(limit.inconclusive_up_to)} is inconclusive."
    if limit.unstated_tolerance:
        share = show_number(limit.unstated_tolerance * 100)
        yield f"A rating with no tolerance is inconclusive if ±{share}% would cover the range."
    if limit.in_steps_of:
        yield f"Settings no more than {show_number(limit.in_steps_of)} apart count as a range."


def _sources(check: Check) -> Iterator[str]:
    if check.derive:
        summary = DERIVATIONS[check.derive.by].summary
        names = listed(source.name for source in check.derive.sources)
        yield f"Can be derived from {names}: {summary}." if names else f"Derived: {summary}."
    if check.implied_by:
        yield f"A stated {check.implied_by.name} means yes."


def _conditions(check: Check) -> Iterator[str]:
    known = check.parameter.conditions
    harder = [
        _HARDER[known[name].harder].format(known[name].title)
        for name in check.under
        if known[name].harder in _HARDER
    ]
    if harder:
        yield f"As a test, {listed(harder)}."
    if check.implied:
        implied = (known[name].describe(setting) for name, setting in check.implied.items())
        yield f"The figure is meant {listed(implied)}."
    if check.must_state:
        titles = listed((known[name].title for name in sorted(check.must_state)), "or")
        yield f"A figure that gives no {titles} cannot pass."
    if check.valid_within:
        ranges = (known[name].describe(setting) for name, setting in check.valid_within.items())
        yield f"A reading counts only {listed(ranges)}."
    if check.worst_within:
        yield "The worst figure inside that range decides."
    if check.same_setting:
        name, other = check.same_setting
        yield f"It must hold at the same {known[name].title} as {other.name}."
