"""What a run comes to: its counts and its exit code."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field, fields
from enum import StrEnum

from cctv_comply.files.problems import Problem
from cctv_comply.judging.findings import SHORTFALLS
from cctv_comply.judging.results import CheckResult, Item, ItemVerdict, worst_standing

SUCCESS, NON_COMPLIANT, ERROR, UNDETERMINED = 0, 1, 2, 3


class FailOn(StrEnum):
    FAIL = "fail"
    UNDETERMINED = "undetermined"
    OBJECTIVE = "objective"


def _is_open_objective(check: CheckResult) -> bool:
    return check.level == "should" and (not check.decision or check.decision.kind == "reject")


def stops_the_gate(check: CheckResult, fail_on: FailOn) -> bool:
    """Whether this check alone would make the exit code other than 0."""
    if not check.falls_short or check.in_baseline:
        return False
    if _is_open_objective(check):
        return fail_on is FailOn.OBJECTIVE
    if check.standing is ItemVerdict.UNDETERMINED:
        return fail_on is not FailOn.FAIL
    return check.standing is ItemVerdict.NON_COMPLIANT


@dataclass(slots=True)
class Summary:
    verdicts: Counter[ItemVerdict] = field(default_factory=Counter)
    # The same, but by the shortfalls that no baseline has: these decide the exit code.
    gating: Counter[ItemVerdict] = field(default_factory=Counter)
    objectives: int = 0  # missed, and neither decided nor in a baseline
    known: int = 0  # shortfalls that a baseline has
    new: int = 0  # those that it lacks, and that no decision accepts
    provisional: int = 0
    assuming: int = 0  # items with a check that rests on an assumption
    errors: int = 0
    warnings: int = 0
    # These two are sets, in the order of first use.
    unused: dict[str, None] = field(default_factory=dict)  # keys and columns
    standards: dict[str, None] = field(default_factory=dict)  # each with its scope

    @property
    def items(self) -> int:
        return self.verdicts.total()

    def add(self, result: Item | Problem) -> None:
        if isinstance(result, Problem):
            self.errors += result.severity == "error"
            self.warnings += result.severity == "warning"
            return
        # One pass over the checks, since this runs for every row of a catalog.
        short, provisional, assuming = [], False, False
        for item in result.walk():
            for key in item.datasheet.unused:
                self.unused[key] = None
            for pack in item.equipment_class.packs:
                self.standards[pack.label] = None
            for check in item.checks():
                finding = check.finding
                provisional |= finding.unconfirmed
                if finding.assumptions:
                    assuming = True
                if finding.verdict in SHORTFALLS:
                    short.append(check)
        self.provisional += provisional
        self.assuming += assuming
        self._add_shortfalls(short)

    def _add_shortfalls(self, short: list[CheckResult]) -> None:
        new = [check for check in short if not check.in_baseline]
        self.verdicts[worst_standing(short)] += 1
        self.gating[worst_standing(new)] += 1
        self.known += len(short) - len(new)
        for check in new:
            self.new += stops_the_gate(check, FailOn.OBJECTIVE)
            self.objectives += _is_open_objective(check)

    def merge(self, later: Summary) -> None:
        """Take in the summary of a later part of the run."""
        for each in fields(self):
            mine, theirs = getattr(self, each.name), getattr(later, each.name)
            if isinstance(mine, int):
                setattr(self, each.name, mine + theirs)
            else:
                mine.update(theirs)  # a Counter adds, and a dict joins

    def exit_code(self, fail_on: FailOn = FailOn.UNDETERMINED) -> int:
        if self.errors:
            return ERROR
        if self.gating[ItemVerdict.NON_COMPLIANT]:
            return NON_COMPLIANT
        if fail_on is FailOn.OBJECTIVE and self.objectives:
            return NON_COMPLIANT
        if fail_on is not FailOn.FAIL and self.gating[ItemVerdict.UNDETERMINED]:
            return UNDETERMINED
        return SUCCESS
