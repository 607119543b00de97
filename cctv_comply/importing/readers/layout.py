"""Words at positions on a page, to lines of cells."""

from __future__ import annotations

import math
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from cctv_comply.importing.lines import ALIGNED, Cell, Line
from cctv_comply.importing.readers.cells import MOST_CELLS, split_cells

# All in heights of the text.
_SAME_LINE = 0.45
_CELL_GAP = 0.75
_APART = 2.1
_CHARACTER = 0.45

_PADDED = 1.2  # the least gap between a table's rows, in gaps between the lines of a cell
_MOST_RAISED = 4  # lines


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
    lines: list[Line] = []
    gaps: list[float] = []
    above = 0.0
    for row in rows:
        cells = [cell for run in _runs(row) for cell in _cells(run, height * _CHARACTER)]
        if cells:
            gaps.append((row[0].middle - above) / height if lines else math.inf)
            lines.append(Line(tuple(cells[:MOST_CELLS]), page, gaps[-1] > _APART))
        above = row[0].middle
    return _with_labels_on_top(lines, gaps)


def _with_labels_on_top(lines: list[Line], gaps: list[float]) -> list[Line]:
    """Raise a label that stands halfway down its wrapped value to the value's first line."""
    found = list(lines)
    for index, (line, below) in enumerate(pairwise(lines)):
        edge = below.cells[0].left
        label = tuple(cell for cell in line.cells if cell.right < edge)
        top = index
        while label and top and index - top < _MOST_RAISED and _starts_at(found[top - 1], edge):
            top -= 1
            if gaps[top] > _PADDED * max(gaps[top + 1 : index + 2]):  # a table row begins here
                found[top] = found[top]._replace(cells=(*label, *found[top].cells))
                found[index] = line._replace(cells=line.cells[len(label) :])
                break
    return [line for line in found if line.cells]


def _starts_at(line: Line, edge: float) -> bool:
    return bool(line.cells) and abs(line.cells[0].left - edge) < ALIGNED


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
