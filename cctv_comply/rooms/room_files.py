"""A room's file, to a room."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from typing import Any

from pydantic import field_validator

from cctv_comply.files import limits
from cctv_comply.files.models import Model, locate, validate
from cctv_comply.files.names import fold, quoted, suggest
from cctv_comply.files.nodes import Node
from cctv_comply.files.problems import InputError, Problem
from cctv_comply.files.yaml_reader import read_document
from cctv_comply.rooms.fields import Curve, Flux, Light, Number, Offset, Points, Tilt
from cctv_comply.rooms.guidance import room_guidance
from cctv_comply.rooms.model import Projector, Room, Screen, Seat, class_called_for
from cctv_comply.rooms.optics import SLACK, facing
from cctv_comply.rooms.projectors import LoadAs, read_projector
from cctv_comply.standards.library import Library
from cctv_comply.systems.amounts import Length, Percent, shown
from cctv_comply.values.errors import UnreadableError


class _Projector(Model):
    light_output: Flux | None = None
    datasheet: str | None = None
    throw: Length | None = None


class _Screen(Model):
    type: str
    width: Length
    height: Length | None = None
    tilt: Tilt = Fraction(0)
    gain: Number | None = None
    curve: Curve | None = None
    reflectance: Percent | None = None

    @field_validator("type")
    @classmethod
    def _known(cls, name: str) -> str:
        types = room_guidance().screens
        if fold(name) not in types:
            raise UnreadableError(f"{quoted(name)} is not a type of screen", suggest(name, types))
        return fold(name)


class _Lighting(Model):
    ambient_light: Light
    reflectance: Percent | None = None


class _Seat(Model):
    name: str | None = None
    x: Offset = Fraction(0)
    y: Offset = Fraction(0)
    z: Offset


class _RoomFile(Model):
    format: str | None = None
    title: str | None = None
    projector: _Projector
    screen: _Screen
    room: _Lighting
    seats: list[_Seat]

    @field_validator("projector", mode="before")
    @classmethod
    def _path_alone(cls, written: Any) -> Any:
        return {"datasheet": written} if isinstance(written, str) else written


def read_room(path: str | Path, library: Library, load_as: LoadAs) -> Room:
    root = read_document(path)
    if root.find("specs") and not root.find("seats"):
        raise root.error("this is a datasheet, not a room", "`cctv-comply check` judges it")
    seats = root.find("seats")
    if seats and len(seats.items()) > limits.SEATS:
        raise seats.error(f"there are more seats than the limit of {limits.SEATS:,}")
    return _Reader(root, library, load_as).room(str(path))


class _Reader:
    def __init__(self, root: Node, library: Library, load_as: LoadAs) -> None:
        self.root = root
        self.library = library
        self.load_as = load_as
        self.written = validate(_RoomFile, root, library.vocabulary.units)
        self.assumptions: list[str] = []

    def _at(self, *path: str | int) -> Node:
        return locate(self.root, path)

    def room(self, source: str) -> Room:
        screen, lighting = self._screen(), self.written.room
        seats = tuple(
            Seat(seat.name or f"seat {number}", seat.x, seat.y, seat.z)
            for number, seat in enumerate(self.written.seats, 1)
        )
        if problems := list(self._seat_problems(seats, screen)):
            raise InputError(*problems)
        reflectance = lighting.reflectance
        if reflectance is None:
            reflectance = room_guidance().room_reflectance
            self.assumptions.append(f"the room's reflectance is {shown(reflectance * 100)}%")
        projector = self._projector(screen)
        return Room(
            source,
            self.written.title or Path(source).name,
            screen,
            projector,
            lighting.ambient_light,
            reflectance,
            seats,
            tuple(self.assumptions),
        )

    def _screen(self) -> Screen:
        written, guidance = self.written.screen, room_guidance()
        material = guidance.screens[written.type]
        curve = written.curve or self._usual_curve()
        highest = max(gain for _, gain in curve)
        if written.gain and written.gain != highest:
            self.assumptions.append(
                f"the curve, which peaks at {shown(highest)}, sets the brightness, "
                f"although the rated gain is {shown(written.gain)}"
            )
        reflectance = written.reflectance
        if material.projection == "front" and reflectance is not None:
            reflectance = None
            self.assumptions.append(
                "a front screen returns room light by its gain, not reflectance"
            )
        elif reflectance is None and material.reflectance is not None:
            reflectance = material.reflectance
            self.assumptions.append(f"the screen's reflectance is {shown(reflectance * 100)}%")
        height = written.height or guidance.height_for(written.width)
        rated = written.gain or highest
        return Screen(
            written.type, material, written.width, height, written.tilt, curve, rated, reflectance
        )

    def _usual_curve(self) -> Points:
        """The appendix's points, which hold only for the screen that it describes."""
        written = self.written.screen
        material = room_guidance().screens[written.type]
        hint = "give the maker's, as in `curve: {0 deg: 2.5, 30 deg: 1.1}`"
        if material.curve is None:
            message = f"the appendix's text gives no gain curve for a {written.type} screen"
            raise self._at("screen", "type").error(message, hint)
        rated = material.curve[0][1]
        if written.gain is None:
            self.assumptions.append(f"the screen's rated gain is {shown(rated)}")
            return material.curve
        if written.gain != rated and not material.scales:
            message = (
                f"the appendix's curve is for a {written.type} screen with a gain of "
                f"{shown(rated)}, not {shown(written.gain)}"
            )
            raise self._at("screen", "gain").error(message, hint)
        return tuple((angle, gain * written.gain / rated) for angle, gain in material.curve)

    def _seat_problems(self, seats: tuple[Seat, ...], screen: Screen) -> Iterator[Problem]:
        if not seats:
            hint = "for example: - {name: A1, x: 3 ft, y: 0 ft, z: 20 ft}"
            yield Problem("the room has no seats", self._at("seats").place, hint)
        names: set[str] = set()
        for index, seat in enumerate(seats):
            name = quoted(seat.name)
            if seat.name in names:
                yield Problem(f"two seats are named {name}", self._at("seats", index).place)
            names.add(seat.name)
            if seat.z <= 0 or facing(screen, seat)[2] <= SLACK:
                hint = "z is the distance out from the screen's center, and must be more than zero"
                yield Problem(
                    f"the seat {name} is behind the screen, or in its plane",
                    self._at("seats", index, "z").place,
                    hint if seat.z <= 0 else "the screen's tilt turns it away from this seat",
                )

    def _projector(self, screen: Screen) -> Projector:
        written, node = self.written.projector, self._at("projector")
        if screen.is_rear and written.throw is None:
            hint = "give the distance from the lens to the screen, as in `throw: 7.5 ft`"
            raise node.error(f"throw is missing, and a {screen.type} screen needs it", hint)
        if written.light_output and written.datasheet:
            raise node.error("give the projector's light_output or its datasheet, not both")
        if written.light_output:
            return Projector(written.light_output, written.throw)
        if not written.datasheet:
            hint = "give `light_output: 700 lm`, or the projector's `datasheet`"
            raise node.error("light_output is missing", hint)
        wanted = self.library[class_called_for(screen, self.written.room.ambient_light)[0].name]
        place = self._at("projector", "datasheet").place
        item, lumens, assumptions = read_projector(written.datasheet, place, wanted, self.load_as)
        self.assumptions += assumptions
        return Projector(lumens, written.throw, item)
