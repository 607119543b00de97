"""The kinds of figure in a room's file and in the guidance on rooms."""

from __future__ import annotations

from fractions import Fraction
from typing import Annotated, Any

from pydantic import AfterValidator, PlainValidator, ValidationInfo

from cctv_comply.files import limits
from cctv_comply.files.names import quoted
from cctv_comply.systems.amounts import ABOVE_ZERO, NOT_NEGATIVE, amount, read_in
from cctv_comply.values.errors import UnreadableError
from cctv_comply.vocabulary.units import Units

RIGHT_ANGLE = 90
Points = tuple[tuple[Fraction, Fraction], ...]  # angle and gain, by rising angle


def _curve(written: Any, info: ValidationInfo) -> Points:
    assert isinstance(info.context, Units)
    if not isinstance(written, dict) or not 2 <= len(written) <= limits.CURVE_POINTS:
        message = f"expected 2 to {limits.CURVE_POINTS:,} angles, each with its gain"
        raise UnreadableError(message, "for example: {0 deg: 2.5, 30 deg: 1.1}")
    points: dict[Fraction, Fraction] = {}
    for key, value in written.items():
        angle, gain = read_in("°", key, info.context), read_in("", value, info.context)
        if not 0 <= angle <= RIGHT_ANGLE:
            raise ValueError(f"{quoted(key)} is not an angle from 0 to {RIGHT_ANGLE}°")
        if angle in points:
            raise ValueError(f"the angle {quoted(key)} is given twice")
        if gain < 0:
            raise ValueError(f"the gain at {quoted(key)} cannot be negative")
        points[angle] = gain
    if not any(points.values()):
        raise ValueError("every gain is zero")
    return tuple(sorted(points.items()))


def _tilt(degrees: Fraction) -> Fraction:
    if abs(degrees) >= RIGHT_ANGLE:
        raise ValueError(f"it must be less than {RIGHT_ANGLE}° either way")
    return degrees


Curve = Annotated[Points, PlainValidator(_curve)]
Angle = Annotated[Fraction, amount("°")]
Tilt = Annotated[Angle, AfterValidator(_tilt)]
Offset = Annotated[Fraction, amount("ft")]
Light = Annotated[Fraction, amount("fc"), NOT_NEGATIVE]
Flux = Annotated[Fraction, amount("lm"), ABOVE_ZERO]
Number = Annotated[Fraction, amount(""), ABOVE_ZERO]
