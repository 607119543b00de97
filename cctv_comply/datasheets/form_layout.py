"""The words of a vendor's form, which its writer and its reader share.

Forms that were sent out come back years later, so these can be added to but never changed.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from cctv_comply.datasheets.headers import LONGEST
from cctv_comply.files.names import fold

PARAGRAPH, REQUIREMENT, QUESTION, EXAMPLE = "Paragraph", "Requirement", "Question", "Example"
VALUE, CLAIM, PAGE, NOTES, CHECK_ID = "Offered value", "Claim", "Page", "Notes", "Check id"
HEADERS = (PARAGRAPH, REQUIREMENT, QUESTION, EXAMPLE, VALUE, CLAIM, PAGE, NOTES, CHECK_ID)

# Above the header, each with its cell to the right.
VENDOR, MODEL, SOURCE, CLASS, LINE_ITEM = "Vendor", "Model", "Source", "Class", "Line item"
LABELS = (VENDOR, MODEL, SOURCE, CLASS, LINE_ITEM)

# In the Paragraph column of a row that is no requirement. Its id is a parameter's name.
SUPPORTING = "Supporting"

CLAIMS: dict[str, Literal["comply", "exception", "not-addressed"]] = {
    "Comply": "comply",
    "Exception": "exception",
    "Not addressed": "not-addressed",
}

_HEADER_OF = {fold(header): header for header in HEADERS}
_ENOUGH = 4  # of the headers, to know a form that has lost a column


def form_columns(cells: Sequence[str]) -> dict[str, list[int]]:
    """Where each header stands, if this row is a form's header."""
    columns: dict[str, list[int]] = {}
    for index, cell in enumerate(cells):
        if header := _HEADER_OF.get(fold(cell[:LONGEST])):
            columns.setdefault(header, []).append(index)
    is_form = {VALUE, CHECK_ID} <= columns.keys() or (
        len(columns) >= _ENOUGH and (VALUE in columns or CHECK_ID in columns)
    )
    return columns if is_form else {}
