"""The verdict of one statement, and of several together."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from cctv_comply.files.names import listed
from cctv_comply.judging.comparing import Comparison, Fit, compare, room_in
from cctv_comply.judging.conditions import Difference, Relation, is_in_band
from cctv_comply.judging.deriving import Candidate
from cctv_comply.judging.findings import RANK, Finding, Verdict
from cctv_comply.standards.model import Check, Limit
from cctv_comply.values.model import Statement

TYPICAL_ACCEPTED = "a typical figure is taken as guaranteed"
ASK_GUARANTEE = "Give a guaranteed figure, not a typical one."


def unusable(said: Statement, *, suspect: bool = False) -> Finding | None:
    """The finding for a statement with a doubt, or with a remark that is not understood."""
    if said.doubt:
        reason = f"{said.text} settles nothing: {said.doubt}"
        return Finding(Verdict.INCONCLUSIVE, reason, statement=said, suspect=suspect)
    if said.remarks:
        remarks = listed(f'"{remark}"' for remark in said.remarks[:5])
        reason = (
            f"{said.text} carries {remarks}, which is not understood and may change its meaning"
        )
        ask = f"Say whether it holds without {remarks}."
        return Finding(Verdict.INCONCLUSIVE, reason, ask=ask, statement=said, suspect=suspect)
    return None


def judge_statement(
    candidate: Candidate,
    limit: Limit,
    check: Check,
    differences: Sequence[Difference],
    accept_typical: bool,
) -> Finding:
    said = candidate.statement
    comparison = compare(said, limit, check.parameter)
    misses = comparison.fit is Fit.MISSES and candidate.can_fail
    if unclear := unusable(said, suspect=misses):
        return unclear
    assumptions = (*said.assumptions, *(d.assumption for d in differences if d.assumption))
    reason = f"{said.text}{', which' if said.derived else ''} {comparison.says}"
    objection, ask = _objection(candidate, comparison, differences, accept_typical)
    if objection or comparison.fit is Fit.UNCLEAR:
        reason = f"{reason}, but {objection}" if objection else reason
        return Finding(Verdict.INCONCLUSIVE, reason, assumptions, ask or comparison.ask, said)
    if said.typical and not misses:
        assumptions += (TYPICAL_ACCEPTED,)
    verdict = Verdict.FAIL if misses else Verdict.PASS
    return Finding(verdict, reason, assumptions, "", said, comparison.room)


def _objection(
    candidate: Candidate,
    comparison: Comparison,
    differences: Sequence[Difference],
    accept_typical: bool,
) -> tuple[str, str]:
    """Why a figure that meets or misses does not settle the check, and what to ask."""
    if comparison.fit is Fit.UNCLEAR:
        return "", ""
    if comparison.fit is Fit.MISSES and not candidate.can_fail:
        return "the true figure may be better than this bound", ""
    against = Relation.EASIER if comparison.fit is Fit.MEETS else Relation.HARDER
    if notes := [d.note for d in differences if d.relation in (against, Relation.NEITHER)]:
        return ", and ".join(notes), ""
    if comparison.fit is Fit.MEETS and candidate.statement.typical and not accept_typical:
        return "it is not guaranteed", ASK_GUARANTEE
    return "", ""


def combine(findings: Sequence[Finding], check: Check) -> Finding:
    """What several statements on one check come to."""
    if len(findings) == 1:
        return findings[0]
    if check.worst_within:
        inside = [f for f in findings if f.statement is None or is_in_band(f.statement, check)]
        if inside:
            return _worst_figure(inside, check.limit)
    passes = [f for f in findings if f.verdict is Verdict.PASS]
    fails = [f for f in findings if f.verdict is Verdict.FAIL]
    open_ones = [f for f in findings if f.verdict is Verdict.INCONCLUSIVE]
    if check.parameter.type == "settings":  # they are alternatives, and one is enough
        if passes or open_ones:
            return _surest(passes) if passes else open_ones[0]
        reasons = dict.fromkeys(finding.reason for finding in fails)
        return Finding(Verdict.FAIL, listed(reasons), statement=fails[0].statement)
    if not passes:
        return worst_of(fails or open_ones)
    if against := fails or [f for f in open_ones if f.suspect]:
        reason = (
            f"the statements contradict each other: {passes[0].reason}, but {against[0].reason}"
        )
        return Finding(Verdict.INCONCLUSIVE, reason, ask="Say which statement holds.")
    return _surest(passes)


def _worst_figure(findings: Sequence[Finding], limit: Limit) -> Finding:
    """A typical figure spoils nothing where a guaranteed one is as bad or worse."""

    def room(finding: Finding) -> Fraction | None:
        figure = finding.statement and finding.statement.figure
        return room_in(figure, limit.figure) if figure and limit.figure else None

    least = min((room(f) or 0 for f in findings if f.verdict is Verdict.PASS), default=None)
    outdone = [
        f
        for f in findings
        if f.verdict is Verdict.INCONCLUSIVE and least is not None and (room(f) or 0) >= least
    ]
    return worst_of([f for f in findings if f.suspect or f not in outdone])


def _surest(passes: Sequence[Finding]) -> Finding:
    return min(passes, key=lambda finding: (len(finding.assumptions), finding.room or 0))


def worst_of(findings: Sequence[Finding]) -> Finding:
    """The worst verdict with the least margin. A pass rests on the assumptions of all."""
    if len(findings) == 1:
        return findings[0]
    found = min(findings, key=lambda finding: (RANK[finding.verdict], finding.room or 0))
    if found.verdict is not Verdict.PASS:
        return found
    assumptions = (assumption for finding in findings for assumption in finding.assumptions)
    merged = tuple(dict.fromkeys(assumptions))
    return found if merged == found.assumptions else found._replace(assumptions=merged)
