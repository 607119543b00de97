"""A table's merged cells, such as `Video` and `Audio`, that stand halfway down their rows."""

from __future__ import annotations

from itertools import takewhile

from cctv_comply.importing.labels import Labels
from cctv_comply.importing.lines import ALIGNED, Line
from cctv_comply.importing.splitting import is_section

_NARROWEST = 5  # characters of the groups' column; less is an indent


def with_groups_on_top(lines: list[Line], labels: Labels) -> list[Line]:
    """Put each group's name above its rows. Read as printed, it would claim the next group's."""
    first = next((i for i, line in enumerate(lines) if is_section(line.cells[0].text)), 0)
    if not first or lines[first].ruled:
        return lines
    edge = lines[first].cells[0].left + _NARROWEST
    above = list(takewhile(lambda line: line.cells[0].left > edge, reversed(lines[:first])))
    below = list(takewhile(lambda x: x.cells[0].left > edge or _is_group(x, edge), lines[first:]))
    starts = [
        [cell.left for line in part for cell in line.cells[:2] if labels.opens(cell.text)]
        for part in (above, below)
    ]
    if not all(starts) or abs(starts[0][0] - starts[1][0]) > ALIGNED:
        return lines
    start, end = first - len(above), first + len(below)
    return [*lines[:start], *_regrouped(lines[start:end], edge), *lines[end:]]


def _is_group(line: Line, edge: float) -> bool:
    return line.cells[0].left <= edge and len(line.cells[0].text.split()) <= 2


def _regrouped(table: list[Line], edge: float) -> list[Line]:
    rows: list[Line] = []
    names: list[tuple[Line, int]] = []  # each with its middle, in half rows
    for line in table:
        is_group = _is_group(line, edge)
        cells = line.cells[is_group:]
        if is_group:
            names.append((line._replace(cells=line.cells[:1]), 2 * len(rows) + bool(cells)))
        if cells:
            rows.append(line._replace(cells=cells))
    found: list[Line] = []
    start = 0
    for name, middle in names:
        end = middle - start
        if end <= start:
            return rows
        found += [name, *rows[start:end]]
        start = end
    # Where the count does not come out, no row is known to be of any group.
    return found if start == len(rows) else rows
