"""The terminal report on one datasheet, and the exit codes."""

import pytest

from tests.helpers import SAMPLES, sheet

CAMERAS = SAMPLES / "cameras"


def test_the_report_leads_with_the_verdict_and_explains_a_shortfall(cli):
    out = cli("check", CAMERAS / "non-compliant.yaml").out
    assert out.startswith("NON-COMPLIANT   Example Video MC-500\n")
    assert (
        "FAIL            5.1.2.1.2  Signal-to-noise ratio\n"
        "                required  ≥ 40 dB at gamma 1.0\n"
        "                stated    38 dB  (margin -2 dB)\n"
        "                why       38 dB misses ≥ 40 dB.\n"
    ) in out
    assert out.count("measured at gamma 1.0") == 1


def test_the_report_fits_80_columns_without_color(cli, monkeypatch):
    monkeypatch.chdir(CAMERAS)
    out = cli("check", "undetermined.yaml").out
    assert max(map(len, out.splitlines())) <= 80
    assert "\x1b" not in out
    assert "ask       State the signal-to-noise ratio unweighted, at gamma" in out


def test_an_error_reads_like_a_compiler_s(cli, write, monkeypatch):
    monkeypatch.chdir(
        write("a.yaml", "class: color/monitor-i\nspecs:\n  brightness: 46 Hz\n").parent
    )
    assert cli("check", "a.yaml").err == (
        'a.yaml:3:15: error: "46 Hz" is not a value of brightness: '
        "expected a figure in fL or cd/m²\n"
        "  3 |   brightness: 46 Hz\n"
        "    |               ^^^^^\n"
        "  for example: 50 fL\n"
    )


def test_a_vendor_s_text_stays_text(cli, write):
    hostile = sheet("color/monitor-i", "[red]X\x1b[2J\u202e", brightness="30 fL [typ] \x1b]0;x\x07")
    run = cli("check", write("a.yaml", hostile.replace("\x1b", "\\e").replace("\x07", "\\a")))
    assert "[red]X" in run.out
    assert "[typ]" in run.out
    assert not set("\x1b\x07\u202e") & set(run.out + run.err)


def test_json_escapes_what_would_reorder_a_terminal_s_line(cli, write):
    run = cli("check", write("a.yaml", sheet("color/monitor-i", "X\u202e")), "--format", "json")
    assert "\u202e" not in run.out
    assert run.json["items"][0]["model"] == "X\u202e"


@pytest.mark.parametrize(
    ("names", "options", "code"),
    [
        (["compliant"], [], 0),
        (["compliant"], ["--strict"], 3),
        (["compliant"], ["--as", "monochrome/camera-iii"], 1),
        (["compliant"], ["--as", "toaster"], 2),
        (["compliant", "undetermined"], [], 3),
        (["compliant", "undetermined"], ["--fail-on", "fail"], 0),
        (["undetermined", "non-compliant"], [], 1),
        (["non-compliant", "missing"], [], 2),
    ],
)
def test_exit_codes(cli, names, options, code):
    assert cli("check", *(CAMERAS / f"{name}.yaml" for name in names), *options).code == code


def test_a_folder_with_no_datasheet_is_an_error(cli, write):
    write(".hidden/a.yaml", sheet("color/monitor-i"))
    run = cli("check", write("notes.txt", "nothing").parent)
    assert run.code == 2
    assert "no datasheet was found" in run.err


def test_a_loop_of_links_is_walked_once(cli, write):
    folder = write("inner/a.yaml", sheet("color/monitor-i")).parent
    (folder / "back").symlink_to(folder.parent)
    run = cli("check", folder.parent, "--format", "json")
    assert (run.code, len(run.json["items"])) == (3, 1)
