import datetime
import shutil
import subprocess
from dataclasses import replace

import pytest

from cctv_comply.reports.blanks.form_xlsx import form_bytes
from cctv_comply.runs.loading import Loader
from cctv_comply.standards.library import load_library
from cctv_comply.standards.model import Tailoring
from tests.spreadsheets import OpenForm, checks, messages, report, stated, verdicts

CAMERA = "monochrome/camera-i"
NOISE = "5.1.2.1.2/signal_to_noise"
CENTER, EDGES = (f"5.1.2.1.7/geometric_distortion/{name}" for name in ("zone-1", "zones-2-3"))
ANSWERS = {
    "5.1.2/signal_standard": "RS-170",
    "scene_sensitivity": "2 lx @ f/1.4",
    NOISE: "46 dB",
    "5.1.2.1.3/horizontal_resolution": 800,
    "5.1.2.1.4/grey_scale": "10",
    "5.1.2.1.5/bandwidth": "12 MHz +0/-0.5 dB",
    "5.1.2.1.6/gamma": "0.7/1.0",
    CENTER: "1%",
    EDGES: "1.8%",
}
TODAY = datetime.date(2027, 1, 15)
LIBRARY = load_library()


@pytest.fixture
def blank(cli, tmp_path):
    def open_blank(name=CAMERA):
        assert cli("template", name, "-o", tmp_path / "form.xlsx").code == 0
        return OpenForm(tmp_path / "form.xlsx")

    return open_blank


@pytest.fixture
def filled(blank):
    form = blank()
    form.labels["Vendor"].value, form.labels["Model"].value = "Example Video", "MC-750"
    for check_id, value in ANSWERS.items():
        form.fill(check_id, value, "Comply", page=2)
    return form


def judged(cli, form):
    return checks(report(cli, form.save())["items"][0])


def test_every_blank_form_is_valid_and_can_state_all_that_its_checks_need(cli, write):
    for each in LIBRARY:
        path = write(f"forms/{each.name.replace('/', '-')}.xlsx", form_bytes([each], today=TODAY))
        ids = list(OpenForm(path).rows)
        assert [name for name in ids if "/" in name] == [check.id for check in each.checks()]
        offered = {name.split("/")[1] if "/" in name else name for name in ids}
        needed = {p.name for c in each.checks() for p in c.inputs if p is not c.implied_by}
        assert needed <= offered
    found = report(cli, path.parent)
    assert found["problems"] == []
    assert [item["verdict"] for item in found["items"]] == ["undetermined"] * len(list(LIBRARY))


def test_a_row_shows_its_requirement_and_takes_text(blank):
    form = blank()
    assert {header: cell.value for header, cell in form.rows[NOISE].items() if cell.value} == {
        "Paragraph": "5.1.2.1.2",
        "Requirement": "Signal-to-noise ratio: ≥ 40 dB at gamma 1.0",
        "Example": "52 dB (unweighted, gamma 1.0)",
        "Check id": NOISE,
    }
    assert {row["Offered value"].number_format for row in form.rows.values()} == {"@"}
    [choices] = form.sheet.data_validations.dataValidation
    assert choices.formula1 == '"Comply,Exception,Not addressed"'
    assert form.rows[NOISE]["Claim"].coordinate in choices.sqref


def test_a_filled_form_is_read_back_with_its_evidence(cli, filled):
    path = filled.fill(NOISE, "46 dB", "Comply", "3", "Measured in May").save()
    found = report(cli, path)
    assert list(verdicts(found)) == [("Example Video", "MC-750", CAMERA, "compliant")]
    [sheet] = Loader(LIBRARY).load(str(path))
    [entry] = sheet.specs["signal_to_noise"]
    cell = f"Camera!{filled.rows[NOISE]['Offered value'].coordinate}"
    assert (entry.check, entry.page, entry.note) == (NOISE, "3", "Measured in May")
    assert (entry.place.cell, sheet.claims[NOISE].kind) == (cell, "comply")


