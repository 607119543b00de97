"""The rules against requirements.txt, whose limits are model-labelled from the standards."""

import pytest

from cctv_comply.standards.library import built_in_library
from tests.helpers import judged
from tests.rules.cases import mistakes
from tests.rules.table import CLASSES, ROWS


def test_the_table_has_all_45_classes():
    assert sorted(found.name for found in built_in_library()) == CLASSES
    assert len(CLASSES) == 45


@pytest.mark.parametrize("class_name", CLASSES)
def test_a_class_has_exactly_the_checks_of_the_table(class_name):
    (item,) = judged(class_name, {}).items
    expected = [(row.id, row.level) for row in ROWS if row.class_name == class_name]
    assert sorted((check.id, check.level) for check in item.checks()) == sorted(expected)


@pytest.mark.parametrize("class_name", CLASSES)
def test_every_limit_holds_at_inside_and_outside(class_name):
    rows = (row for row in ROWS if row.class_name == class_name)
    assert [mistake for row in rows for mistake in mistakes(row)] == []
