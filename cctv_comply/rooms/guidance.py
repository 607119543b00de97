"""What the standard advises for a projection room, from `rules/advice/rooms.yaml`."""

from __future__ import annotations

from fractions import Fraction
from functools import cache
from typing import Literal

from cctv_comply.files.models import Model
from cctv_comply.rooms.fields import Angle, Curve, Light, Number
from cctv_comply.systems.amounts import Flag, Length, Percent
from cctv_comply.systems.guidance import read_guidance


class Material(Model):
    projection: Literal["front", "rear"]
    by: Literal["viewing angle", "bend angle", "angle across"]
    curve: Curve | None = None
    scales: Flag = False
    up_and_down: Angle | None = None
    reflectance: Percent | None = None


class ProjectorClass(Model):
    title: str
    name: str


class ProjectorClasses(Model):
    paragraph: str
    diagonal: Length
    ambient_light: Light
    small: ProjectorClass
    large: ProjectorClass


class WidthAdvice(Model):
    paragraph: str
    distance_over_width: Number


class ContrastAdvice(Model):
    paragraph: str
    worst_seat: int
    best_seat: int


class RoomGuidance(Model):
    source: str
    aspect_ratio: str
    width: WidthAdvice
    contrast: ContrastAdvice
    room_reflectance: Percent
    projector_classes: ProjectorClasses
    screens: dict[str, Material]

    def height_for(self, width: Fraction) -> Fraction:
        across, up = map(int, self.aspect_ratio.split(":"))
        return width * up / across


@cache
def room_guidance() -> RoomGuidance:
    return read_guidance(RoomGuidance, "rooms")
