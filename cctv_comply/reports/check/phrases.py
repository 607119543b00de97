"""Sentences that several formats of `check` word alike."""

from __future__ import annotations

from cctv_comply.files.names import counted
from cctv_comply.files.problems import Problem
from cctv_comply.judging.results import CheckResult, Item, ItemVerdict
from cctv_comply.reports import wording
from cctv_comply.reports.check.base import Located, View
from cctv_comply.reports.safe_text import printable
from cctv_comply.runs.summary import Summary

KNOWN = "Already in the baseline."


def severity(result: CheckResult) -> str:
    """How grave a shortfall is, in the words of SARIF."""
    if result.level == "should":
        return "note"
    if result.standing is ItemVerdict.NON_COMPLIANT or result.verdict == "fail":
        return "error"
    return "warning"


def subject(item: Item, check: Located) -> str:
    """`Example Video MC-500 as monochrome/camera-i`, or a part of a system."""
    own = f"{check.owner.name} as {check.owner.class_name}"
    return f"{item.name}, part {check.component}: {own}" if check.component else own


def remarks(result: CheckResult) -> list[str]:
    """What a reader must know beside the verdict and its reason."""
    said = (
        result.assumptions and f"Assumed: {'; '.join(result.assumptions)}.",
        result.decision and f"Decision: {wording.decision_text(result.decision)}",
        result.in_baseline and KNOWN,
    )
    return [text for text in said if text]


def finding_lines(item: Item, check: Located) -> list[str]:
    """A check in full, for formats that show each one on its own."""
    result, cell = check.result, check.place.cell
    margin = f" (margin {result.margin})" if result.margin else ""
    standards = wording.standards(check.owner.equipment_class)
    lines = (
        f"{subject(item, check)}: {wording.check_verdict(result)}. {result.reason}",
        f"{standards}, {result.check.paragraph}: {result.check.requirement}",
        result.stated and f"Stated{f' in {cell}' if cell else ''}: {result.stated}{margin}",
        result.question and f"Ask: {result.question}",
        *remarks(result),
        result.finding.unconfirmed and wording.PROVISIONAL,
    )
    return [printable(line) for line in lines if line]


def provisional_line(item: Item) -> str:
    return printable(f"{item.name} as {item.class_name}: {item.verdict}. {wording.PROVISIONAL}")


def problem_line(problem: Problem) -> str:
    """The message with its cell and hint, for formats that give the file and line apart."""
    cell = f"{problem.place.cell}: " if problem.place.cell else ""
    hint = f" ({problem.hint})" if problem.hint else ""
    return printable(f"{cell}{problem.message}{hint}")


def unused_line(summary: Summary) -> str:
    return f"Unused keys and columns: {', '.join(summary.unused)}" if summary.unused else ""


def baseline_line(summary: Summary, view: View) -> str:
    if not view.has_baseline:
        return ""
    return f"Baseline: {counted(summary.known, 'shortfall')} known, {summary.new:,} new or changed"


def run_lines(summary: Summary, view: View) -> list[str]:
    """What holds for the whole run, apart from its counts and unused keys."""
    lines = [baseline_line(summary, view)]
    if summary.standards:
        lines.insert(0, f"Judged against {'; '.join(summary.standards)}")
    return [line for line in lines if line]


def hidden_assumptions(summary: Summary, view: View) -> str:
    if view.everything or not summary.assuming:
        return ""
    return (
        f"Assumptions were made for {counted(summary.assuming, 'item')}; --verbose lists them all"
    )
