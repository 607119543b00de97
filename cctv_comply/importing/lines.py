"""What every reader makes of a document: lines of cells that know where they stand."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from cctv_comply.files.problems import Problem

COLUMN = 10  # the width given to a column of a marked-up table
ALIGNED = 0.9  # edges closer than this are one edge


class Cell(NamedTuple):
    """A run of text. Its edges are in widths of a character."""

    text: str
    left: float
    right: float
    bulleted: bool = False


class Line(NamedTuple):
    cells: tuple[Cell, ...]
    page: int | None = None
    apart: bool = False  # from the line above, so it does not continue that
    heading: bool = False  # marked up as one
    ruled: bool = False  # a row of a marked-up table, whose cells are certain

    @property
    def text(self) -> str:
        return " ".join(cell.text for cell in self.cells)


@dataclass(slots=True)
class Text:
    """The lines that may hold specifications, and what the reader has to say."""

    lines: list[Line]
    warnings: list[Problem] = field(default_factory=list)
    recognized: frozenset[int] = frozenset()  # the pages that went through OCR
