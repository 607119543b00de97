"""A file, to its datasheets. The product's other files are recognised and passed over."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from cctv_comply.datasheets.documents import looks_like_datasheet, read_datasheet
from cctv_comply.datasheets.entries import Assigned
from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files import limits
from cctv_comply.files.names import fold, listed
from cctv_comply.files.nodes import Node
from cctv_comply.files.problems import InputError, Place, Problem, too_many_mistakes
from cctv_comply.files.yaml_reader import parse_documents, read_documents
from cctv_comply.runs.finding import DOCUMENTS, TABLES
from cctv_comply.standards.library import Library
from cctv_comply.standards.packs import MANIFEST

if TYPE_CHECKING:
    from cctv_comply.datasheets.tables import TableReader

_TEXT = "<text>"  # stands for the name of a file
_OTHER_SPREADSHEETS = (".xls", ".xlsb", ".xlsm", ".ods", ".numbers")
# The keys that mark each of the product's other files.
_OTHER_FILES = {
    "report": {"items", "problems"},
    "decisions file": {"decisions"},
    "column map": {"columns"},
    "map of categories": {"classes"},
    "room": {"screen", "seats"},
    "room report": {"format", "seats"},
    "rule pack": {"id", "version", "standard"},
    "JSON Schema": {"schema", "properties"},
}


class Loader:
    def __init__(
        self,
        library: Library,
        as_classes: Sequence[str] = (),
        columns: Path | None = None,
        *,
        default_classes: Sequence[str] = (),
    ) -> None:
        self.library = library
        self.assigned = Assigned(as_classes, default_classes)
        self._tables: TableReader | None = None
        if columns:  # a mistake in the map stops the run before anything is judged
            self._tables = _table_reader(library, self.assigned, columns)

    def load(self, path: str) -> Iterator[Datasheet | Problem]:
        if path.lower().endswith(DOCUMENTS):
            yield from self._documents(read_documents(path), path)
        elif path.lower().endswith(TABLES):
            self._tables = self._tables or _table_reader(self.library, self.assigned, None)
            yield from self._tables.read(path)
        elif not os.path.lexists(path):
            yield Problem("there is no such file or folder", Place(path))
        else:
            hint = "`cctv-comply import` drafts a datasheet from a vendor's document"
            if path.lower().endswith(_OTHER_SPREADSHEETS):
                hint = "save it as an Excel workbook (.xlsx), or as CSV"
            message = f"a datasheet's name ends in {listed(DOCUMENTS + TABLES, 'or')}"
            yield Problem(message, Place(path), hint)

    def load_text(self, text: str) -> Iterator[Datasheet | Problem]:
        return self._documents(parse_documents(text, _TEXT), _TEXT)

    def _documents(
        self, documents: Iterable[Node | InputError], path: str
    ) -> Iterator[Datasheet | Problem]:
        empty, strangers = True, 0
        for document in documents:
            empty = False
            if isinstance(document, InputError):
                yield from document.problems
                continue
            # A JSON export is usually a list of datasheets.
            roots = document.items() or [document]
            if len(roots) > limits.YAML_DOCUMENTS:
                message = f"the list has more members than the limit of {limits.YAML_DOCUMENTS:,}"
                yield Problem(message, document.place)
                return
            for root in roots:
                if looks_like_datasheet(root):
                    yield from read_datasheet(root, self.library, *self.assigned)
                elif not _is_another_file(root, path):
                    strangers += 1
                    if strangers > limits.MISTAKES:
                        yield too_many_mistakes(root.place)
                        return
                    hint = "`cctv-comply template CLASS` writes one to fill in"
                    yield Problem("this is not a datasheet: it has no `specs`", root.place, hint)
        if empty:
            yield Problem("the file is empty", Place(path))


def _table_reader(library: Library, assigned: Assigned, columns: Path | None) -> TableReader:
    from cctv_comply.datasheets.tables import TableReader  # a run of YAML files never needs it

    return TableReader(library, assigned, columns)


def _is_another_file(root: Node, path: str) -> bool:
    if not isinstance(root.content, dict):
        return False
    keys = set(map(fold, root.content))
    items = root.find("items")
    is_tender = items is not None and any(item.find("id") for item in items.items())
    return (
        is_tender
        or any(marks <= keys for marks in _OTHER_FILES.values())
        or any((folder / MANIFEST).is_file() for folder in Path(path).absolute().parents)
    )
