"""A YAML or JSON document, to a datasheet."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from cctv_comply.datasheets.entries import (
    LONG_NAME,
    TOO_MANY_STATEMENTS,
    Assigned,
    add_entry,
    add_unreadable,
    near_miss,
    resolve_classes,
)
from cctv_comply.datasheets.mislaid import is_mislaid_list
from cctv_comply.datasheets.model import Datasheet, Document, Entry
from cctv_comply.files import limits
from cctv_comply.files.names import closest, fold, quoted
from cctv_comply.files.nodes import Node, require_format
from cctv_comply.files.problems import InputError, Problem, warning
from cctv_comply.standards.library import Library
from cctv_comply.values.definitions import Parameter
from cctv_comply.values.parser import parse_value

KEYS = (
    *("format", "vendor", "model", "class", "source", "document", "specs"),
    *("components", "connections"),
)
_ENDS_IN_INTEGER = re.compile(r"(?<![0-9.])[0-9]+$")
_CONTINUES_NUMBER = re.compile(r"[0-9]{3}|[0-9]+(?![0-9.])")
_QUOTE_IT = "inside brackets a comma splits a value, so put the whole value in quotes"


def looks_like_datasheet(root: Node) -> bool:
    return bool(root.find("specs") or root.find("class") or root.find("components"))


def read_datasheet(
    root: Node,
    library: Library,
    as_classes: Sequence[str] = (),
    default_classes: Sequence[str] = (),
) -> Iterator[Datasheet | Problem]:
    """Every problem of the document, then its datasheet unless it cannot be judged at all."""
    reader = _Reader(library)
    try:
        sheet = reader.read(root, Assigned(as_classes, default_classes))
    except InputError as error:
        yield from (*reader.problems, *error.problems)
    else:
        yield from reader.problems
        yield sheet


class _Reader:
    def __init__(self, library: Library) -> None:
        self.library = library
        self.problems: list[Problem] = []

    def read(self, root: Node, assigned: Assigned) -> Datasheet:
        known, others = self._sorted_keys(root)
        require_format(known.get("format"))
        specs = known["specs"].mapping() if "specs" in known else {}
        names = assigned.always or assigned.names(
            known["class"].texts() if "class" in known else ()
        )
        place = known.get("class", root).place
        sheet = Datasheet(root.place, resolve_classes(names, place, self.library, list(specs)))
        sheet.vendor = self._text(known.get("vendor"))
        sheet.model = self._text(known.get("model"))
        sheet.citation = self._text(known.get("source"))
        if "document" in known:
            fields = known["document"].fields(required=("name", "sha256"))
            sheet.document = Document(fields.text("name"), fields.text("sha256"))
        sheet.components, sheet.connections = known.get("components"), known.get("connections")
        for key, node in others.items():
            self._stray_key(sheet, key, node)
        for key, node in specs.items():
            self._spec(sheet, key, node)
        return sheet

    def _sorted_keys(self, root: Node) -> tuple[dict[str, Node], dict[str, Node]]:
        known: dict[str, Node] = {}
        others: dict[str, Node] = {}
        for key, node in root.mapping().items():
            name = fold(key)
            if name in known:
                message = f"{name} is given twice, here and on line {known[name].at_key.line}"
                raise InputError(Problem(message, node.at_key))
            if name in KEYS:
                known[name] = node
            else:
                others[key] = node
        return known, others

    def _text(self, node: Node | None) -> str | None:
        try:
            if node and len(node.text()) > limits.VALUE_LENGTH:
                raise node.error(LONG_NAME)
            return node.text().strip() or None if node else None
        except InputError as error:
            self.problems += error.problems
            return None

    def _stray_key(self, sheet: Datasheet, key: str, node: Node) -> None:
        sheet.unused.append(key)
        if parameter := sheet.classes[0].kind.find(key):
            self._misplaced(sheet, parameter, key, node, "it is not under `specs`")
        elif self._is_heading(sheet, key, node):
            return
        elif (near := closest(key, KEYS)) and not is_mislaid_list(sheet, key):
            message = f"{quoted(key)} is not a key of a datasheet, and is left unused"
            self.problems.append(warning(message, node.at_key, f"did you mean {near}?"))

    def _is_heading(self, sheet: Datasheet, key: str, node: Node) -> bool:
        """Whether parameters stand under this key. Those under `audio` are not a camera's."""
        kind = sheet.classes[0].kind
        others = (name for name in self.library.vocabulary.kinds if name != kind.name)
        if not isinstance(node.content, dict) or fold(key) in map(fold, others):
            return False
        found = [(p, name, inner) for name, inner in node.content.items() if (p := kind.find(name))]
        for parameter, name, inner in found:
            self._misplaced(sheet, parameter, name, inner, f"it is under {quoted(key)}")
        return bool(found)

    def _misplaced(
        self, sheet: Datasheet, parameter: Parameter, key: str, node: Node, where: str
    ) -> None:
        """Left out, it could turn a fail into a pass."""
        message = f"{quoted(key)} is a parameter, but {where}"
        self.problems.append(Problem(message, node.at_key, "put it directly under `specs:`"))
        add_unreadable(sheet, parameter, "(misplaced)", message, node.at_key)

    def _spec(self, sheet: Datasheet, key: str, node: Node) -> None:
        kind = sheet.classes[0].kind
        parameter = kind.find(key)
        if parameter is None:
            sheet.unused.append(key)
            if self._is_heading(sheet, key, node):
                return
            if problem := near_miss(key, kind, node.at_key):
                self.problems.append(problem)
            return
        try:
            entries = _entries(node, parameter)
        except InputError as error:
            self.problems += error.problems
            add_unreadable(sheet, parameter, "(unreadable)", error.problems[0].message, node.place)
            return
        for entry in entries:
            if problem := add_entry(sheet, parameter, entry):
                split = node.in_brackets and problem.severity == "error"
                hint = f"{problem.hint}\n{_QUOTE_IT}" if split else problem.hint
                self.problems.append(replace(problem, hint=hint))


