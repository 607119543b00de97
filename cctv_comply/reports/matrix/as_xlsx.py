"""A matrix as a workbook: a sheet for each table, and one that holds every offer's own matrix."""

from __future__ import annotations

import io
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from cctv_comply.datasheets.tables import REPORT_MARK
from cctv_comply.files import limits
from cctv_comply.files.problems import refusal
from cctv_comply.reports.matrix import palette
from cctv_comply.reports.matrix.cells import CLASSIC_COLUMNS
from cctv_comply.reports.matrix.model import Cell, Column, Line, Matrix, Row, Table, cell, column
from cctv_comply.reports.terminal import cells as columns_of
from cctv_comply.reports.workbook import add_sheet, new_workbook, write_text

_OFFERS_ON_A_SHEET = 500
_CELL_LENGTH = 32_767  # Excel's limits
_ROW_HEIGHT = 409
_CUT = "... (cut here: a cell holds no more)"
_FONT, _SIZE, _LINE_HEIGHT = "Arial", 9, 12
_UNIT = 0.9  # a character of that size, in Excel's unit of width
_LETTER = 1
_PAGE_WIDTH = 270  # characters that still print large enough to read
_REVIEWER = column("Reviewer's notes", 26)


class _Styles:
    """XlsxWriter's formats, each made once."""

    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        self._made: dict[tuple[object, ...], Any] = {}

    def get(
        self, ink: str, fill: str = "", bold: bool = False, size: int = _SIZE, ruled: bool = True
    ) -> Any:
        key = ink, fill, bold, size, ruled
        if key not in self._made:
            properties = {"font_color": ink, "bold": bold, "font_size": size, "valign": "top"}
            properties |= {"font_name": _FONT, "text_wrap": True}
            properties |= {"bg_color": fill} if fill else {}
            properties |= {"border": 1, "border_color": palette.RULE} if ruled else {}
            self._made[key] = self._workbook.add_format(properties)
        return self._made[key]

    def of_cell(self, content: Cell) -> Any:
        if content.tone:
            return self.get(*palette.TONES[content.tone], bold=bool(content.verdict))
        return self.get(palette.INK)


def render(matrix: Matrix) -> bytes:
    buffer = io.BytesIO()
    workbook = new_workbook(buffer, matrix.title, matrix.record.date)
    workbook.set_properties({**workbook.doc_properties, "comments": REPORT_MARK})
    workbook.formats[0].set_font_name(_FONT)  # the unit of width is a digit of this format
    workbook.formats[0].set_font_size(10)
    styles = _Styles(workbook)
    for index, table in enumerate(_sheets(matrix)):
        sheet = add_sheet(workbook, table.tab or table.title)
        verdict = f": {table.verdict.verdict}" if table.verdict else ""
        title, lead = table.title + verdict, table.lead
        if index == 0:
            title, lead = f"{matrix.title}. {title}", (*matrix.lead, *lead)
        top = _write_heading(sheet, styles, table, title, lead)
        _write_table(sheet, styles, table, top)
        _set_up(sheet, table, top, matrix.footer)
    workbook.close()
    return buffer.getvalue()


def _sheets(matrix: Matrix) -> Iterator[Table]:
    own = [table for table in matrix.tables if table.role == "offer"]
    for table in matrix.banded(_OFFERS_ON_A_SHEET):
        if table.role == "offer" and len(own) > 1:
            if table is own[0]:
                yield _for_review(_together(own))
        elif table.role == "note":
            yield table
        else:
            yield _for_review(_verdicts_apart(table) if table.role == "comparison" else table)


def _together(tables: Sequence[Table]) -> Table:
    """A catalog has too many offers for a sheet each, and one list can be filtered."""
    rows: list[Row] = []
    for table in tables:
        offer = table.offers[0]
        whose = cell(offer.label, offer.item.class_name)
        rows += (Row((whose, *row.cells)) for row in table.rows)
    if len(rows) > limits.TABLE_ROWS - 10:
        hint = "write it as .csv, or give fewer offers"
        raise refusal("the matrix has more rows than a worksheet holds", hint=hint)
    columns = [column("Offer", 24), *CLASSIC_COLUMNS]
    return Table("Every check of every offer", columns, rows, role="offer", tab="Details")


