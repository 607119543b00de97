"""Recorded decisions, set beside the checks that they settle."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator

from cctv_comply.files.names import listed, quoted
from cctv_comply.files.problems import Place, Problem, warning
from cctv_comply.judging.findings import Verdict
from cctv_comply.judging.results import CheckResult, Decision, Item
from cctv_comply.standards.model import Check
from cctv_comply.values.parser import says_nothing
from cctv_comply.values.typography import same_text, same_value
from cctv_comply.vocabulary.kinds import Kind

_OPEN = (Verdict.INCONCLUSIVE, Verdict.NOT_STATED)
_SETTLES = {"waiver": (Verdict.FAIL,), "accept": _OPEN, "reject": _OPEN}


def decided_on(result: CheckResult) -> str | None:
    """What the datasheet says to this very check, without its figures for other zones."""
    said = result.finding.statement
    if result.check.name and said and not said.derived:
        return said.text
    return None if result.finding.silent else result.stated


def _names_check(decision: Decision, check: Check, kind: Kind) -> bool:
    return (
        decision.check in (None, check.id)
        and decision.paragraph in (None, check.paragraph)
        and (decision.parameter is None or kind.find(decision.parameter) is check.parameter)
    )


def _names_product(decision: Decision, item: Item, whole: Item) -> bool:
    """Beside its model, which is known to match. `whole` is the offer that the item is part of."""
    # A file's name alone could be that of another product, in another folder.
    if not (item.datasheet.model or item.vendor or decision.offeror):
        return False
    sellers = {same_text(item.vendor), same_text(whole.offeror or item.vendor)}
    if same_text(decision.vendor) not in sellers and (decision.vendor or not decision.offeror):
        return False
    narrowed = (
        (decision.class_name, item.class_name),
        (decision.line_item, whole.line_item),
        (decision.offeror, whole.offeror),
    )
    return all(named is None or same_text(named) == same_text(own) for named, own in narrowed)


class Decisions:
    """The decisions of one file, as they stand on one day."""

    def __init__(self, decisions: Iterable[Decision], today: datetime.date) -> None:
        self.today = today
        self.all = list(decisions)
        self._by_model: dict[str, list[Decision]] = {}
        for decision in self.all:
            self._by_model.setdefault(same_text(decision.model), []).append(decision)

    def apply(self, item: Item) -> list[Problem]:
        """Attach the decisions in force to the item and its parts, and report the others."""
        problems: list[Problem] = []
        for each in item.walk():
            kind = each.equipment_class.kind
            for decision in self._by_model.get(same_text(each.model), ()):
                checks = [c for c in each.checks() if _names_check(decision, c.check, kind)]
                if checks and _names_product(decision, each, item):
                    item.decisions_matched.add(decision.place)
                    problems += filter(None, [self._attach(decision, checks, each)])
        return problems

    def unmatched(self, matched: set[Place]) -> Iterator[Problem]:
        for decision in self.all:
            if decision.place not in matched:
                hint = "compare its product, requirement, class and line item with the report"
                yield warning(
                    "this decision matches nothing, and has no effect", decision.place, hint
                )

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
        if same_value(then) not in map(same_value, (result.stated, bare, decided_on(result))):
            was, now = (quoted(text) if text else "nothing" for text in (then, result.stated))
            return f"the value has changed from {was} to {now}"
        if result.verdict not in _SETTLES[decision.kind]:
            settles = listed(_SETTLES[decision.kind], "or")
            return f"the verdict is {result.verdict}, and `{decision.kind}` is for {settles}"
        return None
