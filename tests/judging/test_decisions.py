import json
import time

import pytest

from tests.helpers import SAMPLES

GOOD = (SAMPLES / "cameras" / "compliant.yaml").read_text("utf-8")
NOISY = GOOD.replace("more than 46 dB", "38 dB")
WAIVER = {
    "vendor": "Example Video",
    "model": "MC-750",
    "paragraph": "5.1.2.1.2",
    "parameter": "signal_to_noise",
    "stated": "38 dB",
    "kind": "waiver",
    "reason": "Indoor use only",
    "by": "Contracting officer",
    "expires": "2027-06-30",
}


@pytest.fixture
def decide(cli, write):
    def run(datasheet, *changes, today="2027-02-01"):
        entries = [WAIVER | change for change in changes or [{}]]
        decisions = write("decisions.yaml", json.dumps({"decisions": entries}, indent=1))
        options = ["--decisions", decisions, "--today", today, "--format", "json"]
        return cli("check", write("camera.yaml", datasheet), *options)

    return run


def noise(run):
    return run.json["items"][0]["paragraphs"][2]["checks"][0]


def test_a_waiver_accepts_a_failure_and_the_check_keeps_its_verdict(decide):
    run = decide(NOISY)
    assert (run.code, run.json["items"][0]["verdict"], run.json["problems"]) == (0, "accepted", [])
    assert (noise(run)["verdict"], noise(run)["decision"]["reason"]) == ("fail", "Indoor use only")


@pytest.mark.parametrize(("kind", "code"), [("accept", 0), ("reject", 1), ("waiver", 3)])
def test_settling_an_unstated_check(decide, kind, code):
    assert decide(GOOD.replace("more than 46 dB", ""), {"kind": kind, "stated": ""}).code == code


def test_a_parameter_may_be_named_by_an_alias(decide):
    assert decide(NOISY, {"parameter": "S/N ratio"}).code == 0


def test_a_waiver_for_one_zone_outlasts_an_answer_on_another(decide):
    distorted = GOOD.replace("1% (zone 1)", "1.6% (zone 1)")
    zone = {"paragraph": "", "parameter": "", "check": "5.1.2.1.7/geometric_distortion/zone-1"}
    assert decide(distorted, zone | {"stated": "1.6% (zone 1)"}).code == 0
    assert decide(distorted, zone | {"stated": "1.55% (zone 1)"}).code == 1


def test_a_reject_outweighs_an_accept(decide):
    decisions = [{"kind": kind, "stated": "46 dB typ"} for kind in ("reject", "accept")]
    assert decide(GOOD.replace("more than 46 dB", "46 dB typ"), *decisions).code == 1


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"expires": "2027-01-31"}, "expired on 2027-01-31"),
        ({"stated": "39 dB"}, 'changed from "39 dB" to "38 dB"'),
        ({"stated": "3 8 dB"}, "changed from"),
        ({"stated": ""}, 'changed from nothing to "38 dB"'),
        ({"kind": "accept"}, "the verdict is fail"),
        ({"model": "MC-75.0"}, "matches nothing"),
        ({"vendor": "Other Video"}, "matches nothing"),
        ({"vendor": ""}, "matches nothing"),
        ({"class": "monochrome/camera-ii"}, "matches nothing"),
        ({"line_item": "0001"}, "matches nothing"),
    ],
)
def test_a_decision_that_does_not_hold_is_reported_and_has_no_effect(decide, change, message):
    run = decide(NOISY, change)
    assert (run.code, noise(run)["decision"]) == (1, None)
    assert message in run.json["problems"][0]["message"]


def test_a_waiver_does_not_hide_another_product_s_failure(decide):
    run = decide(f"{NOISY}---\n{NOISY.replace('MC-750', 'MC-750+')}")
    assert [item["verdict"] for item in run.json["items"]] == ["accepted", "non-compliant"]
    assert run.code == 1


@pytest.mark.parametrize("zone", ["UTC", "AAA-14", "BBB+12"])
def test_a_waiver_holds_through_its_last_day_in_any_time_zone(decide, monkeypatch, zone):
    with monkeypatch.context() as patch:
        patch.setenv("TZ", zone)
        time.tzset()
        codes = [decide(NOISY, today=day).code for day in ("2027-06-30", "2027-07-01")]
    time.tzset()
    assert codes == [0, 1]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"paragraph": "5.1.2.1.7", "parameter": "geometric_distortion"}, "several checks"),
        ({"expire": "2027-01-01"}, 'unknown key "expire"'),
        ({"expires": "1830000000"}, "expected a date"),
        ({"reason": ""}, "reason is missing"),
        ({"kind": "pardon"}, "kind: expected"),
    ],
)
def test_a_mistake_in_a_decision_is_an_error_with_its_line(decide, change, message):
    run = decide(NOISY, change)
    assert (run.code, run.json["items"][0]["verdict"]) == (2, "non-compliant")
    assert message in run.err
    assert "decisions.yaml:" in run.err
