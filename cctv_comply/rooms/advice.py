"""A surveyed room, against what the standard advises."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from fractions import Fraction

from cctv_comply.files.names import counted, listed
from cctv_comply.judging.findings import Verdict
from cctv_comply.judging.results import Advice, ItemVerdict
from cctv_comply.rooms.guidance import room_guidance
from cctv_comply.rooms.model import Room, class_called_for
from cctv_comply.rooms.projectors import LIGHT_OUTPUT
from cctv_comply.rooms.survey import DARK, Survey, reaches
from cctv_comply.standards.library import Library
from cctv_comply.systems.amounts import shown
from cctv_comply.systems.matching import Remark
from cctv_comply.values.model import Figure

_NAMED = 5  # seats in one sentence


def room_advice(found: Survey, library: Library) -> tuple[Advice, ...]:
    """The subject of each is the paragraph that it comes from."""
    guidance = room_guidance()
    contrast, classes = guidance.contrast.paragraph, guidance.projector_classes.paragraph
    remarks = (
        (guidance.width.paragraph, "screen width", _width(found.room)),
        (contrast, "worst seat", _worst_seat(found)),
        (contrast, "best seat", _best_seat(found)),
        (classes, "projector class", _projector_class(found.room)),
        (classes, "projector", _projector(found.room, library)),
    )
    return tuple(Advice(status, where, topic, text) for where, topic, (status, text) in remarks)


def ratio_text(contrast: float) -> str:
    """Rounded down, so that a contrast which falls short never reads as the advised one."""
    if math.isinf(contrast):
        return "∞"
    return _rounded(contrast, math.floor, 1 if contrast < 100 else 0)


def _rounded(value: float, toward: Callable[[float], int], decimals: int) -> str:
    scale = 10**decimals
    return f"{toward(round(value * scale, 7)) / scale:,.{decimals}f}"


def _width(room: Room) -> Remark:
    times = room_guidance().width.distance_over_width
    farthest = max(room.seats, key=lambda seat: seat.distance_squared)
    distance = math.sqrt(farthest.distance_squared)
    is_enough = (room.screen.width * times) ** 2 >= farthest.distance_squared
    return "ok" if is_enough else "warning", (
        f"the screen is {shown(room.screen.width, 'ft')} wide; the farthest seat, {farthest.name} "
        f"at {distance:,.1f} ft, calls for at least {_rounded(distance / times, math.ceil, 2)} ft"
    )


def _worst_seat(found: Survey) -> Remark:
    advised = room_guidance().contrast.worst_seat
    unknown = [view.seat.name for view in found.unknown]
    names = listed(unknown) if len(unknown) <= _NAMED else counted(len(unknown), "seat")
    lacking = f"There is no gain data for {names}, where it may be worse."
    if not (found.worst and found.worst.contrast):
        return "unknown", "every seat is beyond the screen's gain data; give the maker's `curve`"
    least = found.worst.contrast.least
    is_enough = reaches(least, advised)
    sentences = [
        f"{DARK}."
        if math.isinf(least)
        else f"{found.worst.seat.name} sees {ratio_text(least)}:1, and {advised}:1 is the least "
        "advised."
    ]
    if remedies := listed(_remedies(found), "or"):
        sentences.append(f"It {'keeps' if is_enough else 'would reach'} {advised}:1 {remedies}.")
    elif not is_enough:
        sentences.append("Part of the screen sends it no light, so only moving it will help.")
    message = " ".join(sentences + [lacking] * bool(unknown)).removesuffix(".")
    return "warning" if not is_enough else "unknown" if unknown else "ok", message


def _remedies(found: Survey) -> Iterator[str]:
    if lumens := found.light_output_needed:
        yield f"with a light output of at least {_rounded(lumens, math.ceil, 0)} lm"
    if light := found.ambient_light_allowed:
        yield f"with room light of at most {_rounded(light, math.floor, 1 if light > 1 else 3)} fc"


def _best_seat(found: Survey) -> Remark:
    advised = room_guidance().contrast.best_seat
    if not (found.best and found.best.contrast):
        return "unknown", "no seat has figures"
    most = found.best.contrast.most
    if math.isinf(most):
        return "ok", DARK
    message = f"{found.best.seat.name} sees up to {ratio_text(most)}:1, and {advised}:1 is advised"
    return "ok" if reaches(most, advised) else "warning", message


def _projector_class(room: Room) -> Remark:
    classes = room_guidance().projector_classes
    wanted, fits = class_called_for(room.screen, room.ambient_light)
    facts = (
        f"a {math.sqrt(room.screen.diagonal_squared):,.2f} ft diagonal "
        f"in {shown(room.ambient_light, 'fc')}"
    )
    if fits:
        return "ok", f"{facts} calls for {wanted.title} ({wanted.name})"
    return "ok", (
        f"{facts} fits neither class, so it takes {wanted.title} ({wanted.name}). "
        f"{classes.small.title} is for up to {shown(classes.diagonal, 'ft')} and "
        f"{shown(classes.ambient_light, 'fc')}, and {classes.large.title} for more than both"
    )


def _projector(room: Room, library: Library) -> Remark:
    wanted, _ = class_called_for(room.screen, room.ambient_light)
    if item := room.projector.item:
        message = f"{item.name} is {item.verdict} as a {wanted.title} projector"
        if item.verdict is ItemVerdict.COMPLIANT:
            return "ok", message
        failed = [p.paragraph for p in item.paragraphs if p.verdict is Verdict.FAIL]
        if failed:
            return "warning", f"{message}: it fails {listed(failed)}"
        return "unknown", f"{message}; `cctv-comply check --as {wanted.name}` says what is open"
    return _light_output(room.projector.light_output, library, wanted.name, wanted.title)


def _light_output(lumens: Fraction, library: Library, name: str, title: str) -> Remark:
    check = next(c for c in library[name].checks() if c.parameter.name == LIGHT_OUTPUT)
    assert check.limit.figure
    return "ok" if check.limit.figure.holds(Figure.exact(lumens)) else "warning", (
        f"it gives {shown(lumens, 'lm')}, and {check.paragraph} asks {check.limit.text} of {title}"
    )
