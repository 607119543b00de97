"""A number in a worksheet as text, with the unit and the scale that its format gives it.

The digits are those that are stored, however the format rounds them: 47.6 shown as 48 is 47.6.
"""

from __future__ import annotations

import operator
import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

_LONGEST = 255  # as in Excel
_TOKEN = re.compile(r'"[^"]*"?|[\\_*].?|\[[^\]]*\]?|general|(?<=[0#.])e[+-]|.', re.I | re.S)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?[0-9]+(?:\.[0-9]+)?)\]")
_ELAPSED = re.compile(r"\[(?:h+|m+|s+)\]")
_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_DIGITS = ("0", "#", "?", "general", "@")


class _Section(NamedTuple):
    """One of the parts, between semicolons, of which each serves some numbers."""

    before: str = ""
    after: str = ""
    power: int = 0  # of ten: 2 for a percentage, and -3 for each trailing comma
    zeros: int = 0  # the digits that a code such as 00750 is padded to
    has_digits: bool = True
    condition: tuple[str, Decimal] | None = None


@lru_cache(maxsize=1024)
def date_or_time(number_format: str) -> str | None:
    """`date` or `time`, if the format shows a number as one."""
    tokens = [token.lower() for token in _tokens(number_format)[0]]
    bare = "".join(token for token in tokens if len(token) == 1 or token == "general")
    if any(map(_ELAPSED.fullmatch, tokens)) or re.search("[hm]:[ms]|mmss", bare):
        return "date" if "d" in bare or "y" in bare else "time"
    if any(digit in bare for digit in _DIGITS):
        return None  # letters beside digits are a unit without quotes: 0 dB
    if re.search("[dmy]", bare):
        return "time" if "h" in bare else "date"
    return "time" if re.search("[hs]", bare) else None


def number_text(value: float, number_format: str) -> str:
    # A spreadsheet keeps 15 digits; the rest is the noise of binary fractions.
    number = Decimal(f"{value:.15g}")
    section = _section_for(number, _sections(number_format))
    digits = f"{abs(number).scaleb(section.power).normalize():f}".zfill(section.zeros)
    before, after = section.before, section.after
    if number < 0:  # however the format marks it
        if "(" in before:
            before, after = before.replace("(", ""), "".join(after.rsplit(")", 1))
        before = before.rstrip("-−+ ") + "-"
    return f"{before}{digits}{after}".strip()


def _section_for(number: Decimal, sections: tuple[_Section, ...]) -> _Section:
    if any(section.condition for section in sections):
        fitting = (
            section
            for section in sections
            if not section.condition or _COMPARE[section.condition[0]](number, section.condition[1])
        )
        chosen = next(fitting, _Section())
    else:
        index = 1 if number < 0 else 2 if number == 0 else 0
        chosen = sections[index if index < len(sections) else 0]
    return next((section for section in (chosen, sections[0]) if section.has_digits), _Section())


def _tokens(number_format: str) -> list[list[str]]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format[:_LONGEST]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


@lru_cache(maxsize=1024)
def _sections(number_format: str) -> tuple[_Section, ...]:
    return tuple(map(_section, _tokens(number_format)[:3]))  # a fourth is for text


def _section(tokens: list[str]) -> _Section:
    found = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    condition = (found[1], Decimal(found[2])) if found else None
    places = [index for index, token in enumerate(tokens) if token.lower() in _DIGITS]
    if not places:
        return _Section(has_digits=False, condition=condition)
    start, end = places[0], places[-1] + 1
    start -= tokens[start - 1 : start] == ["."]
    power = 2 * tokens.count("%")
    pattern = tokens[start:end]
    is_fraction = "?" in pattern and "/" in tokens[end : end + 1]  # ?/8
    while end < len(tokens) and tokens[end] in (",./0123456789" if is_fraction else ",."):
        power -= 3 * (tokens[end] == ",")
        end += 1
    before, after = ("".join(map(_literal, part)) for part in (tokens[:start], tokens[end:]))
    zeros = len(pattern) if set(pattern) == {"0"} else 0
    return _Section(before, after, power, zeros, True, condition)


def _literal(token: str) -> str:
    if token[0] in "_*":  # padding
        return ""
    if token[0] == "[":  # a color or a condition, or else a currency: [$Ω-409]
        return token[2:-1].partition("-")[0] if token.startswith("[$") else ""
    return token.strip('"') if token[0] == '"' else token[-1]
