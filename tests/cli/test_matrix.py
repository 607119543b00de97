import hashlib
import os
import subprocess
import sys

import pytest

from tests.helpers import SAMPLES
from tests.reports.matrix import readers
from tests.reports.matrix.offers import FORMATS, camera_text

WAIVER = """decisions:
  - {vendor: Example Video, model: X-1, paragraph: 5.1.2.1.2, stated: 38 dB, kind: waiver,
     reason: Indoors, expires: 2027-06-30}
"""


@pytest.fixture
def matrix(cli, tmp_path):
    """The run, and the rows of the CSV that it wrote."""

    def run(*arguments):
        result = cli("matrix", *arguments, "-o", tmp_path / "out.csv")
        return result, readers.csv_rows((tmp_path / "out.csv").read_bytes())

    return run


def recorded(rows, name):
    return {r["value"]: r["sha256"] for r in rows if (r["type"], r["name"]) == ("record", name)}


def test_it_exits_0_whatever_the_verdicts(matrix, write):
    result, rows = matrix(write("a.yaml", camera_text(signal_to_noise="38 dB")))
    assert (result.code, result.out, rows[0]["item_verdict"]) == (0, "", "non-compliant")
    assert "1 item: 1 non-compliant." in readers.squeezed(result.err)


@pytest.mark.parametrize(
    ("noise", "flags", "verdict"),
    [
        ("46 dB", [], "compliant"),
        ("46 dB", ["--strict"], "undetermined"),
        ("46 dB typ", [], "undetermined"),
        ("46 dB typ", ["--accept-typical"], "compliant"),
        ("46 dB", ["--as", "color/single-tube-camera"], "non-compliant"),
    ],
)
def test_options_decide_and_are_recorded(matrix, write, noise, flags, verdict):
    _, rows = matrix(write("a.yaml", camera_text(signal_to_noise=noise)), *flags)
    assert rows[0]["item_verdict"] == verdict
    assert [text.lstrip("'") for text in recorded(rows, "Options")] == [" ".join(flags) or "none"]


def test_a_decision_holds_through_its_last_day(matrix, write):
    given = write("a.yaml", camera_text(signal_to_noise="38 dB")), "--decisions"
    decisions = write("decisions.yaml", WAIVER)
    assert matrix(*given, decisions, "--today", "2027-06-30")[1][0]["item_verdict"] == "accepted"
    result, rows = matrix(*given, decisions, "--today", "2027-07-01")
    assert (result.code, rows[0]["item_verdict"]) == (0, "non-compliant")
    assert any("it expired on 2027-06-30" in r["value"] for r in rows if r["type"] == "problem")


def test_every_input_is_recorded_with_its_digest(matrix, write):
    pack, system = SAMPLES / "packs/spacecraft-cameras", SAMPLES / "systems/control-room"
    catalog = write("c.csv", "vendor,model,class,Noise\nExample,X-1,monochrome/camera-i,38 dB\n")
    columns = write("columns.yaml", "columns: {Noise: signal_to_noise}\n")
    decisions = write("decisions.yaml", WAIVER)
    flags = "--columns", columns, "--decisions", decisions, "--rules", pack
    result, rows = matrix(catalog, system / "control-room.yaml", *flags)
    inputs = [catalog, columns, decisions, *pack.glob("*.yaml"), *system.glob("*.yaml")]
    assert (result.code, rows[2]["offered"]) == (0, "38 dB")
    assert recorded(rows, "Input") == {
        str(path): hashlib.sha256(path.read_bytes()).hexdigest() for path in inputs
    }
    assert len(recorded(rows, "Rule pack")) == 3


def test_after_an_input_error_the_rest_is_written_with_the_problem(matrix, write, tmp_path):
    good, bad, lost = (
        write("a.yaml", camera_text()),
        write("b.yaml", "specs: ["),
        tmp_path / "c.yaml",
    )
    result, rows = matrix(good, bad, lost)
    assert (result.code, rows[0]["item_verdict"]) == (2, "compliant")
    assert [r["source"].split(":")[0] for r in rows if r["type"] == "problem"] == [
        str(bad),
        str(lost),
    ]
    assert str(bad) in result.err
    assert recorded(rows, "Input")[str(lost)] == "could not be read"


def test_broken_decisions_are_shown_and_the_offers_still_judged(matrix, write):
    decisions = write("decisions.yaml", WAIVER.replace("waiver", "pardon"))
    result, rows = matrix(
        write("a.yaml", camera_text(signal_to_noise="38 dB")), "--decisions", decisions
    )
    assert (result.code, rows[0]["item_verdict"]) == (2, "non-compliant")
    assert any(r["source"].startswith(str(decisions)) for r in rows if r["type"] == "problem")


@pytest.mark.parametrize("extension", FORMATS)
def test_with_no_datasheet_the_document_says_so(cli, tmp_path, extension):
    output = tmp_path / f"out.{extension.upper()}"
    assert cli("matrix", tmp_path, "-o", output).code == 2
    assert "no datasheet was found" in readers.text(output.read_bytes(), extension)


def test_an_unknown_extension_is_refused_with_the_choices(cli, write, tmp_path):
    result = cli("matrix", write("a.yaml", camera_text()), "-o", tmp_path / "out.odt")
    assert result.code == 2
    assert ".xlsx, .html, .pdf, .docx, .csv or .md" in result.err
    assert not (tmp_path / "out.odt").exists()


@pytest.mark.parametrize("content", ["model,class\nX-1,monochrome/camera-i\n", "model,class\n"])
def test_an_input_in_a_folder_is_never_overwritten(cli, write, tmp_path, content):
    write("a.yaml", camera_text())
    catalog = write("catalog.csv", content)
    result = cli("matrix", tmp_path, "-o", catalog)
    assert (result.code, catalog.read_text()) == (2, content)
    assert "the output would overwrite an input" in result.err


@pytest.mark.parametrize("extension", ["xlsx", "csv"])
def test_a_matrix_among_its_inputs_is_passed_over(cli, write, tmp_path, extension):
    write("a.yaml", camera_text())
    output = tmp_path / f"matrix.{extension}"
    arguments = "matrix", tmp_path, "-o", output, "--today", "2027-02-01"
    assert cli(*arguments).code == 0
    first = output.read_bytes()
    assert (cli(*arguments).code, output.read_bytes()) == (0, first)


def test_another_process_in_another_time_zone_writes_the_same_bytes(cli, write, tmp_path):
    offers = [write("a.yaml", camera_text("監視器 Ω")), write("b.yaml", camera_text(gamma=None))]
    arguments = ["matrix", *map(str, offers), "--today", "2027-02-01", "-o"]
    script = (
        "from cctv_comply.cli.main import build_app\n"
        f"for extension in {FORMATS}:\n"
        f"    build_app()({arguments} + ['there.' + extension], standalone_mode=False)"
    )
    elsewhere = os.environ | {"TZ": "AAA-13", "PYTHONHASHSEED": "7"}
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=elsewhere, check=True)
    for extension in FORMATS:
        here = tmp_path / f"here.{extension}"
        cli(*arguments, here)
        assert here.read_bytes() == (tmp_path / f"there.{extension}").read_bytes(), extension
