"""A value as a vendor prints it, to statements."""

from __future__ import annotations

import re
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

from cctv_comply.files import limits
from cctv_comply.files.names import fold, listed, quoted
from cctv_comply.values.bounds import bounded
from cctv_comply.values.definitions import Measure, Parameter
from cctv_comply.values.errors import UnreadableError
from cctv_comply.values.figures import FigureReader, Read
from cctv_comply.values.model import Figure, Form, Statement, Value
from cctv_comply.values.remarks import remarks
from cctv_comply.values.scanner import Scanner
from cctv_comply.values.typography import normalize

_NOTHING = frozenset(
    {"na", "tbd", "tba", "tbc", "unknown", "notstated", "notspecified"}
    | {"notavailable", "notapplicable"}
)
_PIXELS = re.compile(
    r"(?<![0-9.,])(?:[0-9][0-9,]{2,5} ?(?:\(?[hv]\)? ?)?[x*] ?(?!10\^)[0-9][0-9,]{2}"
    r"|[0-9][0-9.,]{0,9} ?(?:(?:mega ?)?pixels?|px|dots|mp|[pik])\b(?! ?tv)|[0-9]{3,4}h\b)",
    re.IGNORECASE,
)
_FROM_DC = re.compile(r"\bDC(?= ?(?:to\b|[-~]))", re.IGNORECASE)
_COMMA = re.compile(r"(?:,| /) (?![^()]{0,200}\))")  # outside brackets
_POINT_BEFORE_HUNDREDS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}\.[0-9]00(?![0-9])")
_BRACKETED = re.compile(r"\([^()]{0,200}\)")


@lru_cache(maxsize=16_384)
def parse_value(text: str, parameter: Parameter) -> Value:
    """What the text says. Text that is no value of the parameter comes back with its `error`."""
    try:
        if len(text) > limits.VALUE_LENGTH:
            message = f"the value is longer than the limit of {limits.VALUE_LENGTH:,} characters"
            return Value(f"{text[:60]}...", error=message)
        statements = [s for part in _parts(text) for s in _listed(part, parameter)]
        if len(statements) > limits.STATEMENTS:
            raise UnreadableError(
                f"there are more statements than the limit of {limits.STATEMENTS}"
            )
    except UnreadableError as error:
        return Value(text, error=str(error))
    return Value(text, tuple(statements))


def says_nothing(text: str) -> bool:
    """Whether the text is empty or a placeholder: `N/A`, `TBD`, `-`."""
    folded = fold(text)
    return folded in _NOTHING or (not folded and not normalize(text).strip("-?./_ "))


def _parts(text: str) -> list[str]:
    """Statements end at a semicolon, unless it is inside brackets."""
    text = normalize(text)
    if ";" in text:
        text = _BRACKETED.sub(lambda inside: inside[0].replace(";", ","), text)
    return [part.strip() for part in text.split(";") if not says_nothing(part)]


def _listed(text: str, parameter: Parameter) -> list[Statement]:
    """Commas also separate statements, where each figure has its own label."""
    whole = _statements(text, parameter)
    if parameter.measure is None or not whole[0].remarks or not _COMMA.search(text):
        return whole
    try:
        pieces = [s for piece in _COMMA.split(text) for s in _statements(piece, parameter)]
    except UnreadableError:
        return whole
    if any(piece.remarks or piece.doubt for piece in pieces):
        return whole
    # A label that only one piece has may be meant for all, as in "50 dB, 45 dB (weighted)".
    labels = {(*sorted(piece.conditions), piece.window is not None) for piece in pieces}
    by_conditions = labels != {(False,)} and len({piece.typical for piece in pieces}) == 1
    by_bounds = all(
        p.typical != (p.figure is not None and p.figure.form is Form.BOUND) for p in pieces
    )
    by_bounds = by_bounds and pieces[0].typical  # "52 dB typ, 46 dB min"
    return pieces if len(labels) == 1 and (by_conditions or by_bounds) else whole


def _statements(text: str, parameter: Parameter) -> list[Statement]:
    if parameter.pixels and _PIXELS.search(text) and "tv" not in text.lower():
        return [Statement(text, doubt="pixels are not TV lines, and are never converted")]
    scanned = _scan(text, parameter)
    said = Statement(
        text,
        window=scanned.window,
        answer=scanned.answer,
        members=frozenset(scanned.members),
        conditions=scanned.conditions,
        typical=scanned.typical,
        remarks=remarks(scanned.text, scanned.unknown) if scanned.unknown else (),
        assumptions=tuple(scanned.assumptions),
    )
    if scanned.figures and parameter.measure:
        if said.answer is False:
            said.remarks += ("no",)
        said.answer = None
        return [_with_figure(said, read, scanned, parameter.measure) for read in scanned.figures]
    if said.members and said.answer is False:
        said.remarks += ("none",)
    if said.answer is None and not said.members and not (parameter.open and said.remarks):
        raise UnreadableError(_complaint(text, parameter))
    return [said]


