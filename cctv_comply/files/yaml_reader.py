"""YAML and JSON to nodes, built from the parser's events.

Every scalar stays text, because YAML's own typing turns `40:1` into 2401 and `5.10` into 5.1.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import yaml

from cctv_comply.files import limits
from cctv_comply.files.names import quoted
from cctv_comply.files.nodes import Node
from cctv_comply.files.problems import InputError, Place, Problem, refusal
from cctv_comply.files.reading import read_text
from cctv_comply.files.yaml_repairs import repair, restore

_Parser: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset({"~", "null", "Null", "NULL"})
_MERGE = "<<"
_SCALAR, _MAPPING, _ALIAS = yaml.ScalarEvent, yaml.MappingStartEvent, yaml.AliasEvent
_new = tuple.__new__
_TOO_DEEP = f"nesting is deeper than the limit of {limits.YAML_DEPTH} levels"


def read_document(path: str | Path) -> Node:
    """The one document of a file."""
    found = []
    for document in read_documents(path):
        if isinstance(document, InputError):
            raise document
        found.append(document)
    if not found:
        raise refusal("the file is empty", Place(str(path)))
    if len(found) > 1:
        raise found[1].error("a second document starts here, and this file takes only one")
    return found[0]


def read_documents(path: str | Path) -> Iterator[Node | InputError]:
    try:
        yield from parse_documents(read_text(path, limits.YAML_BYTES), str(path))
    except InputError as error:
        yield error


def parse_documents(text: str, source: str) -> Iterator[Node | InputError]:
    """Each document that is not empty, or the error that spoils it."""
    repaired = repair(text)
    if "\n---" not in repaired:
        yield from _parse(repaired, source, 0)
        return
    # Parsed apart, a syntax error in one document does not hide those that follow it.
    first, *others = repaired.split("\n---")
    line = 0
    for piece in (first, *(f"---{other}" for other in others)):
        if not piece.startswith("%YAML"):
            yield from _parse(piece + "\n", source, line)
        line += piece.count("\n") + 1


def _parse(text: str, source: str, lines_before: int) -> Iterator[Node | InputError]:
    try:
        parser = _Parser(text)
        while (event := parser.get_event()) is not None:
            if type(event) is yaml.DocumentStartEvent:
                builder = _Builder(parser, source, lines_before + 1)
                root = builder.node(parser.get_event(), 0)
                if builder.problems:
                    yield InputError(*builder.problems)
                elif root.content != "":
                    yield root
    except InputError as error:
        yield error
    except yaml.YAMLError as error:
        yield _syntax_error(error, text, source, lines_before)


def _syntax_error(error: yaml.YAMLError, text: str, source: str, lines_before: int) -> InputError:
    if isinstance(error, yaml.reader.ReaderError):
        index = text.find(chr(error.character)) if error.character > 0 else 0
        line, column = text.count("\n", 0, index), index - text.rfind("\n", 0, index)
        message = f"the file holds the control character U+{max(error.character, 0):04X}"
        return refusal(message, Place(source, lines_before + line + 1, column), "remove it")
    mark, problem = getattr(error, "problem_mark", None), getattr(error, "problem", str(error))
    opening = getattr(error, "context_mark", None)
    if opening and (mark is None or mark.line >= text.count("\n") or "expected ':'" in problem):
        mark = opening  # the parser ran on; the mistake is where the construct began
    place = Place(source, lines_before + mark.line + 1, mark.column + 1) if mark else Place(source)
    if "nesting" in problem:  # the parser looks ahead, and met its own limit before ours
        return refusal(_TOO_DEEP, place)
    hint = (
        "line up the keys of one level, and put quotes around a value that holds "
        '": ", " #" or brackets: gamma: "0.45 [fixed]"'
    )
    return refusal(f"this is not valid YAML: {problem}", place, hint)


class _Builder:
    """Builds one document, within the limits on depth, size and aliases."""

    def __init__(self, parser: Any, source: str, first_line: int) -> None:
        self.next_event = parser.get_event
        self.source = source
        self.first_line = first_line
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # with size and height
        self.size = 0
        self.aliases = 0
        self.deepest = 0

    def place(self, event: Any) -> Place:
        mark = event.start_mark
        # Twice as fast as Place(...), and this runs for every key and value.
        return _new(Place, (self.source, mark.line + self.first_line, mark.column + 1, None))

    def node(self, event: Any, depth: int) -> Node:
        kind = type(event)
        if kind is _ALIAS:
            return self.alias(event, depth)
        place = self.place(event)
        if event.tag is not None:
            message = f"the YAML tag {quoted(event.tag)} is not allowed"
            raise refusal(message, place, "remove it, or put the value in quotes")
        size_before, deepest_before = self.size, self.deepest
        if kind is _SCALAR:
            self.size += 1
            if self.size > limits.YAML_NODES:
                self.grow(0, depth, place)
            text, plain = event.value, not event.style
            if not text.isascii():
                text = restore(text)
            node = Node("" if plain and text in _NULLS else text, place, None, False, plain)
            height = 0
        else:
            self.deepest = depth
            self.grow(1, depth, place)
            content = self.mapping(depth + 1) if kind is _MAPPING else self.sequence(depth + 1)
            node = Node(content, place, None, bool(event.flow_style))
            height, self.deepest = self.deepest - depth, max(self.deepest, deepest_before)
        if event.anchor is not None:
            self.anchors[event.anchor] = node, self.size - size_before, height
        return node

    def grow(self, nodes: int, depth: int, place: Place) -> None:
        self.size += nodes
        if depth > limits.YAML_DEPTH:
            raise refusal(_TOO_DEEP, place)
        if self.size > limits.YAML_NODES:
            message = f"the document is larger than the limit of {limits.YAML_NODES:,} values"
            raise refusal(message, place, "an alias counts as all that it stands for")

    def alias(self, event: Any, depth: int) -> Node:
        place = self.place(event)
        if event.anchor not in self.anchors:
            hint = "put quotes around a value that starts with *"
            raise refusal(f"the alias *{event.anchor[:60]} has no anchor before it", place, hint)
        self.aliases += 1
        if self.aliases > limits.YAML_ALIASES:
            raise refusal(
                f"there are more aliases than the limit of {limits.YAML_ALIASES:,}", place
            )
        node, size, height = self.anchors[event.anchor]
        self.grow(size, depth + height, place)
        self.deepest = max(self.deepest, depth + height)
        return replace(node)

    def sequence(self, depth: int) -> list[Node]:
        items = []
        while type(event := self.next_event()) is not yaml.SequenceEndEvent:
            items.append(self.node(event, depth))
        return items

    def mapping(self, depth: int) -> dict[str, Node]:
        pairs: dict[str, Node] = {}
        while type(event := self.next_event()) is not yaml.MappingEndEvent:
            if type(event) is not _SCALAR or event.tag is not None:
                key_node = self.node(event, depth)
                raise key_node.error("a key must be plain text")
            key, key_place = restore(event.value), self.place(event)
            value = self.node(self.next_event(), depth)
            value.key_place = key_place
            if key in pairs:
                first = pairs[key].at_key.line
                message = f"the key {quoted(key)} is given twice, here and on line {first}"
                hint = "keep one; several statements of a parameter go in a list"
                self.problems.append(Problem(message, key_place, hint))
            pairs[key] = value
        if _MERGE in pairs:
            for merged in pairs.pop(_MERGE).items():
                pairs = merged.mapping() | pairs
        return pairs
