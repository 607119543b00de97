"""Recorded decisions, set beside the checks that they settle."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterable, Iterator

from cctv_comply.files.names import fold, listed, quoted
from cctv_comply.files.problems import Place, Problem, warning
from cctv_comply.judging.findings import Verdict
from cctv_comply.judging.results import CheckResult, Decision, Item
from cctv_comply.standards.model import Check
from cctv_comply.values.parser import says_nothing
from cctv_comply.values.typography import normalize

_IDLE_SPACE = re.compile(r"(?<![0-9]) | (?![0-9])")
_OPEN = (Verdict.INCONCLUSIVE, Verdict.NOT_STATED)
_SETTLES = {"waiver": (Verdict.FAIL,), "accept": _OPEN, "reject": _OPEN}


def same_text(text: str | None) -> str:
    """Text as it is compared: case and spacing may differ, and nothing else."""
    return normalize(text or "").casefold()


def _squeezed(value: str | None) -> str:
    return _IDLE_SPACE.sub("", same_text(value))


def is_named(
    check: Check, check_id: str | None, paragraph: str | None, parameter: str | None
) -> bool:
    """Whether an entry means this check, by its id or by paragraph and parameter."""
    return (
        check_id in (None, check.id)
        and paragraph in (None, check.paragraph)
        and (parameter is None or fold(parameter) == fold(check.parameter.name))
    )


class Decisions:
    """The decisions of one file, as they stand on one day."""

    def __init__(self, decisions: Iterable[Decision], today: datetime.date) -> None:
        self.today = today
        self.all = list(decisions)
        self._by_product: dict[tuple[str, str], list[Decision]] = {}
        for decision in self.all:
            product = same_text(decision.vendor), same_text(decision.model)
            self._by_product.setdefault(product, []).append(decision)

    def apply(self, item: Item) -> list[Problem]:
        """Attach the decisions in force to the item and its parts, and report the others."""
        problems: list[Problem] = []
        for each in item.walk():
            for decision in self._for(each, item):
                names = decision.check, decision.paragraph, decision.parameter
                checks = [c for c in each.checks() if is_named(c.check, *names)]
                if checks:
                    item.decisions_matched.add(decision.place)
                    problems += filter(None, [self._attach(decision, checks, each)])
        return problems

    def unmatched(self, matched: set[Place]) -> Iterator[Problem]:
        for decision in self.all:
            if decision.place not in matched:
                hint = "compare its vendor, model, class and paragraph with the report"
                yield warning(
                    "this decision matches nothing, and has no effect", decision.place, hint
                )

    def _for(self, item: Item, whole: Item) -> Iterator[Decision]:
        for decision in self._by_product.get((same_text(item.vendor), same_text(item.model)), ()):
            # A file's name alone could be that of another product, in another folder.
            identified = item.datasheet.model or item.vendor or decision.offeror
            narrowed = (
                (decision.class_name, item.class_name),
                (decision.line_item, whole.line_item),
                (decision.offeror, whole.offeror),
            )
            if identified and all(a is None or same_text(a) == same_text(b) for a, b in narrowed):
                yield decision

    def _attach(self, decision: Decision, checks: list[CheckResult], item: Item) -> Problem | None:
        if len(checks) > 1:
            hint = f"name one with `check`: {listed((check.id for check in checks), 'or')}"
            return Problem(
                f"this decision matches several checks of {item.name}", decision.place, hint
            )
        result = checks[0]
        if obstacle := self._obstacle(decision, result):
            message = f"this decision on {item.name}, {result.id}, has no effect: {obstacle}"
            return warning(message, decision.place)
        if result.decision is None or result.decision.kind != "reject":
            result.decision = decision
        return None

    def _obstacle(self, decision: Decision, result: CheckResult) -> str | None:
        if decision.expires and decision.expires < self.today:
            return f"it expired on {decision.expires}"
        then = None if says_nothing(decision.stated or "") else decision.stated
        # The values alone will do, without the names that a report gives to derived ones.
        bare = "; ".join(entry.value.text for entry in result.entries)
        if _squeezed(then) not in (_squeezed(result.stated), _squeezed(bare)):
            was, now = (quoted(text) if text else "nothing" for text in (then, result.stated))
            return f"the value has changed from {was} to {now}"
        if result.verdict not in _SETTLES[decision.kind]:
            settles = listed(_SETTLES[decision.kind], "or")
            return f"the verdict is {result.verdict}, and `{decision.kind}` is for {settles}"
        return None
