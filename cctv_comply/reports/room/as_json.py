"""A room as JSON. Programs depend on these keys: add to them, and never change one."""

from __future__ import annotations

import math
from collections.abc import Sequence

from cctv_comply.judging.results import Advice
from cctv_comply.reports.as_json import Json, report_text
from cctv_comply.rooms.model import class_called_for
from cctv_comply.rooms.survey import Survey, View


def room_json(found: Survey, advice: Sequence[Advice]) -> str:
    room = found.room
    wanted, fits = class_called_for(room.screen, room.ambient_light)
    report = {
        "source": room.source,
        "seats": list(map(_seat, found.views)),
        "worst_seat": found.worst and found.worst.seat.name,
        "light_output_needed_lm": _number(found.light_output_needed),
        "ambient_light_allowed_fc": _number(found.ambient_light_allowed),
        "projector_class": wanted.name,
        "fits_projector_class": fits,
        "advice": [each._asdict() for each in advice],
        "assumptions": room.assumptions,
    }
    return report_text(report, indent=2)


def _seat(view: View) -> Json:
    brightness, contrast = (span or (None, None) for span in (view.brightness, view.contrast))
    return {
        "name": view.seat.name,
        "brightness_min_fl": _number(brightness[0]),
        "brightness_max_fl": _number(brightness[1]),
        "contrast_min": _number(contrast[0]),
        "contrast_max": _number(contrast[1]),
        "note": view.note,
    }


def _number(value: float | None) -> float | None:
    """JSON has no infinity, and the last digits of a float differ between machines."""
    return None if value is None or math.isinf(value) else float(f"{value:.10g}")
