"""A catalog's header row: which row it is, and what each of its columns holds."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from cctv_comply.datasheets.column_map import IGNORE, ColumnMap
from cctv_comply.datasheets.entries import near_miss
from cctv_comply.datasheets.headers import FIELD_OF, FIELDS, LONGEST, Column, split_header
from cctv_comply.files.names import fold, quoted
from cctv_comply.files.problems import Problem, warning
from cctv_comply.files.tables import Row, Table
from cctv_comply.standards.library import Library
from cctv_comply.vocabulary.kinds import Kind

PARAMETER = "parameter"


class Headers:
    """The headers that a run knows: the fields, every kind's parameters, and the column map's."""

    def __init__(self, library: Library, column_map: ColumnMap) -> None:
        self.library = library
        self.map = column_map
        self.role = lru_cache(maxsize=4096)(self._role)

    def _role(self, header: str) -> str | None:
        """The name of a field, PARAMETER, IGNORE, or None for a header that is not known."""
        if not header or len(header) > LONGEST:
            return None
        if target := self.map.target(header):
            return target if target in (*FIELDS, IGNORE) else PARAMETER
        if field := FIELD_OF.get(fold(header)):
            return field
        if not header[0].isdigit() and any(self._columns(header)):
            return PARAMETER
        return None

    def _columns(self, header: str) -> Iterator[Column | None]:
        return (self.map.column(header, kind) for kind in self.library.vocabulary.kinds.values())

    def any_column(self, header: str) -> Column | None:
        return next(filter(None, self._columns(header)), None)

    def score(self, cells: Sequence[str]) -> int:
        return sum(self.role(cell.strip()) is not None for cell in set(cells))

    def is_header(self, row: Row) -> bool:
        roles = [self.role(cell) for cell in set(row.cells)]
        if PARAMETER in roles:
            return len(roles) - roles.count(None) >= 2
        # Not "Class, color/monitor-i, Vendor, Example" in a title block.
        return {"class", "model"} <= set(roles) and not any(map(self.library.find, row.cells))


class Plan(NamedTuple):
    """How the rows of one kind of equipment are read."""

    columns: list[tuple[int, Column]]
    foreign: list[tuple[int, str]]  # parameters of other kinds


class Layout:
    """`problems` gathers what is wrong with the header, each thing once."""

    def __init__(self, table: Table, header: Row, headers: Headers) -> None:
        self.table = table
        self.header = header
        self.headers = headers
        self.problems: list[Problem] = []
        self.names = [" ".join(cell.split()) for cell in header.cells]
        roles = [headers.role(cell) for cell in header.cells]
        self.fields = {
            name: self._field(name, [i for i, role in enumerate(roles) if role == name])
            for name in FIELDS
        }
        self.parameters = [index for index, role in enumerate(roles) if role == PARAMETER]
        self.marks = frozenset(cell for cell, role in zip(header.cells, roles, strict=True) if role)
        self.unnamed = [index for index, name in enumerate(self.names) if not name]
        taken = {*self.fields.values(), *self.parameters, *self.unnamed}
        self._unused = [i for i, role in enumerate(roles) if i not in taken and role != IGNORE]
        self.unused = [self.names[index] for index in self._unused]
        self._plans: dict[Kind, Plan] = {}
        self._said: set[int] = set()

    def _field(self, name: str, indexes: list[int]) -> int | None:
        def rank(index: int) -> int:
            mapped = self.headers.map.target(self.names[index])
            return -1 if mapped else FIELDS[name].index(fold(self.names[index]))

        ranked = sorted(indexes, key=rank)
        if len(ranked) > 1 and rank(ranked[0]) == rank(ranked[1]):
            message = f"two columns give the {name}, and only the first is read"
            place = self.table.place(self.header, ranked[1])
            self.problems.append(Problem(message, place, "remove or rename one"))
        return ranked[0] if ranked else None

    def stated(self, row: Row) -> tuple[str, ...]:
        """The parameters that a row states, which hint at its class."""
        return tuple(name for index, name in self._keys.items() if row.cell(index))

    @cached_property
    def _keys(self) -> dict[int, str]:
        columns = {index: self.headers.any_column(self.names[index]) for index in self.parameters}
        return {index: column.parameter.name for index, column in columns.items() if column}

    def plan(self, kind: Kind) -> Plan:
        if kind not in self._plans:
            found = {i: self.headers.map.column(self.names[i], kind) for i in self.parameters}
            plan = self._plans[kind] = Plan(
                [(index, column) for index, column in found.items() if column],
                [(index, self.names[index]) for index, column in found.items() if not column],
            )
            for index, problem in (*self._duplicates(plan), *self._near_misses(kind)):
                if index not in self._said:
                    self._said.add(index)
                    self.problems.append(problem)
        return self._plans[kind]

    def _duplicates(self, plan: Plan) -> Iterator[tuple[int, Problem]]:
        first: dict[Column, str] = {}
        for index, column in plan.columns:
            name, place = self.names[index], self.table.place(self.header, index)
            if column not in first:
                first[column] = name
            elif fold(first[column]) == fold(name):
                message = f"the column {quoted(name)} is given twice, and both are judged"
                yield index, Problem(message, place, "remove or rename one")
            elif not self.headers.map.target(name):
                both = f"{quoted(first[column])} and {quoted(name)} are both"
                yield index, warning(f"{both} {column.parameter.name}, and both are judged", place)

    def _near_misses(self, kind: Kind) -> Iterator[tuple[int, Problem]]:
        for index in self._unused:
            place = self.table.place(self.header, index)
            if problem := near_miss(split_header(self.names[index])[0], kind, place):
                yield index, problem
