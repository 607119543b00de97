"""Whether a statement's test conditions are the standard's, harder or easier."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from enum import Flag
from typing import NamedTuple

from cctv_comply.standards.model import Check
from cctv_comply.values.definitions import Condition
from cctv_comply.values.model import Figure, Form, Setting, Statement


class Relation(Flag):
    SAME = 0
    HARDER = 1
    EASIER = 2
    NEITHER = 3  # as are a harder and an easier condition together


class Difference(NamedTuple):
    """How one condition stands to the standard's, or what is assumed of it."""

    relation: Relation
    note: str = ""  # follows "but" in the reason
    assumption: str = ""


_COMPARED = {
    Relation.HARDER: "which is harder than",
    Relation.EASIER: "which is easier than",
    Relation.NEITHER: "which cannot be compared with",
}


def relate(stated: Setting, required: Setting, condition: Condition) -> Relation:
    have, want = stated.value, required.value
    if isinstance(have, Figure) and isinstance(want, Figure):
        return _relate_figures(have, want, condition)
    if have == want:
        return Relation.SAME
    if condition.harder != "listed" or isinstance(have, Figure) or isinstance(want, Figure):
        return Relation.NEITHER
    order = list(condition.options)
    return Relation.HARDER if order.index(min(have)) > order.index(min(want)) else Relation.EASIER


def _relate_figures(have: Figure, want: Figure, condition: Condition) -> Relation:
    if have.form is Form.TOLERANCE and have.nominal is not None:
        have = Figure.exact(have.nominal)
    if have.holds(want) and want.holds(have):
        return Relation.SAME
    if condition.harder == "wider":
        if have.holds(want):
            return Relation.HARDER
        return Relation.EASIER if want.holds(have) else Relation.NEITHER
    open_ended = Form.BOUND in (have.form, want.form)
    if condition.harder == "neither" or (open_ended and have.overlaps(want)):
        return Relation.NEITHER
    end, sign = (-1, 1) if condition.harder == "higher" else (0, -1)
    # How much harder than required each end of the stated setting is.
    hard_end = (have.ends[end] - want.ends[end]) * sign
    easy_end = (have.ends[-1 - end] - want.ends[end]) * sign
    if not condition.band and easy_end < 0 <= hard_end:
        return Relation.NEITHER  # "30 to 100 IRE" does not say where the figure was taken
    lead = hard_end or have.strict - want.strict
    return Relation.HARDER if lead > 0 else Relation.EASIER if lead < 0 else Relation.SAME


def differ(stated: Setting, required: Setting, condition: Condition) -> Difference:
    relation = relate(stated, required, condition)
    if relation is Relation.SAME:
        return Difference(relation)
    theirs = condition.describe(required)
    return Difference(
        relation, f'it is stated with "{stated.text}", {_COMPARED[relation]} {theirs}'
    )


def differences(
    said: Statement, check: Check, must_state: frozenset[str], moved: frozenset[str]
) -> Iterator[Difference]:
    """Each condition that counts. `moved` names those that a derivation has dealt with."""
    known = check.parameter.conditions
    for name, required in check.under.items():
        condition = known[name]
        if condition.selects or name in moved:
            continue
        if name in said.conditions:
            yield differ(said.conditions[name], required, condition)
        elif name in must_state:
            note = f"it gives no {condition.title}, which is taken as easier than"
            yield Difference(Relation.EASIER, f"{note} {condition.describe(required)}")
        else:
            yield Difference(Relation.SAME, assumption=f"measured {condition.describe(required)}")
    for name, required in check.implied.items():
        if name in said.conditions:
            yield differ(said.conditions[name], required, known[name])
    yield from _against_ranges(said, check)
    if check.limit.window:
        yield from _of_response(said, check)


def _against_ranges(said: Statement, check: Check) -> Iterator[Difference]:
    for name, allowed in check.valid_within.items():
        where = check.parameter.conditions[name].describe(allowed)
        if name not in said.conditions:
            yield Difference(Relation.SAME, assumption=f"measured {where}")
        elif not _inside(said.conditions[name], allowed):
            note = f'"{said.conditions[name].text}" is outside the method, which measures {where}'
            yield Difference(Relation.NEITHER, note)
    for name, band in check.worst_within.items():
        if name in said.conditions and not is_in_band(said, check):
            yield differ(said.conditions[name], band, check.parameter.conditions[name])


def _inside(stated: Setting, allowed: Setting) -> bool:
    have, want = stated.value, allowed.value
    return isinstance(have, Figure) and isinstance(want, Figure) and want.holds(have)


def is_in_band(said: Statement, check: Check) -> bool:
    """Whether a statement is among those whose worst decides. A band counts by its upper end."""
    for name, band in check.worst_within.items():
        stated = said.conditions.get(name)
        if stated and isinstance(stated.value, Figure):
            upper_end = Setting(Figure.exact(stated.value.ends[-1]), stated.text)
            if not _inside(upper_end, band):
                return False
    return True


def _of_response(said: Statement, check: Check) -> Iterator[Difference]:
    window, required, band = said.window, check.limit.window, check.limit.figure
    assert required and band
    if said.figure and said.figure.form is not Form.RANGE and band.form is Form.RANGE:
        yield Difference(Relation.SAME, assumption="the band reaches down to the required edge")
    if window is None:
        note = f"it gives no window, which is taken as easier than that of {check.limit.text}"
        yield Difference(Relation.EASIER, note)
    elif window.width > required.width:
        yield Difference(Relation.EASIER, f"its window is wider than that of {check.limit.text}")
    else:
        if window.width < required.width:
            note = f"its window is narrower than that of {check.limit.text}"
            yield Difference(Relation.HARDER, note)
        if window.rise > required.rise or window.fall > required.fall:
            assumption = "windows compare by their width, since no reference level is named"
            yield Difference(Relation.SAME, assumption=assumption)


def selection(said: Statement, condition: Condition, option: str) -> Difference | None:
    """How a statement speaks to one zone or power state; None if it does not."""
    stated = said.conditions.get(condition.name)
    if stated is not None:
        speaks = isinstance(stated.value, frozenset) and option in stated.value
        return Difference(Relation.SAME) if speaks else None
    if option in condition.unstated_same:
        return Difference(Relation.SAME, assumption=condition.unstated_assumption)
    if option in condition.unstated_harder:
        where = condition.describe_option(option)
        return Difference(
            Relation.HARDER, f"with no {condition.title} it may not be the figure {where}"
        )
    return None


def unasked_selections(said: Statement, check: Check) -> Iterator[Difference]:
    """Where a rule names no zone it means the usual one, and any other is taken as harder."""
    for name, stated in said.conditions.items():
        condition = check.parameter.conditions.get(name)
        if condition and condition.selects and name not in check.under:
            usual = condition.unstated_same
            if isinstance(stated.value, frozenset) and usual and not stated.value & usual:
                relation = Relation.EASIER if condition.unstated_harder else Relation.HARDER
                yield Difference(relation, f'it speaks only of "{stated.text}"')


def against_setting(said: Statement, check: Check, settings: Iterable[Setting]) -> Difference:
    """A condition that must match another parameter's, as noise does the sensitivity's gain."""
    assert check.same_setting
    name, other = check.same_setting
    stated = said.conditions.get(name)
    found = Difference(Relation.SAME)
    if stated is None:
        return found
    for setting in settings:
        relation = relate(stated, setting, check.parameter.conditions[name])
        if relation is Relation.SAME:
            return Difference(relation)
        note = f'it is stated with "{stated.text}", and the {other.title} with "{setting.text}"'
        found = Difference(found.relation | relation, note)
    return found
