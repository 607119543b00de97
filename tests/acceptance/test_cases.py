"""Values with their expected verdicts, which are model-labelled from the standards."""

import csv
from pathlib import Path

import pytest

from cctv_comply.judging.findings import worst
from tests.helpers import checks_of, judged


def rows():
    for table in sorted(Path(__file__).parent.glob("*.tsv")):
        lines = [line for line in table.read_text("utf-8").splitlines() if line[:1] not in "#"]
        for row in csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE, restval=""):
            yield pytest.param(row, id=f"{row['paragraph']} {row['value']} {row['with']}")


def outcome(row):
    specs = dict(pair.split("=", 1) for pair in row["with"].split("|") if pair)
    if row["value"]:
        specs[row["parameter"]] = row["value"]
    report = judged(row["class"], specs)
    if any(problem.severity == "error" for problem in report.problems):
        return "error"
    (item,) = report.items
    if row["parameter"] == "-":
        return next(p.verdict for p in item.paragraphs if p.paragraph == row["paragraph"])
    checks = checks_of(item, row["parameter"], row["paragraph"])
    return worst(check.verdict for check in checks) if checks else "absent"


@pytest.mark.parametrize("row", list(rows()))
def test_verdict(row):
    assert outcome(row) == row["expect"]
