"""A team's own headers and category names, as `--columns FILE` gives them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from cctv_comply.datasheets.entries import resolve_classes
from cctv_comply.datasheets.headers import (
    FIELDS,
    LONGEST,
    Column,
    column_of,
    is_understood,
    read_header,
    split_header,
)
from cctv_comply.files import limits
from cctv_comply.files.names import closest, fold, quoted
from cctv_comply.files.nodes import Node, require_format
from cctv_comply.files.problems import InputError, Place, Problem, first_few, refusal
from cctv_comply.files.yaml_reader import read_documents
from cctv_comply.standards.library import Library
from cctv_comply.standards.model import EquipmentClass
from cctv_comply.vocabulary.kinds import Kind

IGNORE = "ignore"  # in place of a parameter or a class


def _key(name: str) -> str:
    return fold(name[:LONGEST]) or name.strip()  # a header may be all signs: "#"


@dataclass
class ColumnMap:
    columns: dict[str, str] = field(default_factory=dict)  # to a header that we know
    classes: dict[str, tuple[EquipmentClass, ...]] = field(default_factory=dict)  # () to ignore

    def target(self, header: str) -> str | None:
        if not self.columns:
            return None
        return self.columns.get(_key(header)) or self.columns.get(_key(split_header(header)[0]))

    def category(self, name: str) -> tuple[EquipmentClass, ...] | None:
        return self.classes.get(_key(name))

    def column(self, header: str, kind: Kind) -> Column | None:
        """How a kind of equipment reads a column, under the map or else by its own header."""
        target = self.target(header)
        mapped = read_header(target or header, kind)
        if target is None or mapped is None:
            return mapped
        extras = split_header(header)[1]
        if _key(header) in self.columns:
            # The map has explained the header's own words, but a unit or a condition still counts.
            extras = [extra for extra in extras if is_understood(extra, mapped.parameter)]
        own = column_of(mapped.parameter, extras)
        remark = ", ".join(dict.fromkeys(filter(None, (mapped.remark, own.remark))))
        return Column(mapped.parameter, mapped.unit or own.unit, remark)


def read_column_map(path: Path, library: Library) -> ColumnMap:
    documents = list(islice(read_documents(str(path)), 2))
    if len(documents) != 1:
        raise refusal("a column map is one YAML document, with `columns`", Place(str(path)))
    if isinstance(documents[0], InputError):
        raise documents[0]
    require_format(documents[0].find("format"))
    fields = documents[0].fields(optional=("format", "columns", "classes"))
    found, problems = ColumnMap(), list[Problem]()
    for key, node in _entries(fields.mapping("columns"), problems):
        try:
            found.columns[key] = _target(node, library)
        except InputError as error:
            problems += error.problems
    for key, node in _entries(fields.mapping("classes"), problems):
        try:
            found.classes[key] = _classes(node, library)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*first_few(problems))
    return found


def _entries(mapping: dict[str, Node], problems: list[Problem]) -> Iterator[tuple[str, Node]]:
    lines: dict[str, int | None] = {}
    for name, node in mapping.items():
        if len(problems) > limits.MISTAKES:
            return
        key = _key(name)
        if key in lines:
            message = f"{quoted(name)} is given twice, here and on line {lines[key]}"
            problems.append(Problem(message, node.at_key))
        lines[key] = node.at_key.line
        yield key, node


def _target(node: Node, library: Library) -> str:
    text = node.text().strip()
    if fold(text) in (*FIELDS, IGNORE):
        return fold(text)
    kinds = library.vocabulary.kinds.values()
    if any(read_header(text, kind) for kind in kinds):
        return text
    near = closest(split_header(text)[0], [*FIELDS, *(p.name for kind in kinds for p in kind)])
    hint = "write `Your header: parameter`, or name vendor, model, class, source or ignore"
    message = f"{quoted(text)} is not a parameter"
    raise node.error(message, f"did you mean {near}?" if near else hint)


def _classes(node: Node, library: Library) -> tuple[EquipmentClass, ...]:
    names = node.texts()
    if not names:
        raise refusal("the category has no class", node.at_key, f"name one, or write {IGNORE}")
    return () if list(map(fold, names)) == [IGNORE] else resolve_classes(names, node.place, library)
