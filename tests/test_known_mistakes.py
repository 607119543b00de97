"""Mistakes that have been reported against similar tools, each tried through the command line."""

import datetime
import time

import openpyxl
import pytest

from tests.gate_helpers import CLASS, NOISE, NOISY, SILENT, camera, waiver
from tests.spreadsheets import checks

PACK = """\
format: 1
id: site
version: "1"
standard: Site rules
classes:
  site/camera:
    title: Site camera
    kind: camera
    paragraphs:
      - paragraph: "1"
        title: Noise
        shall:
          - {parameter: signal_to_noise, at_least: 50 dB}
"""


@pytest.mark.parametrize(
    ("right", "typed"),
    [("at_least", "at_laest"), ("signal_to_noise", "signal_to_nose"), ("shall", "shal")],
)
def test_a_mistyped_rule_is_an_error_and_does_not_check_nothing(cli, write, right, typed):
    call = ("check", write("a.yaml", camera()), "--as", "site/camera", "--rules")
    assert cli(*call, write("right/pack.yaml", PACK).parent).code == 1
    run = cli(*call, write("typed/pack.yaml", PACK.replace(right, typed)).parent)
    assert run.code == 2
    assert typed in run.err
    assert f"did you mean {right}?" in run.err


def test_a_missing_value_does_not_pass(cli, write):
    run = cli("check", write("a.yaml", camera(**SILENT)), "--format", "json")
    assert (run.code, checks(run.json["items"][0])[NOISE]["verdict"]) == (3, "not-stated")


def test_a_parse_error_does_not_exit_0(cli, write):
    files = write("good.yaml", camera()), write("broken.yaml", camera() + "  sync: [internal\n")
    run = cli("check", *files, "--fail-on", "fail")
    assert run.code == 2
    assert "broken.yaml:13:9: error: this is not valid YAML" in run.err


@pytest.mark.parametrize("text", [".nan", "NaN", "NaN dB", ".inf", "inf dB"])
def test_nan_does_not_pass_a_range(cli, write, text):
    path = write("a.yaml", camera().replace('"46 dB"', text))
    run = cli("check", path, "--format", "json")
    assert (run.code, checks(run.json["items"][0])[NOISE]["verdict"]) == (2, "inconclusive")
    assert [(p["severity"], p["line"]) for p in run.json["problems"]] == [("error", 7)]


def test_a_waiver_does_not_hide_another_product_s_failure(cli, write):
    waived = camera("MC-1", **NOISY)
    others = camera("MC-10", **NOISY), waived.replace("Example Video", "Sample Electronics")
    path = write("a.yaml", "---\n".join((waived, *others)))
    run = cli("check", path, "--decisions", write("d.yaml", waiver("MC-1")), "--format", "json")
    verdicts = [item["verdict"] for item in run.json["items"]]
    assert (run.code, verdicts) == (1, ["accepted", "non-compliant", "non-compliant"])


@pytest.mark.skipif(not hasattr(time, "tzset"), reason="the time zone cannot be set")
@pytest.mark.parametrize("zone", ["EAST-14", "UTC0", "WEST+12"])
def test_a_waiver_does_not_expire_a_day_early_in_another_time_zone(cli, write, zone):
    def check(expires):
        decisions = write("d.yaml", waiver(expires=expires))
        return cli("check", write("a.yaml", camera(**NOISY)), "--decisions", decisions)

    try:
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("TZ", zone)
            time.tzset()
            today = datetime.date.today()
            yesterday = today - datetime.timedelta(days=1)
            last_day, day_after = check(today), check(yesterday)
            midnight_passed = datetime.date.today() != today
    finally:
        time.tzset()
    assert last_day.code == 0 or midnight_passed
    assert day_after.code == 1
    assert f"it expired on {yesterday}" in day_after.err


def test_the_second_document_of_a_yaml_file_is_not_ignored(cli, write):
    run = cli("check", write("a.yaml", f"{camera('A')}---\n{camera('B', **NOISY)}"))
    assert run.code == 1
    assert "2 items: 1 non-compliant, 1 compliant" in run.out


def test_a_second_document_where_only_one_is_read_is_an_error(cli, write):
    decisions = write("d.yaml", f"{waiver('A')}---\n{waiver('B')}")
    run = cli("check", write("a.yaml", camera()), "--decisions", decisions)
    assert run.code == 2
    assert "d.yaml:4:1: error: a second document starts here" in run.err


def test_a_worksheet_name_is_never_too_long_and_holds_no_slash(cli, write, tmp_path):
    long = "color/three-tube-camera-iii"
    sheets = [camera(f"A/B:[{'x' * 40}]{n}").replace(CLASS, long) for n in range(2)]
    path = write("a.yaml", "---\n".join([*sheets, camera()]))
    for call in (("matrix", path), ("template", long)):
        output = tmp_path / f"{call[0]}.xlsx"
        assert cli(*call, "-o", output).code == 0
        names = openpyxl.load_workbook(output).sheetnames
        assert len(set(map(str.lower, names))) == len(names)
        assert all(len(name) <= 31 and not set(name) & set("/\\:[]*?") for name in names)


@pytest.mark.parametrize("command", ["check", "matrix", "questions", "classify"])
def test_a_report_that_cannot_be_written_does_not_exit_0(cli, write, command):
    path = write("a.yaml", camera())
    run = cli(command, path, "-o", path / "report.md")
    assert run.code == 2
    assert "report.md: error: cannot write the file" in run.err
