"""A vendor's questions as text, as Markdown, and as forms to answer them on."""

from __future__ import annotations

import datetime
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import count

from cctv_comply.files.names import counted
from cctv_comply.judging.findings import Verdict
from cctv_comply.judging.results import CheckResult, Item
from cctv_comply.reports import wording
from cctv_comply.reports.labels import fact_text
from cctv_comply.reports.markdown_text import markdown_text
from cctv_comply.reports.terminal import Terminal
from cctv_comply.tenders.folder import OutputFolder, slugs
from cctv_comply.tenders.questions import Inquiry, open_checks

NONE_OPEN = "There are no open questions."
_INDENT = 7
_TEXT_COLUMN = 17


def _sections(inquiry: Inquiry) -> Iterator[tuple[str, list[CheckResult]]]:
    """A heading and the open checks, for each item and each part of a system."""
    for whole, item, checks in inquiry.sections():
        rules = item.equipment_class
        where = f"Line item {whole.line_item}, " if whole.line_item else ""
        name = item.name if item is whole else f"{item.name}, in {whole.name}"
        yield f"{where}{name}: {rules.title} ({wording.standards(rules)})", checks


def _facts(result: CheckResult) -> Iterator[tuple[str, str]]:
    check = result.check
    label = "required" if check.level == "shall" else "objective"
    yield label, f"{check.paragraph} {check.requirement}"
    if check.tailoring:
        yield "tailored", wording.tailoring_text(check)
    if result.stated:
        yield "stated", result.stated
    if result.verdict is Verdict.INCONCLUSIVE or result.claim:
        yield "why", result.reason


def _title(inquiry: Inquiry) -> str:
    return f"{counted(inquiry.count, 'question')} for {inquiry.vendor}"


def inquiry_text(inquiry: Inquiry, terminal: Terminal) -> str:
    blocks = [terminal.wrap(_title(inquiry), style="bold")]
    numbers = count(1)
    for heading, checks in _sections(inquiry):
        blocks.append(terminal.wrap(heading, 2, style="bold"))
        for result in checks:
            lead = f"{next(numbers)}. ".rjust(_INDENT)
            block = terminal.wrap(result.question or "", _INDENT, lead)
            for label, text in _facts(result):
                block += fact_text(label, text, terminal, _INDENT, _TEXT_COLUMN)
            blocks.append(block)
    return "\n".join(blocks)


def inquiry_markdown(inquiry: Inquiry, notes: Sequence[str] = ()) -> str:
    blocks = [f"# {markdown_text(_title(inquiry))}\n", *(f"{markdown_text(n)}\n" for n in notes)]
    numbers = count(1)
    for heading, checks in _sections(inquiry):
        blocks.append(f"## {markdown_text(heading)}\n")
        for result in checks:
            lead = f"{next(numbers)}. "
            block = f"{lead}{markdown_text(result.question or '')}\n"
            for label, text in _facts(result):
                block += f"{' ' * len(lead)}- {label.capitalize()}: {markdown_text(text)}\n"
            blocks.append(block)
    return "\n".join(blocks)


def answer_form(items: Sequence[Item], today: datetime.date) -> bytes:
    """The open rows of one product's items."""
    from cctv_comply.reports.blanks.form_xlsx import form_bytes

    first = items[0]
    return form_bytes(
        [item.equipment_class for item in items],
        today=today,
        vendor=first.vendor,
        model=first.datasheet.model,
        line_item=first.line_item,
        questions={c.id: c.question or "" for item in items for c in open_checks(item)},
    )


def write_inquiries(
    inquiries: Sequence[Inquiry],
    folder: OutputFolder,
    today: datetime.date,
    within: str = "",
    notes: Sequence[str] = (),
    advance: Callable[[int], None] = lambda _steps: None,
) -> None:
    """A folder for each vendor that has questions, which can be sent as it is."""
    homes = _file_names([inquiry.vendor for inquiry in inquiries])
    for inquiry, name in zip(inquiries, homes, strict=True):
        home = f"{within}/{name}" if within else name
        if inquiry.count:
            folder.write_report(f"{home}/questions.md", inquiry_markdown(inquiry, notes))
        forms = list(inquiry.forms())
        stems = _file_names([f"{items[0].line_item or ''} {items[0].model}" for items in forms])
        for items, stem in zip(forms, stems, strict=True):
            folder.write_blank(f"{home}/questions-{stem}.xlsx", answer_form(items, today))
        advance(len(inquiry.items))


def _file_names(names: Sequence[str]) -> list[str]:
    """A slug for each, also for names that are the same."""
    seen: Counter[str] = Counter()
    safe = slugs(names)
    found = []
    for name in names:
        seen[name] += 1
        found.append(safe[name] if seen[name] == 1 else f"{safe[name]}_{seen[name]}")
    return found
