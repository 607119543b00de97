"""Where the things of a room fall on its plan."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import product

from cctv_comply.rooms.model import Room

Point = tuple[float, float]
SEAT_WIDTH, SEAT_HEIGHT = 46, 32  # pixels, as are the others
_GAP = 3
_USUAL = 720  # of the room's longer side
_LARGEST = 4_000
_NARROWEST = 700
_MARGIN = 56
_MOST_STACKED = 4


class Layout:
    """The room from above, with the screen at the top. It grows until the seats stand clear."""

    def __init__(self, room: Room) -> None:
        screen = room.screen
        spots = [(float(seat.x), float(seat.z)) for seat in room.seats]
        # The projector stands on the screen's axis, so a tilt brings it closer in the plan.
        reach = float(room.projector.throw or 0) * math.cos(math.radians(screen.tilt))
        self.projector_z = -reach if screen.is_rear else reach
        half = float(screen.width / 2)
        xs = [-half, half, *(x for x, _ in spots)]
        zs = [0, self.projector_z, *(z for _, z in spots)]
        across, deep = max(xs) - min(xs), max(zs) - min(zs)
        self.scale = _scale(list(dict.fromkeys(spots)), max(across, deep))
        self.width = round(max(across * self.scale + 3 * _MARGIN, _NARROWEST))
        self._origin = (
            self.width / 2 - (min(xs) + across / 2) * self.scale,
            _MARGIN - min(zs) * self.scale,
        )
        self.seats = list(self._seats(spots))
        self.height = round(max(self.at(0, max(zs))[1], *(y for _, y in self.seats)) + _MARGIN)
        # Grid lines come at 1, 2 or 5 times a power of ten, and some 70 pixels apart or more.
        least = 70 / self.scale
        power = 10.0 ** math.floor(math.log10(least))
        self.step = next(n * power for n in (1, 2, 5, 10) if n * power >= least)

    def at(self, x: float, z: float) -> Point:
        return self._origin[0] + x * self.scale, self._origin[1] + z * self.scale

    def _seats(self, spots: Sequence[Point]) -> Iterator[Point]:
        """A seat right above another, as on a balcony, is drawn just behind it."""
        stacked: dict[Point, int] = {}
        for spot in spots:
            level = stacked[spot] = min(stacked.get(spot, -1) + 1, _MOST_STACKED)
            x, y = self.at(*spot)
            yield x, y + level * SEAT_HEIGHT

    def grid(self, axis: int) -> Iterator[tuple[float, float]]:
        """The lines across (0) or out (1), each in feet and in pixels."""
        origin, pixels = self._origin[axis], self.step * self.scale
        last = (self.width, self.height)[axis] - _MARGIN / 2
        for n in range(
            math.ceil((_MARGIN - 1 - origin) / pixels), int((last - origin) // pixels) + 1
        ):
            yield n * self.step, origin + n * pixels


def _scale(spots: Sequence[Point], extent: float) -> float:
    size = float(_USUAL)
    while size < _LARGEST and _crowded(spots, size / extent):
        size *= 1.2
    # Seats that stay on each other however large the plan are no reason to make it so.
    hopeless = size >= _LARGEST and len(spots) * SEAT_WIDTH * SEAT_HEIGHT < _USUAL**2 / 8
    return (_USUAL if hopeless else size) / extent


def _crowded(spots: Sequence[Point], scale: float) -> bool:
    cells: dict[tuple[int, int], Point] = {}  # a cell is one seat large, so it holds one at most
    for x, z in spots:
        u, v = x * scale / (SEAT_WIDTH + _GAP), z * scale / (SEAT_HEIGHT + _GAP)
        column, row = math.floor(u), math.floor(v)
        near = (cells.get((column + i, row + j)) for i, j in product((-1, 0, 1), repeat=2))
        if any(other and abs(other[0] - u) < 1 and abs(other[1] - v) < 1 for other in near):
            return True
        cells[column, row] = u, v
    return False
