"""A room from above, as SVG, and as a page that also holds the advice and the figures."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from textwrap import wrap
from typing import Any, NamedTuple

import jinja2

from cctv_comply.judging.results import Advice
from cctv_comply.reports.room import wording
from cctv_comply.reports.room.layout import SEAT_HEIGHT, SEAT_WIDTH, Layout
from cctv_comply.reports.safe_text import printable
from cctv_comply.reports.terminal import cells
from cctv_comply.rooms.advice import ratio_text
from cctv_comply.rooms.guidance import room_guidance
from cctv_comply.rooms.survey import Survey, View, reaches

_NAME_CELLS = 7  # that fit on a seat
_CHARACTER = 6.8  # pixels, at the size of a caption


class Band(NamedTuple):
    """A range of contrast. The colors differ in lightness too, for color-blind readers."""

    label: str
    fill: str
    ink: str


def _bands() -> tuple[Band, ...]:
    worst, best = room_guidance().contrast.worst_seat, room_guidance().contrast.best_seat
    return (
        Band(f"below {worst}:1", "#c8401e", "#ffffff"),
        Band(f"{worst}:1 to {best}:1", "#bfe3d6", "#12332b"),
        Band(f"{best}:1 or more", "#14594a", "#ffffff"),
        Band("no gain data", "#ffffff", "#555555"),
    )


def _band(view: View) -> int:
    if view.contrast is None:
        return -1
    advised = room_guidance().contrast
    return sum(reaches(view.contrast.least, n) for n in (advised.worst_seat, advised.best_seat))


def _short(name: str) -> str:
    if cells(name) <= _NAME_CELLS:
        return name
    name = name[:_NAME_CELLS]
    while cells(name) >= _NAME_CELLS:
        name = name[:-1]
    return f"{name}…"


def _label(view: View) -> str:
    if view.contrast is None:
        return "?"
    text = ratio_text(view.contrast.least)
    return f"{text}:1" if len(text) <= 4 else text if len(text) <= 6 else ">10⁵"


def _context(found: Survey, advice: Sequence[Advice]) -> dict[str, Any]:
    layout, bands, room = Layout(found.room), _bands(), found.room
    seats = [
        {
            "x": x,
            "y": y,
            "name": _short(view.seat.name),
            "label": _label(view),
            "band": bands[_band(view)],
            "row": wording.seat_row(view),
            "is_worst": view is found.worst and len(found.views) > 1,
        }
        for view, (x, y) in zip(found.views, layout.seats, strict=True)
    ]
    lines = [f"{label}: {text}" for label, text in wording.facts(room).items()]
    room_for = int((layout.width - 48) / _CHARACTER)
    return {
        "room": room,
        "layout": layout,
        "half": float(room.screen.width / 2),
        "seats": seats,
        "seat_width": SEAT_WIDTH,
        "seat_height": SEAT_HEIGHT,
        "bands": bands,
        "caption": [part for line in lines for part in wrap(line, room_for, max_lines=2)],
        "advice": advice,
        "advice_title": wording.advice_title(),
        "columns": wording.COLUMNS,
    }


def _finalize(value: Any) -> Any:
    return f"{value:.1f}" if isinstance(value, float) else printable(str(value))


@cache
def _templates() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        finalize=_finalize,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def room_svg(found: Survey, advice: Sequence[Advice]) -> str:
    return _templates().get_template("plan.svg.jinja").render(_context(found, advice))


def room_html(found: Survey, advice: Sequence[Advice]) -> str:
    return _templates().get_template("plan.html.jinja").render(_context(found, advice))
