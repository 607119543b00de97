"""A cell of a catalog or a form, to a value."""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import islice

from cctv_comply.datasheets.headers import SIGNS, Column, is_any_unit
from cctv_comply.files import limits
from cctv_comply.files.names import quoted
from cctv_comply.files.problems import Problem
from cctv_comply.files.tables import DecimalMark, Row, Spoiled, Table
from cctv_comply.values.definitions import Parameter
from cctv_comply.values.errors import UnreadableError
from cctv_comply.values.model import Value
from cctv_comply.values.numbers import read_number
from cctv_comply.values.parser import parse_value, says_nothing
from cctv_comply.values.scanner import Scanner
from cctv_comply.values.typography import normalize

# What a spreadsheet's mistakes look like once it has saved them as CSV.
_MONTH = "(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])"
_DATE = re.compile(
    rf"\d\d?[-./ ]+{_MONTH}(?:[-./ ]+\d{{2,4}})?|{_MONTH}[-./ ]+\d{{1,4}}"
    r"|(?:\d\d?([-./])\d\d?\1(?:19|20)\d\d|(?:19|20)\d\d([-/])\d\d?\2\d\d?)(?:[ T][\d:]+)?",
    re.IGNORECASE,
)
_TIME = re.compile(r"\d{1,5}:\d\d(?::\d\d)?(?: ?[AP]M)?", re.IGNORECASE)
_ERROR = re.compile(r"#(?:DIV/0!|NAME\?|NULL!|NUM!|REF!|VALUE!|N/A|#+)|Err:\d+")
_FORMULA = re.compile(r"=\$?[A-Z]+[$(0-9]")
_KEPT_AS_TEXT = re.compile(r'="(.*)"|\'([-+=@0-9].*)')

_PLAIN_NUMBER = re.compile(r"[-+]?[0-9.,]*[0-9]")
_THOUSANDS_OR_DECIMALS = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2})([.,])([0-9]{3})(?![.,]?[0-9])")
_POINTS_FOR_THOUSANDS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}(?:\.[0-9]{3})+(?=,[0-9])")
_STATEMENT_END = re.compile(r";(?![^()]{0,200}\))")
_NEXT_LINE = re.compile(r"(?<!\s)[^\S\n]*+\n\s*+(?![(@])")
_NUMBER_START = re.compile(r"(?<![0-9.,])\.?[0-9]")
_NEXT_WORD = re.compile(r" ?([^ ,;()@/]*)")
_MOST_NUMBERS = 12


def cell_value(cell: str, column: Column, decimal_mark: DecimalMark) -> Value:
    """What a cell says. One that cannot be read comes back with its `error`."""
    if isinstance(cell, Spoiled):
        return Value(str(cell), error=cell.cause)
    if len(cell) > limits.VALUE_LENGTH:
        return parse_value(cell[: limits.VALUE_LENGTH + 1], column.parameter)
    return _value(cell, column, decimal_mark)


def at_cell(problem: Problem, table: Table, row: Row, index: int) -> Problem:
    """A value's problem, pointing at its cell."""
    spoiled = as_spoiled(row.cells[index])
    hint = spoiled.hint if spoiled else problem.hint
    return Problem(problem.message, table.place(row, index), hint, problem.severity)


def as_spoiled(cell: str) -> Spoiled | None:
    if isinstance(cell, Spoiled):
        return cell
    if _TIME.fullmatch(cell):
        return Spoiled.turned_into("time", cell)
    if _DATE.fullmatch(cell):
        return Spoiled.turned_into("date", cell)
    if _ERROR.fullmatch(cell):
        return Spoiled.error(cell)
    return Spoiled.formula(cell) if _FORMULA.match(cell) else None


def plain_text(cell: str) -> str:
    """A name or a note on one line, without the `="..."` or `'` that kept it as text."""
    kept = _KEPT_AS_TEXT.fullmatch(cell) if cell.startswith(("=", "'")) else None
    return " ".join((kept[1] or kept[2] or "" if kept else cell).split())


