"""One entry under `parameters`, to the definition that the parser is handed."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any, cast

from cctv_comply.files.names import quoted
from cctv_comply.files.nodes import Fields, Node
from cctv_comply.files.problems import refusal
from cctv_comply.values.definitions import (
    SIGNS,
    VALUE_TYPES,
    Condition,
    Measure,
    Parameter,
    ValueType,
)
from cctv_comply.vocabulary.units import Units

_SHARED = ("type", "title", "example", "aliases", "help", "neutral", "conditions", "must_state")
_OF_A_FIGURE = ("unit", "quantity", "bare", "plausible", "sign", "better", "amplitude")
_KEYS = {
    "feature": ("shown_by", "may_be_stated"),
    "choice": ("options", "open"),
    "number": (*_OF_A_FIGURE, "yes_no", "pixels"),
    "settings": _OF_A_FIGURE,
    "response": _OF_A_FIGURE,
}
_NAME = re.compile(r"[a-z][a-z0-9_]*")


def read_parameter(
    name: str,
    node: Node,
    units: Units,
    condition: Callable[[Node], Condition],
    common_words: tuple[str, ...],
) -> Parameter:
    if not _NAME.fullmatch(name):
        hint = "use small letters, digits and underscores: zoom_ratio"
        raise refusal(f"{quoted(name)} cannot be a parameter's name", node.at_key, hint)
    type_node = node.find("type")
    value_type = cast(ValueType, type_node.choice(VALUE_TYPES) if type_node else "number")
    fields = node.fields(optional=(*_SHARED, *_KEYS[value_type]))
    conditions = {found.name: found for found in map(condition, fields.nodes("conditions"))}
    options = {option: words.texts() for option, words in fields.mapping("options").items()}
    if value_type == "choice" and not options:
        raise node.error(f"{name} is a choice, and has no options")
    measure = None if value_type in ("feature", "choice") else _measure(fields, units)
    example = f"10 {measure.unit.symbol}".strip() if measure else next(iter(options), "yes")
    return Parameter(
        name,
        fields.text("title", name.replace("_", " ")),
        value_type,
        fields.text("example", example),
        measure,
        options,
        conditions,
        neutral=fields.texts("neutral"),
        common_words=common_words,
        aliases=fields.texts("aliases"),
        help=fields.text("help"),
        must_state=frozenset(item.choice(conditions) for item in fields.nodes("must_state")),
        yes_no=fields.flag("yes_no"),
        open=fields.flag("open"),
        pixels=fields.flag("pixels"),
        shown_by=fields.texts("shown_by"),
        may_be_stated=fields.flag("may_be_stated"),
        quantities=tuple(units.quantities.values()),
    )


def _measure(fields: Fields, units: Units) -> Measure:
    choices: dict[str, Any] = {
        key: fields[key].choice(allowed)
        for key, allowed in (("sign", SIGNS), ("better", ("higher", "lower")))
        if key in fields
    }
    if choices.get("sign", "signed") != "signed":
        choices.setdefault("better", "lower" if choices["sign"] == "magnitude" else "higher")
    return replace(units.read_measure(fields), amplitude=fields.flag("amplitude"), **choices)
