"""Rules that are well formed, but could never pass, never fail, or lose one of their terms."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fractions import Fraction

from cctv_comply.files.names import quoted
from cctv_comply.files.nodes import Fields, Node
from cctv_comply.files.problems import refusal
from cctv_comply.standards.model import Check, Reference
from cctv_comply.values.definitions import Parameter
from cctv_comply.values.model import Figure, Form, Setting

_INTERVALS = ("at_least", "more_than", "at_most", "less_than", "between", "exactly")
_MAGNITUDES = Figure(Fraction(0), None, Form.BOUND)


def require_sound(check: Check, fields: Fields) -> None:
    _limit_can_decide(check, fields[check.limit.kind])
    _conditions_count(check, fields)
    _rests_on_others(check, fields)
    if check.limit.of:
        _share_of_another(check, check.limit.of, fields["of"])


def _limit_can_decide(check: Check, node: Node) -> None:
    limit, measure = check.limit, check.parameter.measure
    if not (measure and limit.figure) or limit.of or limit.kind not in _INTERVALS:
        return
    name = check.parameter.name
    if measure.sign == "either" and not measure.amplitude and limit.figure.low is None:
        hint = "its sign does not count, so write `at_least: 50 dB` or `at_most: -50 dB`"
        raise node.error(f"{limit.text} would let only a worse {name} pass", hint)
    sizes = None if measure.sign == "signed" else _MAGNITUDES
    for possible in filter(None, (measure.plausible, sizes)):
        if limit.figure.holds(possible):
            hint = "to ask only that a figure is given, write `stated: yes`"
            raise node.error(f"every plausible {name} meets {limit.text}", hint)
        if not limit.figure.overlaps(possible):
            raise node.error(f"no plausible {name} meets {limit.text}")


def _conditions_count(check: Check, fields: Fields) -> None:
    known = check.parameter.conditions
    if check.limit.members:
        for key in ("under", "valid_within", "worst_within", "same_setting"):
            if key in fields:
                message = f"`{check.limit.kind}` is judged without conditions"
                raise refusal(f"{message}, so `{key}` would not count", fields[key].at_key)
    for node in fields.nodes("must_state"):
        if known[node.text()].selects:
            hint = "what silence means is set by the condition's `unstated`"
            raise node.error(f"must_state cannot take {node.text()}, which selects checks", hint)
    for name, setting in check.under.items():
        node, measure = fields.mapping("under")[name], known[name].measure
        ends = setting.value.ends if isinstance(setting.value, Figure) else ()
        if measure and measure.plausible and ends and not measure.is_plausible(ends[-1]):
            span = measure.show_figure(measure.plausible)
            raise node.error(f"{quoted(setting.text)} is outside the plausible {name}, {span}")
        if name in check.valid_within and not _meet(setting, check.valid_within[name]):
            raise node.error(f"{quoted(setting.text)} is outside `valid_within`, so nothing passes")


def _meet(one: Setting, other: Setting) -> bool:
    first, second = one.value, other.value
    return isinstance(first, Figure) and isinstance(second, Figure) and first.overlaps(second)


def _rests_on_others(check: Check, fields: Fields) -> None:
    own = check.parameter
    sources = check.derive.sources if check.derive else ()
    others = {
        "implied_by": [check.implied_by],
        "derive": sources,
        "same_setting": check.same_setting or (),
    }
    for key, named in others.items():
        if any(other is own for other in named):
            raise fields[key].error(f"`{key}` must name another parameter than {own.name}")
    if len(set(sources)) < len(sources):
        raise fields["derive"].error("`from` names one reading twice")
    for parameter, expected in check.when:
        sets = check.limit.kind != "only" and check.limit.members == (expected,)
        if parameter is own and (own.type == "feature" or sets):
            hint = "`when` names what makes the check apply, not what it checks"
            raise fields["when"].error(f"`when` already decides {own.name}", hint)


def _share_of_another(check: Check, of: Reference, node: Node) -> None:
    for name, setting in of.under.items():
        one_option = isinstance(setting.value, frozenset) and len(setting.value) == 1
        if not (one_option and of.parameter.conditions[name].selects):
            hint = "it can pick one zone or one power state"
            raise node.error(f"{name} does not pick one figure of {of.parameter.name}", hint)
    own = _selected(check.under, check.parameter)
    if of.parameter is check.parameter and own == _selected(of.under, of.parameter):
        raise node.error(f"the limit is a share of the very {of.parameter.name} that it limits")


def _selected(under: Mapping[str, Setting], parameter: Parameter) -> dict[str, object]:
    return {
        name: under[name].value if name in under else condition.unstated_same
        for name, condition in parameter.conditions.items()
        if condition.selects
    }


def contradiction(checks: Iterable[Check]) -> tuple[Check, Check] | None:
    """Two requirements that no product could meet together, in the order given."""
    tightest: dict[object, list[Check]] = {}
    for check in checks:
        limit = check.limit
        comparable = limit.kind == "is" or (
            limit.kind in _INTERVALS and check.parameter.type == "number" and not limit.of
        )
        if check.level == "should" or check.when or check.if_stated or not comparable:
            continue
        settings = {**check.implied, **check.under, **check.worst_within}
        key = check.parameter, frozenset((n, s.value) for n, s in settings.items())
        earlier = tightest.get(key, [])
        if other := next((other for other in earlier if _exclude(other, check)), None):
            return other, check
        both = [*earlier, check]
        tightest[key] = [
            max(both, key=lambda c: _reach(c, 0)),
            max(both, key=lambda c: _reach(c, 1)),
        ]
    return None


def _reach(check: Check, end: int) -> tuple[bool, Fraction, bool]:
    """How far in from below (0) or from above (1) a limit closes."""
    figure = check.limit.figure
    value = figure and (figure.low, figure.high)[end]
    if figure is None or value is None:
        return False, Fraction(0), False
    return True, -value if end else value, figure.strict


def _exclude(one: Check, other: Check) -> bool:
    if one.limit.figure and other.limit.figure:
        return not one.limit.figure.overlaps(other.limit.figure)
    return one.limit.answer != other.limit.answer
