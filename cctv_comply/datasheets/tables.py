"""A CSV, TSV or XLSX file, to datasheets. Each sheet is a catalog, a form, or neither."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from cctv_comply.datasheets.catalogs import Catalog
from cctv_comply.datasheets.column_map import ColumnMap, read_column_map
from cctv_comply.datasheets.entries import Assigned
from cctv_comply.datasheets.form_layout import form_columns
from cctv_comply.datasheets.forms import Form
from cctv_comply.datasheets.headers import LONGEST
from cctv_comply.datasheets.layout import PARAMETER, Headers
from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files import limits
from cctv_comply.files.csv_reader import read_csv
from cctv_comply.files.names import fold, quoted
from cctv_comply.files.problems import InputError, Place, Problem, warning
from cctv_comply.files.tables import Row, Table
from cctv_comply.standards.library import Library

REPORT_MARK = "cctv-comply report"  # the description of a workbook that is one of our outputs
_HEAD_CELLS = 4096  # that are looked at in search of a header

_REPORT_COLUMNS = {"paragraph", "verdict"}
_HEADER_HINT = (
    "a catalog has a header row with vendor, model, class and a column for each parameter\n"
    "--columns FILE maps your own headers to those"
)

Found = Iterator[Datasheet | Problem]


class TableReader:
    """Raises an InputError if the column map is wrong. Trouble with a table is yielded instead."""

    def __init__(self, library: Library, assigned: Assigned, columns: Path | None) -> None:
        self.library = library
        self.assigned = assigned
        column_map = read_column_map(columns, library) if columns else ColumnMap()
        self.headers = Headers(library, column_map)

    def read(self, path: str) -> Found:
        try:
            if not path.lower().endswith(".xlsx"):
                yield from self._tables(read_csv(path, self._score), path)
                return
            from cctv_comply.files.xlsx_reader import Workbook

            workbook = Workbook(path)
            if REPORT_MARK not in workbook.description:
                yield from self._tables(workbook.tables(), path)
        except InputError as error:
            yield from error.problems

    def _score(self, cells: list[str]) -> int:
        return self.headers.score(cells) + len(form_columns(cells)) + 2 * _is_report(cells)

    def _tables(self, tables: Iterator[Table], path: str) -> Found:
        any_read = False
        unread: list[tuple[Table, list[Row]]] = []
        form_labels: dict[str, str] = {}  # which a vendor may fill in on the first sheet only
        for table in tables:
            table.rows = _until_refused(table.rows)
            rows, problems = _head(table)
            yield from problems
            any_read |= bool(problems) and not rows
            found = self._table(table, rows, form_labels)
            if found is not None:
                any_read = True
                yield from found
            elif rows:
                unread.append((table, rows))
        for table, rows in unread:
            is_error = not any_read or any(map(self._is_product, rows))
            if is_error or self._may_hold_products(rows):
                yield self._no_header(table, rows, is_error=is_error)
        if not (any_read or unread):
            yield Problem("the file is empty", Place(path))

    def _table(self, table: Table, rows: list[Row], form_labels: dict[str, str]) -> Found | None:
        # A buyer may add a Verdict column to a form, and a matrix as CSV has a form's columns.
        is_report = any(_is_report(row.cells) for row in rows)
        at = next((i for i, row in enumerate(rows) if form_columns(row.cells)), None)
        if is_report and (at is None or table.sheet is None):
            return iter(())
        if at is not None:
            form = Form(table, rows[at], self.library, self.assigned, form_labels)
            return form.read(rows[:at], chain(rows[at + 1 :], table.rows))
        at = self._header_index(rows)
        if at is None:
            return None
        catalog = Catalog(table, rows[at], self.headers, self.assigned)
        return catalog.read(rows[:at], chain(rows[at + 1 :], table.rows))

    def _header_index(self, rows: list[Row]) -> int | None:
        headers = self.headers
        if self._is_transposed(rows):
            return None
        for index, row in enumerate(rows):
            if headers.is_header(row):
                # Headings over groups of columns can look like a header, too.
                below = rows[index + 1 : index + 2]
                return index + any(headers.score(b.cells) > headers.score(row.cells) for b in below)
        lone = len(rows) > 1 and len(rows[0].cells) >= len(rows[1].cells)
        known = lone and any(headers.role(cell) == PARAMETER for cell in rows[0].cells)
        return 0 if known else None

    def _is_transposed(self, rows: list[Row]) -> bool:
        down = sum(self.headers.role(row.cells[0]) == PARAMETER for row in rows)
        return down >= 2 and all(self.headers.score(row.cells) < down for row in rows)

    def _is_product(self, row: Row) -> bool:
        """A class with figures beside it, unlike a list of the classes to choose from."""
        figures = sum(cell[:1].isdigit() for cell in row.cells)
        names = (cell for cell in row.cells if "/" in cell and len(cell) < LONGEST)
        return figures >= 2 and any(map(self.library.find, names))

    def _may_hold_products(self, rows: list[Row]) -> bool:
        """Unlike a cover or a page of notes."""
        filled = [sum(map(bool, row.cells)) for row in rows]
        wide = sum(count >= 3 for count in filled)
        return wide >= 2 or any(self.headers.score(row.cells) for row in rows if row.cells[1:])

    def _no_header(self, table: Table, rows: list[Row], *, is_error: bool) -> Problem:
        what = "the file" if table.sheet is None else f"the sheet {quoted(table.sheet)}"
        message = f"{what} is not read: no row of it is a header that names parameters"
        hint = _HEADER_HINT
        if len(rows) > limits.TITLE_ROWS:
            hint += f"\nthe rows above a header have a limit of {limits.TITLE_ROWS}"
        if self._is_transposed(rows):
            hint = "the parameters run down the first column: transpose it, to a row per product"
        place = table.place(rows[0], 0)
        return Problem(message, place, hint) if is_error else warning(message, place, hint)


def _until_refused(rows: Iterator[Row | Problem]) -> Iterator[Row | Problem]:
    """What was read before a limit or some damage is still judged, and so are other sheets."""
    try:
        yield from rows
    except InputError as error:
        yield from error.problems


def _head(table: Table) -> tuple[list[Row], list[Problem]]:
    """The first rows, among which the header must be."""
    rows: list[Row] = []
    problems: list[Problem] = []
    cells = 0
    for row in table.rows:
        if isinstance(row, Problem):
            problems.append(row)
            continue
        rows.append(row)
        cells += len(set(row.cells))
        if len(rows) > limits.TITLE_ROWS or cells > _HEAD_CELLS:
            break
    return rows, problems


def _is_report(cells: list[str]) -> bool:
    return {fold(cell) for cell in cells if len(cell) < LONGEST} >= _REPORT_COLUMNS
