"""What a value means by the row of a form that it was typed into."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from itertools import permutations

from cctv_comply.files import limits
from cctv_comply.files.names import listed
from cctv_comply.standards.model import Check, Settings
from cctv_comply.values.definitions import Parameter
from cctv_comply.values.model import Setting, Statement, Value

_MOST_OPTIONS = 3  # that one row is for


def row_conditions(check: Check, checks: Iterable[Check]) -> dict[str, Setting]:
    """The zone, power state or other condition that tells this row from its parameter's others."""
    siblings = [c for c in checks if c.parameter is check.parameter and c.id != check.id]
    found = {}
    for name, setting in check.under.items():
        condition = check.parameter.conditions[name]
        if condition.selects:
            tells_apart = bool(siblings) or setting.value != condition.unstated_same
            tells_apart &= setting.value != frozenset(condition.options)
        else:
            others = (
                c.under.get(name, setting) for c in siblings if c.paragraph == check.paragraph
            )
            tells_apart = any(other.value != setting.value for other in others)
        if tells_apart:
            found[name] = setting
    return found


def worded_conditions(requirement: str, parameter: Parameter) -> dict[str, Setting]:
    """The same for a row that tailoring has added, of which only the words are at hand."""
    first_line = requirement[: limits.VALUE_LENGTH].partition("\n")[0]
    found = {}
    for name, condition in parameter.conditions.items():
        if not condition.selects:
            continue
        # The fewest options come first, so that "zone 2 and 3" replaces "zone 2".
        for size in range(1, min(len(condition.options), _MOST_OPTIONS) + 1):
            for options in permutations(condition.options, size):
                setting = Setting(frozenset(options), listed(options))
                if condition.describe(setting) in first_line:
                    found[name] = setting
    return found


def in_row(value: Value, parameter: Parameter, conditions: Settings) -> Value:
    """The value, with the row's conditions wherever it states none of its own."""
    said = value.statements
    if all(name in statement.conditions for statement in said for name in conditions):
        return value
    statements = tuple(_placed(statement, parameter, conditions) for statement in said)
    return Value("; ".join(dict.fromkeys(s.text for s in statements)), statements)


def _placed(said: Statement, parameter: Parameter, conditions: Settings) -> Statement:
    known = parameter.conditions
    added = {name: setting for name, setting in conditions.items() if name not in said.conditions}
    words = {name: known[name].describe(setting) for name, setting in added.items()}
    # A zone says what the figure is of. How it was measured is still only assumed.
    assumed = [f"measured {words[n]}, as its row asks" for n in added if not known[n].selects]
    # Statements are shared by caches, so this is a copy.
    return replace(
        said,
        text=" ".join((said.text, *words.values())),
        conditions={**said.conditions, **added},
        assumptions=(*said.assumptions, *assumed),
    )
