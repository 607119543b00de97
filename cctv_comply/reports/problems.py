"""A problem as a compiler would show it: its place, the line, and what right looks like."""

from __future__ import annotations

import re
from functools import lru_cache

from cctv_comply.files import limits
from cctv_comply.files.problems import InputError, Place, Problem
from cctv_comply.files.reading import read_text
from cctv_comply.reports.safe_text import printable
from cctv_comply.reports.terminal import Terminal, cells

_EXCERPT = 68  # characters of a long line
_QUOTED = re.compile(r' *"(?:[^"]|"")*"')
_IN_BRACKETS = re.compile(r"[\[{][^\]}]*$")


def problem_text(problem: Problem, terminal: Terminal) -> str:
    where = f"{printable(str(problem.place))}: " if problem.source else ""
    severity = terminal.paint(f"{problem.severity}:", problem.severity)
    text = f"{terminal.paint(where, 'bold')}{severity} {printable(problem.message)}\n"
    text += _excerpt(problem, terminal)
    for line in (problem.hint or "").splitlines():
        text += terminal.wrap(line.strip(), 4 if line.startswith(" ") else 2)
    return text


def _excerpt(problem: Problem, terminal: Terminal) -> str:
    line = _line(problem.place)
    if not line or line.isspace():
        return ""
    column = min((problem.column or 1) - 1, len(line))
    start = 0 if column < _EXCERPT - 20 else column - 20
    shown = printable(line[start : start + _EXCERPT])
    before, marked = shown[: column - start], shown[column - start :]
    marked = marked[: _extent(line, column, problem.source or "")].rstrip()
    gutter = f"  {problem.line} | "
    text = f"{terminal.paint(gutter, 'dim')}{shown}\n"
    if problem.column:
        carets = terminal.paint("^" * max(cells(marked), 1), problem.severity)
        text += f"{terminal.paint('| '.rjust(len(gutter)), 'dim')}{' ' * cells(before)}{carets}\n"
    return text


def _extent(line: str, column: int, source: str) -> int:
    """The length of the cell or value that starts at a column."""
    before, rest = line[max(column - _EXCERPT, 0) : column], line[column : column + _EXCERPT]
    if quoted := _QUOTED.match(rest):
        return quoted.end()
    if source.lower().endswith((".csv", ".tsv")):
        ends = before[-1:] or max(",;\t|", key=rest.count)
    elif _IN_BRACKETS.search(before) and not rest.startswith(("[", "{")):
        ends = ",]}"
    else:
        ends = ""
        rest = rest.partition(" #")[0]
    return next((index for index, sign in enumerate(rest) if sign in ends), len(rest))


def _line(place: Place) -> str:
    if place.cell or not place.source or not place.line:
        return ""
    lines = _lines_of(place.source)
    return lines[place.line - 1] if place.line <= len(lines) else ""


@lru_cache(maxsize=1)
def _lines_of(source: str) -> list[str]:
    try:
        return read_text(source, limits.YAML_BYTES).split("\n")
    except InputError:
        return []
