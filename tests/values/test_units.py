"""Run as a script, this writes specs/unit-sizes.json again."""

import json

from cctv_comply.standards.library import load_library
from cctv_comply.values.units import registry, size_by_pint
from tests.helpers import ROOT

KEPT = ROOT / "specs" / "unit-sizes.json"
QUANTITIES = load_library().vocabulary.units.quantities.values()
ROOTS = [roots for each in QUANTITIES if len(roots := {unit.root for unit in each.units}) > 1]


def sizes():
    return {root: str(size_by_pint(root)) for root in sorted(set().union(*ROOTS))}


def test_the_kept_sizes_are_what_pint_gives():
    assert json.loads(KEPT.read_text()) == sizes(), "run: python -m tests.values.test_units"


def test_each_quantity_has_one_dimension_of_its_own():
    dimensions = [{registry().get_dimensionality(root) for root in roots} for roots in ROOTS]
    assert [len(each) for each in dimensions] == [1] * len(ROOTS)
    assert len(set().union(*dimensions)) == len(ROOTS)


if __name__ == "__main__":
    KEPT.write_text(json.dumps(sizes(), indent=1) + "\n")
