"""What every XLSX writer shares: text stays text, and sheet names are valid."""

from __future__ import annotations

import datetime
import io
import re
from typing import Any

from cctv_comply.reports.safe_text import printable

_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\']")
_NAME_LENGTH = 31


def new_workbook(buffer: io.BytesIO, title: str, created: datetime.date) -> Any:
    """An XlsxWriter workbook. A fixed date makes the same inputs give the same bytes."""
    import xlsxwriter

    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    workbook = xlsxwriter.Workbook(buffer, options)
    midnight = datetime.datetime.combine(created, datetime.time())
    workbook.set_properties({"title": printable(title), "created": midnight})
    return workbook


def add_sheet(workbook: Any, name: str) -> Any:
    """A worksheet under the nearest name that Excel allows and no other sheet has."""
    base = " ".join(_NOT_IN_A_NAME.sub(" ", printable(name)).split()) or "Sheet"
    taken = {"history", *(sheet.name.casefold() for sheet in workbook.worksheets())}
    candidate, number = base[:_NAME_LENGTH].strip(), 1
    while candidate.casefold() in taken:
        number += 1
        candidate = f"{base[: _NAME_LENGTH - len(str(number)) - 1].strip()} {number}"
    return workbook.add_worksheet(candidate)


def write_text(sheet: Any, row: int, column: int, text: str | None, style: Any = None) -> None:
    """Always a string: `write` would take `{=1+1}` for a formula, whatever the options say."""
    lines = "\n".join(map(printable, (text or "").split("\n")))
    if not lines:
        sheet.write_blank(row, column, None, style)
        return
    # XlsxWriter passes a string in <r>...</r> through as rich-text markup.
    sheet.write_string(row, column, f"{lines} " if lines.endswith("</r>") else lines, style)
