"""The derivations that a rule can name, and what each needs. The judge does their arithmetic."""

from __future__ import annotations

from typing import NamedTuple

from cctv_comply.files.names import listed
from cctv_comply.files.nodes import Node
from cctv_comply.standards.model import Derivation, Settings
from cctv_comply.values.definitions import Parameter
from cctv_comply.vocabulary.kinds import Kind


class Needs(NamedTuple):
    summary: str
    sources: range  # how many parameters `from` takes
    gives: str = ""  # the quantity of the result, where it is not that of the sources
    under: tuple[str, ...] = ()  # conditions that the rule must name
    stated: tuple[str, ...] = ()  # conditions without which a source would never count


DERIVATIONS = {
    "faceplate_light": Needs(
        "light on the scene E bounds light on the faceplate by E × ρ / (4N²)",
        range(1, 9),
        stated=("aperture",),
    ),
    "scene_light": Needs(
        "light on the scene E moves to the rule's aperture and reflectance: E × (N₀/N)² × ρ/ρ₀",
        range(9),
        under=("aperture", "reflectance"),
        stated=("aperture",),
    ),
    "reference_level": Needs(
        "a ratio at another reference level moves to the rule's, decibel for decibel",
        range(1),
        under=("reference_level",),
    ),
    "ratio": Needs("the first reading over the second", range(2, 3), "ratio"),
    "decibel_ratio": Needs(
        "20 log₁₀ of the first reading over the second", range(2, 3), "decibels"
    ),
    "largest_deviation": Needs(
        "the largest difference from the first reading, as a share of it", range(2, 9), "percent"
    ),
    "spread": Needs(
        "the largest reading less the smallest, as a share of the first", range(2, 9), "percent"
    ),
}


def read_derivation(node: Node, parameter: Parameter, under: Settings, kind: Kind) -> Derivation:
    fields = node.fields(required=("by",), optional=("from",))
    by = fields["by"].choice(DERIVATIONS)
    needs = DERIVATIONS[by]
    sources = tuple(kind.named(item) for item in fields.nodes("from"))
    if len(sources) not in needs.sources:
        counts = listed(map(str, dict.fromkeys((needs.sources[0], needs.sources[-1]))), "to")
        raise node.error(f"{by} takes {counts} parameters in `from`")
    if missing := [name for name in needs.under if name not in under]:
        raise node.error(f"{by} needs {listed(missing)} in `under`")
    if any(p.type != "number" for p in (parameter, *sources)):
        raise node.error(f"{by} works on single figures only")
    if needs.gives and parameter.measure and parameter.measure.quantity.name != needs.gives:
        raise node.error(f"{by} gives {needs.gives}, which {parameter.name} is not")
    alike = sources if needs.gives else (parameter, *sources)
    if len({p.measure.unit.symbol for p in alike if p.measure}) > 1:
        raise node.error(f"{listed(p.name for p in alike)} must have the same unit for {by}")
    for source in sources or (parameter,):
        if lacking := [name for name in needs.stated if name not in source.conditions]:
            raise node.error(f"{by} needs {source.name} to have the condition {listed(lacking)}")
    return Derivation(by, sources)
