import json

import pytest

from cctv_comply import check_text
from tests.helpers import checks_of

HEAD = "class: monochrome/camera-i\nspecs:\n"


def problems(text):
    return [(p.severity, p.line, p.message) for p in check_text(text).problems]


def verdict(text, parameter):
    return checks_of(check_text(text).items[0], parameter)[0].verdict


@pytest.mark.parametrize("key", ["S/N ratio", "Signal-to-Noise", "SIGNAL TO NOISE", "ＳＮＲ"])
def test_keys_match_in_any_case_and_through_aliases(key):
    assert (
        verdict(f"Class: Monochrome/Camera I\nSPECS:\n  {key}: >46 dB\n", "signal_to_noise")
        == "pass"
    )


def test_other_spellings():
    assert verdict(f"{HEAD}  gray_scale: 10", "grey_scale") == "pass"
    assert check_text("class: colour/monitor-i").items[0].class_name == "color/monitor-i"


def test_two_names_of_one_parameter_are_both_judged():
    assert verdict(f"{HEAD}  SNR: 38\n  signal_to_noise: 46", "signal_to_noise") == "inconclusive"


def test_a_near_miss_is_suggested_and_never_mapped():
    report = check_text(f"{HEAD}  signal_to_nose: 46 dB\n  weight: 1 kg\n")
    (problem,) = report.problems
    assert (problem.severity, problem.line, problem.hint) == (
        "warning",
        3,
        "did you mean signal_to_noise?",
    )
    assert checks_of(report.items[0], "signal_to_noise")[0].verdict == "not-stated"
    assert report.to_dict()["items"][0]["unused"] == ["signal_to_nose", "weight"]


def test_all_errors_come_at_once_and_the_rest_is_judged():
    text = f"{HEAD}  signal_to_noise: nan\n  bandwidth: 12\n  grey_scale: 10\n"
    assert [line for _, line, _ in problems(text)] == [3, 4]
    assert (verdict(text, "signal_to_noise"), verdict(text, "grey_scale")) == (
        "inconclusive",
        "pass",
    )
    assert check_text(text).exit_code == 2


@pytest.mark.parametrize(
    "value",
    [
        "[1,000 TVL]",
        "[800 TVL (zones 1, 2)]",
        "{value: 1,000 TVL}",
        "{value: 800 TVL, vertical}",
        "[800 TVL, vertical]",
    ],
)
def test_a_comma_inside_brackets_is_an_error_that_suggests_quotes(value):
    text = f"{HEAD}  horizontal_resolution: {value}\n"
    assert "quotes" in check_text(text).problems[0].hint
    assert verdict(text, "horizontal_resolution") == "inconclusive"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format: 2\nclass: whatever\nspecs: [1]", "the file has format 2"),
        ("class: [color/switcher-i, color/audio-switcher]", "one datasheet cannot be"),
        ("class: monochrome/camera-i\nClass: color/monitor-i", "class is given twice"),
        ("class: monochrome/camera-i\nspecs: [a]", "expected keys with values"),
        ("name: my-pipeline", "this is not a datasheet"),
        ("# nothing\n", "the file is empty"),
    ],
)
def test_documents_that_give_no_item(text, message):
    report = check_text(text)
    assert (report.items, report.exit_code) == ((), 2)
    assert message in report.problems[0].message


def test_a_parameter_outside_specs_is_an_error():
    assert problems(f"{HEAD}signal_standard: PAL\n") == [
        ("error", 3, '"signal_standard" is a parameter, but it is not under `specs`')
    ]


@pytest.mark.parametrize("text", ["class: color camera", "specs: {gamma: 1, sync: internal}"])
def test_a_missing_or_unknown_class_lists_the_likely_ones(text):
    assert "color camera with one sensor: tube, CCD or CMOS" in check_text(text).problems[0].hint


def test_every_document_class_and_list_member_gives_an_item():
    two_classes = "class: [monochrome/camera-i, monochrome/camera-ii]\n"
    listed = json.dumps([{"class": "color/monitor-i"}, {"class": "color/monitor-ii"}])
    report = check_text(f"---\n{two_classes}---\n{listed}\n---\n")
    assert [item.verdict for item in report.items] == ["undetermined"] * 4