def _scan(text: str, parameter: Parameter) -> Scanner:
    if "dc" in text.lower():
        text = _FROM_DC.sub("0 Hz", text)
    scanned = Scanner(text, parameter).scan()
    unit = scanned.figures[0].unit if scanned.figures else None
    return Scanner(f"{text} ({unit.remark})", parameter).scan() if unit and unit.remark else scanned


def _with_figure(said: Statement, read: Read, scanned: Scanner, measure: Measure) -> Statement:
    figure = bounded(read.figure, scanned.bound, measure)
    statement = replace(said, figure=figure) if len(scanned.figures) > 1 else said
    statement.figure = figure
    if read.unit and read.unit.assumes and read.unit.assumes not in said.assumptions:
        statement.assumptions += (read.unit.assumes,)
    if figure is None:
        statement.doubt = "it is not clear which way the bound is meant"
    elif measure.plausible and not _is_plausible(figure, scanned.parameter, measure):
        statement.doubt = (
            f"the figure is outside the plausible range ({measure.show_figure(measure.plausible)})"
            ", so check it"
        )
    elif _may_be_thousands(read, said.text, measure):
        larger = figure.scaled(Fraction(1000))
        statement.text += f" (or {measure.show_figure(larger)}, if its point marks thousands)"
        if figure.form is Form.EXACT:
            statement.figure = Figure.spanning(figure.ends[0], larger.ends[0])
        elif figure.low is None:
            statement.figure = larger._replace(low=figure.high, form=Form.RANGE, strict=False)
    return statement


def _may_be_thousands(read: Read, text: str, measure: Measure) -> bool:
    """In much of Europe `2.000 lx` is two thousand."""
    figure, unit = read.figure, read.unit
    return (
        measure.better is not None
        and measure.plausible is not None
        and figure.form is Form.EXACT
        and (unit is None or unit.unprefixed is None)
        and figure.step == measure.in_unit(Fraction(1, 1000), unit or measure.unit)
        and _POINT_BEFORE_HUNDREDS.search(text) is not None
        and measure.is_plausible(figure.ends[0] * 1000)
    )


def _is_plausible(figure: Figure, parameter: Parameter, measure: Measure) -> bool:
    if parameter.type == "response":
        return measure.is_plausible(figure.ends[-1]) and figure.ends[0] >= 0
    ends = figure.ends if figure.nominal is None else (figure.nominal,)
    return all(measure.is_plausible(end) for end in ends)


def _complaint(text: str, parameter: Parameter) -> str:
    start = f"{quoted(text)} is not a value of {parameter.name}"
    if parameter.type == "feature":
        return f"{start}: expected yes or no"
    if parameter.measure is None:
        return f"{start}: expected {listed(parameter.options, 'or')}"
    expected = _expected(parameter.measure)
    if not parameter.measure.bare and re.fullmatch(r"[-+<>≤≥± 0-9.,]+", text):
        return f"{quoted(text)} has no unit: {parameter.name} takes {expected}"
    return f"{start}: expected {expected}"


def _expected(measure: Measure) -> str:
    units = [unit.symbol for unit in measure.quantity.units if unit.symbol]
    return f"a figure in {listed(units, 'or')}" if units else "a number"


def read_figure(text: str, measure: Measure) -> Figure:
    """A text that is one figure (a number, range or tolerance) and nothing else."""
    normal = _FROM_DC.sub("0 Hz", normalize(text[: limits.VALUE_LENGTH]))
    found = FigureReader(normal, measure, lambda _: False).read(0)
    if found is None or normal[found.end :].strip(" .)]") or len(text) > limits.VALUE_LENGTH:
        raise UnreadableError(f"expected {_expected(measure)}, not {quoted(text)}")
    return found.figure


def read_amount(text: str, measure: Measure) -> Fraction:
    """A text that is one number with its unit, in the measure's unit."""
    figure = read_figure(text, measure)
    if figure.form is not Form.EXACT:
        raise UnreadableError(f"expected one figure, not the range {quoted(text)}")
    return figure.ends[0]
