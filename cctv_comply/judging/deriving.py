"""Figures that follow from others. Each comes with its arithmetic, for the reason."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from cctv_comply.judging.readings import from_readings
from cctv_comply.standards.model import Check
from cctv_comply.values.definitions import Measure, Parameter
from cctv_comply.values.model import Figure, Form, Setting, Statement
from cctv_comply.values.numbers import show_number

Said = Mapping[str, Sequence[Statement]]  # by the parameter's name
_WHOLE = Fraction(100)


class Candidate(NamedTuple):
    """A statement, or one derived from others, that may answer a check."""

    statement: Statement
    source: Parameter
    moved: frozenset[str] = frozenset()  # conditions that the derivation has dealt with
    can_fail: bool = True


def candidates(check: Check, said: Said) -> Iterator[Candidate]:
    own = check.parameter
    by = check.derive.by if check.derive else None
    others = check.derive.sources if check.derive else ()
    if by == "scene_light":
        for source in (own, *others):
            yield from (_scene_light(s, source, check) for s in said[source.name])
        return
    for statement in said[own.name]:
        moves = by == "reference_level"
        yield _reference_level(statement, check) if moves else Candidate(statement, own)
    if by == "faceplate_light":
        for source in others:
            yield from (_faceplate_light(s, source, check) for s in said[source.name])
    elif by and others:
        yield from (Candidate(s, own) for s in from_readings(check, said))
    if check.implied_by:
        for statement in said[check.implied_by.name]:
            is_zero = statement.figure is not None and statement.figure.high == 0
            if not (statement.answer is False or is_zero or statement.remarks or statement.doubt):
                text = f"a stated {check.implied_by.title} means yes"
                yield Candidate(Statement(text, answer=True, derived=True), own, can_fail=False)


def _point(setting: Setting | None) -> Fraction | None:
    """A condition's figure, if it is a single one."""
    figure = setting.value if setting else None
    return figure.nominal if isinstance(figure, Figure) and figure.form is Form.EXACT else None


def _doubtful(said: Statement, source: Parameter, doubt: str) -> Candidate:
    return Candidate(replace(said, figure=None, doubt=said.doubt or doubt), source)


def _optics(said: Statement, usual: Fraction) -> tuple[Fraction, Fraction] | None:
    """The f-number and the reflectance, where both are usable."""
    aperture = _point(said.conditions.get("aperture"))
    stated = said.conditions.get("reflectance")
    reflectance = _point(stated) if stated else usual
    return (aperture, reflectance) if aperture and reflectance and not said.doubt else None


def _derived(said: Statement, figure: Figure, arithmetic: str, measure: Measure) -> Statement:
    text = f"{said.text} gives {arithmetic} = {measure.show_figure(figure)}"
    return replace(said, text=text, figure=figure, derived=True)


def _scene_light(said: Statement, source: Parameter, check: Check) -> Candidate:
    rule_aperture, rule_reflectance = (_point(check.under[n]) for n in ("aperture", "reflectance"))
    measure = check.parameter.measure
    optics = rule_reflectance and _optics(said, rule_reflectance)
    if not (optics and said.figure and measure and rule_aperture and rule_reflectance):
        return _doubtful(said, source, "light on the scene means little without one f-number")
    aperture, reflectance = optics
    factor = (rule_aperture / aperture) ** 2 * reflectance / rule_reflectance
    moved = frozenset({"aperture", "reflectance"} & said.conditions.keys())
    if factor == 1:
        return Candidate(said, source, moved)
    numbers = (rule_aperture, aperture, reflectance, rule_reflectance)
    steps = "{} × ({}/{})² × {}%/{}%".format(
        measure.show_figure(said.figure), *map(show_number, numbers)
    )
    return Candidate(_derived(said, said.figure.scaled(factor), steps, measure), source, moved)


def _faceplate_light(said: Statement, source: Parameter, check: Check) -> Candidate:
    measure = check.parameter.measure
    optics = _optics(said, _WHOLE)
    if not (optics and said.figure and measure):
        return _doubtful(said, source, "light on the scene means little without one f-number")
    aperture, reflectance = optics
    figure = said.figure.scaled(reflectance / _WHOLE / (4 * aperture**2))
    light, share = measure.show_figure(said.figure), show_number(reflectance)
    steps = f"a faceplate light of at most {light} × {share}% / (4 × {show_number(aperture)}²)"
    return Candidate(_derived(said, figure, steps, measure), source, can_fail=False)


def _reference_level(said: Statement, check: Check) -> Candidate:
    own, name = check.parameter, "reference_level"
    if name not in said.conditions or said.figure is None or said.doubt or own.measure is None:
        return Candidate(said, own)
    stated, required = _point(said.conditions[name]), _point(check.under[name])
    if stated is None or required is None:
        return _doubtful(said, own, "its reference is not one level")
    shift = required - stated
    if shift:
        change = f"{'+' if shift > 0 else '-'} {own.measure.show(abs(shift))}"
        steps = f"{own.measure.show_figure(said.figure)} {change}"
        said = _derived(said, said.figure.scaled(Fraction(1), shift), steps, own.measure)
    return Candidate(said, own, frozenset({name}))
