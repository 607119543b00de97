"""Every class and its checks, as Markdown."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from cctv_comply.reports import wording
from cctv_comply.reports.markdown_text import markdown_row, markdown_text
from cctv_comply.reports.rules.listing import by_kind
from cctv_comply.reports.rules.terms import terms
from cctv_comply.standards.model import Check, EquipmentClass
from cctv_comply.standards.topics import Standard

_INTRODUCTION = """# Rule reference

Each class with all that it inherits. A "should" is a design objective, and never fails an item.
`cctv-comply explain` takes any check, parameter or class on this page, and says how it is judged.

`cctv-comply rules list --format markdown` generates this page from the rules."""


def reference(standards: Iterable[Standard]) -> str:
    blocks = [_INTRODUCTION]
    for standard in standards:
        pack, classes = standard.pack, by_kind(standard)
        blocks += [f"## {_text(pack.label)}", _text(f"Pack {pack.id} {pack.version}. {pack.title}")]
        rows = ((f"[{_text(c.name)}](#{_anchor(c.name)})", _text(c.title)) for c in classes)
        blocks += [_table(("Class", "Title"), rows)] if classes else []
        blocks += (block for found in classes for block in _class(found))
    return "\n\n".join(blocks) + "\n"


def _class(rules: EquipmentClass) -> Iterator[str]:
    yield f"### {_text(rules.name)}"
    yield _text(f"{rules.title}. {wording.standards(rules)}.")
    yield _table(("Check", "Level", "Requirement", "Terms"), map(_row, rules.checks()))
    notes = [
        f"- {label} of {_text(paragraph.number)}: {_text(text)}"
        for paragraph in rules.paragraphs
        for label, text in (("Reading", paragraph.ruling), ("Method", paragraph.method))
        if text
    ]
    if notes:
        yield "\n".join(notes)


def _row(check: Check) -> Iterable[str]:
    return map(_text, (check.id, check.level, check.requirement, " ".join(terms(check))))


def _table(header: tuple[str, ...], rows: Iterable[Iterable[str]]) -> str:
    return "\n".join(map(markdown_row, (header, ["---"] * len(header), *rows)))


def _text(text: str) -> str:
    """The page is read as plain text too, where `&lt; 1%` would hide a limit."""
    return markdown_text(text).replace("&lt;", r"\<").replace("&gt;", r"\>").strip()


def _anchor(name: str) -> str:
    return re.sub(r"[^\w-]", "", name.lower())
