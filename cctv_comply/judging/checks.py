"""The verdict on one check, from the values that bear on it."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from itertools import product

from cctv_comply.files.names import listed
from cctv_comply.judging import conditions
from cctv_comply.judging.applicability import exemption, with_open_preconditions
from cctv_comply.judging.deriving import Candidate, Said, candidates
from cctv_comply.judging.findings import Finding, Verdict
from cctv_comply.judging.sets import SET_LIMITS, joined, judge_set
from cctv_comply.judging.statements import combine, judge_statement, unusable, worst_of
from cctv_comply.standards.model import Check, Limit, Reference, Settings
from cctv_comply.values.definitions import Condition, Parameter
from cctv_comply.values.model import Form, Setting, Statement, Value

Selected = tuple[tuple[Condition, str], ...]  # such as one zone and one power state


@lru_cache(maxsize=16_384)
def judge_check(
    check: Check,
    values: tuple[tuple[Parameter, Value], ...],
    settings: tuple[Setting, ...],
    accept_typical: bool,
) -> Finding:
    """`values` are those of `check.inputs`; `settings` are those that `same_setting` refers to."""
    said: dict[str, list[Statement]] = {parameter.name: [] for parameter in check.inputs}
    unreadable = ""
    for parameter, value in values:
        said[parameter.name] += _statements(value)
        if parameter is check.parameter:
            unreadable = unreadable or value.error
    finding = exemption(check, said)
    if finding is None:
        if unreadable:
            finding = Finding(Verdict.INCONCLUSIVE, f"the value cannot be read: {unreadable}")
        else:
            finding = _Judge(check, said, settings, accept_typical).finding()
        finding = with_open_preconditions(finding, check, said)
    return finding


def _statements(value: Value) -> tuple[Statement, ...]:
    return (Statement(value.text, doubt="it cannot be read"),) if value.error else value.statements


def _selections(under: Settings, parameter: Parameter) -> list[Selected]:
    """Every zone or power state in which the limit must hold."""
    choices = [
        [(parameter.conditions[name], option) for option in sorted(setting.value)]
        for name, setting in under.items()
        if parameter.conditions[name].selects and isinstance(setting.value, frozenset)
    ]
    return list(product(*choices))


@lru_cache(maxsize=4096)
def _own_selections(check: Check) -> list[Selected]:
    return _selections(check.under, check.parameter)


def _where(selected: Selected) -> str:
    return " ".join(condition.describe_option(option) for condition, option in selected)


@lru_cache(maxsize=16_384)
def _judge_one(
    candidate: Candidate,
    check: Check,
    limit: Limit,
    selected: Selected,
    settings: tuple[Setting, ...],
    accept_typical: bool,
) -> Finding | None:
    """One statement's finding; None if it speaks to another zone or power state."""
    said = candidate.statement
    speaks = [conditions.selection(said, *choice) for choice in selected]
    if None in speaks:
        return None
    must_state = check.must_state | candidate.source.must_state
    differences = [
        *filter(None, speaks),
        *conditions.unasked_selections(said, check),
        *conditions.differences(said, check, must_state, candidate.moved),
    ]
    if settings:
        differences.append(conditions.against_setting(said, check, settings))
    return judge_statement(candidate, limit, check, differences, accept_typical)


class _Judge:
    def __init__(
        self, check: Check, said: Said, settings: tuple[Setting, ...], accept_typical: bool
    ) -> None:
        self.check = check
        self.said = said
        self.settings = settings
        self.accept_typical = accept_typical
        self.candidates = list(candidates(check, said))
        if check.limit.kind == "covers" and check.parameter.type == "settings":
            ranges = joined(said[check.parameter.name], check.limit.in_steps_of or Fraction(0))
            self.candidates += [Candidate(each, check.parameter) for each in ranges]

    def finding(self) -> Finding:
        limit = self.check.limit
        if not self.candidates:
            return self._not_stated()
        if limit.kind in SET_LIMITS:
            return judge_set([c.statement for c in self.candidates], limit, self.accept_typical)
        return self._against_share(limit, limit.of) if limit.of else self._against(limit)

    def _not_stated(self) -> Finding:
        check = self.check
        readings = check.derive.sources if check.derive else ()
        missing = [reading.name for reading in readings if not self.said[reading.name]]
        if check.parameter.shown_by:
            reason = f"no {listed(check.parameter.shown_by, 'or')} is among the system's parts"
        elif len(missing) < len(readings):
            lack = f"need {listed(missing)}" if missing else "are not of one state"
            reason = f"{check.parameter.name} is not stated, and its readings {lack}"
        elif missing:
            reason = (
                f"{check.parameter.name} is not stated, nor {listed(missing, 'or')} to derive it"
            )
        else:
            reason = f"{check.parameter.name} is not stated"
        return Finding(Verdict.NOT_STATED, reason, silent=True)

    def _against(self, limit: Limit) -> Finding:
        check = self.check
        findings, unspoken = [], []
        for selected in _own_selections(check):
            terms = check, limit, selected, self.settings, self.accept_typical
            if spoken := [found for each in self.candidates if (found := _judge_one(each, *terms))]:
                findings.append(combine(spoken, check))
            else:
                unspoken.append(_where(selected))
        if unspoken:
            reason = f"{check.parameter.name} is not stated {listed(unspoken, 'or')}"
            findings.append(Finding(Verdict.NOT_STATED, reason, silent=True))
        return worst_of(findings)

    def _against_share(self, limit: Limit, of: Reference) -> Finding:
        """A limit that is a share of another stated figure, which may itself be an interval."""
        selected = _selections(of.under, of.parameter)[0]
        stated = self.said[of.parameter.name]
        bases = [s for s in stated if all(conditions.selection(s, *choice) for choice in selected)]
        whose = f"{of.parameter.name} {_where(selected)}".strip()
        if not bases:
            reason = f"{whose} is not stated, and the limit is a share of it"
            return Finding(Verdict.NOT_STATED, reason)
        ends = [end for base in bases if base.figure for end in base.figure.ends]
        extremes = dict.fromkeys((min(ends), max(ends))) if ends else [Fraction(1)]
        findings = [self._against(self._share(limit, base)) for base in extremes]
        if findings[0].verdict is Verdict.NOT_STATED:
            return findings[0]
        if len({f.verdict for f in findings}) > 1 or not all(map(self._is_firm, bases)):
            reason = f"the limit is a share of {whose}, which is not stated firmly enough"
            return Finding(Verdict.INCONCLUSIVE, reason, ask="Give both as guaranteed figures.")
        return worst_of(findings)

    def _is_firm(self, base: Statement) -> bool:
        capped = base.figure is None or (base.figure.form is Form.BOUND and base.figure.low is None)
        return not (unusable(base) or capped or (base.typical and not self.accept_typical))

    def _share(self, limit: Limit, base: Fraction) -> Limit:
        measure = self.check.parameter.measure
        assert limit.figure and measure
        figure = limit.figure.scaled(base)
        return replace(limit, figure=figure, text=f"{limit.text} ({measure.show_figure(figure)})")
