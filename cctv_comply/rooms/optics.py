"""The brightness and contrast of a screen, from a point in the room."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Iterator
from typing import NamedTuple

from cctv_comply.rooms.model import Room, Screen, Seat

Vector = tuple[float, float, float]  # along the screen's width, its height and its axis
SLACK = 1e-9  # what trigonometry in floats may be off by


class Sight(NamedTuple):
    """One viewer's line to one spot on the screen, in degrees."""

    angle: float  # the one that the screen's gain depends on
    projection_angle: float = 0
    up_or_down: float = 0


def facing(screen: Screen, seat: Seat) -> Vector:
    """The seat in the screen's own axes. It is in front if the last one is above zero."""
    tilt, y, z = math.radians(screen.tilt), float(seat.y), float(seat.z)
    sin, cos = math.sin(tilt), math.cos(tilt)
    return float(seat.x), y * cos + z * sin, z * cos - y * sin


def _between(a: Vector, b: Vector) -> float:
    """By the cross product, since an arc cosine loses the small angles."""
    cross = (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])
    dot = a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
    return math.degrees(math.atan2(math.hypot(*cross), dot))


class Optics:
    def __init__(self, room: Room) -> None:
        screen = self.screen = room.screen
        self.angles = [float(angle) for angle, _ in screen.curve]
        self.gains = [float(gain) for _, gain in screen.curve]
        self.half = float(screen.width / 2), float(screen.height / 2)
        self.throw = float(room.projector.throw or 0)
        self.at_unit_gain = float(room.projector.light_output / (screen.width * screen.height))
        returned = screen.gain if screen.reflectance is None else screen.reflectance
        # The brightness of black for each foot-candle in the room, and as the room is lit.
        self.black_per_fc = float(room.reflectance * returned)
        self.black = float(room.ambient_light) * self.black_per_fc
        limit = screen.material.up_and_down
        self.up_and_down = math.inf if limit is None else float(limit)

    def sights(self, seat: Seat) -> Iterator[Sight]:
        """To the center, the edge midpoints, the corners, and the hot spot if there is one."""
        eye = facing(self.screen, seat)
        width, height = self.half
        spots = [(x, y) for x in (-width, 0.0, width) for y in (-height, 0.0, height)]
        # The hot spot is where the angle is zero: on the way to the projector, or straight ahead.
        share = self.throw / (self.throw + eye[2]) if self.screen.is_rear else 1
        hot = eye[0] * share, eye[1] * share
        if abs(hot[0]) <= width and abs(hot[1]) <= height:
            spots.append(hot)
        return (self._sight(eye, *spot) for spot in spots)

    def _sight(self, eye: Vector, x: float, y: float) -> Sight:
        view = eye[0] - x, eye[1] - y, eye[2]
        axis = 0.0, 0.0, 1.0
        ray = (x, y, self.throw) if self.screen.is_rear else axis
        if self.screen.material.by == "angle across":
            angle = _between((view[0], 0, view[2]), axis)
        else:
            angle = _between(view, ray if self.screen.material.by == "bend angle" else axis)
        return Sight(angle, _between(ray, axis), _between((0, view[1], view[2]), axis))

    def gain(self, sight: Sight) -> float | None:
        """Between the points of the curve, and never beyond them."""
        angles, gains = self.angles, self.gains
        if not angles[0] - SLACK <= sight.angle <= angles[-1] + SLACK:
            return None
        if sight.up_or_down > self.up_and_down + SLACK:
            return None
        upper = min(max(bisect_left(angles, sight.angle), 1), len(angles) - 1)
        span = angles[upper] - angles[upper - 1]
        share = min(max((sight.angle - angles[upper - 1]) / span, 0), 1) if span else 1
        return gains[upper - 1] * (1 - share) + gains[upper] * share

    def brightness(self, sight: Sight) -> float | None:
        """Of the projector's light alone, in foot-lamberts."""
        gain = self.gain(sight)
        falloff = math.cos(math.radians(sight.projection_angle)) ** 2
        return None if gain is None else self.at_unit_gain * gain * falloff

    def contrast(self, brightness: float) -> float:
        """Infinite in a dark room, where the projector's own contrast is the only limit."""
        if not brightness:
            return 1
        return brightness / self.black + 1 if self.black else math.inf