@pytest.mark.parametrize("header_too", [False, True])
def test_a_sorted_form_gives_the_same_verdicts(cli, filled, header_too):
    before = verdicts(report(cli, filled.save()))
    cells = list(filled.sheet.iter_rows(filled.top + (not header_too)))
    texts = sorted(([cell.value for cell in row] for row in cells), key=lambda row: row[1])
    for row, values in zip(cells, texts, strict=True):
        for cell, value in zip(row, values, strict=True):
            cell.value = value
    found = report(cli, filled.save())
    assert (verdicts(found), found["problems"]) == (before, [])


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_a_form_saved_by_libreoffice_gives_the_same_verdicts(cli, filled, tmp_path):
    before = verdicts(report(cli, filled.save()))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved"]
    subprocess.run([*command, filled.path], cwd=tmp_path, check=True, capture_output=True)
    found = report(cli, tmp_path / "saved" / "form.xlsx")
    assert (verdicts(found), found["problems"]) == (before, [])


@pytest.mark.parametrize(
    ("check_id", "value", "claim", "verdict", "words"),
    [
        (NOISE, None, "Comply", "not-stated", "alone does not show a figure"),
        (NOISE, "38 dB", "comply", "fail", "contradicts"),
        (NOISE, None, "Exception", "fail", "takes exception"),
        (NOISE, "50 dB", "EXCEPTION", "inconclusive", "takes exception"),
        (NOISE, None, "Not addressed", "not-stated", "is not stated"),
        ("5.1.2/signal_standard", None, "Comply", "pass", "declares"),
    ],
)
def test_claims(cli, blank, check_id, value, claim, verdict, words):
    check = judged(cli, blank().fill(check_id, value, claim))[check_id]
    assert (check["verdict"], words in check["reason"]) == (verdict, True)


@pytest.mark.parametrize(
    ("center", "edges", "expected"),
    [
        ("1%", None, ("pass", "not-stated")),
        (None, "1%", ("not-stated", "pass")),
        ("1.8%", "1%", ("fail", "pass")),
        ("1%", "1%", ("pass", "pass")),
        ("1% (zone 1); 3% (zones 2 and 3)", None, ("pass", "fail")),
    ],
)
def test_a_value_speaks_to_the_zone_of_its_row(cli, blank, center, edges, expected):
    found = judged(cli, blank().fill(CENTER, center).fill(EDGES, edges))
    assert (found[CENTER]["verdict"], found[EDGES]["verdict"]) == expected


def test_the_same_text_in_two_rows_shows_once(cli, blank):
    text = "1% (zone 1); 2% (zones 2 and 3)"
    assert judged(cli, blank().fill(CENTER, text).fill(EDGES, text))[EDGES]["stated"] == text


def test_a_figure_for_one_depth_does_not_fail_the_row_of_another(cli, blank):
    deep, shallow = (f"5.2.2.2.1.1/horizontal_resolution/depth-{n}" for n in (100, 30))
    found = judged(cli, blank("color/three-tube-camera-i").fill(deep, "420 TVL"))
    assert (found[deep]["verdict"], found[shallow]["verdict"]) == ("pass", "inconclusive")
    assert "measured at 100% modulation depth, as its row asks" in found[deep]["assumptions"]


def test_a_supporting_row_decides_what_applies(cli, blank):
    found = judged(cli, blank("monochrome/system").fill("classified_traffic", "no"))
    assert found["4.3/emanation_protection"]["verdict"] == "not-applicable"


@pytest.mark.parametrize(
    ("header", "text", "at", "words"),
    [
        ("Offered value", "high", "Offered value", "is not a value of signal_to_noise"),
        ("Offered value", "=40+6", "Offered value", "a formula with no stored result"),
        ("Claim", "Mostly", "Claim", '"Mostly" is not a claim'),
        ("Check id", None, "Check id", "no check id"),
        ("Check id", "5.1.2.1.2/noise", "Check id", "is not the id of a check"),
        ("Paragraph", "5.1.2.1.3", "Check id", "mixes up the rows"),
    ],
)
def test_an_error_names_its_cell(cli, filled, header, text, at, words):
    filled.rows[NOISE][header].value = text
    run = cli("check", filled.save())
    assert f"Camera!{filled.rows[NOISE][at].coordinate}: error" in run.err
    assert (run.code, words in run.err, "UNDETERMINED" in run.out) == (2, True, True)


