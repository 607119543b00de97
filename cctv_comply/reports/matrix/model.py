"""A matrix as tables of words. Writers decide how it looks, and never what it says."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from cctv_comply.files.problems import Problem
from cctv_comply.judging.results import CheckResult, Item
from cctv_comply.reports.record import Record
from cctv_comply.reports.safe_text import printable

Style = Literal["plain", "strong", "quiet", "alert"]
# comparison: offers side by side. offer: the classic matrix of one. note: any other table.
Role = Literal["summary", "comparison", "offer", "note"]


class Line(NamedTuple):
    """A paragraph of printable text. Make one with `line`."""

    text: str
    style: Style = "plain"


def line(text: str | None, style: Style = "plain", label: str = "") -> Line | None:
    """Nothing where there is no text, so that what is optional needs no `if`."""
    return Line(printable(f"{label}: {text}" if label else text), style) if text else None


def lines(*parts: Line | str | None) -> tuple[Line, ...]:
    return tuple([Line(printable(p)) if isinstance(p, str) else p for p in parts if p])


class Cell(NamedTuple):
    """Some lines, under a verdict if it has one. Make one with `cell`."""

    lines: tuple[Line, ...] = ()
    verdict: str = ""  # in words
    tone: str = ""  # a key of palette.TONES
    link: str = ""  # the anchor of a table that says more

    @property
    def text(self) -> str:
        return "\n".join(filter(None, [self.verdict, *(each.text for each in self.lines)]))


def cell(*parts: Line | str | None, verdict: str = "", tone: str = "", link: str = "") -> Cell:
    return Cell(lines(*parts), printable(verdict), tone, link)


class Column(NamedTuple):
    head: Cell
    width: int  # in characters; on a page, a share of its width
    is_offer: bool = False  # one of those that stand side by side, after all the others


def column(title: str, width: int) -> Column:
    return Column(cell(title), width)


class Row(NamedTuple):
    cells: tuple[Cell, ...]
    # In a row of a check: the result of each offer, or None where one has no such check.
    results: tuple[CheckResult | None, ...] = ()


class Offer(NamedTuple):
    """An item, or a part of one, under a number that no other has."""

    number: str  # "2", and "2-1" for its first part: "2.1" would read as a paragraph
    item: Item
    name: str
    part: str = ""  # its name and quantity in its system

    @property
    def label(self) -> str:
        return f"{self.number}. {self.name}"

    @property
    def anchor(self) -> str:
        return f"offer-{self.number}"


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[Column]
    rows: Sequence[Row]
    lead: tuple[Line, ...] = ()  # between the title and the table
    role: Role = "note"
    tab: str = ""  # a short title, for a worksheet
    verdict: Cell | None = None  # beside the title
    anchor: str = ""
    offers: tuple[Offer, ...] = ()  # whose results its rows hold

    def bands(self, most: int) -> Iterator[Table]:
        """The table in parts of at most so many offers, each with the leading columns."""
        count = sum(each.is_offer for each in self.columns)
        if count <= most:
            yield self
            return
        keys, parts = len(self.columns) - count, math.ceil(count / most)
        size = math.ceil(count / parts)
        for index in range(parts):
            own = slice(index * size, (index + 1) * size)
            shown = slice(keys + own.start, keys + own.stop)
            yield replace(
                self,
                title=f"{self.title} ({index + 1} of {parts})",
                columns=[*self.columns[:keys], *self.columns[shown]],
                rows=[Row(r.cells[:keys] + r.cells[shown], r.results[own]) for r in self.rows],
                anchor="" if index else self.anchor,
                offers=self.offers[own],
            )

    def shares(self) -> list[float]:
        """Each column's share of a page. One with nothing in it gives up its room."""
        widths = [
            each.width
            if any(row.cells[index].lines or row.cells[index].verdict for row in self.rows)
            else min(each.width, len(each.head.text) + 5)
            for index, each in enumerate(self.columns)
        ]
        total = sum(widths)
        return [width / total for width in widths]


@dataclass(frozen=True)
class Matrix:
    title: str
    lead: tuple[Line, ...]
    tables: Sequence[Table]
    record: Record
    problems: Sequence[Problem] = ()
    offers: Sequence[Offer] = ()

    @property
    def footer(self) -> str:
        return f"{self.record.product}, {self.record.date.isoformat()}"

    def banded(self, most: int) -> list[Table]:
        """The tables, none of them more than so many offers wide."""
        return [band for table in self.tables for band in table.bands(most)]
