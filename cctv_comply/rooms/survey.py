"""What each seat of a room sees, and what would give the worst one enough contrast."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from cctv_comply.rooms.guidance import room_guidance
from cctv_comply.rooms.model import Room, Seat
from cctv_comply.rooms.optics import SLACK, Optics, Sight

DARK = "with no room light on the screen, only the projector limits the contrast"


class Span(NamedTuple):
    """Over the screen, from its dimmest spot to its brightest."""

    least: float
    most: float


class View(NamedTuple):
    """A seat beyond the gain data has no figures, and a note."""

    seat: Seat
    brightness: Span | None = None
    contrast: Span | None = None
    note: str | None = None


@dataclass(frozen=True)
class Survey:
    room: Room
    views: tuple[View, ...]
    worst: View | None  # of the seats with figures
    best: View | None
    # Either one alone brings the worst seat to the advised contrast. None where no amount would
    # matter: a dark room needs no lumens to speak of, and no light helps a seat that sees nothing.
    light_output_needed: float | None
    ambient_light_allowed: float | None

    @property
    def unknown(self) -> list[View]:
        return [view for view in self.views if view.contrast is None]


def reaches(contrast: float, ratio: int) -> bool:
    return contrast >= ratio - SLACK


def survey(room: Room) -> Survey:
    optics = Optics(room)
    views = tuple(_view(seat, optics) for seat in room.seats)
    known = [(view.brightness, view) for view in views if view.brightness]
    if not known:
        return Survey(room, views, None, None, None, None)
    (dimmest, _), worst = min(known, key=lambda pair: pair[0].least)
    _, best = max(known, key=lambda pair: pair[0].most)
    black_allowed = dimmest / (room_guidance().contrast.worst_seat - 1)
    lumens = light = None
    if dimmest and optics.black:
        lumens = float(room.projector.light_output) * optics.black / black_allowed
    if dimmest and optics.black_per_fc:
        light = black_allowed / optics.black_per_fc
    return Survey(room, views, worst, best, lumens, light)


def _view(seat: Seat, optics: Optics) -> View:
    sights = list(optics.sights(seat))
    levels = [level for level in map(optics.brightness, sights) if level is not None]
    if len(levels) < len(sights):
        return View(seat, note=_beyond(sights, optics))
    brightness = Span(min(levels), max(levels))
    contrast = Span(*map(optics.contrast, brightness))
    return View(seat, brightness, contrast, DARK if math.isinf(contrast.most) else None)


def _beyond(sights: list[Sight], optics: Optics) -> str:
    angles, by = [sight.angle for sight in sights], optics.screen.material.by
    steepest = max(sight.up_or_down for sight in sights)
    if max(angles) > optics.angles[-1] + SLACK:
        why = f"the {by} reaches {max(angles):.1f}°, and the data end at {optics.angles[-1]:g}°"
    elif steepest > optics.up_and_down + SLACK:
        why = (
            f"the angle up or down reaches {steepest:.1f}°, "
            f"and the data end at {optics.up_and_down:g}°"
        )
    else:
        why = f"the {by} falls to {min(angles):.1f}°, and the data start at {optics.angles[0]:g}°"
    return f"beyond the screen's gain data: {why}"
