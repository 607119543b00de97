"""The limit of a rule, read and checked against its parameter."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from cctv_comply.files.names import listed, quoted
from cctv_comply.files.nodes import Fields, Node
from cctv_comply.standards.model import Limit, Reference
from cctv_comply.values.definitions import Parameter
from cctv_comply.values.model import Figure, Form, Statement
from cctv_comply.values.numbers import plain_number, show_number
from cctv_comply.values.parser import parse_value
from cctv_comply.vocabulary.units import reading

_SIGNS = {"at_least": "≥", "more_than": ">", "at_most": "≤", "less_than": "<"}
_OF_FIGURES = (*_SIGNS, "between", "exactly", "covers", "nominal", "absent", "stated")
KINDS_BY_TYPE = {
    "number": _OF_FIGURES,
    "settings": (*_OF_FIGURES, "includes"),
    "response": ("response",),
    "choice": ("includes", "one_of", "only"),
    "feature": ("is",),
}
LIMIT_KINDS = tuple(dict.fromkeys(kind for kinds in KINDS_BY_TYPE.values() for kind in kinds))
# Each modifier, and the kinds of limit that it goes with.
MODIFIERS = {
    "of": tuple(_SIGNS),
    "divided_by": ("between",),
    "inconclusive_if_rounded": ("between",),
    "inconclusive_up_to": ("absent",),
    "unstated_tolerance": ("covers",),
    "in_steps_of": ("covers",),
}


def read_limit(
    node: Node, fields: Fields, parameter: Parameter, of: Reference | None = None
) -> Limit:
    """The one limit among a check's fields. `of` is the figure that it is a share of."""
    allowed = KINDS_BY_TYPE[parameter.type]
    kinds = [kind for kind in LIMIT_KINDS if kind in fields]
    if len(kinds) != 1:
        count = f"{listed(kinds)} are given" if kinds else "none is given"
        raise node.error(f"a check takes one limit, and {count}", f"use {listed(allowed, 'or')}")
    kind = kinds[0]
    value = fields[kind]
    if kind not in allowed:
        raise value.error(f"{kind} cannot limit {parameter.name}", f"use {listed(allowed, 'or')}")
    if not value.items():
        raise value.error(f"{kind} is empty")
    for modifier, goes_with in MODIFIERS.items():
        if modifier in fields and kind not in goes_with:
            raise fields[modifier].error(f"{modifier} goes only with {listed(goes_with, 'or')}")
    if of is not None:
        return _share(kind, value, of)
    if "divided_by" in fields and parameter.measure:  # it is plausible only once it is divided
        parameter = replace(parameter, measure=replace(parameter.measure, plausible=None))
    return _modified(_READERS.get(kind, _bound)(kind, value, parameter), fields, parameter)


def _statement(node: Node, parameter: Parameter, prefix: str = "") -> Statement:
    """A limit is written like a vendor's value, but it must be plain."""
    value = parse_value(prefix + node.text(), parameter)
    if value.error:
        raise node.error(parse_value(node.text(), parameter).error or value.error)
    said = value.statements[0] if len(value.statements) == 1 else None
    if said and said.doubt:
        raise node.error(f"{quoted(node.text())} cannot be a limit: {said.doubt}")
    if not said or not said.figure or said.remarks or said.conditions or said.typical:
        hint = "give the figure alone, and put test conditions in `under`"
        raise node.error(f"{quoted(node.text())} is not a plain figure", hint)
    return said


def _figure(node: Node, parameter: Parameter, *forms: Form) -> Figure:
    figure = _statement(node, parameter).figure
    if figure is None or figure.form not in forms:
        expected = "one figure" if Form.EXACT in forms else "a range, such as 10 to 20"
        raise node.error(f"expected {expected}, not {quoted(node.text())}")
    return figure


def _amount(node: Node, parameter: Parameter) -> Fraction:
    return _figure(node, parameter, Form.EXACT).ends[0]


def _bound(kind: str, node: Node, parameter: Parameter) -> Limit:
    figure = _statement(node, parameter, _SIGNS[kind]).figure
    return Limit(kind, f"{_SIGNS[kind]} {node.text()}", figure)


