"""The worksheets of an XLSX file, a row at a time. Importing this module imports openpyxl."""

from __future__ import annotations

import datetime
import io
import math
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.reader.excel import ExcelReader
from openpyxl.utils.datetime import from_excel
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from cctv_comply.files import limits
from cctv_comply.files.archives import open_archive
from cctv_comply.files.number_formats import date_or_time, number_text
from cctv_comply.files.problems import InputError, Place, Problem, refusal
from cctv_comply.files.reading import read_bytes
from cctv_comply.files.tables import Row, Spoiled, Table, column_letters
from cctv_comply.files.xlsx_parts import LONG_CELL, SurveyedArchive

_SECONDS_A_DAY = 86_400


@contextmanager
def _refusing_damage(source: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:  # on a damaged file, openpyxl raises whatever its code runs into
        message = "this is not a readable XLSX file: it is damaged, or of another kind"
        hint = "open it in Excel or LibreOffice, and save it as an Excel workbook (.xlsx)"
        raise refusal(message, Place(source), hint) from None


class Workbook:
    def __init__(self, path: str) -> None:
        self.source = path
        data = read_bytes(path, limits.TABLE_BYTES)
        open_archive(data, path, "XLSX").close()
        with _refusing_damage(path), warnings.catch_warnings(action="ignore"):  # of unused styles
            reader = ExcelReader(io.BytesIO(data), read_only=True, keep_links=False)
            reader.archive = self._survey = SurveyedArchive(data, path)
            reader.read()
            self._book = reader.wb
            parts = [sheet._worksheet_path for sheet in self._book.worksheets]
            if len(set(parts)) < len(parts):  # which would multiply the work past every limit
                raise ValueError
            if len(reader.parser.sheets) > len(self._book.sheetnames):  # openpyxl drops a lost one
                raise ValueError
        self.description: str = self._book.properties.description or ""
        self._formats: dict[int, str] = {}

    def tables(self) -> Iterator[Table]:
        """Every worksheet. A hidden sheet or row counts like any other."""
        for sheet in self._book.worksheets:
            yield Table(self.source, self._rows(sheet), sheet.title)

    def _rows(self, sheet: Any) -> Iterator[Row | Problem]:
        merged = self._survey.merged.get(sheet._worksheet_path, {})
        carried: dict[int, tuple[str, int]] = {}  # a merged cell's text, and its last row
        with _refusing_damage(self.source), sheet._get_source() as part:
            count = 0
            for line, cells in _Parser(part, sheet._shared_strings).rows():
                count += 1
                texts = {
                    cell["column"] - 1: text for cell in cells if (text := self._text(cell, sheet))
                }
                width = max(texts, default=-1) + 1
                self._check_size(max(count, line), width, sheet.title)
                if not texts:
                    continue
                if merged:
                    for index, text in texts.items():
                        if last := merged.get((line, column_letters(index))):
                            carried[index] = text, last
                    carried = {index: kept for index, kept in carried.items() if kept[1] >= line}
                    texts = {index: kept[0] for index, kept in carried.items()} | texts
                yield Row(line, [texts.get(index, "") for index in range(max(texts) + 1)])
            if count < self._survey.rows_in(sheet._worksheet_path):  # as in another namespace
                raise ValueError

    def _check_size(self, rows: int, columns: int, title: str) -> None:
        for size, limit, what in (
            (rows, limits.TABLE_ROWS, "rows"),
            (columns, limits.TABLE_COLUMNS, "columns"),
        ):
            if size > limit:
                message = f'the sheet "{title}" has more {what} than the limit of {limit:,}'
                raise refusal(message, Place(self.source))

    def _text(self, cell: dict[str, Any], sheet: Any) -> str:
        value, formula = cell["value"], cell["formula"]
        unworked = value is None or (value == 0 and self._survey.uncalculated)
        if formula is not None and unworked and cell["data_type"] not in ("s", "str", "b"):
            return Spoiled.formula(f"={formula}")
        if value is None:
            return ""
        if isinstance(value, str):
            if len(value) > limits.CELL_LENGTH:
                raise refusal(LONG_CELL, Place(self.source, cell["row"]))
            if cell["data_type"] == "e":
                return Spoiled.error(value)
            return (unescape(value) if "_x00" in value else value).strip()
        if isinstance(value, bool):
            return str(value).upper()
        if not isinstance(value, int | float):  # stored as ISO 8601
            what = "date" if isinstance(value, datetime.date) else "time"
            return Spoiled.turned_into(what, str(value))
        return self._number(value, self._format(cell["style_id"] or 0, sheet))

    def _format(self, style: int, sheet: Any) -> str:
        if style not in self._formats:
            self._formats[style] = ReadOnlyCell(sheet, 1, 1, None, style_id=style).number_format
        return self._formats[style]

    def _number(self, value: float, number_format: str) -> str:
        if not math.isfinite(value):
            return str(value)
        what = date_or_time(number_format)
        if what is None:
            return number_text(value, number_format)
        if what == "time":
            minutes, seconds = divmod(round(value * _SECONDS_A_DAY), 60)
            return Spoiled.turned_into(what, f"{minutes // 60}:{minutes % 60:02}:{seconds:02}")
        try:
            shown = str(from_excel(value, self._book.epoch)).removesuffix(" 00:00:00")
        except (OverflowError, ValueError):
            shown = str(value)
        return Spoiled.turned_into(what, shown)


class _Parser(WorkSheetParser):  # type: ignore[misc]
    """openpyxl's own parser, made to give a formula together with its stored result.

    Its public reader gives only one of the two, and trusts the size that a sheet declares.
    """

    def __init__(self, part: Any, strings: Any) -> None:
        super().__init__(part, strings, data_only=True)

    def rows(self) -> Iterator[tuple[int, list[dict[str, Any]]]]:
        for row in self.parse():
            self.row_dimensions.clear()  # which would grow with each row
            yield row

    def parse_cell(self, element: Any) -> dict[str, Any]:
        cell: dict[str, Any] = super().parse_cell(element)
        cell["formula"] = element.findtext(FORMULA_TAG)
        return cell

    def _pass_over(self, _element: Any) -> None:
        """Formatting and extensions hold no values, and openpyxl warns of those it lacks."""

    parse_extensions = parse_formatting = _pass_over
