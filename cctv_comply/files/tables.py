"""A CSV file or a worksheet, as rows of text that know their places."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from cctv_comply.files.problems import Place, Problem

DecimalMark = Literal["point", "comma", "either"]

RETYPE_AS_TEXT = "format the cell as Text, and type the value again"


class Spoiled(str):
    """A cell that no longer holds what was typed. Its text is what the cell holds now."""

    cause: str
    hint: str

    def __new__(cls, text: str, cause: str = "", hint: str = RETYPE_AS_TEXT) -> Spoiled:
        cell = super().__new__(cls, text)
        cell.cause, cell.hint = cause, hint
        return cell

    @classmethod
    def turned_into(cls, what: str, text: str) -> Spoiled:
        return cls(text, f"Excel has turned the cell into a {what} ({text})")

    @classmethod
    def formula(cls, text: str) -> Spoiled:
        hint = "type the value, or have Excel or LibreOffice recalculate the file and save it"
        return cls(text, "the cell holds a formula with no stored result", hint)

    @classmethod
    def error(cls, text: str) -> Spoiled:
        return cls(text, f"the cell holds the formula error {text}", "mend it, or type the value")


class Row(NamedTuple):
    """A row that is not empty. Its cells have no space around them."""

    line: int
    cells: list[str]
    written: str = ""  # a CSV record as it stands in the file

    def cell(self, index: int | None) -> str:
        return self.cells[index] if index is not None and index < len(self.cells) else ""


@dataclass(slots=True)
class Table:
    """`rows` can be read once. A row that cannot be split into cells comes as a problem."""

    source: str
    rows: Iterator[Row | Problem]
    sheet: str | None = None  # None for CSV
    delimiter: str = ""
    decimal_mark: DecimalMark = "point"

    def place(self, row: Row, index: int) -> Place:
        """Where a cell starts."""
        if self.sheet is not None:
            cell = f"{self.sheet}!{column_letters(index)}{row.line}"
            return Place(self.source, row.line, index + 1, cell)
        before = row.written[: _offset(row.written, self.delimiter, index)]
        return Place(self.source, row.line + before.count("\n"), len(before) - before.rfind("\n"))


def column_letters(index: int) -> str:
    """A spreadsheet's name for a column: 0 is A, and 26 is AA."""
    higher, letter = divmod(index, 26)
    return (column_letters(higher - 1) if higher else "") + chr(ord("A") + letter)


def _offset(record: str, delimiter: str, index: int) -> int:
    start = 0
    for _ in range(index):
        end = start
        while record.startswith(" ", end):
            end += 1
        while record.startswith('"', end):  # a doubled quote reads as two quoted runs
            end = record.find('"', end + 1) + 1 or len(record)
        start = record.find(delimiter, end) + 1 or len(record.rstrip("\n"))
    return start
