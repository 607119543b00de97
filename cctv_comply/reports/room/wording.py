"""Phrases that the reports on a room share."""

from __future__ import annotations

from collections.abc import Callable

from cctv_comply.rooms.advice import ratio_text
from cctv_comply.rooms.guidance import room_guidance
from cctv_comply.rooms.model import Room
from cctv_comply.rooms.survey import DARK, Span, View, reaches
from cctv_comply.systems.amounts import shown

COLUMNS = ("Seat", "Brightness, fL", "Contrast", "")


def facts(room: Room) -> dict[str, str]:
    screen, projector = room.screen, room.projector
    of_screen = (
        f"{screen.type} ({screen.material.projection} projection)",
        f"{shown(screen.width)} × {shown(screen.height, 'ft')}",
        f"gain {shown(screen.gain)}",
        screen.reflectance is not None and f"reflectance {shown(screen.reflectance * 100)}%",
        screen.tilt and f"tilted {shown(abs(screen.tilt))}° {'down' if screen.tilt > 0 else 'up'}",
    )
    of_projector = (
        projector.item and projector.item.name,
        shown(projector.light_output, "lm"),
        projector.throw and f"throw {shown(projector.throw, 'ft')}",
    )
    return {
        "Screen": ", ".join(text for text in of_screen if isinstance(text, str)),
        "Projector": ", ".join(text for text in of_projector if isinstance(text, str)),
        "Room": f"{shown(room.ambient_light, 'fc')}, reflectance {shown(room.reflectance * 100)}%",
    }


def advice_title() -> str:
    return f"Advice from {room_guidance().source}, which changes no verdict"


def falls_short(view: View) -> bool:
    advised = room_guidance().contrast.worst_seat
    return view.contrast is not None and not reaches(view.contrast.least, advised)


def seat_row(view: View) -> tuple[str, str, str, str]:
    """The cells under COLUMNS. Each span runs from the screen's dimmest spot to its brightest."""
    if not (view.brightness and view.contrast):
        return view.seat.name, "unknown", "unknown", view.note or ""
    return (
        view.seat.name,
        _span(view.brightness, "{:,.1f}".format),
        "unlimited"
        if view.note == DARK and not falls_short(view)
        else _span(view.contrast, _ratio),
        f"below {room_guidance().contrast.worst_seat}:1" if falls_short(view) else "",
    )


def _ratio(contrast: float) -> str:
    return f"{ratio_text(contrast)}:1"


def _span(span: Span, show: Callable[[float], str]) -> str:
    return " to ".join(dict.fromkeys(map(show, span)))
