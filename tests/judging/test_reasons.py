"""What comes with a verdict: margin, reason, assumptions and the question to ask."""

import pytest

from tests.helpers import check_of, judged

CAMERA = "monochrome/camera-i"


def noise(text, **options):
    return check_of(CAMERA, "signal_to_noise", {"signal_to_noise": text}, **options)


@pytest.mark.parametrize(
    ("text", "margin", "reason"),
    [
        ("more than 46 dB", "+6 dB", "More than 46 dB meets ≥ 40 dB."),
        ("43 ± 2 dB", "+1 dB", "43 ± 2 dB meets ≥ 40 dB."),
        (">38 dB", "-2 dB", ">38 dB guarantees less than the required ≥ 40 dB."),
        ("46 dB typ", None, "46 dB typ meets ≥ 40 dB, but it is not guaranteed."),
    ],
)
def test_margin_and_reason(text, margin, reason):
    assert (noise(text).margin, noise(text).reason) == (margin, reason)


def test_a_remark_is_named_in_the_reason_and_the_question():
    check = noise("50 dB (DNR on)")
    assert '"DNR on"' in check.reason
    assert check.question == (
        "State the signal-to-noise ratio unweighted, at gamma 1.0. "
        'Say whether it holds without "DNR on".'
    )


def test_strict_allows_no_assumption():
    assert noise("46 dB").assumptions == ("measured at gamma 1.0",)
    assert noise("46 dB", strict=True).verdict == "inconclusive"
    assert noise("46 dB @ gamma 1.0", strict=True).verdict == "pass"
    assert noise("38 dB", strict=True).verdict == "fail"


def test_accepting_a_typical_figure_is_an_assumption():
    check = noise("46 dB typ @ gamma 1", accept_typical=True)
    assert (check.verdict, check.assumptions) == (
        "pass",
        ("a typical figure is taken as guaranteed",),
    )


def test_an_unconfirmed_value_makes_the_item_provisional():
    specs = {"scene_sensitivity": {"value": "2 lx @ f/1.4, 100 IRE", "confirmed": False}}
    assert judged(CAMERA, specs).items[0].provisional
    assert check_of(CAMERA, "faceplate_sensitivity", specs).assumptions == (
        "imported, not confirmed",
    )
    assert check_of(CAMERA, "faceplate_sensitivity", specs, strict=True).verdict == "inconclusive"


@pytest.mark.parametrize(
    ("class_name", "parameter", "specs", "arithmetic"),
    [
        (
            "color/three-tube-camera-i",
            "scene_sensitivity",
            {"scene_sensitivity": "400 fc @ f/5.6, 90% reflectance"},
            "400 fc × (2.8/5.6)² × 90%/60% = 150 fc",
        ),
        (
            "color/audio-mixer",
            "signal_to_noise",
            {"signal_to_noise": "90 dB @ +21 dBu"},
            "90 dB - 21 dB = 69 dB",
        ),
        (
            "cns7653/monitor",
            "return_loss",
            {"forward_pulse": "1 V", "reflected_pulse": "39 mV ±2 mV"},
            "= 27.74 dB to 28.64 dB",
        ),
        (
            "cns7653/monitor",
            "brightness_stability",
            {"window_luminance": "25 fL ±1 fL", "flat_field_luminance": "24 fL"},
            "= 0% to 7.692%",
        ),
        (
            "cns7653/monitor",
            "low_frequency_response",
            {"window_luminance": "20 fL", "top_luminance": "21 fL"},
            "need bottom_luminance",
        ),
    ],
)
def test_a_derivation_shows_its_work(class_name, parameter, specs, arithmetic):
    assert arithmetic in check_of(class_name, parameter, specs).reason


def test_a_missed_objective_never_fails_an_item():
    (item,) = judged("color/switcher-i", {"input_level": "2 V p-p"}).items
    assert item.verdict == "undetermined"
