"""A list of figures to select from, such as `0.45/0.7/1.0`."""

from __future__ import annotations

import re
from fractions import Fraction

from cctv_comply.values.figures import FigureReader, Read
from cctv_comply.values.model import Form

_NEXT_SETTING = re.compile(r" ?(?:[/,]|,? ?(?:or|and|&) ) ?(?=[-+.0-9])")
_LIST_OF_NUMBERS = re.compile(r"(?:[-+]?[0-9.]+(?: ?/ ?|, | or )){1,64}")


def read_settings(reader: FigureReader, start: int) -> list[Read]:
    """Figures to select from. In `110/220 V ±10%` they share the unit and the tolerance."""
    found: list[Read] = []
    position: int | None = start
    while position is not None:
        read = reader.read(position) or _sharing_unit(reader, position)
        if read is None:
            break
        found.append(read)
        link = _NEXT_SETTING.match(reader.text, read.end)
        position = link.end() if link else None
    return found


def _sharing_unit(reader: FigureReader, start: int) -> Read | None:
    others = _LIST_OF_NUMBERS.match(reader.text, start)
    last = others and reader.read(others.end())
    read = last and reader.read(start, lend=last.unit)
    if not last or not read:
        return None
    value, center = read.figure.nominal, last.figure.nominal
    if last.figure.form is Form.TOLERANCE and value is not None and center is not None:
        by_share = "%" in reader.text[start : last.end] and center != 0
        change = (value / center, Fraction(0)) if by_share else (Fraction(1), value - center)
        return read._replace(figure=last.figure.scaled(*change))
    return read
