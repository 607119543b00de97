"""What a vendor's "Comply" or "Exception" on a form does to a finding."""

from __future__ import annotations

from cctv_comply.datasheets.model import Claim
from cctv_comply.judging.findings import Finding, Verdict
from cctv_comply.standards.model import Check


def with_claim(finding: Finding, claim: Claim, check: Check) -> Finding:
    if claim.kind == "comply":
        return _comply(finding, check)
    if claim.kind != "exception":
        return finding
    if finding.silent:
        return Finding(Verdict.FAIL, "The vendor takes exception, and gives no value")
    if finding.verdict is Verdict.PASS:
        reason = f"{finding.reason}. Yet the vendor takes exception to this requirement"
        ask = "Say what the exception is."
        return finding._replace(verdict=Verdict.INCONCLUSIVE, reason=reason, room=None, ask=ask)
    return finding


def _comply(finding: Finding, check: Check) -> Finding:
    if finding.verdict is Verdict.FAIL:
        reason = f'{finding.reason}. That contradicts the vendor\'s "Comply"'
        return finding._replace(reason=reason, contradicts_claim=True)
    if not finding.silent or check.parameter.shown_by:
        return finding
    if check.is_numeric:
        return finding._replace(reason=f'{finding.reason}. "Comply" alone does not show a figure')
    return Finding(Verdict.PASS, 'The vendor declares "Comply"', declared=True)
