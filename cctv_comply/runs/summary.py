"""What a run comes to: its counts and its exit code."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from enum import StrEnum

from cctv_comply.files.problems import Problem
from cctv_comply.judging.results import Item, ItemVerdict, worst_standing

SUCCESS, NON_COMPLIANT, ERROR, UNDETERMINED = 0, 1, 2, 3


class FailOn(StrEnum):
    FAIL = "fail"
    UNDETERMINED = "undetermined"
    OBJECTIVE = "objective"


@dataclass(slots=True)
class Summary:
    verdicts: Counter[ItemVerdict] = field(default_factory=Counter)
    # The same, but by the shortfalls that no baseline has: these decide the exit code.
    gating: Counter[ItemVerdict] = field(default_factory=Counter)
    objectives: int = 0  # missed, and neither decided nor in a baseline
    provisional: int = 0
    errors: int = 0
    warnings: int = 0
    unused: dict[str, None] = field(default_factory=dict)  # keys, in the order of their first use

    @property
    def items(self) -> int:
        return self.verdicts.total()

    def add(self, result: Item | Problem) -> None:
        if isinstance(result, Problem):
            self.errors += result.severity == "error"
            self.warnings += result.severity == "warning"
            return
        short = result.shortfalls()
        new = [check for check in short if not check.in_baseline]
        self.verdicts[worst_standing(short)] += 1
        self.gating[worst_standing(new)] += 1
        self.objectives += sum(
            check.level == "should" and (not check.decision or check.decision.kind == "reject")
            for check in new
        )
        self.provisional += result.provisional
        for item in result.walk():
            self.unused |= dict.fromkeys(item.datasheet.unused)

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
