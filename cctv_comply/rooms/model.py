"""A projection room, in feet, lumens, foot-candles and degrees."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from cctv_comply.judging.results import Item
from cctv_comply.rooms.fields import Points
from cctv_comply.rooms.guidance import Material, ProjectorClass, room_guidance


class Seat(NamedTuple):
    """A viewer's eyes, from the screen's center. The axes are the room's, whatever the tilt."""

    name: str
    x: Fraction  # across
    y: Fraction  # up
    z: Fraction  # out

    @property
    def distance_squared(self) -> Fraction:
        return self.x**2 + self.y**2 + self.z**2


@dataclass(frozen=True)
class Screen:
    type: str
    material: Material
    width: Fraction
    height: Fraction
    tilt: Fraction  # downward
    curve: Points
    gain: Fraction  # rated
    reflectance: Fraction | None  # of a rear screen's front

    @property
    def is_rear(self) -> bool:
        return self.material.projection == "rear"

    @property
    def diagonal_squared(self) -> Fraction:
        return self.width**2 + self.height**2


@dataclass(frozen=True)
class Projector:
    light_output: Fraction
    throw: Fraction | None  # a front screen needs none
    item: Item | None = None  # its datasheet, judged under the class that the room calls for


@dataclass(frozen=True)
class Room:
    source: str
    title: str
    screen: Screen
    projector: Projector
    ambient_light: Fraction
    reflectance: Fraction
    seats: tuple[Seat, ...]
    assumptions: tuple[str, ...] = ()

    @property
    def files(self) -> list[str]:
        item = self.projector.item
        return [self.source, item.source] if item else [self.source]


def class_called_for(screen: Screen, ambient_light: Fraction) -> tuple[ProjectorClass, bool]:
    """The projector's class, and whether the room fits its description."""
    classes = room_guidance().projector_classes
    is_small = screen.diagonal_squared <= classes.diagonal**2
    is_dim = ambient_light <= classes.ambient_light
    return classes.small if is_small and is_dim else classes.large, is_small == is_dim