def _share(kind: str, node: Node, of: Reference) -> Limit:
    text = node.text()
    if not text.rstrip().endswith("%"):
        raise node.error(f"with `of`, the limit is a percentage, not {quoted(text)}")
    share = _positive(node, "%") / 100
    low, high = (share, None) if _SIGNS[kind] in "≥>" else (None, share)
    figure = Figure(low, high, Form.BOUND, strict=_SIGNS[kind] in "<>")
    where = [of.parameter.conditions[name].describe(s) for name, s in of.under.items()]
    whose = f"the figure {', '.join(where)}" if where else f"the {of.parameter.title}"
    return Limit(kind, f"{_SIGNS[kind]} {text} of {whose}", figure, of=of)


def _range(kind: str, node: Node, parameter: Parameter) -> Limit:
    figure = _figure(node, parameter, Form.RANGE, Form.TOLERANCE)
    return Limit(kind, f"covers {node.text()}" if kind == "covers" else node.text(), figure)


def _point(kind: str, node: Node, parameter: Parameter) -> Limit:
    text = f"{node.text()} nominal" if kind == "nominal" else f"exactly {node.text()}"
    return Limit(kind, text, _figure(node, parameter, Form.EXACT))


def _response(kind: str, node: Node, parameter: Parameter) -> Limit:
    said = _statement(node, parameter)
    if said.window is None or said.figure is None or said.figure.form is Form.BOUND:
        raise node.error("a response needs a band and a window", "30 Hz to 10 MHz ±0.5 dB")
    return Limit(kind, node.text(), said.figure, said.window)


def _set(kind: str, node: Node, parameter: Parameter) -> Limit:
    members = node.texts()
    if parameter.measure:
        numbers = tuple(_amount(item, parameter) for item in node.items())
        return Limit(kind, f"includes {listed(members)}", members=members, numbers=numbers)
    for item in node.items():
        item.choice(parameter.options)
    text = listed(members, "and" if kind == "includes" else "or")
    return Limit(kind, f"only {text}" if kind == "only" else text, members=members)


def _answer(kind: str, node: Node, _parameter: Parameter) -> Limit:
    return Limit(kind, "yes" if node.flag() else "no", answer=node.flag())


def _presence(kind: str, node: Node, _parameter: Parameter) -> Limit:
    if not node.flag():
        raise node.error(f"`{kind}: no` would check nothing", f"write `{kind}: yes`")
    if kind == "absent":
        return Limit(kind, "none", Figure.exact(Fraction(0)))
    return Limit(kind, "a declared figure", Figure(None, None, Form.BOUND))


_READERS: dict[str, Callable[[str, Node, Parameter], Limit]] = {
    "between": _range,
    "covers": _range,
    "exactly": _point,
    "nominal": _point,
    "response": _response,
    "includes": _set,
    "one_of": _set,
    "only": _set,
    "is": _answer,
    "absent": _presence,
    "stated": _presence,
}


def _modified(limit: Limit, fields: Fields, parameter: Parameter) -> Limit:
    if "divided_by" in fields:
        limit = _divided(limit, fields["divided_by"], parameter)
    if "inconclusive_up_to" in fields:
        limit = replace(limit, inconclusive_up_to=_amount(fields["inconclusive_up_to"], parameter))
    if "unstated_tolerance" in fields:
        share = _positive(fields["unstated_tolerance"], "%") / 100
        if share >= 1:
            raise fields["unstated_tolerance"].error("expected a tolerance under 100%")
        limit = replace(limit, unstated_tolerance=share)
    if "in_steps_of" in fields:
        limit = replace(limit, in_steps_of=_positive(fields["in_steps_of"]))
    return replace(limit, inconclusive_if_rounded=fields.flag("inconclusive_if_rounded"))


def _positive(node: Node, suffix: str = "") -> Fraction:
    with reading(node) as text:
        number = plain_number(text, suffix)
    if number <= 0:
        raise node.error("expected a number above zero")
    return number


def _divided(limit: Limit, node: Node, parameter: Parameter) -> Limit:
    assert limit.figure and parameter.measure
    figure = limit.figure.scaled(1 / _positive(node))
    low, high = figure.ends
    return replace(
        limit, figure=figure, text=f"{show_number(low, 8)} to {parameter.measure.show(high, 8)}"
    )