def _entries(node: Node, parameter: Parameter) -> list[Entry]:
    if isinstance(node.content, str):
        return [Entry(parameter.name, parse_value(node.content.strip(), parameter), node.place)]
    if isinstance(node.content, dict):
        return _with_evidence(node, parameter)
    if len(node.content) > limits.STATEMENTS:
        raise node.error(TOO_MANY_STATEMENTS)
    if node.in_brackets:
        _refuse_split_values(node.content)
    return [entry for item in node.content for entry in _entries(item, parameter)]


def _with_evidence(node: Node, parameter: Parameter) -> list[Entry]:
    try:
        fields = node.fields(optional=("value", "page", "quote", "confirmed"))
    except InputError as error:
        hint = _QUOTE_IT if node.in_brackets else 'put quotes around a value that holds ": "'
        raise InputError(*(replace(p, hint=f"{p.hint}\n{hint}") for p in error.problems)) from None
    if "value" not in fields:
        raise node.error(
            "value is missing", f"for example: {{value: {parameter.example}, page: 2}}"
        )
    entries = _entries(fields["value"], parameter)
    for entry in entries:
        entry.page = entry.page or fields.text("page") or None
        entry.quote = entry.quote or fields.text("quote") or None
        entry.confirmed &= "confirmed" not in fields or fields.flag("confirmed")
    return entries


def _refuse_split_values(items: list[Node]) -> None:
    """`[1,000 TVL]` and `[2% (zones 2, 3)]` are each two items to YAML."""
    for first, second in pairwise(items):
        if not (first.plain and second.plain):
            continue
        left, right = first.text(), second.text()
        one, other = first.place, second.place
        in_number = (
            other.column == (one.column or 0) + len(left) + 1
            and other.line == one.line
            and _ENDS_IN_INTEGER.search(left[-50:])
            and _CONTINUES_NUMBER.match(right)
        )
        if in_number or left.count("(") > left.count(")"):
            message = f"the comma splits this into {quoted(left)} and {quoted(right)}"
            raise first.error(message, _QUOTE_IT)
