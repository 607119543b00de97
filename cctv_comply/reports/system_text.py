"""A system's tree of parts, and engineering advice, as text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import groupby

from cctv_comply.files.names import listed
from cctv_comply.judging.results import Advice, Item
from cctv_comply.reports import labels
from cctv_comply.reports.terminal import Terminal

VERDICT_COLUMN = 16
_NAMED = 5  # uses of one product


def verdict_lead(word: str, style: str, terminal: Terminal, indent: int = 0) -> str:
    """A verdict, padded to the column where its subject starts."""
    return labels.lead(word, style, terminal, indent, VERDICT_COLUMN)


def tree_text(system: Item, terminal: Terminal) -> str:
    title = terminal.paint("Parts", "bold") + "\n"
    return title + "".join(_branches(system, "", terminal))


def _branches(system: Item, stem: str, terminal: Terminal) -> Iterator[str]:
    rows: list[tuple[str, Item | None]] = []
    for part in system.parts:
        label = f"{part.quantity:,} × {part.name}"
        rows += [(f"{label}: {i.name}, {i.class_name}", i) for i in part.items] or [(label, None)]
    for number, (text, item) in enumerate(rows, 1):
        fork, below = ("└─ ", "   ") if number == len(rows) else ("├─ ", "│  ")
        word, style = (item.verdict.upper(), str(item.verdict)) if item else ("NOT JUDGED", "error")
        indent = VERDICT_COLUMN + len(stem + fork)
        lead = verdict_lead(word, style, terminal, 2) + stem + fork
        first, *rest = terminal.wrap(text, indent, lead).splitlines(keepends=True)
        yield first
        yield from (" " * VERDICT_COLUMN + stem + below + line[indent:] for line in rest)
        if item:
            yield from _branches(item, stem + below, terminal)


def distinct_parts(system: Item) -> Iterator[tuple[str, Item]]:
    """Each product among the parts once, at any depth, with the names that it goes by."""
    found: dict[int, tuple[Item, list[str]]] = {}

    def visit(outer: Item, path: str) -> None:
        for part in outer.parts:
            for item in part.items:
                found.setdefault(id(item), (item, []))[1].append(path + part.name)
                visit(item, f"{path}{part.name} / ")

    visit(system, "")
    for item, names in found.values():
        more = [f"{len(names) - _NAMED:,} more"] if len(names) > _NAMED else []
        yield f"part of {system.name}, as {listed(names[:_NAMED] + more)}", item


def advice_text(advice: Iterable[Advice], terminal: Terminal) -> str:
    lines = [terminal.wrap("Engineering advice, which changes no verdict", style="bold")]
    for subject, remarks in groupby(advice, lambda each: each.subject):
        lines.append(terminal.wrap(subject, 2, style="bold"))
        lines += (remark_text(remark, terminal, 4) for remark in remarks)
    return "".join(lines)


def remark_text(advice: Advice, terminal: Terminal, indent: int) -> str:
    # Capitals make a warning stand out where there is no color.
    word = advice.status.upper() if advice.status == "warning" else advice.status
    lead = verdict_lead(word, advice.status, terminal, indent)
    return terminal.wrap(f"{advice.topic}: {advice.message}", VERDICT_COLUMN, lead)
