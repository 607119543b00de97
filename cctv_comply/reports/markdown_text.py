"""Keeping a user's text as text in Markdown."""

from __future__ import annotations

import re
from collections.abc import Iterable

from cctv_comply.reports.safe_text import printable

# An underscore inside a word is no emphasis, and escaping it would spoil parameters' names.
_MARKUP = re.compile(r"[\\`*\[\]|~$#]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.|@")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})


def markdown_text(text: str) -> str:
    """One line that is safe in a table's cell or a heading, and makes no link or tag."""
    return _MARKUP.sub(r"\\\g<0>", printable(text)).translate(_ENTITIES)


def markdown_row(cells: Iterable[str]) -> str:
    """A table's row, of cells that are Markdown already."""
    return f"| {' | '.join(cells)} |"
