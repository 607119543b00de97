"""Units, conditions and parameters of a user's pack that no datasheet could ever use."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from cctv_comply.files.names import quoted
from cctv_comply.files.nodes import Fields, Node
from cctv_comply.files.problems import refusal
from cctv_comply.standards.model import Pack
from cctv_comply.standards.packs import each
from cctv_comply.values.definitions import Condition, Measure, Parameter
from cctv_comply.values.parser import parse_value
from cctv_comply.values.units import Quantity, Unit, factor
from cctv_comply.vocabulary.kinds import Kind, Vocabulary


def require_usable(
    packs: list[Pack], vocabulary: Vocabulary, is_class: Callable[[str], bool]
) -> None:
    files = [file for pack in packs for file in pack.files]
    quantities = vocabulary.units.quantities
    each(_section(files, "units"), lambda found: _units(quantities[found[0]], found[1]))
    each(_section(files, "conditions"), lambda c: _condition(vocabulary.condition(c[0]), c[1]))
    each(_section(files, "spellings"), lambda found: _spelling(*found))
    each(_parameters(files, vocabulary), lambda found: _parameter(*found, is_class))
    for kind in vocabulary.kinds.values():
        kind.find("")  # gathers its names, and refuses one that two parameters share


def _section(files: list[Fields], key: str) -> Iterator[tuple[str, Node]]:
    return (entry for file in files for entry in file.mapping(key).items())


def _parameters(files: list[Fields], vocabulary: Vocabulary) -> list[tuple[Kind, str, Node]]:
    """Each parameter that the files define, by its kind and name."""
    sets = dict(_section(files, "parameter_sets"))
    unused = dict(sets)
    found = []
    for kind, node in _section(files, "kinds"):
        uses, own = node.find("uses"), node.find("parameters")
        groups = [own] if own else []
        for name in uses.texts() if uses else ():
            unused.pop(name, None)
            groups += [sets[name]] if name in sets else []
        if not (uses and uses.content) and not (own and own.content):
            raise refusal(f"the pack gives {kind} no parameters", node.at_key)
        for group in groups:
            found += [(vocabulary.kinds[kind], n, d) for n, d in group.mapping().items()]
    for name, node in unused.items():
        raise refusal(f"no kind uses {quoted(name)}", node.at_key, "name it under a kind's `uses`")
    return found


def _units(quantity: Quantity, node: Node) -> None:
    if not node.content:
        raise refusal(f"{quantity.name} has no units", node.at_key)
    for unit in (unit for unit in quantity.units if unit.symbol in node.mapping()):
        probe = Parameter("probe", "probe", "number", "", Measure(quantity, unit))
        for spelling in (unit.symbol, *unit.spellings):
            if not _reads_as(spelling, unit, probe, quantity):
                message = f"{quoted(spelling)} after a figure would not be read as {unit.symbol}"
                hint = "a unit starts with a letter or a sign, and is spelled like no other"
                raise refusal(message, node.mapping()[unit.symbol].at_key, hint)


def _reads_as(spelling: str, unit: Unit, probe: Parameter, quantity: Quantity) -> bool:
    said = parse_value(f"7 {spelling}", probe).statements
    if len(said) != 1 or not said[0].figure or said[0].remarks or said[0].figure.nominal != 7:
        return False
    namesakes = (other for other in quantity.units if spelling in (other.symbol, *other.spellings))
    return all(factor(other, unit) == 1 for other in namesakes)


def _spelling(old: str, new: Node) -> None:
    for word in (old, new.text()):
        if not (word.isalpha() and word == word.casefold()):
            message = f"{quoted(word)} cannot be a spelling"
            raise refusal(message, new.at_key, "use small letters only: `colour: color`")


def _condition(condition: Condition, node: Node) -> None:
    name, measure = condition.name, condition.measure
    if "{}" not in condition.phrase:
        raise (node.find("phrase") or node).error("the phrase needs {} where the setting goes")
    if measure is None:
        options = node.find("options") or node
        if not condition.options:
            raise refusal(f"{name} has no options", options.at_key)
        for option, spellings in condition.options.items():
            if not spellings:
                message = f"no datasheet could state {name} as {quoted(option)}"
                hint = "list the words that vendors write for it"
                raise refusal(message, options.mapping()[option].at_key, hint)
        return
    _quantity_has_unit(node)
    symbols = [member.symbol for unit in measure.quantity.units for member in unit.family()]
    known_by = node.find("known_by")
    for item in known_by.items() if known_by else ():
        item.choice(symbols)
    by_unit = measure.unit.symbol and (condition.known_by is None or condition.known_by)
    if not (by_unit or condition.labels or condition.words):
        hint = "give it a `unit`, or the `labels` that stand beside its figure"
        raise refusal(f"no datasheet could state {name}", node.at_key, hint)


def _quantity_has_unit(node: Node) -> None:
    unit, quantity = node.find("unit"), node.find("quantity")
    if unit and not unit.content:
        raise refusal("`unit` is empty", unit.at_key, "leave it out for a plain number")
    if quantity and not unit:
        raise refusal("`quantity` needs a `unit`", quantity.at_key)


def _parameter(kind: Kind, name: str, node: Node, is_class: Callable[[str], bool]) -> None:
    parameter = kind[name]
    _quantity_has_unit(node)
    example = node.find("example")
    if example and (error := parse_value(parameter.example, parameter).error):
        raise example.error(error)
    options = node.find("options")
    for option, spellings in options.mapping().items() if options else ():
        for written in (option, *spellings.texts()):
            said = parse_value(written, parameter).statements
            if not any(option in one.members and not one.remarks for one in said):
                message = f"{quoted(written)} in a datasheet would not be read as this option"
                raise refusal(message, spellings.at_key, "give it another name")
    shown_by = node.find("shown_by")
    for item in shown_by.items() if shown_by else ():
        if not is_class(item.text()):
            raise item.error(f"{quoted(item.text())} is not a class, so it could never show {name}")
