"""What a matrix says, in every format."""

import datetime
from dataclasses import replace

import pytest

import cctv_comply
from cctv_comply.datasheets.model import Claim, Entry
from cctv_comply.files.problems import Place, Problem
from cctv_comply.judging.findings import Options
from cctv_comply.judging.judge import judge
from cctv_comply.judging.results import Decision
from cctv_comply.reports.matrix import matrix_bytes
from cctv_comply.reports.matrix.blocks import document
from cctv_comply.reports.matrix.model import Column, Row, Table, cell, column
from cctv_comply.standards.model import Tailoring
from cctv_comply.values.model import Value
from tests.helpers import SAMPLES, checks_of, sheet
from tests.reports.matrix import readers
from tests.reports.matrix.offers import (
    FORMATS,
    TABLE_FORMATS,
    camera,
    camera_text,
    item_of,
    record,
    written,
)

NOISE = "5.1.2.1.2"


def rows_of(items, extension="html", **options):
    return readers.rows(written(items, extension, **options), extension)


def row_with(rows, header, **cells):
    return next(r for r in rows if header in r and all(r.get(k) == v for k, v in cells.items()))


@pytest.mark.parametrize("extension", TABLE_FORMATS)
def test_one_offer_gives_the_classic_matrix(extension):
    noise = {"value": "38 dB", "page": "2", "quote": "S/N 38 dB"}
    item = item_of("source: Sheet C\n" + camera_text(signal_to_noise=noise))
    decision = Decision("waiver", "Indoors", "X-1", by="Buyer", date=datetime.date(2027, 1, 15))
    checks_of(item, "signal_to_noise")[0].decision = decision
    rows = rows_of([item], extension)
    row = row_with(rows, "Margin", Paragraph=NOISE)
    row.pop("Reviewer's notes", None)
    assert row == {
        "Paragraph": NOISE,
        "Requirement": "Signal-to-noise ratio ≥ 40 dB at gamma 1.0",
        "Offered value": "38 dB",
        "Verdict": "fail",
        "Margin": "-2 dB",
        "Reason": "38 dB misses ≥ 40 dB.",
        "Evidence": 'Sheet C, p. 2 "S/N 38 dB" <text>, line 8',
        "Assumptions": "measured at gamma 1.0",
        "Decision": "waiver by Buyer on 2027-01-15: Indoors",
    }
    assert [r["Paragraph"] for r in rows if "Margin" in r] == [
        check.check.paragraph for check in item.checks()
    ]
    assert not any("Grounds" in r for r in rows)


@pytest.mark.parametrize("extension", ["html", "docx", "md"])
def test_several_offers_stand_side_by_side_per_class_under_a_summary(extension):
    monitor = item_of(sheet("cns7653/monitor", "M-1"))
    rows = rows_of([camera("A"), monitor, camera("B", signal_to_noise="38 dB")], extension)
    assert [(r["No."], r["Offer"], r["Verdict"]) for r in rows[:3]] == [
        ("1", "Example Video A", "compliant"),
        ("2", "Example Video M-1", "undetermined"),
        ("3", "Example Video B", "non-compliant"),
    ]
    assert "CNS 7653, clauses 3 to 13.2" in rows[1]["Class"]
    assert rows[2]["Grounds"].startswith(f"Not met: {NOISE} ")
    side = next(r for r in rows if r.get("Paragraph") == NOISE)
    heads, cells = zip(*list(side.items())[-2:], strict=True)
    assert [head.replace(":", "") for head in heads] == [
        "1. Example Video A compliant",
        "3. Example Video B non-compliant",
    ]
    assert cells == (
        "pass 46 dB margin +6 dB rests on an assumption",
        "fail 38 dB margin -2 dB rests on an assumption",
    )


