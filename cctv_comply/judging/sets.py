"""Limits on a set. All the statements together are one list, which is taken as complete."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from cctv_comply.files.names import listed
from cctv_comply.judging.findings import Finding, Verdict
from cctv_comply.judging.statements import ASK_GUARANTEE, TYPICAL_ACCEPTED, unusable
from cctv_comply.standards.model import Limit
from cctv_comply.values.model import Figure, Form, Statement

SET_LIMITS = frozenset({"includes", "one_of", "only"})


def judge_set(statements: Sequence[Statement], limit: Limit, accept_typical: bool) -> Finding:
    text = "; ".join(dict.fromkeys(said.text for said in statements))
    unclear = next(filter(None, map(unusable, statements)), None)
    clear = [said for said in statements if not unusable(said)]
    if limit.kind == "only" and (others := _others(clear, limit)):
        return Finding(Verdict.FAIL, f"{text} has {listed(others)}, and it must be {limit.text}")
    guaranteed = [said for said in clear if not said.typical]
    if not (unclear and limit.kind == "only"):
        if not _missing(guaranteed, limit):
            return Finding(Verdict.PASS, f"{text} meets the requirement: {limit.text}")
        if not _missing(clear, limit):
            return _typical(text, limit, accept_typical)
    if unclear:
        return unclear
    missing = _missing(clear, limit)
    if limit.numbers and all(_may_hold(clear, _number(name, limit)) for name in missing):
        reason = f"{text} does not say that {listed(missing)} can be selected"
        return Finding(Verdict.INCONCLUSIVE, reason, ask="List the settings.")
    link = "and" if limit.kind == "includes" else "or"
    return Finding(Verdict.FAIL, f"{text} does not include {listed(missing, link)}")


def _typical(text: str, limit: Limit, accept_typical: bool) -> Finding:
    reason = f"{text} meets the requirement: {limit.text}"
    if accept_typical:
        return Finding(Verdict.PASS, reason, assumptions=(TYPICAL_ACCEPTED,))
    return Finding(Verdict.INCONCLUSIVE, f"{reason}, but it is not guaranteed", ask=ASK_GUARANTEE)


def _others(statements: Sequence[Statement], limit: Limit) -> list[str]:
    return sorted({member for said in statements for member in said.members} - {*limit.members})


def _number(member: str, limit: Limit) -> Figure:
    return Figure.exact(limit.numbers[limit.members.index(member)])


def _missing(statements: Sequence[Statement], limit: Limit) -> list[str]:
    """The required members that the statements lack."""
    missing = [m for m in limit.members if not any(_has(said, m, limit) for said in statements)]
    one_is_enough = limit.kind != "includes" and len(missing) < len(limit.members)
    return [] if one_is_enough else missing


def _has(said: Statement, member: str, limit: Limit) -> bool:
    if said.figure is None:
        return member in said.members
    wanted = _number(member, limit)
    if said.figure.form is Form.RANGE:
        return said.figure.holds(wanted)
    return said.figure.nominal == wanted.nominal


def _may_hold(statements: Sequence[Statement], wanted: Figure) -> bool:
    return any(said.figure and said.figure.holds(wanted) for said in statements)


def joined(statements: Sequence[Statement], step: Fraction) -> list[Statement]:
    """The ranges that settings make up together, where no gap is wider than a step."""
    plain = (
        s for s in statements if not (s.typical or unusable(s) or s.conditions or s.assumptions)
    )
    spans = [s.figure.ends for s in plain if s.figure and s.figure.form in (Form.EXACT, Form.RANGE)]
    runs: list[tuple[Fraction, ...]] = []
    for low, high in sorted(spans):
        if runs and low - runs[-1][1] <= step:
            runs[-1] = runs[-1][0], max(high, runs[-1][1])
        else:
            runs.append((low, high))
    text = "; ".join(dict.fromkeys(said.text for said in statements))
    return [Statement(text, Figure.spanning(*run)) for run in runs if run not in spans]
