"""The `units` of specs and packs, to quantities and measures."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from fractions import Fraction

from cctv_comply.files.names import listed, quoted, suggest
from cctv_comply.files.nodes import Fields, Node
from cctv_comply.values.definitions import Measure
from cctv_comply.values.errors import UnreadableError
from cctv_comply.values.numbers import plain_number
from cctv_comply.values.parser import read_amount, read_figure
from cctv_comply.values.units import PREFIXES, Quantity, Unit

_NUMBER = Quantity("number", [Unit("", "number")])


@contextmanager
def reading(node: Node) -> Iterator[str]:
    """The node's text, with a failure to parse it reported at the node's place."""
    try:
        yield node.text()
    except UnreadableError as error:
        raise node.error(str(error), error.hint) from None


class Units:
    """Every quantity that is known, with its units."""

    def __init__(self) -> None:
        self.quantities: dict[str, Quantity] = {}

    def add(self, node: Node, *, built_in: bool) -> None:
        for name, units in node.mapping().items():
            earlier = self.quantities.get(name)
            quantity = Quantity(name, list(earlier.units) if earlier else [])
            for symbol, definition in units.mapping().items():
                if any(unit.symbol == symbol for unit in quantity.units):
                    raise definition.error(f"{symbol} is already a unit of {name}")
                quantity.units.append(_unit(symbol, definition, quantity, built_in))
            self.quantities[name] = quantity

    def measure(self, unit: str, quantity: str = "") -> Measure:
        """Figures in this unit. Where quantities share its symbol, the first or the named one."""
        if not unit:
            return Measure(_NUMBER, _NUMBER.units[0], bare=True)
        for candidate in self.quantities.values():
            if quantity in ("", candidate.name) and (found := _named(unit, candidate)):
                return Measure(candidate, found)
        symbols = dict.fromkeys(u.symbol for q in self.quantities.values() for u in q.units)
        of = f" of {quantity}" if quantity else ""
        raise UnreadableError(f"{quoted(unit)} is not a known unit{of}", suggest(unit, symbols))

    def read_measure(self, fields: Fields) -> Measure:
        """The measure that a parameter or condition describes."""
        measure = self.measure("")
        if "unit" in fields:
            with reading(fields["unit"]) as unit:
                measure = self.measure(unit, fields.text("quantity"))
        measure = replace(measure, bare=measure.bare or fields.flag("bare"))
        if "plausible" in fields:
            with reading(fields["plausible"]) as text:
                measure = replace(measure, plausible=read_figure(text, measure))
        return measure


def _named(symbol: str, quantity: Quantity) -> Unit | None:
    for unit in quantity.units:
        if unit.symbol == symbol:
            return unit
        if symbol[1:] == unit.symbol and symbol[0] in unit.prefixes:
            return next(member for member in unit.family() if member.symbol == symbol)
    return None


def _unit(symbol: str, node: Node, quantity: Quantity, built_in: bool) -> Unit:
    keys = ["equals", "spellings", "prefixes", "assumes"]
    fields = node.fields(optional=[*keys, "pint", "offset", "remark"] if built_in else keys)
    root, scale = fields.text("pint", quantity.name), Fraction(1)
    if "equals" in fields:
        root, scale = _equivalent(fields["equals"], quantity)
    elif quantity.units and "pint" not in fields:
        hint = f"add `equals: 2.5 {quantity.units[0].symbol}`, with the right figure"
        raise node.error(f"{symbol} needs its size in another unit of {quantity.name}", hint)
    return Unit(
        symbol,
        root,
        scale,
        offset=plain_number(fields.text("offset", "0")),
        spellings=fields.texts("spellings"),
        prefixes=tuple(prefix.choice(PREFIXES) for prefix in fields.nodes("prefixes")),
        assumes=fields.text("assumes"),
        remark=fields.text("remark"),
    )


def _equivalent(node: Node, quantity: Quantity) -> tuple[str, Fraction]:
    """The root and scale of a unit that is given as an amount of an earlier one."""
    amount, _, symbol = node.text().strip().partition(" ")
    other = _named(symbol.strip(), quantity)
    if other is None:
        earlier = listed((unit.symbol for unit in quantity.units), "or")
        hint = f"write an amount in {earlier}" if earlier else "the first unit has no `equals`"
        raise node.error(f"{quoted(node.text())} is not an amount of {quantity.name}", hint)
    with reading(node):
        size = read_amount(amount, Measure(_NUMBER, _NUMBER.units[0], bare=True))
    if size <= 0:
        raise node.error("a unit's size must be above zero")
    return other.root, other.scale * size
