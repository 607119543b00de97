"""Verdicts, and what the judge found for one check."""

from __future__ import annotations

from collections.abc import Iterable
from enum import StrEnum
from fractions import Fraction
from typing import NamedTuple

from cctv_comply.values.model import Statement


class Verdict(StrEnum):
    """From the worst to the best. Only a paragraph is a `design-objective`."""

    FAIL = "fail"
    INCONCLUSIVE = "inconclusive"
    NOT_STATED = "not-stated"
    DESIGN_OBJECTIVE = "design-objective"
    PASS = "pass"
    NOT_APPLICABLE = "not-applicable"


SHORTFALLS = frozenset({Verdict.FAIL, Verdict.INCONCLUSIVE, Verdict.NOT_STATED})
RANK = {verdict: rank for rank, verdict in enumerate(Verdict)}


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return min(verdicts, key=RANK.__getitem__)


class Options(NamedTuple):
    strict: bool = False  # a pass that rests on an assumption is inconclusive
    accept_typical: bool = False


class Finding(NamedTuple):
    """A verdict with its grounds. Items that state the same values share one."""

    verdict: Verdict
    reason: str  # without its capital and its last full stop, so that reasons can be joined
    assumptions: tuple[str, ...] = ()
    ask: str = ""  # a sentence to add to the question for the vendor
    statement: Statement | None = None  # the one that decided, after any derivation
    room: Fraction | None = None  # the margin, in the parameter's unit
    suspect: bool = False  # unclear, but its figure misses: it contradicts a pass
    silent: bool = False  # the datasheet says nothing to this check
    declared: bool = False  # it passes on the vendor's "Comply" alone
    contradicts_claim: bool = False  # the vendor says "Comply", and the value fails
    unconfirmed: bool = False


def sentence(text: str) -> str:
    """A reason that starts with a word gets its capital and its full stop."""
    first = text.split(" ", 1)[0]
    return f"{text[:1].upper() if first.isalpha() and first.islower() else text[:1]}{text[1:]}."
