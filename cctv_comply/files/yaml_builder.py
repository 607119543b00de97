"""One YAML document's nodes, built from the parser's events, within the limits.

Every scalar stays text, because YAML's own typing turns `40:1` into 2401 and `5.10` into 5.1.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import yaml

from cctv_comply.files import limits
from cctv_comply.files.names import quoted
from cctv_comply.files.nodes import Node
from cctv_comply.files.problems import InputError, Place, Problem, refusal, too_many_mistakes
from cctv_comply.files.yaml_repairs import restore

TOO_DEEP = f"nesting is deeper than the limit of {limits.YAML_DEPTH} levels"

NULLS = frozenset({"~", "null", "Null", "NULL"})
_MERGE = "<<"
_SCALAR, _MAPPING, _ALIAS = yaml.ScalarEvent, yaml.MappingStartEvent, yaml.AliasEvent
_ALIAS_HINT = "an alias counts as all that it stands for"
_new = tuple.__new__


class TooLargeError(InputError):
    """Ends the whole file, where any other error spoils only one document."""


@dataclass(slots=True)
class Tally:
    """What the documents of one file have used up, with their aliases expanded."""

    nodes: int = 0
    characters: int = 0
    aliases: int = 0


class Builder:
    def __init__(self, parser: Any, source: str, first_line: int, tally: Tally) -> None:
        self.next_event = parser.get_event
        self.source = source
        self.first_line = first_line
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Node, int, int, int]] = {}  # nodes, characters and height
        self.tally = tally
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
        tally = self.tally
        nodes, characters, deepest_before = tally.nodes, tally.characters, self.deepest
        if kind is _SCALAR:
            text, plain = event.value, not event.style
            tally.nodes += 1
            tally.characters += len(text)
            if tally.nodes > limits.YAML_NODES:
                self.grow(0, depth, place)
            if not text.isascii():
                text = restore(text, plain=plain)
            node = Node("" if plain and text in NULLS else text, place, None, False, plain)
            height = 0
        else:
            self.deepest = depth
            self.grow(1, depth, place)
            content = self.mapping(depth + 1) if kind is _MAPPING else self.sequence(depth + 1)
            node = Node(content, place, None, bool(event.flow_style))
            height, self.deepest = self.deepest - depth, max(self.deepest, deepest_before)
        if event.anchor is not None:
            used = tally.nodes - nodes, tally.characters - characters
            self.anchors[event.anchor] = node, *used, height
        return node

    def grow(self, nodes: int, depth: int, place: Place) -> None:
        self.tally.nodes += nodes
        if depth > limits.YAML_DEPTH:
            raise refusal(TOO_DEEP, place)
        if self.tally.nodes > limits.YAML_NODES:
            message = f"the file is larger than the limit of {limits.YAML_NODES:,} values"
            raise TooLargeError(Problem(message, place, _ALIAS_HINT))

    def alias(self, event: Any, depth: int) -> Node:
        place = self.place(event)
        if event.anchor not in self.anchors:
            hint = "put quotes around a value that starts with *"
            raise refusal(f"the alias *{event.anchor[:60]} has no anchor before it", place, hint)
        self.tally.aliases += 1
        if self.tally.aliases > limits.YAML_ALIASES:
            message = f"there are more aliases than the limit of {limits.YAML_ALIASES:,}"
            raise TooLargeError(Problem(message, place))
        node, nodes, characters, height = self.anchors[event.anchor]
        self.grow(nodes, depth + height, place)
        self.tally.characters += characters
        if self.tally.characters > limits.YAML_BYTES:
            message = f"the file is larger than the limit of {limits.YAML_BYTES // limits.MIB} MiB"
            raise TooLargeError(Problem(message, place, _ALIAS_HINT))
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
            self.tally.characters += len(key)
            value = self.node(self.next_event(), depth)
            value.key_place = key_place
            if key in pairs:
                first = pairs[key].at_key.line
                message = f"the key {quoted(key)} is given twice, here and on line {first}"
                hint = "keep one; several statements of a parameter go in a list"
                self.problems.append(Problem(message, key_place, hint))
                if len(self.problems) > limits.MISTAKES:
                    raise TooLargeError(*self.problems[:-1], too_many_mistakes(key_place))
            pairs[key] = value
            if len(pairs) > limits.YAML_KEYS:
                message = f"a mapping has more keys than the limit of {limits.YAML_KEYS:,}"
                raise TooLargeError(Problem(message, key_place))
        return _merged(pairs) if _MERGE in pairs else pairs


def _merged(pairs: dict[str, Node]) -> dict[str, Node]:
    """A mapping's own keys win over merged ones, and earlier merged ones over later."""
    found: dict[str, Node] = {}
    for merged in reversed(pairs.pop(_MERGE).items()):
        found |= merged.mapping()
    return found | pairs
