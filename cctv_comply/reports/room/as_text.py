"""A room for the terminal: the advice first, then seat by seat."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from cctv_comply.judging.results import Advice
from cctv_comply.reports.labels import fact_text
from cctv_comply.reports.room import wording
from cctv_comply.reports.safe_text import printable
from cctv_comply.reports.system_text import remark_text
from cctv_comply.reports.terminal import Terminal, cells
from cctv_comply.rooms.survey import Survey

_TEXT_COLUMN = 16
_WIDEST_CELL = 24  # a longer name pushes only its own row
_NARROWEST_NOTE = 30


def room_text(found: Survey, advice: Sequence[Advice], terminal: Terminal) -> str:
    room = found.room
    heading = [terminal.wrap(room.title, style="bold")]
    for label, text in wording.facts(room).items():
        heading.append(fact_text(label, text, terminal, 2, _TEXT_COLUMN))
    remarks = [terminal.wrap(wording.advice_title(), style="bold")]
    remarks += (
        remark_text(a._replace(topic=f"{a.topic} ({a.subject})"), terminal, 2) for a in advice
    )
    blocks = [heading, remarks, list(_table(found, terminal))]
    if room.assumptions:
        assumed = (terminal.wrap(text, 4, "  - ") for text in room.assumptions)
        blocks.append([terminal.wrap("Assumptions", style="bold"), *assumed])
    return "\n".join(map("".join, blocks))


def _table(found: Survey, terminal: Terminal) -> Iterator[str]:
    rows = [wording.COLUMNS, *(tuple(map(printable, wording.seat_row(v))) for v in found.views)]
    widths = [min(max(cells(row[i]) for row in rows), _WIDEST_CELL) for i in range(3)]
    styles = ["", *("warning" if wording.falls_short(v) else "unknown" for v in found.views)]
    for (*figures, note), style in zip(rows, styles, strict=True):
        padded = (text + " " * (w - cells(text)) for text, w in zip(figures, widths, strict=True))
        line = "   ".join(padded) + "   "
        if not note:
            yield (line.rstrip() if style else terminal.paint(line.rstrip(), "bold")) + "\n"
        elif terminal.width - cells(line) >= min(len(note), _NARROWEST_NOTE):
            yield terminal.wrap(note, cells(line), line, style)
        else:
            yield line.rstrip() + "\n" + terminal.wrap(note, 4, style=style)
