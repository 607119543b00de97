"""Wrapping and color for plain-text reports. rich's tables would be too slow for a catalog."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

from cctv_comply.reports.safe_text import printable

STYLES = {
    "pass": "green",
    "compliant": "bold green",
    "accepted": "bold cyan",
    "fail": "bold red",
    "non-compliant": "bold red",
    "error": "bold red",
    "inconclusive": "bold yellow",
    "not-stated": "yellow",
    "undetermined": "bold yellow",
    "warning": "bold yellow",
    "design-objective": "cyan",
    "not-applicable": "dim",
    "ok": "green",
    "unknown": "yellow",
}


@cache
def _codes(style: str) -> tuple[str, str]:
    from rich.style import Style

    before, _, after = Style.parse(STYLES.get(style, style)).render("|").partition("|")
    return before, after


def cells(text: str) -> int:
    """The columns that a text takes, where a Chinese character takes two."""
    if max(text, default="") < "\u1100":
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)


@dataclass(frozen=True, slots=True)
class Terminal:
    width: int = 80
    color: bool = False

    def paint(self, text: str, style: str) -> str:
        """`style` is a verdict, a severity, or one of rich's: `bold`, `dim`."""
        if not self.color or not text:
            return text
        before, after = _codes(style)
        return f"{before}{text}{after}"

    def wrap(self, text: str, indent: int = 0, lead: str | None = None, style: str = "") -> str:
        """Printable text in lines behind an indent. `lead` fills the indent of the first line."""
        lines = _lines(printable(text), max(self.width - indent, 20))
        if style:
            lines = [self.paint(line, style) for line in lines]
        margin = " " * indent
        return ((margin if lead is None else lead) + f"\n{margin}".join(lines)).rstrip() + "\n"


def _lines(text: str, room: int) -> list[str]:
    """A word that is too long stays whole, so that paths and names can be copied."""
    if cells(text) <= room:
        return [text]
    lines: list[str] = []
    line, used = "", 0
    for word in text.split():
        size = cells(word)
        if line and used + 1 + size > room:
            lines.append(line)
            line, used = word, size
        else:
            line, used = (f"{line} {word}", used + 1 + size) if line else (word, size)
    return [*lines, line]
