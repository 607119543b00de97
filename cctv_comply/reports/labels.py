"""Text for the terminal in two columns: a label, and what it stands before."""

from __future__ import annotations

from collections.abc import Iterable

from cctv_comply.reports.terminal import STYLES, Terminal

Fact = tuple[str, str]  # a label and its text


def lead(label: str, style: str, terminal: Terminal, indent: int, column: int) -> str:
    """A label from `indent`, padded to the column where its text starts."""
    return " " * indent + terminal.paint(label, style) + " " * (column - indent - len(label))


def fact_text(
    label: str, text: str, terminal: Terminal, indent: int, column: int, style: str = ""
) -> str:
    """A text from `column`, behind a dim label."""
    return terminal.wrap(text, column, lead(label, "dim", terminal, indent, column), style)


def labelled(facts: Iterable[Fact], terminal: Terminal, indent: int = 2, width: int = 10) -> str:
    """Texts in a column, behind labels of this width. A label that is a verdict has its color."""
    column = indent + width
    return "".join(
        terminal.wrap(
            text, column, lead(label, label if label in STYLES else "dim", terminal, indent, column)
        )
        for label, text in facts
    )
