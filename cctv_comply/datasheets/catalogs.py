"""A table with a row for each product, to datasheets."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, partial

from cctv_comply.datasheets.cells import at_cell, cell_value, plain_text
from cctv_comply.datasheets.entries import (
    LONG_NAME,
    Assigned,
    add_entry,
    class_names,
    resolve_classes,
)
from cctv_comply.datasheets.headers import FIELD_OF, is_any_unit
from cctv_comply.datasheets.layout import Headers, Layout
from cctv_comply.datasheets.model import Datasheet, Entry
from cctv_comply.files import limits
from cctv_comply.files.names import counted, quoted
from cctv_comply.files.problems import NOWHERE, InputError, Place, Problem, warning
from cctv_comply.files.tables import Row, Spoiled, Table, column_letters
from cctv_comply.standards.model import EquipmentClass
from cctv_comply.values.parser import says_nothing

Classes = tuple[EquipmentClass, ...]

_SENTENCE = re.compile(r"[#*]|\S+:(?: |$)|(?:\S+ +){3}")
_TOTAL = re.compile(r"(?:(?:grand |sub-?)?totals?|sum|average):?", re.IGNORECASE)
_MAP_IT = "--columns FILE maps your own headers and category names"


class Catalog:
    """One table's rows, from its header down."""

    def __init__(self, table: Table, header: Row, headers: Headers, assigned: Assigned):
        self.table = table
        self.headers = headers
        self.layout = Layout(table, header, headers)
        self._given, self._default = (
            resolve_classes(names, NOWHERE, headers.library) if names else None
            for names in assigned
        )
        self._of_sheet = headers.map.category(table.sheet) if table.sheet else None
        self._named = lru_cache(maxsize=1024)(self._resolve)
        self._by_keys = lru_cache(maxsize=1024)(partial(self._classes_of, ()))
        self._warned: set[str] = set()
        self._rows = 0  # under the current header

    def read(
        self, above: list[Row], below: Iterable[Row | Problem]
    ) -> Iterator[Datasheet | Problem]:
        for early in filter(self._is_product, above):
            message = "this row stands above the header, so it is not judged"
            yield Problem(message, self.table.place(early, 0), "move the header to the top")
        empty = True
        for row in below:
            if isinstance(row, Problem):
                yield row
            elif not self._changes_header(row):
                self._rows += 1
                found = self._row(row)
                if self.layout.problems:
                    yield from self.layout.problems
                    self.layout.problems.clear()
                yield from found
                empty = False
        if empty:
            place = self.table.place(self.layout.header, 0)
            yield warning("there is no product under the header", place)

    def _is_product(self, row: Row) -> bool:
        """Whether a row above the header is no title. Sorting can move a header down."""
        fields = self.layout.fields
        if row.cell(fields["model"]) and (name := row.cell(fields["class"])):
            return not isinstance(self._named(name), Problem)
        figures = sum(row.cell(index)[:1].isdigit() for index in self.layout.parameters)
        return figures > 0 and figures * 2 >= len(self.layout.parameters) and all(row.cells[:3])

    def _changes_header(self, row: Row) -> bool:
        """Take a row of units under the header, or the header of another table further down."""
        layout = self.layout
        if self._rows == 0 and (joined := self._with_units(row)):
            row = joined
        elif not self._is_header(row):
            return False
        if row.cells != layout.header.cells:
            self.layout, self._rows = Layout(self.table, row, self.headers), 0
        return True

    def _is_header(self, row: Row) -> bool:
        # Every row comes by here, so the quick tests go first.
        likely = not self.layout.marks.isdisjoint(row.cells) or any(
            cell.lower() in FIELD_OF for cell in row.cells[:4]
        )
        return likely and self.headers.is_header(row)

    def _with_units(self, row: Row) -> Row | None:
        header = self.layout.header
        below = {
            i: text.strip("()[]") for i, text in enumerate(row.cells) if text != header.cell(i)
        }
        names = [below.get(index) for index in self.layout.fields.values() if index is not None]
        if any(names):
            return None
        cells = list(header.cells)
        for index in self.layout.parameters:
            if not says_nothing(unit := below.get(index, "")):
                column = self.headers.any_column(cells[index])
                if not (column and is_any_unit(unit, column.parameter)):
                    return None
                cells[index] += f" ({unit})"
        if cells != header.cells:
            return header._replace(cells=cells)
        # Dashes for "no unit", unless they could be a product's.
        return header if names and any(map(below.get, self.layout.parameters)) else None

    def _row(self, row: Row) -> list[Datasheet | Problem]:
        if self._is_unsplit(row):
            message = "the whole row stands in one cell, so it is not judged"
            hint = "give each value its own column, with the header's delimiter and no outer quotes"
            return [Problem(message, self.table.place(row, 0), hint)]
        if self._is_remark(row):
            text = quoted(next(filter(None, row.cells)))
            message = f"the row {text} is taken for a remark, not a product"
            return [warning(message, self.table.place(row, 0))]
        found: list[Datasheet | Problem] = list(self._shape(row))
        if self.table.sheet is None and any(row.cells[len(self.layout.names) :]):
            return found
        classes = self._classes(row)
        if isinstance(classes, Problem):
            return [*found, classes]
        if classes:
            found.append(self._datasheet(row, classes, found))
        return found

    def _is_unsplit(self, row: Row) -> bool:
        """A product's row in quotes, or with another delimiter. It must not pass for a remark."""
        gaps = len(self.layout.names) - 1
        if gaps < 2 or (len(row.cells) > gaps and any(row.cells[1:])):
            return False
        # A value's own commas may have split a row with another delimiter here and there.
        text = ",".join(filter(None, row.cells))
        others = (sign for sign in ";\t|" if sign != self.table.delimiter or not any(row.cells[1:]))
        if any(text.count(sign) >= gaps for sign in others):
            return True
        first = row.cells[0]
        return first.count(",") >= gaps and (first.count(", ") < gaps or self._names_class(first))

    def _names_class(self, text: str) -> bool:
        return any(isinstance(self._named(name), tuple) for name in class_names(text))

    def _is_remark(self, row: Row) -> bool:
        """A total, or a footnote or heading: no class, no value, and nothing like a model."""
        fields = self.layout.fields
        if row.cell(fields["class"]) and any(row.cells[1:]):
            return False
        first = next(filter(None, row.cells))
        if _TOTAL.fullmatch(first) and row.cell(fields["model"]) in ("", first):
            return True
        if any(row.cell(index) for index in self.layout.parameters):
            return False
        name = row.cell(fields["class"])
        if name and not isinstance(self._named(name), Problem):
            return False
        model = row.cell(fields["vendor"] if fields["model"] is None else fields["model"])
        return not model or (model == row.cells[0] and bool(_SENTENCE.match(model)))

    def _shape(self, row: Row) -> Iterator[Problem]:
        """In CSV, a row of another length may have its values under the wrong headers."""
        table, width = self.table, len(self.layout.names)
        unnamed = self.layout.unnamed
        if table.sheet is not None:
            unnamed = [*unnamed, *range(width, len(row.cells))]
        elif len(row.cells) != width:
            message = f"the row has {counted(len(row.cells), 'cell')}, and the header {width}"
            hint = f'put quotes around a value that holds "{table.delimiter}"'
            if any(row.cells[width:]):
                yield Problem(f"{message}, so it is not judged", table.place(row, width), hint)
            elif self._first_time("length"):
                hint = "see that its values stand under their headers"
                yield warning(message, Place(table.source, row.line), hint)
        for index in unnamed:
            if row.cell(index) and self._first_time(letters := column_letters(index)):
                message = f"column {letters} has no header, and is left unused"
                yield warning(message, table.place(row, index))

    def _first_time(self, topic: str) -> bool:
        new = topic not in self._warned
        self._warned.add(topic)
        return new

    def _classes(self, row: Row) -> Classes | Problem:
        """No classes for a row that the column map says to ignore, or whose error is told."""
        index = self.layout.fields["class"]
        cell = row.cell(index)
        named = self._named(cell) if cell else self._of_sheet
        if self._given:
            return () if named == () else self._given
        if isinstance(named, tuple):
            return named
        if index is not None and named:
            if isinstance(cell, Spoiled):
                named = Problem(cell.cause, hint=cell.hint)
            return replace(named, place=self.table.place(row, index))
        return self._default or self._unnamed(row, index)

    def _unnamed(self, row: Row, index: int | None) -> Classes | Problem:
        """Without a class column the error is the header's, and is told once."""
        layout = self.layout
        found = self._by_keys(layout.stated(row))
        if isinstance(found, tuple):
            return found
        if index is not None:
            return replace(found, place=self.table.place(row, index))
        if not self._first_time(f"class {layout.header.line}"):
            return ()
        return replace(found, place=self.table.place(layout.header, 0))

    def _resolve(self, cell: str) -> Classes | Problem:
        category = self.headers.map.category(cell)
        if category is not None:
            return category
        return self._classes_of(class_names(cell) or [cell], ())

    def _classes_of(self, names: Sequence[str], keys: Sequence[str]) -> Classes | Problem:
        try:
            return resolve_classes(names, NOWHERE, self.headers.library, keys)
        except InputError as error:
            problem = error.problems[0]
            return replace(problem, hint="\n".join(filter(None, (problem.hint, _MAP_IT))))

    def _datasheet(self, row: Row, classes: Classes, found: list[Datasheet | Problem]) -> Datasheet:
        table, layout, cells = self.table, self.layout, row.cells
        plan = layout.plan(classes[0].kind)
        is_csv = table.sheet is None
        # In CSV the line is place enough. The column is worked out only for a problem.
        place = Place(table.source, row.line) if is_csv else table.place(row, 0)
        sheet = Datasheet(place, classes)
        sheet.vendor, sheet.model, sheet.citation = (
            self._text(row, layout.fields[name], found) for name in ("vendor", "model", "source")
        )
        sheet.unused = layout.unused + [name for index, name in plan.foreign if row.cell(index)]
        for index, column in plan.columns:
            if index < len(cells) and cells[index]:
                value = cell_value(cells[index], column, table.decimal_mark)
                parameter = column.parameter
                entry = Entry(parameter.name, value, place if is_csv else table.place(row, index))
                if problem := add_entry(sheet, parameter, entry):
                    found.append(at_cell(problem, table, row, index))
        return sheet

    def _text(self, row: Row, index: int | None, found: list[Datasheet | Problem]) -> str | None:
        cell = row.cell(index)
        if isinstance(cell, Spoiled) and index is not None:
            found.append(warning(cell.cause, self.table.place(row, index), cell.hint))
        if len(cell) > limits.VALUE_LENGTH and index is not None:
            found.append(Problem(LONG_NAME, self.table.place(row, index)))
            return None
        return plain_text(cell) or None
