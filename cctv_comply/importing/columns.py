"""Putting a page's columns one after the other, without cutting a table in two."""

from __future__ import annotations

import re
from collections import Counter

from cctv_comply.importing.groups import with_groups_on_top
from cctv_comply.importing.labels import Labels
from cctv_comply.importing.lines import ALIGNED, Cell, Line

_MOST_COLUMNS = 4
_EDGES_TRIED = 12
_NARROWEST = 14  # characters; less is an indent
_PROSE = 32  # characters; a column of test conditions has shorter cells
_DIGIT = re.compile(r"\d")
_OWN_LABEL = re.compile(r"[^\W\d][^:\d]{2,40}: ?\S")


def in_reading_order(lines: list[Line], labels: Labels, depth: int = 1) -> list[Line]:
    if depth < _MOST_COLUMNS:
        margin = min((line.cells[0].left for line in lines), default=0)
        for edge in (edge for edge in _edges(lines) if edge > margin + _NARROWEST):
            left, right = _parted(lines, edge)
            if _is_gutter(lines, edge, left, right, labels):
                rest = in_reading_order(right, labels, depth + 1)
                return [*with_groups_on_top(left, labels), *rest]
    return with_groups_on_top(lines, labels)


def _edges(lines: list[Line]) -> list[float]:
    """Where several cells start, from the left."""
    starts = Counter(round(cell.left) for line in lines for cell in line.cells)
    return sorted(x - ALIGNED for x, count in starts.most_common(_EDGES_TRIED) if count > 1)


def _parted(lines: list[Line], edge: float) -> tuple[list[Line], list[Line]]:
    sides: tuple[list[Line], list[Line]] = [], []
    for line in lines:
        for is_right, side in enumerate(sides):
            if cells := tuple(cell for cell in line.cells if (cell.left >= edge) == is_right):
                side.append(line._replace(cells=cells, apart=line.apart or not side))
    return sides


def _is_gutter(
    lines: list[Line], edge: float, left: list[Line], right: list[Line], labels: Labels
) -> bool:
    crossing = sum(cell.left < edge < cell.right for line in lines for cell in line.cells)
    if len(left) < 2 or len(right) < 2 or crossing > max(1, len(right) / 4):
        return False
    if sum(_is_row(line, labels) for line in right) >= 2:
        # A few bare words at the left are the table's own groups: Video, Audio.
        return sum(bool(_DIGIT.search(x.text)) or len(x.text) > _PROSE for x in left) >= 2
    rows = sum(_is_row(line, labels) for line in left)
    if not rows or rows < sum(bool(labels.opens(line.cells[0].text)) for line in left) * 0.7:
        return False
    return sum(_stands_alone(line.cells) for line in right) > len(right) * 0.6


def _is_row(line: Line, labels: Labels) -> bool:
    """Whether a line has a known label and a value of its own."""
    first = line.cells[0].text
    has_value = _DIGIT.search(line.text) or _OWN_LABEL.match(first)
    return bool(has_value and labels.opens(first))


def _stands_alone(cells: tuple[Cell, ...]) -> bool:
    """Whether cells are prose or another table's row, and so no values of the rows beside them."""
    first = cells[0].text
    if _OWN_LABEL.match(first):
        return True
    return not _DIGIT.search(first) and (len(cells) > 1 or len(first) > _PROSE)
