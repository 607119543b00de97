"""A system's datasheet, to an item with its parts and its advice."""

from __future__ import annotations

import os
from pathlib import PurePath
from typing import NamedTuple

from cctv_comply.datasheets.mislaid import SYSTEM
from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files import limits
from cctv_comply.files.models import locate, validate
from cctv_comply.files.names import listed, quoted
from cctv_comply.files.nodes import Node
from cctv_comply.files.problems import InputError, Place, Problem, has_errors, refusal
from cctv_comply.judging.findings import Options
from cctv_comply.judging.judge import judge
from cctv_comply.judging.results import Item, Part
from cctv_comply.standards.library import Library
from cctv_comply.standards.model import EquipmentClass
from cctv_comply.systems.connections import advise
from cctv_comply.systems.evidence import unjudged, with_shown
from cctv_comply.systems.lists import Component
from cctv_comply.systems.part_files import Load, find_file, load_product
from cctv_comply.systems.recognising import mislaid_list
from cctv_comply.values.typography import same_text

_NAMED = 5  # parts in one sentence


class _Product(NamedTuple):
    """One file, judged once however many systems list it."""

    items: tuple[Item, ...]
    sound: bool  # it was read without an error
    size: int  # what it adds to a report, at every depth
    height: int  # the levels of parts below it


class _TooLarge(Exception):
    """Ends the whole assembly, where any other error spoils only one part."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.problem = problem


def judge_system(
    sheet: Datasheet, system: EquipmentClass, load: Load, library: Library, options: Options
) -> tuple[Item, list[Problem]]:
    """`load` reads a part's file under the classes that it names itself."""
    assembly = _Assembly(load, library, options, sheet.source)
    try:
        item = assembly.judge(sheet, system)
    except _TooLarge as error:
        item = judge(sheet, system, options)
        item.paragraphs.append(unjudged(system, "its parts", sheet.place))
        return item, [error.problem]
    return item, list(dict.fromkeys(assembly.problems))


def _entries(node: Node | None) -> list[Node]:
    return node.items() if node else []


class _Assembly:
    def __init__(self, load: Load, library: Library, options: Options, source: str) -> None:
        self.load = load
        self.library = library
        self.options = options
        self.problems: list[Problem] = []
        self.products: dict[str, _Product] = {}  # by real path
        self.open = {os.path.realpath(source): source}  # the systems that hold the present part
        self.size = 0
        self.deepest = 0

    def judge(self, sheet: Datasheet, rules: EquipmentClass) -> Item:
        components, connections = _entries(sheet.components), _entries(sheet.connections)
        if key := mislaid_list(sheet):
            return self._mislaid(sheet, rules, key)
        if not (components or connections):
            return judge(sheet, rules, self.options)
        if rules.kind.name != SYSTEM:
            return self._no_system(sheet, rules)
        self._grow(len(components), len(self.open), sheet.place)
        parts, unsound = self._parts(components)
        item = judge(with_shown(sheet, rules, parts, self.library), rules, self.options)
        item.parts = tuple(part for part, _ in parts)
        if unsound:
            names = [name for name, _ in unsound[:_NAMED]] + ["others"] * (len(unsound) > _NAMED)
            item.paragraphs.append(unjudged(rules, listed(names), unsound[0][1]))
        if sheet.connections and connections:
            self._grow(len(connections), 0, sheet.connections.at_key)
            units = self.library.vocabulary.units
            item.advice, problems = advise(sheet.connections, item.parts, rules, units)
            self.problems += problems
        return item

    def _mislaid(self, sheet: Datasheet, rules: EquipmentClass, key: str) -> Item:
        """Passed over, the list could hide a part that fails."""
        hint = "list them under `components`, beside `specs` and not inside it"
        message = f"the parts under {quoted(key)} cannot be read there"
        self.problems.append(Problem(message, sheet.place, hint))
        item = judge(sheet, rules, self.options)
        item.paragraphs.append(unjudged(rules, "its parts", sheet.place))
        return item

    def _no_system(self, sheet: Datasheet, rules: EquipmentClass) -> Item:
        item = judge(sheet, rules, self.options)
        systems = listed((c.name for c in self.library if c.kind.name == SYSTEM), "or")
        for key, node in (("components", sheet.components), ("connections", sheet.connections)):
            if node and node.items():
                message = f"only a system has `{key}`, and {rules.name} is a {rules.kind.title}"
                self.problems.append(Problem(message, node.at_key, f"a system is a {systems}"))
        if sheet.components and sheet.components.items():
            item.paragraphs.append(unjudged(rules, "its parts", sheet.components.at_key))
        return item

    def _grow(self, size: int, depth: int, place: Place) -> None:
        self.size += size
        self.deepest = max(self.deepest, depth)
        if depth > limits.SYSTEM_DEPTH:
            message = f"systems are nested deeper than the limit of {limits.SYSTEM_DEPTH} levels"
            raise _TooLarge(Problem(message, place))
        if self.size > limits.SYSTEM_PARTS:
            message = (
                f"the system has more parts and connections than the limit of "
                f"{limits.SYSTEM_PARTS:,}"
            )
            hint = "a nested system counts in full each time it is listed; `quantity` is free"
            raise _TooLarge(Problem(message, place, hint))

    def _parts(self, nodes: list[Node]) -> tuple[list[tuple[Part, Place]], list[tuple[str, Place]]]:
        """The parts, and the names of those with an error."""
        parts: list[tuple[Part, Place]] = []
        unsound: list[tuple[str, Place]] = []
        lines: dict[str, int | None] = {}
        for number, node in enumerate(nodes, 1):
            part, sound = self._part(node, number)
            if same_text(part.name) in lines:
                first = lines[same_text(part.name)]
                message = f"two parts are named {quoted(part.name)}, here and on line {first}"
                hint = "give each its own `name`, or list one with a `quantity`"
                self.problems.append(Problem(message, node.place, hint))
            lines.setdefault(same_text(part.name), node.place.line)
            parts.append((part, node.place))
            if not sound:
                unsound.append((part.name, node.place))
        return parts, unsound

    def _part(self, node: Node, number: int) -> tuple[Part, bool]:
        # Even a part with a mistake keeps its name, so that its connections still find it.
        named = node.find("name")
        name = named.content.strip() if named and isinstance(named.content, str) else ""
        quantity = 1
        try:
            written = validate(Component, node, self.library.vocabulary.units)
            name, quantity = name or PurePath(written.datasheet).stem, written.quantity
            product = self._product(written.datasheet, locate(node, ["datasheet"]).place)
        except InputError as error:
            self.problems += error.problems
            return Part(name or f"part {number}", quantity, ()), False
        return Part(name, quantity, product.items), product.sound

    def _product(self, name: str, place: Place) -> _Product:
        path = find_file(name, place)
        real, depth = os.path.realpath(path), len(self.open)
        if real in self.open:
            ring = [*list(self.open.values())[list(self.open).index(real) :], path]
            raise refusal(f"the system contains itself, in a cycle: {' -> '.join(ring)}", place)
        if known := self.products.get(real):
            self._grow(known.size, depth + known.height, place)
            return known
        sheets, problems = load_product(path, place, self.load)
        self.problems += problems
        size_before, deepest_before, self.deepest = self.size, self.deepest, depth
        self.open[real] = path
        items = tuple(self.judge(sheet, rules) for sheet in sheets for rules in sheet.classes)
        del self.open[real]
        self._grow(max(len(items) - 1, 0), depth, place)
        product = _Product(
            items, not has_errors(problems), self.size - size_before, self.deepest - depth
        )
        self.products[real], self.deepest = product, max(self.deepest, deepest_before)
        return product
