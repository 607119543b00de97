"""One item as text: its verdict first, then paragraph by paragraph."""

from __future__ import annotations

from collections.abc import Iterator

from cctv_comply.files.problems import Place
from cctv_comply.judging.findings import SHORTFALLS, Verdict
from cctv_comply.judging.results import CheckResult, Item, ParagraphResult
from cctv_comply.reports import labels, wording
from cctv_comply.reports.system_text import (
    VERDICT_COLUMN,
    advice_text,
    distinct_parts,
    tree_text,
    verdict_lead,
)
from cctv_comply.reports.terminal import Terminal
from cctv_comply.runs.finding import TABLES

_LABEL_WIDTH = 10
_TEXT_COLUMN = VERDICT_COLUMN + _LABEL_WIDTH
_HEADER_LINES = 5  # of comments, before a file's first datasheet
_SHORT_LABELS = {Verdict.DESIGN_OBJECTIVE: "objective", Verdict.NOT_APPLICABLE: "n/a"}


def item_text(item: Item, terminal: Terminal, *, everything: bool = True) -> str:
    """Without `everything`, only the checks that fall short. A system's parts follow it."""
    sections = [_section(item, terminal, everything)]
    for role, inner in distinct_parts(item):
        if everything or _has_news(inner):
            sections.append(_section(inner, terminal, everything, role))
    return "\n".join(sections)


def _has_news(item: Item) -> bool:
    return any(c.falls_short for c in item.checks()) or any(a.status != "ok" for a in item.advice)


def _section(item: Item, terminal: Terminal, everything: bool, role: str = "") -> str:
    blocks = [_heading(item, terminal, role)]
    if item.parts and not role:
        blocks.append(tree_text(item, terminal))
    shown = [c for c in item.checks() if everything or c.falls_short]
    for paragraph in item.paragraphs:
        checks = [c for c in paragraph.checks if everything or c.falls_short]
        if checks:
            blocks.append(_paragraph(paragraph, checks, terminal))
    if assumed := wording.assumptions(shown):
        lines = (
            terminal.wrap(f"{a} ({', '.join(where)})", 4, "  - ") for a, where in assumed.items()
        )
        blocks.append(terminal.paint("Assumptions", "bold") + "\n" + "".join(lines))
    if advice := [a for a in item.advice if everything or a.status != "ok"]:
        blocks.append(advice_text(advice, terminal))
    return "\n".join(blocks)


def _heading(item: Item, terminal: Terminal, role: str) -> str:
    verdict, sheet, rules = item.verdict, item.datasheet, item.equipment_class
    lead = verdict_lead(verdict.upper(), verdict, terminal)
    where = _where(sheet.place)
    where = f"{where}, from {sheet.citation}" if sheet.citation else where
    lines = [
        terminal.wrap(item.name, VERDICT_COLUMN, lead, "bold"),
        terminal.wrap(f"{rules.name}: {rules.title}", VERDICT_COLUMN),
        terminal.wrap(
            f"{wording.standards(rules)}, {wording.paragraph_counts(item)}", VERDICT_COLUMN
        ),
        terminal.wrap(where, VERDICT_COLUMN, style="dim"),
    ]
    if role:
        lines.insert(1, terminal.wrap(role, VERDICT_COLUMN))
    if item.provisional:
        lines.insert(1, terminal.wrap(wording.PROVISIONAL, VERDICT_COLUMN, style="warning"))
    return "".join(lines)


def _where(place: Place) -> str:
    """The file, and the row or line where that is needed to find the product among others."""
    source = place.source or ""
    among_others = source.lower().endswith(TABLES) or (place.line or 0) > _HEADER_LINES
    return wording.place_text(place) if among_others else source


def _label(verdict: Verdict) -> str:
    return _SHORT_LABELS.get(verdict) or wording.verdict_words(verdict)


def _paragraph(paragraph: ParagraphResult, checks: list[CheckResult], terminal: Terminal) -> str:
    verdict = paragraph.verdict
    # Capitals make a shortfall stand out where there is no color.
    word = _label(verdict).upper() if verdict in SHORTFALLS else _label(verdict)
    title = f"{paragraph.paragraph}  {paragraph.title}"
    lines = [terminal.wrap(title, VERDICT_COLUMN, verdict_lead(word, verdict, terminal), "bold")]
    alone = len(paragraph.checks) == 1
    for check in checks:
        lead = " " * VERDICT_COLUMN
        if not alone:
            lead = verdict_lead(_label(check.verdict), check.verdict, terminal, indent=2)
        for label, text in _facts(check, paragraph, alone):
            labelled = lead + labels.lead(label, "dim", terminal, 0, _LABEL_WIDTH)
            lines.append(terminal.wrap(text, _TEXT_COLUMN, labelled))
            lead = " " * VERDICT_COLUMN
    ruling = paragraph.rule.ruling
    if ruling and verdict in (Verdict.FAIL, Verdict.INCONCLUSIVE):
        lines.append(
            labels.fact_text("reading", ruling, terminal, VERDICT_COLUMN, _TEXT_COLUMN, "dim")
        )
    return "".join(lines)


def _facts(
    result: CheckResult, paragraph: ParagraphResult, alone: bool
) -> Iterator[tuple[str, str]]:
    check, finding = result.check, result.finding
    says_it = alone and check.parameter.title.casefold() in paragraph.title.casefold()
    yield (
        "required" if check.level == "shall" else "objective",
        check.required if says_it else check.requirement,
    )
    if check.tailoring:
        yield "tailored", wording.tailoring_text(check)
    if result.stated:
        yield (
            "stated",
            f"{result.stated}  (margin {result.margin})" if result.margin else result.stated,
        )
    if cited := wording.evidence(result.entries):
        yield "evidence", cited
    derived = finding.statement is not None and finding.statement.derived
    if result.verdict is not Verdict.PASS or derived or not result.stated:
        yield "why", result.reason
    if result.question:
        yield "ask", result.question
    if result.decision:
        yield "decision", wording.decision_text(result.decision)
    if result.in_baseline:
        yield "baseline", "already known"
