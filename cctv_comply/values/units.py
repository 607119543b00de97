"""Units by their spellings. pint converts between them, and never sees a vendor's text."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cache, cached_property
from typing import Any

from cctv_comply.files.reading import data_folder
from cctv_comply.values.phrases import Phrases

PREFIXES = {
    "G": (9, ("G", "giga")),
    "M": (6, ("M", "mega", "meg")),
    "k": (3, ("k", "kilo")),
    "c": (-2, ("c", "centi")),
    "m": (-3, ("m", "milli")),
    "µ": (-6, ("µ", "u", "micro")),
    "n": (-9, ("n", "nano")),
    "p": (-12, ("p", "pico")),
}


@dataclass(frozen=True, slots=True, eq=False)
class Unit:
    """A unit: `scale` times its `root`, plus `offset`."""

    symbol: str
    root: str  # a name in the pint definitions, wherever two roots measure one quantity
    scale: Fraction = Fraction(1)
    offset: Fraction = Fraction(0)
    spellings: tuple[str, ...] = ()
    prefixes: tuple[str, ...] = ()
    assumes: str = ""  # what taking it for its root rests on
    remark: str = ""  # a condition that the unit carries, as dBA does
    unprefixed: Unit | None = None

    def family(self) -> Iterator[Unit]:
        """This unit, then its prefixed forms from large to small."""
        yield self
        names = (self.symbol, *self.spellings)
        for prefix, (power, forms) in PREFIXES.items():
            if prefix in self.prefixes:
                yield replace(
                    self,
                    symbol=prefix + self.symbol,
                    scale=self.scale * Fraction(10) ** power,
                    spellings=tuple(form + name for form in forms for name in names),
                    unprefixed=self,
                )


@dataclass(eq=False)
class Quantity:
    """Something measured, such as illuminance, with its units."""

    name: str
    units: list[Unit] = field(default_factory=list)

    @cached_property
    def spellings(self) -> Phrases[Unit]:
        family = [member for unit in self.units for member in unit.family()]
        return Phrases((name, unit) for unit in family for name in (unit.symbol, *unit.spellings))

    def match(self, text: str, start: int) -> tuple[list[Unit], int] | None:
        """The units that the text at `start` may name, the one written exactly so first."""
        found = self.spellings.match(text, start)
        if found and len(found[0]) > 1:
            written = text[start : found[1]]
            return sorted(dict.fromkeys(found[0]), key=lambda u: u.symbol != written), found[1]
        return found


@cache
def factor(source: Unit, target: Unit) -> Fraction:
    """What a difference in `source` is multiplied by to be one in `target`."""
    ratio = source.scale / target.scale
    if source.root == target.root:
        return ratio
    return ratio * _size(source.root) / _size(target.root)


def convert(value: Fraction, source: Unit, target: Unit) -> Fraction:
    if source is target:
        return value
    value *= factor(source, target)
    return value + source.offset - target.offset if source.offset or target.offset else value


def _size(root: str) -> Fraction:
    """Importing pint would be a third of a short run, so its answers are kept beside its input."""
    kept = _kept_sizes()
    return Fraction(kept[root]) if root in kept else size_by_pint(root)


@cache
def _kept_sizes() -> dict[str, str]:
    return dict(json.loads((data_folder("specs") / "unit-sizes.json").read_bytes()))


def size_by_pint(root: str) -> Fraction:
    """A unit's exact size in the base unit of its dimension."""
    return Fraction(registry().Quantity(Fraction(1), root).to_root_units().magnitude)


@cache
def registry() -> Any:
    import pint

    # Fractions keep 101.6 mm equal to 4 in. pint's own definitions would equate lux and nits.
    return pint.UnitRegistry(str(data_folder("specs") / "units.txt"), non_int_type=Fraction)
