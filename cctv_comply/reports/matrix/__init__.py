"""Compliance matrices: one model of tables, and a writer for each format."""

from __future__ import annotations

from importlib import import_module

from cctv_comply.reports.matrix.building import build_matrix
from cctv_comply.reports.matrix.model import Matrix

__all__ = ["EXTENSIONS", "Matrix", "build_matrix", "matrix_bytes"]

_WRITERS = {
    ".xlsx": "as_xlsx",
    ".html": "as_html",
    ".pdf": "as_pdf",
    ".docx": "as_docx",
    ".csv": "as_csv",
    ".md": "as_markdown",
}
_OTHER_SPELLINGS = {".htm": ".html", ".markdown": ".md"}
EXTENSIONS = tuple(_WRITERS)


def known_extension(extension: str) -> str | None:
    """The one of EXTENSIONS that this is, in any case, with or without its dot."""
    dotted = f".{extension.lower().removeprefix('.')}"
    return dotted if dotted in _WRITERS else _OTHER_SPELLINGS.get(dotted)


def matrix_bytes(matrix: Matrix, extension: str) -> bytes:
    """The document. Each writer is imported only when it is wanted, with its library."""
    writer = import_module(f"{__name__}.{_WRITERS[known_extension(extension) or extension]}")
    content: bytes = writer.render(matrix)
    return content
