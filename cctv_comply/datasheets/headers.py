"""What a catalog's header names: a parameter, with the unit and conditions of its column."""

from __future__ import annotations

import re
from typing import NamedTuple

from cctv_comply.files.names import fold
from cctv_comply.values.bounds import BOUNDS
from cctv_comply.values.definitions import Parameter
from cctv_comply.values.parser import parse_value
from cctv_comply.values.typography import normalize
from cctv_comply.values.units import Quantity
from cctv_comply.vocabulary.kinds import Kind

LONGEST = 200  # characters of a text that may be a header
SIGNS = ("±", "<", ">", "≤", "≥")  # that a header may put before each of its figures

# The columns that say which product a row is. Of two for one field, the earlier spelling counts.
FIELDS = {
    "vendor": ("vendor", "vendorname", "manufacturer", "maker", "make", "brand"),
    "model": ("model", "modelnumber", "modelno", "modelname", "partnumber", "partno"),
    "class": ("class", "classes", "equipmentclass"),
    "source": ("source",),
}
FIELD_OF = {spelling: name for name, spellings in FIELDS.items() for spelling in spellings}

_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_LAST_SIGN = re.compile(r'(?:%|°|"|:1)$')  # units that fold() would drop from a name
_WORD_START = re.compile(r"[ _,/:-]+(?:in[ _](?=.))?")
_ANY_RATIO = re.compile(r"^[xXnN]:1")
_LONGEST_NAME = 8  # words
# These describe a column, and say nothing of its values.
_DESCRIPTIONS = frozenset({"", "yn", "yesno", "truefalse", "ratio", "count", "number", "list"})


class Column(NamedTuple):
    """How to read the cells under one header."""

    parameter: Parameter
    unit: str = ""  # of a figure that has none
    remark: str = ""  # conditions that hold for every value: "zone 1"


def split_header(header: str) -> tuple[str, list[str]]:
    """The name, and what stands in brackets: `S/N (dB)` is `S/N` and `dB`."""
    text = normalize(header[:LONGEST])
    extras = [inside.strip() for inside in _BRACKETED.findall(text)]
    name = " ".join(_BRACKETED.sub(" ", text).split())
    if sign := _LAST_SIGN.search(name):
        return name[: sign.start()].removesuffix(" in ").strip(), [sign[0], *extras]
    return name, extras


def read_header(header: str, kind: Kind) -> Column | None:
    name, extras = split_header(header)
    if parameter := kind.find(name):
        return column_of(parameter, extras)
    if extras and (parameter := kind.find(header)):  # an alias with brackets of its own
        return Column(parameter)
    # Without brackets, only a unit or a known condition may follow: light_output_lm.
    for gap in reversed(list(_WORD_START.finditer(name))[:_LONGEST_NAME]):
        parameter = kind.find(name[: gap.start()])
        rest = name[gap.end() :].replace("_", " ")
        if parameter and rest and is_understood(rest, parameter):
            return column_of(parameter, [rest, *extras])
    return None


def column_of(parameter: Parameter, extras: list[str]) -> Column:
    unit, remarks = "", []
    for extra in extras:
        found, rest = ("", extra) if unit else _take_unit(extra, parameter)
        unit = unit or found
        if fold(rest) not in _DESCRIPTIONS or rest in SIGNS:
            remarks.append(rest)
    return Column(parameter, unit, ", ".join(remarks))


def is_understood(extra: str, parameter: Parameter) -> bool:
    """Whether a part of a header is the parameter's unit, or words that bear on its verdict."""
    if parameter.measure is None:
        return False
    unit, rest = _take_unit(extra, parameter)
    if unit and not _is_unit(unit, parameter.measure.quantity):
        return False
    if not rest:
        return bool(unit)
    value = parse_value(f"1 {parameter.measure.unit.symbol} ({rest})", parameter)
    return len(value.statements) == 1 and all(
        not said.remarks
        and (said.conditions or said.typical or said.window or rest.lower() in BOUNDS)
        for said in value.statements
    )


def is_any_unit(text: str, parameter: Parameter) -> bool:
    """Whether it is a unit at all, right for the parameter or not. `min` is a bound."""
    return text.lower() not in BOUNDS and any(_is_unit(text, q) for q in parameter.quantities)


def _is_unit(text: str, quantity: Quantity) -> bool:
    found = quantity.match(text, 0) if text else None
    return found is not None and not text[found[1] :].strip(". ")


def _take_unit(extra: str, parameter: Parameter) -> tuple[str, str]:
    """The unit in `dB, weighted`, `lx @ F1.2` or `zone 1, %`, and the rest."""
    if parameter.measure is None:
        return "", extra
    quantity = parameter.measure.quantity
    extra = _ANY_RATIO.sub(":1", extra.removeprefix("in "))
    if extra.startswith(SIGNS) and _is_unit(extra[1:].strip(), quantity):
        return extra[1:].strip(), extra[0]
    if found := quantity.match(extra, 0):
        return extra[: found[1]], extra[found[1] :].strip(" ,;.")
    for gap in _WORD_START.finditer(extra):
        before, last = extra[: gap.start()], extra[gap.end() :]
        after_figure = before[-1:].isdigit() and "," not in gap[0]  # as in "-3 dB"
        if _is_unit(last, quantity) and not (after_figure and parameter.type == "response"):
            remark = parse_value(f"1 {last} ({before})", parameter)
            if not after_figure or not any(said.remarks for said in remark.statements):
                return last, before
    # A unit of another quantity is kept, so that it makes the column's figures errors.
    return (extra, "") if is_any_unit(extra, parameter) else ("", extra)
