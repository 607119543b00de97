"""The colors of every document. A color never stands alone: its word is always beside it."""

from typing import NamedTuple


class Colors(NamedTuple):
    ink: str
    fill: str


INK = "#1b2430"
QUIET = "#566170"
RULE = "#c9d0d9"
HEADER = Colors("#ffffff", "#27405e")

_RED = Colors("#a3160e", "#fbdedb")
_AMBER = Colors("#7a4a00", "#fdeec3")
_GREEN = Colors("#14602f", "#dcf1e1")
_BLUE = Colors("#124f8c", "#dcebfa")
_GREY = Colors(QUIET, "#eef0f3")
ALERT = _RED.ink
INKS = {"plain": INK, "strong": INK, "quiet": QUIET, "alert": ALERT}  # by the style of a line

# By a verdict of a check or an item, a problem's severity, or the status of advice.
TONES = {
    "fail": _RED,
    "inconclusive": _AMBER,
    "not-stated": Colors("#6b5420", "#f3eddf"),
    "design-objective": _BLUE,
    "pass": _GREEN,
    "not-applicable": _GREY,
    "non-compliant": _RED,
    "undetermined": _AMBER,
    "accepted": _BLUE,
    "compliant": _GREEN,
    "error": _RED,
    "warning": _AMBER,
    "unknown": _GREY,
    "ok": _GREEN,
}
