"""Phrases that every report words alike."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

from cctv_comply.datasheets.model import Entry
from cctv_comply.files.names import counted
from cctv_comply.files.problems import Place, Problem
from cctv_comply.judging.findings import Verdict
from cctv_comply.judging.results import CheckResult, Decision, Item, ItemVerdict
from cctv_comply.runs.summary import Summary
from cctv_comply.standards.model import Check, EquipmentClass

NOT_JUDGED = "not judged"
PROVISIONAL = "The verdict is provisional: imported values are not confirmed."


def verdict_words(verdict: Verdict) -> str:
    return verdict.replace("-", " ")


def item_verdict(item: Item) -> str:
    return f"{item.verdict} (provisional)" if item.provisional else str(item.verdict)


def standards(equipment_class: EquipmentClass) -> str:
    """The standards that a class draws on, each with the part of it that is covered."""
    return " and ".join(pack.label for pack in equipment_class.packs)


def check_tally(verdicts: Iterable[Verdict]) -> str:
    """`1 fail, 8 pass`, the worst first."""
    counts = Counter(verdicts)
    return ", ".join(f"{counts[v]:,} {verdict_words(v)}" for v in Verdict if counts[v])


def item_counts(counts: Mapping[Any, int], noun: str) -> str:
    """`3 offers: 1 non-compliant, 2 compliant`. `counts` are by ItemVerdict, or None for none."""
    parts = [f"{counts[v]:,} {v or NOT_JUDGED}" for v in (*ItemVerdict, None) if counts.get(v)]
    return counted(sum(counts.values()), noun) + (f": {', '.join(parts)}" if parts else "")


def error_count(problems: Iterable[Problem]) -> str:
    """`2 errors`, or nothing."""
    errors = sum(problem.severity == "error" for problem in problems)
    return counted(errors, "error") if errors else ""


def paragraph_counts(item: Item) -> str:
    """`9 paragraphs: 1 fail, 8 pass`."""
    tally = check_tally(paragraph.verdict for paragraph in item.paragraphs)
    text = f"{counted(len(item.paragraphs), 'paragraph')}: {tally}"
    declared = sum(check.finding.declared for check in item.checks())
    return f"{text}; {counted(declared, 'check')} met by declaration" if declared else text


def run_counts(summary: Summary) -> str:
    """`3 items: 1 non-compliant, 2 compliant; 1 error`."""
    text = item_counts(summary.verdicts, "item")
    extras = [f"{summary.provisional:,} provisional"] if summary.provisional else []
    tallies = ((summary.errors, "error"), (summary.warnings, "warning"))
    return "; ".join([text, *extras, *(counted(n, noun) for n, noun in tallies if n)])


def assumptions(checks: Iterable[CheckResult]) -> dict[str, list[str]]:
    """Each assumption once, with the paragraphs that rest on it."""
    found: dict[str, dict[str, None]] = {}
    for check in checks:
        for assumption in check.assumptions:
            found.setdefault(assumption, {})[check.check.paragraph] = None
    return {assumption: list(paragraphs) for assumption, paragraphs in found.items()}


def decision_text(decision: Decision) -> str:
    terms = (("by", decision.by), ("on", decision.date), ("through", decision.expires))
    who = "".join(f" {word} {value}" for word, value in terms if value)
    return f"{decision.kind}{who}: {decision.reason}"


def tailoring_text(check: Check) -> str:
    """How the buyer changed a check, beside the standard's own limit."""
    if check.tailoring is None:
        return ""
    action, reason, original = check.tailoring
    return f"{action} (the standard: {original}): {reason}" if original else f"{action}: {reason}"


def evidence(entries: Iterable[Entry]) -> str:
    """The pages, quotes and notes that came with some values."""
    parts = (
        part
        for entry in entries
        for part in (
            entry.page and f"p. {entry.page}",
            entry.quote and f'"{entry.quote}"',
            entry.note,
        )
    )
    return ", ".join(dict.fromkeys(filter(None, parts)))


def misses_objective(result: CheckResult) -> bool:
    return result.level == "should" and result.falls_short


def check_verdict(result: CheckResult) -> str:
    """`fail`, or `fail (design objective)` where that decides nothing."""
    words = verdict_words(result.verdict)
    return f"{words} (design objective)" if misses_objective(result) else words


def claim_text(result: CheckResult) -> str:
    """What the vendor claimed on a form, and what became of it."""
    if result.claim is None:
        return ""
    claim = result.claim.kind.replace("-", " ").capitalize()
    if result.finding.contradicts_claim:
        return f"{claim}, contradicted by the value"
    return f"{claim}, taken as a declaration" if result.finding.declared else claim


def place_text(place: Place) -> str:
    """`camera.yaml, line 8`, or `form.xlsx, Form!D7`."""
    within = place.cell or (place.line and f"line {place.line}")
    return ", ".join(filter(None, (place.source, within or None)))
