"""What to ask a vendor about a check that the datasheet leaves open."""

from __future__ import annotations

from cctv_comply.files.names import listed
from cctv_comply.judging.findings import Finding, Verdict
from cctv_comply.standards.model import Check
from cctv_comply.values.numbers import show_number


def question(check: Check, finding: Finding) -> str | None:
    if finding.verdict not in (Verdict.INCONCLUSIVE, Verdict.NOT_STATED):
        return None
    return f"{_request(check, finding)} {finding.ask}".strip()


def _request(check: Check, finding: Finding) -> str:
    parameter = check.parameter
    if parameter.shown_by:
        return f"List the system's {listed(parameter.shown_by, 'or')} among its components."
    if parameter.type == "feature":
        return f"Answer yes or no: {parameter.title}."
    if parameter.type == "choice":
        return f"State the {parameter.title} (required: {check.limit.text})."
    terms = [*_unspoken(check, finding), *check.conditions]
    if check.same_setting and check.same_setting[0] in _stated(finding):
        name, other = check.same_setting
        terms.append(f"at the same {name} as the {other.title}")
    if window := check.limit.window:
        terms.append(f"as the band that stays within a {show_number(window.width)} dB window")
    return f"State the {parameter.title} {', '.join(terms)}".rstrip() + "."


def _stated(finding: Finding) -> set[str]:
    return set(finding.statement.conditions) if finding.statement else set()


def _unspoken(check: Check, finding: Finding) -> list[str]:
    """Conditions that go without saying are named if the vendor raised them, or may flatter."""
    known = check.parameter.conditions
    raised = _stated(finding)
    return [
        known[name].describe(setting)
        for name, setting in check.implied.items()
        if name in raised or known[name].always_ask
    ]