@pytest.fixture(scope="module")
def eventful():
    """Two offers with all that a form, an import and a tender can add."""
    item = camera(signal_to_noise="38 dB", signal_standard=None, grey_scale=None)
    form = Place("offers/form.xlsx", 9, 4, "Form!D9")
    item.datasheet.claims = {
        f"{NOISE}/signal_to_noise": Claim("comply", form, "7", "See the test report"),
        "5.1.2/signal_standard": Claim("comply", form),
    }
    item.datasheet.superseded = {"gamma": [Entry("gamma", Value("0.45"), form)]}
    imported = item_of(
        f"document: {{name: brochure.pdf, sha256: {'ab' * 32}}}\n"
        + camera_text("X-2", grey_scale={"value": "8", "page": "3", "confirmed": "no"})
    )
    rules = item.equipment_class
    *first, last = rules.paragraphs
    eased = replace(last.checks[0], tailoring=Tailoring("changed", "Daylight only", "≤ 0.5%"))
    rules = replace(rules, paragraphs=(*first, replace(last, checks=(eased, *last.checks[1:]))))
    items = [judge(each.datasheet, rules, Options()) for each in (item, imported)]
    for each in items:
        each.line_item, each.offeror = "0001", "Example Supply"
    return items


@pytest.mark.parametrize("extension", FORMATS)
def test_every_format_shows_all_that_bears_on_a_verdict(eventful, extension):
    problem = Problem("this is not a value", Place("bad.yaml", 4, 3), "write 50 dB")
    data = written(eventful, extension, [problem], title="Gate cameras", notes=["No other offer."])
    said = readers.text(data, extension)
    for phrase in (
        *("Gate cameras", "No other offer", "0001", "Example Supply"),
        "changed (the standard: ≤ 0.5%): Daylight only",
        "0.45 (offers/form.xlsx, Form!D9)",
        *("Comply, contradicted by the value", "Comply, taken as a declaration"),
        *("p. 7", "See the test report", "EIA RS-170"),
        *("non-compliant (provisional)", "imported, not confirmed", "brochure.pdf, p. 3"),
        eventful[0].paragraphs[1].rule.ruling,
        *("This document is incomplete", "bad.yaml:4:3", "this is not a value", "write 50 dB"),
        *(f"cctv-comply {cctv_comply.__version__}", "2027-02-01", "mil-std-188-318 1.0.0"),
    ):
        assert phrase in said
    assert "ab" * 32 in said.replace(" ", "")


def test_the_summary_counts_declarations_and_contradicted_claims(eventful):
    first, second = rows_of(eventful)[:2]
    assert first["Offer"] == "Example Supply: Example Video X-1"
    assert first["Class"].startswith("Line item 0001: ")
    assert 'contradict "Comply" on 1 check' in first["Grounds"]
    assert "1 check met by declaration" in first["Grounds"]
    assert "Judged as tailored: 5.1.2.1.7" in first["Grounds"]
    assert "Provisional" in second["Grounds"]


def test_requirements_that_no_offer_meets_are_listed_and_marked(eventful):
    rows = rows_of(eventful)
    unmet = [(r["Paragraph"], r["Offers"]) for r in rows if "Offers" in r]
    assert unmet == [("5.1.2.1.4", "1 fail, 1 not stated")]
    marked = [r["Paragraph"] for r in rows if "No offer is shown" in r.get("Requirement", "")]
    assert marked == ["5.1.2.1.4"]
    flagged = {
        r["check"] for r in readers.csv_rows(written(eventful, "csv")) if r["no_offer_meets"]
    }
    assert flagged == {"5.1.2.1.4/grey_scale"}
    assert [r["Paragraph"] for r in rows_of([*eventful, camera()]) if "Offers" in r] == marked
    assert not any("Offers" in r for r in rows_of([camera(), camera(gamma=None)]))


def test_two_offers_of_one_name_stay_apart():
    text = f"{camera_text()}---\n{camera_text(signal_to_noise='38 dB')}"
    side = row_with(
        rows_of(cctv_comply.check_text(text).items), "Limit and offers", Paragraph=NOISE
    )
    assert [(head, cell[:4]) for head, cell in list(side.items())[3:]] == [
        ("1. Example Video X-1 (<text>) compliant", "pass"),
        ("2. Example Video X-1 (<text>, line 14) non-compliant", "fail"),
    ]


def test_line_items_are_never_compared_with_each_other():
    items = [camera("A"), camera("B")]
    items[0].line_item, items[1].line_item = "1", "2"
    assert not any("Limit and offers" in row for row in rows_of(items))


