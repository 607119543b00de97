"""A matrix as GitHub's Markdown."""

from __future__ import annotations

from collections.abc import Iterator

from cctv_comply.reports.markdown_text import markdown_row, markdown_text
from cctv_comply.reports.matrix.model import Cell, Line, Matrix, Table

_OFFERS_IN_A_TABLE = 6


def render(matrix: Matrix) -> bytes:
    blocks = [f"# {markdown_text(matrix.title)}", *map(_line, matrix.lead)]
    for table in matrix.banded(_OFFERS_IN_A_TABLE):
        verdict = f": {table.verdict.verdict}" if table.verdict else ""
        blocks += [f"## {markdown_text(table.title + verdict)}", *map(_line, table.lead)]
        blocks.append("\n".join(_table(table)))
    return ("\n\n".join(blocks) + "\n").encode()


def _table(table: Table) -> Iterator[str]:
    heads = (each.head for each in table.columns)
    yield markdown_row(
        markdown_text(": ".join(filter(None, (*(x.text for x in h.lines), h.verdict))))
        for h in heads
    )
    yield markdown_row("---" for _ in table.columns)
    yield from (markdown_row(map(_cell, row.cells)) for row in table.rows)


def _cell(content: Cell) -> str:
    verdict = [Line(content.verdict, "strong")] if content.verdict else []
    return "<br>".join(map(_line, (*verdict, *content.lines)))


def _line(each: Line) -> str:
    text = markdown_text(each.text.strip())
    return f"**{text}**" if text and each.style in ("strong", "alert") else text
