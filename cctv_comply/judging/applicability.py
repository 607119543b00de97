"""Whether a check applies to this product at all."""

from __future__ import annotations

from collections.abc import Sequence

from cctv_comply.files.names import listed
from cctv_comply.judging.deriving import Said
from cctv_comply.judging.findings import Finding, Verdict
from cctv_comply.standards.model import Check, Precondition
from cctv_comply.values.model import Statement


def exemption(check: Check, said: Said) -> Finding | None:
    """The finding for a check that does not apply."""
    if check.tailoring and check.tailoring.action == "removed":
        return Finding(Verdict.NOT_APPLICABLE, f"removed by tailoring: {check.tailoring.reason}")
    # Nothing lifts a prohibition from a product that admits to the forbidden thing.
    admitted = check.limit.answer is False and any(s.answer for s in said[check.parameter.name])
    for precondition in () if admitted else check.when:
        if _holds(precondition, said[precondition.parameter.name]) is False:
            reason = f"it applies only where {_worded(precondition)}"
            return Finding(Verdict.NOT_APPLICABLE, reason)
    if not check.if_stated:
        return None
    gates = [statement for parameter in check.if_stated for statement in said[parameter.name]]
    if not all(map(_is_denial, gates)):
        return None
    if not gates and said[check.parameter.name]:
        return None  # whoever answers the check has the thing
    titles = listed((parameter.title for parameter in check.if_stated), "or")
    reason = f"it applies only where the datasheet gives {titles}"
    return Finding(Verdict.NOT_APPLICABLE, reason, silent=not gates)


def with_open_preconditions(finding: Finding, check: Check, said: Said) -> Finding:
    """A check that may or may not apply can pass, but cannot fail."""
    unknown = [p for p in check.when if _holds(p, said[p.parameter.name]) is None]
    if not unknown or finding.verdict is Verdict.PASS:
        return finding
    verdict = Verdict.INCONCLUSIVE if finding.verdict is Verdict.FAIL else finding.verdict
    case = listed(map(_worded, unknown))
    reason = f"{finding.reason}, and the datasheet does not rule out that {case}"
    ask = f"If it does not apply, say so with {listed(p.parameter.name for p in unknown)}."
    return finding._replace(verdict=verdict, reason=reason, room=None, ask=ask)


def _is_denial(statement: Statement) -> bool:
    return statement.answer is False and not statement.remarks


def _holds(precondition: Precondition, statements: Sequence[Statement]) -> bool | None:
    expected = precondition.expected
    clear = [said for said in statements if not (said.remarks or said.doubt)]
    if any(said.answer is expected or expected in said.members for said in clear):
        return True
    return False if clear and len(clear) == len(statements) else None


def _worded(precondition: Precondition) -> str:
    expected = precondition.expected
    value = expected if isinstance(expected, str) else "yes" if expected else "no"
    return f"{precondition.parameter.name} is {value}"
