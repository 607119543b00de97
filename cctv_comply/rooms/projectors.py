"""A projector's light output, from its datasheet."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction

from cctv_comply.files.problems import InputError, Place, has_errors, refusal
from cctv_comply.judging.findings import Options
from cctv_comply.judging.judge import judge
from cctv_comply.judging.results import Item
from cctv_comply.standards.model import EquipmentClass
from cctv_comply.systems.part_files import Load, find_file, load_product

LIGHT_OUTPUT = "light_output"
LoadAs = Callable[[str], Load]  # a class's name, to a reader of datasheets as that class


def read_projector(
    name: str, place: Place, wanted: EquipmentClass, load_as: LoadAs
) -> tuple[Item, Fraction, list[str]]:
    """The datasheet judged as `wanted`, the least light that it states, and what that assumes."""
    path = find_file(name, place)
    sheets, problems = load_product(path, place, load_as(wanted.name))
    if has_errors(problems):
        raise InputError(*problems)
    sheet = next((s for s in sheets if LIGHT_OUTPUT in s.specs), sheets[0])
    stated = [
        (said.figure.low, said)
        for entry in sheet.specs.get(LIGHT_OUTPUT, ())
        for said in entry.value.statements
        if said.figure and said.figure.low and said.figure.low > 0 and not said.doubt
    ]
    if not stated:
        hint = f"state it there, or give the room's projector a `{LIGHT_OUTPUT}`"
        raise refusal(f"{path} gives no {LIGHT_OUTPUT} that can be counted on", place, hint)
    lumens, said = min(stated, key=lambda pair: pair[0])
    assumptions = []
    if len(stated) > 1 or said.typical or said.remarks:
        assumptions.append(
            f'the projector gives "{said.text}", the least that its datasheet states'
        )
    if not all(entry.confirmed for entry in sheet.specs[LIGHT_OUTPUT]):
        assumptions.append("the projector's light output is imported, and not confirmed")
    return judge(sheet, wanted, Options()), lumens, assumptions
