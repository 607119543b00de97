"""Cutting text into cells, for all the readers."""

from __future__ import annotations

import re
from collections.abc import Iterable

from cctv_comply.files import limits
from cctv_comply.files.problems import Place, refusal
from cctv_comply.importing.lines import COLUMN, Cell, Line
from cctv_comply.importing.symbols import repaired

MOST_CELLS = 64  # in a row
LONGEST_LINE = 2_000  # twice the longest value, so what is cut short is never taken as one

_GAP = re.compile(r"(?: ?[.·…_]){4,} *| ?\.{2,3} +| ?…+ *| {2,}|\t+| \| ")
_BULLET = re.compile(
    r"\s*(?:[•■●▪◆◇□○►▶·※√✓\uf0a7\uf0b7\uf06e]|\*(?=\s)|[+–-](?=\s+[^\W\d])|"
    r"(?:\d{1,2}|[a-gA-G])[.)](?=\s)|\(\d{1,2}\)(?=\s*[A-Z])|\d{1,2}(?:[.)](?=[A-Z][a-z/])|、))\s*"
)


class Tally:
    """Counts the cells of a document as they are read."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.cells = 0

    def counted(self, lines: Iterable[Line]) -> list[Line]:
        kept = []
        for line in lines:
            self.add(len(line.cells))
            kept.append(line)
        return kept

    def add(self, cells: int) -> None:
        self.cells += cells
        if self.cells > (most := limits.DOCUMENT_CELLS):
            message = f"the document has more lines and cells than the limit of {most:,}"
            hint = "save its specifications as a file of their own"
            raise refusal(message, Place(self.source), hint)


def limit_tags(count: int, source: str) -> None:
    """Checked before parsing, since a parsed tag takes far more memory than its text."""
    if count > limits.DOCUMENT_TAGS:
        message = f"the document has more tags than the limit of {limits.DOCUMENT_TAGS:,}"
        raise refusal(message, Place(source))


def split_cells(text: str, left: float = 0, width: float = 1) -> list[Cell]:
    """Cells end at leaders and at wide gaps. `width` is that of one character."""
    text = text[:LONGEST_LINE].rstrip()
    bullet = _BULLET.match(text)
    start = bullet.end() if bullet else len(text) - len(text.lstrip())
    indent = len(text) - len(text.lstrip())
    cells: list[Cell] = []
    for end, following in [*(gap.span() for gap in _GAP.finditer(text, start)), (len(text), 0)]:
        if content := repaired(text[start:end]):
            edge = start if cells else indent
            cells.append(Cell(content, left + edge * width, left + end * width, bool(bullet)))
        start = following
    return cells[:MOST_CELLS]


def table_row(texts: Iterable[tuple[str, int]]) -> list[Line]:
    """A row of a marked-up table, from its cells' texts and how many columns each spans."""
    cells, column = [], 0
    for text, span in texts:
        parts = (repaired(part) for part in text[:LONGEST_LINE].splitlines())
        if content := "\n".join(filter(None, parts)):
            cells.append(Cell(content, column * COLUMN, (column + span) * COLUMN - 1))
        column += span
    return [Line(tuple(cells[:MOST_CELLS]), ruled=True)] if cells else []


def paragraph(text: str, indent: int = 0, *, heading: bool = False) -> list[Line]:
    """The lines of a marked-up paragraph."""
    rows = (split_cells(part, indent) for part in text.splitlines())
    return [Line(tuple(cells), heading=heading) for cells in rows if cells]
