"""A datasheet that states everything complies, and one that states nothing shows nothing."""

import shutil
from pathlib import Path

import pytest

import cctv_comply
from tests.helpers import judged
from tests.rules.cases import COMPLETE
from tests.rules.table import CLASSES, ROWS

PARTS = [row for row in ROWS if row.part]


@pytest.fixture(scope="module")
def complete():
    report = cctv_comply.check(COMPLETE)
    assert report.problems == ()
    return {item.class_name: item for item in report.items}


@pytest.mark.parametrize("class_name", CLASSES)
def test_a_complete_datasheet_passes_every_check(complete, class_name):
    item = complete[class_name]
    assert [(check.id, check.reason) for check in item.checks() if check.verdict != "pass"] == []
    assert item.verdict == "compliant"


@pytest.mark.parametrize("class_name", CLASSES)
def test_an_empty_datasheet_is_undetermined_with_no_check_passed(class_name):
    report = judged(class_name, {})
    (item,) = report.items
    assert {check.verdict.value for check in item.checks()} <= {"not-stated", "not-applicable"}
    assert (item.verdict, report.exit_code) == ("undetermined", 3)


@pytest.mark.parametrize("row", PARTS, ids=lambda row: f"{row.class_name} {row.id}")
def test_a_system_without_a_required_monitor_does_not_show_it(complete, tmp_path, row):
    system, part = (Path(complete[n].source).name for n in (row.class_name, row.part))
    path = shutil.copytree(COMPLETE, tmp_path / "sheets") / system
    lines = path.read_text("utf-8").splitlines(keepends=True)
    path.write_text("".join(line for line in lines if f" {part}" not in line), "utf-8")
    (item,) = cctv_comply.check(path).items
    assert {c.id: c.verdict for c in item.checks() if c.falls_short} == {row.id: "not-stated"}
    assert item.verdict == ("undetermined" if row.level == "shall" else "compliant")