@lru_cache(maxsize=8192)
def _value(cell: str, column: Column, decimal_mark: DecimalMark) -> Value:
    if spoiled := as_spoiled(cell):
        return Value(cell, error=spoiled.cause)
    if "\n" in cell:  # a statement on each line, or else one that wraps
        by_line = _value(plain_text(_NEXT_LINE.sub("; ", cell)), column, decimal_mark)
        if not by_line.error:
            return by_line
    text = plain_text(cell)
    if decimal_mark != "point":
        text = _POINTS_FOR_THOUSANDS.sub(lambda found: found[0].replace(".", ""), text)
        if _THOUSANDS_OR_DECIMALS.search(text):
            return _with_decimal_commas(text, column, decimal_mark)
    return _under_header(text, column)


def _with_decimal_commas(text: str, column: Column, decimal_mark: DecimalMark) -> Value:
    """In a file with decimal commas, `2.000` may be two thousand and `1,250` less than two."""
    thousands, decimals = (_THOUSANDS_OR_DECIMALS.sub(form, text) for form in (r"\1\3", r"\1.\3"))
    if decimal_mark == "comma" and _PLAIN_NUMBER.fullmatch(text):  # the spreadsheet wrote it
        return _under_header(decimals if "," in text else thousands, column)
    readings = [_under_header(each, column) for each in (thousands, decimals)]
    sound = [value for value in readings if not any(_flaws(value))]
    if len(sound) == 2:
        message = f"{quoted(text)} may mean {quoted(thousands)} or {quoted(decimals)}"
        return Value(text, error=f"{message}: write it without a mark before three digits")
    return sound[0] if sound else _under_header(text, column)


def _flaws(value: Value) -> tuple[bool, int, int]:
    """For choosing the best of several readings: the least is best."""
    said = value.statements
    return bool(value.error), sum(len(s.remarks) for s in said), sum(bool(s.doubt) for s in said)


def _under_header(text: str, column: Column) -> Value:
    parameter, unit, remark = column
    if unit or remark:
        parts = [part.strip() for part in _STATEMENT_END.split(text) if not says_nothing(part)]
        if unit:
            parts = [_with_unit(part, unit, parameter) for part in parts]
        if remark:
            parts = [_with_remark(part, remark) for part in parts]
        text = "; ".join(parts)
    return parse_value(text, parameter)


def _with_remark(text: str, remark: str) -> str:
    if remark in SIGNS:
        return f"{remark}{text}" if text[0].isdigit() else text
    return f"{text} ({remark})"


def _with_unit(text: str, unit: str, parameter: Parameter) -> str:
    """The header's unit after the statement's figure, unless that has a unit of its own."""
    unit = f" {unit}" if unit[0].isalpha() else unit
    if _PLAIN_NUMBER.fullmatch(text):
        return text + unit
    if any(said.doubt and not said.figure for said in parse_value(text, parameter).statements):
        return text  # such as a count of pixels, which no header makes TV lines
    normal = normalize(text)
    try:
        figures = Scanner(normal, parameter).scan().figures
        if figures and figures[0].unit:
            return text
        ends = [figures[-1].end] if figures else _ends_of_bare_numbers(normal, parameter)
    except UnreadableError:
        return text
    candidates = [normal[:end] + unit + normal[end:] for end in ends]
    return min(candidates, key=lambda each: _flaws(parse_value(each, parameter))[:2], default=text)


def _ends_of_bare_numbers(text: str, parameter: Parameter) -> list[int]:
    starts = islice(_NUMBER_START.finditer(text), _MOST_NUMBERS)
    numbers = filter(None, (read_number(text, found.start()) for found in starts))
    words = {number.end: _NEXT_WORD.match(text, number.end) for number in numbers}
    return [end for end, word in words.items() if not (word and is_any_unit(word[1], parameter))]
