"""The figures behind engineering advice, from `rules/advice/`."""

from __future__ import annotations

from functools import cache
from typing import TypeVar

from cctv_comply.files.models import Model, validate
from cctv_comply.files.reading import data_folder
from cctv_comply.files.yaml_reader import read_document
from cctv_comply.standards.library import built_in_library
from cctv_comply.systems.amounts import Capacitance, Impedance, Percent

G = TypeVar("G", bound=Model)


def read_guidance(model: type[G], name: str) -> G:
    root = read_document(data_folder("rules") / "advice" / f"{name}.yaml")
    return validate(model, root, built_in_library().vocabulary.units)


class ChainGuidance(Model):
    unterminated_run_under: Capacitance
    nominal_tolerance: Percent
    bridging_from: Impedance
    monochrome_together: list[frozenset[str]]
    displays: frozenset[str]
    passive: frozenset[str]
    without_picture: frozenset[str]
    not_video: frozenset[str]


@cache
def chain_guidance() -> ChainGuidance:
    return read_guidance(ChainGuidance, "signal-chain")
