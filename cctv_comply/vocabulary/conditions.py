"""The `conditions` of specs and packs, to definitions and settings."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

from cctv_comply.files.names import listed
from cctv_comply.files.nodes import Fields, Node
from cctv_comply.values.definitions import HARDER, Condition, Harder, Measure
from cctv_comply.values.model import Figure, Form, Setting
from cctv_comply.values.parser import read_amount, read_figure
from cctv_comply.vocabulary.units import Units, reading

_SHARED = ("title", "phrase", "harder", "implied", "always_ask")
_OF_A_FIGURE = (
    "unit",
    "quantity",
    "bare",
    "plausible",
    "labels",
    "known_by",
    "words",
    "same_as",
    "band",
)
_OF_OPTIONS = ("options", "selects", "unstated")


def read_condition(key: str, node: Node, units: Units) -> Condition:
    """A condition. In the key `frequency/crosstalk`, rules use the part before the slash."""
    has_options = node.find("options") is not None
    fields = node.fields(optional=(*_SHARED, *(_OF_OPTIONS if has_options else _OF_A_FIGURE)))
    name = key.partition("/")[0]
    directions = [way for way in HARDER if way == "neither" or (way == "listed") == has_options]
    harder = fields["harder"].choice(directions) if "harder" in fields else "neither"
    title = fields.text("title", name.replace("_", " "))
    phrase = fields.text("phrase", f"at {title} {{}}")
    condition = Condition(
        name, title, phrase, cast(Harder, harder), always_ask=fields.flag("always_ask")
    )
    if has_options:
        condition = _with_options(condition, fields)
    else:
        condition = _with_measure(condition, fields, units.read_measure(fields))
    if "implied" in fields:
        condition = replace(condition, implied=read_setting(fields["implied"], condition))
    return condition


def _with_options(condition: Condition, fields: Fields) -> Condition:
    options = {name: spellings.texts() for name, spellings in fields.mapping("options").items()}
    unstated = Fields()
    if "unstated" in fields:
        unstated = fields["unstated"].fields(optional=("same", "harder_than", "assumption"))
    return replace(
        condition,
        options=options,
        selects=fields.flag("selects"),
        unstated_same=frozenset(n.choice(options) for n in unstated.nodes("same")),
        unstated_harder=frozenset(n.choice(options) for n in unstated.nodes("harder_than")),
        unstated_assumption=unstated.text("assumption"),
    )


def _with_measure(condition: Condition, fields: Fields, measure: Measure) -> Condition:
    same_as = {}
    for exact, node in fields.mapping("same_as").items():
        with reading(node) as nominal:
            same_as[read_amount(exact, measure)] = read_amount(nominal, measure)
    return replace(
        condition,
        measure=measure,
        labels=fields.texts("labels"),
        known_by=frozenset(fields.texts("known_by")) if "known_by" in fields else None,
        words={word: _figure(node, measure) for word, node in fields.mapping("words").items()},
        same_as=same_as,
        band=fields.flag("band"),
    )


def _figure(node: Node, measure: Measure) -> Figure:
    with reading(node) as text:
        if text.startswith(">"):
            return Figure(read_amount(text[1:], measure), None, Form.BOUND, strict=True)
        return read_figure(text, measure)._replace(step=None)


def read_setting(node: Node, condition: Condition) -> Setting:
    """A condition's setting as a rule requires it."""
    if condition.measure:
        return Setting(_figure(node, condition.measure), node.text())
    options = [item.choice(condition.options) for item in node.items()]
    if not options or (len(options) > 1 and not condition.selects):
        raise node.error(f"{condition.name} takes one of: {', '.join(condition.options)}")
    return Setting(frozenset(options), listed(options))
