"""A shortcut for the plainest YAML: one key or list member to a line, three levels deep.

Most of a catalog is written so, and its lines repeat. Whatever is not surely of this shape is
left to the parser, and a property test holds the two to the same nodes and places.
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from cctv_comply.files import limits
from cctv_comply.files.nodes import Node
from cctv_comply.files.problems import Place
from cctv_comply.files.yaml_builder import NULLS, Tally
from cctv_comply.files.yaml_repairs import restore

_LONGEST = 8192  # characters of a document
_LINE = re.compile(r"( *)(?:([A-Za-z](?:[\w /-]{0,80}\w)?):|-)(?: +(\S.*))?")
_PLAIN = re.compile(r"""(?:[^-?:,\[\]{}#&*!|>'"%@` ]|-[0-9])(?:[^:#]|:(?=[^ #]))*""")
_IN_BRACKETS = re.compile(r"[^\[\]{}:?]*")
_QUOTED = re.compile(r"""'[^']*'|"[^"\\]*\"""")
_new = tuple.__new__

Scalar = tuple[str, int, bool]  # its text, its column, and whether it is plain
# The blocks that are open, each by its column and by whether it is a mapping.
_Blocks = list[tuple[tuple[int, bool], dict[str, Node] | list[Node]]]


class _Line(NamedTuple):
    column: int  # of its key or dash; 0 for a line with nothing on it
    key: str  # empty for a list's member
    scalar: Scalar  # where the value is a list in brackets, just its column counts
    members: tuple[Scalar, ...] = ()
    opens: bool = False  # nothing follows the key, so a block may


_BLANK = _Line(0, "", ("", 0, True))


@lru_cache(maxsize=8192)
def _read_line(line: str) -> _Line | None:
    if not restore(line).isprintable():
        return None
    line = line.rstrip(" ")
    if not line or line.lstrip(" ").startswith("#"):
        return _BLANK
    found = _LINE.fullmatch(line)
    if found is None:
        return None
    column, key, text, start = len(found[1]) + 1, found[2] or "", found[3], found.start(3) + 1
    if text is None:
        return _Line(column, key, ("", len(line) + 1, True), opens=True) if key else None
    if text[0] == "[" and text[-1] == "]":
        members = _members(text[1:-1], start + 1)
        return _Line(column, key, ("", start, False), members) if members and key else None
    scalar = _scalar(text, start)
    return _Line(column, key, scalar) if scalar else None


def _scalar(text: str, column: int) -> Scalar | None:
    if _PLAIN.fullmatch(text):
        text = restore(text, plain=True)
        return "" if text in NULLS else text, column, True
    return (restore(text[1:-1]), column, False) if _QUOTED.fullmatch(text) else None


def _members(text: str, column: int) -> tuple[Scalar, ...] | None:
    if not _IN_BRACKETS.fullmatch(text):
        return None
    members = []
    for piece in text.split(","):
        scalar = _scalar(piece.strip(" "), column + len(piece) - len(piece.lstrip(" ")))
        if scalar is None:
            return None
        members.append(scalar)
        column += len(piece) + 1
    return tuple(members)


def plain_document(text: str, source: str, lines_before: int, tally: Tally) -> Node | None:
    """The document of a repaired text, or None if it is not of the plainest shape."""
    if len(text) > _LONGEST or tally.nodes + len(text) > limits.YAML_NODES:
        return None
    if text.startswith("---\n"):
        text, lines_before = text[4:], lines_before + 1
    lines = list(map(_read_line, text.split("\n")))
    built = None if None in lines else _build(lines, source, lines_before + 1)
    if built is None:
        return None
    tally.nodes += built[1]
    tally.characters += len(text)
    return built[0]


def _build(lines: list[_Line | None], source: str, first: int) -> tuple[Node, int] | None:
    """The root and the number of nodes."""
    root = Node("", Place(source))
    opened: Node | None = root  # the node of a key with nothing after it, just before this line
    blocks: _Blocks = []
    count = 1
    for number, line in enumerate(lines, first):
        column, key, (value, start, plain), members, opens = line or _BLANK
        if not column:
            continue
        at_key = _new(Place, (source, number, column, None))
        if opened or blocks[-1][0] != (column, bool(key)):
            _move(blocks, opened, at_key, column, bool(key))
            if not blocks:
                return None
        block = blocks[-1][1]
        node = Node(value, _new(Place, (source, number, start, None)), at_key, False, plain)
        if members:
            node.in_brackets = True
            node.content = [
                Node(member, _new(Place, (source, number, at, None)), None, False, bare)
                for member, at, bare in members
            ]
        if isinstance(block, list):
            node.key_place = None
            block.append(node)
        elif block.setdefault(key, node) is not node:
            return None
        opened = node if opens else None
        count += 1 + len(members)
    return (root, count) if blocks else None


def _move(blocks: _Blocks, opened: Node | None, place: Place, column: int, is_key: bool) -> None:
    """Open or close blocks until the last is this line's. None are left if there is no such."""
    # A list may stand at the column of its key, and a mapping must stand further in.
    if opened and (not blocks or column + (not is_key) > blocks[-1][0][0]) and len(blocks) < 3:
        block: dict[str, Node] | list[Node] = {} if is_key else []
        opened.content, opened.place, opened.plain = block, place, False
        blocks.append(((column, is_key), block))
    while blocks and blocks[-1][0] != (column, is_key):
        blocks.pop()