def test_of_two_claims_for_one_check_the_worse_holds(cli, filled):
    filled.sheet.append(["5.1.2.1.2", None, None, None, "Exception", None, None, NOISE])
    found = report(cli, filled.save())
    assert "makes another claim" in messages(found)[0][2]
    assert checks(found["items"][0])[NOISE]["verdict"] == "inconclusive"


def test_a_form_that_has_lost_a_column_is_refused(cli, filled):
    filled.sheet.delete_cols(filled.rows[NOISE]["Claim"].column)
    assert messages(report(cli, filled.save()))[0][2] == 'the form has lost its column "Claim"'


def test_a_form_cannot_be_judged_as_another_kind(cli, filled):
    found = report(cli, filled.save(), "--as", "color/audio-mixer")
    assert (found["items"], "the form is for a camera" in messages(found)[0][2]) == ([], True)


def test_a_tailored_form_shows_its_changes_and_reads_back_added_rows(write):
    plain = LIBRARY[CAMERA]
    by_id = {check.id: check for check in plain.checks()}
    changed = (
        replace(by_id[NOISE], tailoring=Tailoring("changed", "Daylight only", "≥ 44 dB")),
        replace(by_id[CENTER], tailoring=Tailoring("removed", "Not needed")),
        replace(by_id[EDGES], paragraph="SOW 3/a", tailoring=Tailoring("added", "Wide lens")),
    )
    tailored = replace(plain, paragraphs=(replace(plain.paragraphs[0], checks=changed),))
    form = OpenForm(write("form.xlsx", form_bytes([tailored], today=TODAY, line_item="0001")))
    added = changed[2].id
    assert list(form.rows) == [NOISE, added]
    assert "(the standard: ≥ 44 dB): Daylight only" in form.rows[NOISE]["Requirement"].value
    [sheet] = Loader(LIBRARY).load(str(form.fill(added, "1%", "Exception").save()))
    [statement] = sheet.specs["geometric_distortion"][0].value.statements
    assert statement.conditions["zone"].value == {"2", "3"}
    assert (sheet.claims[added].kind, sheet.line_item) == ("exception", "0001")


def test_a_form_of_questions_has_only_their_rows(cli, write):
    asked = {NOISE: "State it unweighted."}
    content = form_bytes([LIBRARY[CAMERA]], today=TODAY, vendor="=1+1", model="X", questions=asked)
    form = OpenForm(write("form.xlsx", content))
    assert {name: row["Question"].value for name, row in form.rows.items()} == asked
    assert form.labels["Vendor"].data_type == "s"
    assert report(cli, form.path)["items"][0]["vendor"] == "=1+1"
    assert stated(report(cli, form.fill(NOISE, "41").save())["items"][0], "signal_to_noise") == "41"
    empty = write("none.xlsx", form_bytes([LIBRARY[CAMERA]], today=TODAY, questions={}))
    assert cli("check", empty).code == 3


def test_each_kind_has_a_sheet_and_the_vendor_is_typed_once(cli, write):
    names = ["color/switcher-ii", "color/audio-switcher"]
    form = OpenForm(write("form.xlsx", form_bytes([LIBRARY[n] for n in names], today=TODAY)))
    form.labels["Vendor"].value = "Example"
    items = report(cli, form.save())["items"]
    assert [(item["vendor"], item["class"]) for item in items] == [("Example", n) for n in names]


def test_the_same_day_gives_the_same_bytes(cli, tmp_path):
    cli("template", CAMERA, "-o", tmp_path / "a.XLSX", "--today", TODAY)
    assert (tmp_path / "a.XLSX").read_bytes() == form_bytes([LIBRARY[CAMERA]], today=TODAY)


def test_a_template_is_not_written_under_the_name_of_another_format(cli, tmp_path):
    run = cli("template", CAMERA, "-o", tmp_path / "form.csv")
    assert (run.code, "ends in .yaml or .xlsx" in run.err, list(tmp_path.iterdir())) == (
        2,
        True,
        [],
    )
