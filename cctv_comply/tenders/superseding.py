"""An offer's later file, laid over its earlier ones. Only what it answers is replaced."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from cctv_comply.datasheets.model import Claim, Datasheet, Entry
from cctv_comply.files.names import listed
from cctv_comply.judging.conditions import Relation, relate, selection
from cctv_comply.judging.findings import Options, Verdict
from cctv_comply.judging.judge import judge
from cctv_comply.standards.model import Check, EquipmentClass
from cctv_comply.values.definitions import Condition
from cctv_comply.values.model import Setting, Statement, Value


def supersede(earlier: Datasheet, later: Datasheet, rules: EquipmentClass) -> Datasheet:
    """Neither datasheet is changed: other line items may be judged from them too."""
    specs, superseded = dict(earlier.specs), dict(earlier.superseded)
    answered: set[str] = set()
    for name, stated in later.specs.items():
        entries = [_cited(entry, later, earlier) for entry in stated]
        answer = _Answer(entries, rules)
        repeated = {entry.value.text for entry in entries}
        if repeated - {old.value.text for old in specs.get(name, ())}:
            answered |= {check.id for check in answer.checks}
        rests = [(old, answer.rest_of(old)) for old in specs.get(name, ())]
        specs[name] = [*(rest for _, rest in rests if rest), *entries]
        if gone := [o for o, rest in rests if rest is not o and o.value.text not in repeated]:
            superseded[name] = [*superseded.get(name, ()), *gone]
    claims = _claims(earlier, later, answered)
    for entry in _withdrawn_exceptions(earlier, claims, rules):
        superseded[entry.parameter] = [*superseded.get(entry.parameter, ()), entry]
    parts = later if later.components else earlier
    return replace(
        earlier,
        vendor=earlier.vendor or later.vendor,
        model=earlier.model or later.model,
        specs=specs,
        superseded=superseded,
        claims=claims,
        unused=list(dict.fromkeys((*earlier.unused, *later.unused))),
        components=parts.components,
        connections=later.connections or parts.connections,
    )


def _cited(entry: Entry, later: Datasheet, earlier: Datasheet) -> Entry:
    """The offer keeps its first file's `source`, so a later one's goes with its values."""
    if later.citation in (None, earlier.citation):
        return entry
    return replace(entry, note="; ".join(filter(None, (entry.note, f"from {later.citation}"))))


def _claims(earlier: Datasheet, later: Datasheet, answered: set[str]) -> dict[str, Claim]:
    """A claim was made of the value beside it, and goes when that value does."""
    claims = {key: claim for key, claim in earlier.claims.items() if key not in answered}
    for key, claim in later.claims.items():
        # To leave a row unaddressed is not to withdraw an exception.
        if claim.kind != "not-addressed" or key not in claims or claims[key].kind != "exception":
            claims[key] = claim
    return claims


def _withdrawn_exceptions(
    earlier: Datasheet, standing: dict[str, Claim], rules: EquipmentClass
) -> Iterator[Entry]:
    """That a vendor once took exception belongs in the record, as a replaced value does."""
    for check in rules.checks():
        was, now = earlier.claims.get(check.id), standing.get(check.id)
        if was and was.kind == "exception" and not (now and now.kind == "exception"):
            yield Entry(check.parameter.name, Value("Exception"), was.place, check=check.id)


class _Answer:
    """What a later file says of one parameter."""

    def __init__(self, entries: Sequence[Entry], rules: EquipmentClass) -> None:
        self.rules = rules
        self.name = entries[0].parameter
        self.statements = [said for entry in entries for said in entry.value.statements]
        self.is_readable = not any(entry.value.error for entry in entries)
        self.selectors = [c for c in rules.kind[self.name].conditions.values() if c.selects]
        related = [c for c in rules.checks() if any(p.name == self.name for p in c.sources)]
        self.related = related
        meant = {c for e in entries for said in e.value.statements for c in _rows(said, e, related)}
        self.checks = [check for check in related if check in meant]
        self.other_rows = [c for c in related if c not in meant and self._shares_a_zone(c)]

    def _shares_a_zone(self, check: Check) -> bool:
        return any(_speaks_to(said, check) for said in self.statements)

    def rest_of(self, old: Entry) -> Entry | None:
        """The part of an earlier entry that still stands."""
        if old.value.error or not self.is_readable:
            return None
        rest = [kept for said in old.value.statements for kept in self._rest(said, old)]
        if rest == list(old.value.statements):
            return old
        value = Value("; ".join(dict.fromkeys(said.text for said in rest)), tuple(rest))
        return replace(old, value=value) if rest else None

    def _rest(self, said: Statement, old: Entry) -> Iterator[Statement]:
        if self._is_of_another_row(said, old):
            yield said
            return
        for condition in self.selectors:
            covered = _options(said, condition)
            left = covered.difference(*(_options(new, condition) for new in self.statements))
            if left == covered:
                yield said
                return
            # A figure for the whole picture that misses one zone's limit does not fail that zone.
            left = {option for option in left if not self._overstates(said, old, condition, option)}
            if left:
                yield _narrowed(said, condition, left)
                return

    def _is_of_another_row(self, said: Statement, old: Entry) -> bool:
        """Rows of one parameter may differ by a test condition, such as the modulation depth."""
        own = _rows(said, old, self.related)
        others = [check for check in own if check in self.other_rows]
        if not others:
            return False
        return set(own).isdisjoint(self.checks) or Verdict.PASS in self._verdicts(said, old, others)

    def _overstates(self, said: Statement, old: Entry, condition: Condition, option: str) -> bool:
        if condition.name in said.conditions or option not in condition.unstated_harder:
            return False
        narrowed = _narrowed(said, condition, {option})
        checks = [check for check in self.rules.checks() if check.parameter.name == self.name]
        return Verdict.FAIL in self._verdicts(narrowed, old, checks)

    def _verdicts(self, said: Statement, old: Entry, checks: Sequence[Check]) -> set[Verdict]:
        """What one statement alone makes of some checks."""
        alone = replace(old, value=Value(said.text, (said,)))
        sheet = Datasheet(old.place, (self.rules,), specs={self.name: [alone]})
        results = judge(sheet, self.rules, Options()).checks()
        return {result.verdict for result in results if result.check in checks}


def _options(said: Statement, condition: Condition) -> set[str]:
    """The zones, or the power states, that a statement speaks of."""
    if not (condition.unstated_same or condition.name in said.conditions):
        return set(condition.options)
    return {option for option in condition.options if selection(said, condition, option)}


def _narrowed(said: Statement, condition: Condition, options: set[str]) -> Statement:
    setting = Setting(frozenset(options), listed(sorted(options)))
    assumed = "" if condition.name in said.conditions else condition.unstated_assumption
    return replace(
        said,
        text=f"{said.text} [now only {condition.describe(setting)}]",
        conditions={**said.conditions, condition.name: setting},
        assumptions=(*said.assumptions, *filter(None, [assumed])),
    )


def _speaks_to(said: Statement, check: Check) -> bool:
    return all(
        _options(said, condition) & setting.value
        for name, setting in check.under.items()
        if (condition := check.parameter.conditions[name]).selects
        and isinstance(setting.value, frozenset)
    )


def _rows(said: Statement, entry: Entry, related: Sequence[Check]) -> list[Check]:
    """The checks that a statement answers: by its test conditions, else by its row, else all."""
    reached = [check for check in related if _speaks_to(said, check)]
    telling = {
        name
        for check in reached
        for name in _tests(check)
        if any(_tests(other).get(name) != _tests(check)[name] for other in reached)
    }
    if not telling:
        return reached
    by_conditions = [check for check in reached if _is_tested_as(said, check, telling)]
    row = next((_tests(check) for check in reached if check.id == entry.check), None)
    return by_conditions or [check for check in reached if row in (None, _tests(check))]


def _tests(check: Check) -> dict[str, object]:
    known = check.parameter.conditions
    return {name: s.value for name, s in check.under.items() if not known[name].selects}


def _is_tested_as(said: Statement, check: Check, names: set[str]) -> bool:
    known = check.parameter.conditions
    shared = names & said.conditions.keys() & check.under.keys()
    relations = {relate(said.conditions[name], check.under[name], known[name]) for name in shared}
    return relations == {Relation.SAME}
