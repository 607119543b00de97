"""Words at positions on a page, to lines of cells."""

from __future__ import annotations

from itertools import pairwise
from statistics import median
from typing import NamedTuple

from cctv_comply.importing.lines import Cell, Line
from cctv_comply.importing.readers.cells import MOST_CELLS, split_cells

# All in heights of the text.
_SAME_LINE = 0.45
_CELL_GAP = 0.75
_APART = 2.1
_CHARACTER = 0.45


class Box(NamedTuple):
    """Some text and where it stands. `middle` grows down the page."""

    text: str
    left: float
    right: float
    middle: float
    height: float


def page_lines(boxes: list[Box], page: int) -> list[Line]:
    if not boxes:
        return []
    height = max(median(box.height for box in boxes), 0.1)
    rows: list[list[Box]] = []
    for box in sorted(boxes, key=lambda box: box.middle):
        if rows and box.middle - rows[-1][0].middle <= _SAME_LINE * min(height, box.height * 1.5):
            rows[-1].append(box)
        else:
            rows.append([box])
    lines, above = [], 0.0
    for row in rows:
        cells = [cell for run in _runs(row) for cell in _cells(run, height * _CHARACTER)]
        if cells:
            apart = row[0].middle - above > _APART * height
            lines.append(Line(tuple(cells[:MOST_CELLS]), page, apart))
        above = row[0].middle
    return lines


def _runs(row: list[Box]) -> list[list[Box]]:
    runs: list[list[Box]] = []
    for box in sorted(row, key=lambda box: box.left):
        last = runs[-1][-1] if runs else None
        if last and box.text == last.text and box.left - last.left < box.height * 0.15:
            continue  # printed twice, to look bold
        if last and box.left - last.right < _CELL_GAP * box.height:
            runs[-1].append(box)
        else:
            runs.append([box])
    return runs


def _cells(run: list[Box], character: float) -> list[Cell]:
    text = run[0].text
    for before, box in pairwise(run):
        text += box.text if box.left - before.right < box.height * 0.08 else f" {box.text}"
    left, right = run[0].left / character, run[-1].right / character
    return split_cells(text, left, (right - left) / len(text))