def _verdicts_apart(table: Table) -> Table:
    """A filter needs each offer's verdicts in a column of their own."""
    columns: list[Column] = []
    for each in table.columns:
        if each.is_offer:
            head = each.head
            columns += [
                Column(cell(*head.lines), 24, True),
                Column(Cell((), f"Verdict: {head.verdict}", head.tone), 18, True),
            ]
        else:
            columns.append(each)
    keys = sum(not each.is_offer for each in table.columns)
    rows = [
        Row((*row.cells[:keys], *(half for c in row.cells[keys:] for half in _halves(c))))
        for row in table.rows
    ]
    return replace(table, columns=columns, rows=rows)


def _halves(content: Cell) -> tuple[Cell, Cell]:
    return Cell(content.lines), Cell((), content.verdict, content.tone)


def _for_review(table: Table) -> Table:
    rows = [Row((*row.cells, Cell())) for row in table.rows]
    return replace(table, columns=[*table.columns, _REVIEWER], rows=rows)


def _write_heading(
    sheet: Any, styles: _Styles, table: Table, title: str, lead: Sequence[Line]
) -> int:
    """The rows above the header, and how many they are."""
    last, room = 0, table.columns[0].width
    while last + 1 < len(table.columns) and room < 110:
        last += 1
        room += table.columns[last].width
    ink = palette.TONES[table.verdict.tone].ink if table.verdict else palette.HEADER.fill
    headings = [(title, styles.get(ink, bold=True, size=14, ruled=False), 1.7)]
    # These rows are frozen with the header, so lines of one style share a row.
    for style in ("alert", "strong", "plain", "quiet"):
        texts = [each.text.removesuffix(".") for each in lead if each.style == style]
        if texts:
            look = styles.get(palette.INKS[style], bold=style == "alert", ruled=False)
            headings.append((". ".join(texts) + ".", look, 1))
    for row, (text, look, scale) in enumerate(headings):
        if last:
            sheet.merge_range(row, 0, row, last, "", look)
        write_text(sheet, row, 0, _fitting(text), look)
        needed = _lines_of(text, int(room / scale)) * _LINE_HEIGHT * scale
        sheet.set_row(row, min(needed + 2, _ROW_HEIGHT / 4))
    return len(headings)


def _write_table(sheet: Any, styles: _Styles, table: Table, top: int) -> None:
    header = styles.get(*palette.HEADER, bold=True)
    for index, (head, width, _) in enumerate(table.columns):
        sheet.set_column(index, index, width * _UNIT)
        look = header if head.lines or not head.tone else styles.of_cell(head)
        write_text(sheet, top, index, _fitting(head.text), look)
    widths = [each.width for each in table.columns]
    # The filter's button takes some of a header's room.
    heads = [each.head.text for each in table.columns]
    sheet.set_row(top, _height(heads, [max(width - 3, 1) for width in widths]))
    for number, row in enumerate(table.rows, top + 1):
        texts = [_fitting(content.text) for content in row.cells]
        sheet.set_row(number, _height(texts, widths))
        for index, content in enumerate(row.cells):
            write_text(sheet, number, index, texts[index], styles.of_cell(content))


def _height(texts: Sequence[str], widths: Sequence[int]) -> float:
    """LibreOffice does not always fit a row to its text by itself."""
    return min(max(map(_lines_of, texts, widths)) * _LINE_HEIGHT + 4, _ROW_HEIGHT)


@lru_cache(maxsize=4096)
def _lines_of(text: str, room: int) -> int:
    count = 0
    for paragraph in text.split("\n"):
        count, used = count + 1, 0
        for size in map(columns_of, paragraph.split()):
            if used and used + size > room:
                count, used = count + 1, 0
            whole, rest = divmod(size - 1, room)
            count, used = count + whole, used + rest + 2
    return count


def _fitting(text: str) -> str:
    return text if len(text) < _CELL_LENGTH else text[: _CELL_LENGTH - len(_CUT) - 1] + _CUT


def _set_up(sheet: Any, table: Table, top: int, footer: str) -> None:
    keys = 0 if table.role == "note" else 2
    sheet.freeze_panes(top + 1, keys)
    sheet.autofilter(top, 0, top + len(table.rows), len(table.columns) - 1)
    sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    sheet.hide_gridlines(2)
    sheet.set_landscape()
    sheet.set_paper(_LETTER)
    sheet.set_margins(0.4, 0.4, 0.5, 0.7)
    sheet.repeat_rows(top)
    pages = math.ceil(sum(each.width for each in table.columns) / _PAGE_WIDTH)
    sheet.fit_to_pages(pages, 0)
    if pages > 1 and keys:
        sheet.repeat_columns(0, keys - 1)
    sheet.set_footer(f"&L&8{footer}&C&8&A&R&8Page &P of &N")
