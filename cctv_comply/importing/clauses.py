"""Lines that run several rows together: `Resolution: 480 TVL; S/N: 48 dB`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise

from cctv_comply.importing import wording
from cctv_comply.importing.labels import Labels, is_one_of, is_port
from cctv_comply.importing.lines import Cell, Line
from cctv_comply.importing.pages import count_figures
from cctv_comply.importing.splitting import has_figure

_BREAK = re.compile(r"[,;] |  ")
_FIELD = re.compile(r"([^\W\d][^:,;]{1,40}?)(?::| - ) ?\S")  # any label, with its separator
_PIXELS = re.compile(r"\d{3} ?[x*] ?\d{3}")
_LONGEST_HEADING = 4  # words


def one_row_each(line: Line, labels: Labels) -> Iterator[Line]:
    text = "  ".join(cell.text for cell in line.cells)
    may_run_on = not (line.ruled or line.heading) and count_figures(text)
    starts = _starts(text, labels) if may_run_on else []
    if len(starts) < 2:
        yield line
        return
    left = line.cells[0].left
    for start, end in pairwise([*starts, len(text)]):
        parts = text[start:end].rstrip(",; ").split("  ")
        cells = (Cell(part, left, left + len(part), bulleted=True) for part in parts if part)
        yield line._replace(cells=tuple(cells), apart=True)


def _starts(text: str, labels: Labels) -> list[int]:
    """Where rows begin. What is not clearly a row stays with the figure before it."""
    breaks = [0, *(found.end() for found in _BREAK.finditer(wording.masked_brackets(text)))]
    # In "DG 1%, DP 1° typical" the last word may hold for both.
    if len(breaks) == 1 or (wording.TYPICAL_WORDS.search(text) and not _FIELD.match(text)):
        return []
    starts: list[int] = []
    above = ""
    for start, end in pairwise([*breaks, len(text)]):
        clause = text[start:end]
        if _is_row(clause, above, labels):
            starts.append(start)
            above = clause
        elif not starts and _governs(clause, labels, is_first=not start):
            return []
    return starts


def _is_row(clause: str, above: str, labels: Labels) -> bool:
    field = _FIELD.match(clause)
    if not field and _FIELD.match(above):  # "Sensitivity: 0.5 lx, S/N 30 dB" is one row
        return False
    if name := labels.opens(clause):
        is_condition = wording.words("also_conditions").fullmatch(clause[name.start : name.end])
        if is_condition and above and not _PIXELS.search(above):
            return False
        return bool(field) or has_figure(clause[name.end :])
    label = field[1] if field else ""
    facets = wording.facets_in(label)
    is_connector = is_port(label) and {"direction", "medium"} <= facets.keys()
    return is_connector or is_one_of(label, "model_labels")


def _governs(clause: str, labels: Labels, *, is_first: bool) -> bool:
    """Whether opening words may put a condition on all that follows, or make it another's."""
    head = clause.strip(" ,;")
    if wording.words("condition_headings").search(head):
        return True
    is_heading = len(head.split()) <= _LONGEST_HEADING or labels.opens(head)
    return is_first and bool(is_heading or wording.media_of(head) - {"video"})