def test_a_missed_design_objective_is_told_from_a_failure():
    item = item_of(sheet("color/monitor-i", receiver_phosphors="no"))
    data = written([item], "html")
    row = row_with(readers.rows(data, "html"), "Margin", Paragraph="5.2.6.1.4")
    assert row["Verdict"] == "fail (design objective)"
    assert "Design objective missed or not shown: 5.2.6.1.4" in readers.text(data, "html")
    assert "Not met" not in readers.text(data, "html")


def test_a_system_is_a_tree_of_parts_with_its_advice_apart():
    [system] = cctv_comply.check(SAMPLES / "systems/control-room/control-room.yaml").items
    rows = rows_of([system])
    gate = row_with(rows, "Grounds", **{"No.": "1-1"})
    assert gate["Offer"].endswith("Part: gate in no. 1, quantity 4")
    assert "(monochrome/camera-i)" in gate["Class"]
    assert row_with(rows, "Offered value (no. 1-1)", Paragraph=NOISE)["Verdict"] == "pass"
    advice = [r["Advice"] for r in rows if "Advice" in r]
    assert advice and advice == [each.message for each in system.advice]


def test_a_part_listed_twice_is_given_once_and_an_unread_one_is_named(write):
    write("camera.yaml", camera_text(signal_to_noise="38 dB"))
    parts = {"east": "camera.yaml", "west": "camera.yaml", "desk": "lost.yaml"}
    listing = "".join(f"  - {{name: {n}, datasheet: {path}}}\n" for n, path in parts.items())
    path = write("system.yaml", f"class: monochrome/system\nspecs: {{}}\ncomponents:\n{listing}")
    rows = rows_of(cctv_comply.check(path).items)
    summary = [r for r in rows if "Grounds" in r]
    assert summary[0]["Grounds"].startswith("Not met: part east, part west")
    assert row_with(summary, "Offer", Verdict="not judged")["Offer"].startswith("Part: desk")
    assert row_with(summary, "Offer", **{"No.": "1-2"})["Grounds"] == "As no. 1-1"
    assert sum(r.get("Reason") == "38 dB misses ≥ 40 dB." for r in rows) == 1


@pytest.mark.parametrize("extension", FORMATS)
def test_a_vendors_text_stays_text(extension):
    names = ["=1+1", "<b>A</b> &amp;", "*B* | [c](http://d)", "<r>E</r>", "{{ 7*7 }}"]
    data = written([camera(name, "") for name in names] + [camera("F\x1b\u202eG")], extension)
    said = readers.text(data, extension)
    assert all(name in said for name in names)
    assert "\x1b" not in said and "\u202e" not in said
    if extension == "xlsx":
        cells = [c for sheet in readers.workbook(data) for row in sheet for c in row]
        assert {c.data_type for c in cells if c.value} == {"s"}
    elif extension == "csv":
        cells = [cell for row in readers.csv_rows(data) for cell in row.values()]
        assert "'=1+1" in cells and not any(cell.startswith(tuple("=+-@")) for cell in cells)
    elif extension in ("html", "md"):
        assert not readers.page(data, extension).xpath("//b | //r | //em | //a[@href='http://d']")


@pytest.mark.parametrize("extension", FORMATS)
def test_any_tables_make_a_document(extension):
    columns = [column("Line item", 12), Column(cell("Example Supply"), 24, True)]
    row = Row((cell("5.10"), cell("MC-1", verdict="accepted", tone="accepted")))
    data = matrix_bytes(
        document("Grid", [Table("Offers", columns, [row])], [], record()), extension
    )
    if extension == "csv":
        found = readers.csv_rows(data)[0]
        assert [found[name] for name in ("title", "name", "verdict", "value")] == [
            *("Offers: 5.10", "Example Supply", "accepted", "MC-1")
        ]
    else:
        found = readers.rows(data, extension)[0]
        assert found == {"Line item": "5.10", "Example Supply": "accepted MC-1"}


def test_the_csv_has_a_row_for_each_check():
    item = camera(signal_to_noise="38 dB")
    rows = [r for r in readers.csv_rows(written([item], "csv")) if r["type"] == "check"]
    assert [row["check"] for row in rows] == [check.id for check in item.checks()]
    names = ("model", "item_verdict", "paragraph", "level", "offered", "verdict", "margin")
    expected = ["X-1", "non-compliant", NOISE, "shall", "38 dB", "fail", "'-2 dB"]
    assert [rows[2][name] for name in names] == expected
