"""The kinds of equipment, each with the parameters that its datasheets can state."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property

from cctv_comply.files.names import closest, fold, quoted, suggest
from cctv_comply.files.nodes import Fields, Node
from cctv_comply.files.problems import refusal
from cctv_comply.values.definitions import Condition, Parameter
from cctv_comply.vocabulary.conditions import read_condition
from cctv_comply.vocabulary.parameters import read_parameter
from cctv_comply.vocabulary.units import Units

SECTIONS = ("units", "neutral", "spellings", "conditions", "parameter_sets", "kinds")


class Kind:
    """A kind of equipment. A parameter's definition is read when it is first used."""

    def __init__(self, name: str, title: str, vocabulary: Vocabulary) -> None:
        self.name = name
        self.title = title
        self._read: Callable[[str, Node], Parameter] = vocabulary.read_parameter
        self._respell = vocabulary.respell
        self._nodes: dict[str, Node] = {}
        self._parameters: dict[str, Parameter] = {}

    def __contains__(self, name: str) -> bool:
        return name in self._nodes

    def __getitem__(self, name: str) -> Parameter:
        if name not in self._parameters:
            self._parameters[name] = self._read(name, self._nodes[name])
        return self._parameters[name]

    def __iter__(self) -> Iterator[Parameter]:
        return (self[name] for name in self._nodes)

    def add(self, parameters: dict[str, Node]) -> None:
        for name, node in parameters.items():
            if name in self._nodes:
                message = (
                    f"{name} is already a parameter of {self.name} ({self._nodes[name].place})"
                )
                raise refusal(message, node.at_key)
            self._nodes[name] = node

    @cached_property
    def _names(self) -> dict[str, str]:
        names: dict[str, str] = {}
        for name, node in self._nodes.items():
            aliases = node.find("aliases")
            for alias in (name, *(aliases.texts() if aliases else ())):
                if names.setdefault(self._respell(alias), name) != name:
                    taken = names[self._respell(alias)]
                    raise refusal(f"{quoted(alias)} is already a name of {taken}", node.at_key)
        return names

    def read_all(self) -> None:
        for name in self._names.values():
            self._parameters[name] = self[name]

    def find(self, key: str) -> Parameter | None:
        """The parameter that a key names, in any case or spacing, or by an alias."""
        name = key if key in self._nodes else self._names.get(self._respell(key))
        return None if name is None else self[name]

    def closest(self, key: str) -> str | None:
        """The parameter that a key may be a slip for."""
        near = closest(self._respell(key), self._names, cutoff=0.82)
        return None if near is None else self._names[near]

    def named(self, node: Node) -> Parameter:
        """The parameter that a rule names, exactly."""
        name = node.text()
        if name not in self._nodes:
            message = f"{quoted(name)} is not a parameter of a {self.title}"
            raise node.error(message, suggest(name, self._nodes))
        return self[name]


class Vocabulary:
    """All that `specs/` and the users' packs define."""

    def __init__(self) -> None:
        self.units = Units()
        self.kinds: dict[str, Kind] = {}
        self._neutral: tuple[str, ...] = ()
        self._spellings: dict[str, str] = {}
        self._sets: dict[str, Node] = {}
        self._condition_nodes: dict[str, Node] = {}
        self._conditions: dict[str, Condition] = {}

    def add(self, files: list[Fields], *, built_in: bool) -> None:
        """Take in the files of one folder, in which a kind may use what any of them defines."""
        for file in files:
            if "units" in file:
                self.units.add(file["units"], built_in=built_in)
            self._neutral += file.texts("neutral")
            self._spellings |= {old: new.text() for old, new in file.mapping("spellings").items()}
            _extend(self._sets, file.mapping("parameter_sets"))
            _extend(self._condition_nodes, file.mapping("conditions"))
        for file in files:
            for name, node in file.mapping("kinds").items():
                self._add_kind(name, node)

    def _add_kind(self, name: str, node: Node) -> None:
        fields = node.fields(optional=("title", "uses", "parameters"))
        if name not in self.kinds:
            if "title" not in fields:
                hint = f"{suggest(name, self.kinds)} A new kind needs a title."
                raise refusal(f"{quoted(name)} is not a kind of equipment", node.at_key, hint)
            self.kinds[name] = Kind(name, fields.text("title"), self)
        for used in fields.nodes("uses"):
            self.kinds[name].add(self._sets[used.choice(self._sets)].mapping())
        self.kinds[name].add(fields.mapping("parameters"))

    def respell(self, name: str) -> str:
        """A name folded, and in the spelling that the specs use: `Gray Scale` is `greyscale`."""
        folded = fold(name)
        for old, new in self._spellings.items():
            folded = folded.replace(old, new)
        return folded

    def read_parameter(self, name: str, node: Node) -> Parameter:
        return read_parameter(name, node, self.units, self._condition, self._neutral)

    def _condition(self, reference: Node) -> Condition:
        return self.condition(reference.choice(self._condition_nodes))

    def condition(self, key: str) -> Condition:
        if key not in self._conditions:
            self._conditions[key] = read_condition(key, self._condition_nodes[key], self.units)
        return self._conditions[key]

    def read_all(self) -> None:
        """Read every definition now, so that a mistake in one shows."""
        for key in self._condition_nodes:
            self.condition(key)
        for kind in self.kinds.values():
            kind.read_all()


def _extend(known: dict[str, Node], added: dict[str, Node]) -> None:
    for name, node in added.items():
        if name in known:
            raise refusal(f"{name} is already defined ({known[name].at_key})", node.at_key)
        known[name] = node
