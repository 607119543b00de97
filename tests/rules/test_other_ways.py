"""Requirements that another statement bears on: derived figures, settings and rounded rates."""

import pytest

from tests.helpers import check_of
from tests.rules.table import ROWS


def limits(parameter, prefix=""):
    """Each class with a limit on the parameter, and the limit's number."""
    rows = (r for r in ROWS if r.parameter == parameter and r.class_name.startswith(prefix))
    return [(row.class_name, row.limit.split()[1]) for row in rows]


def verdict(class_name, parameter, **specs):
    return check_of(class_name, parameter, specs).verdict


@pytest.mark.parametrize("source", ["scene_sensitivity", "minimum_illumination"])
@pytest.mark.parametrize(("class_name", "limit"), limits("faceplate_sensitivity"))
def test_scene_light_can_pass_a_faceplate_limit_but_never_fail_it(class_name, limit, source):
    light = f"{float(limit) * 16:.5f} fc"  # at f/2 a sixteenth reaches the faceplate
    for lens, expected in (("f/2", "pass"), ("f/1.999", "inconclusive")):
        stated = {source: f"{light} ({lens}, 100 IRE)"}
        assert verdict(class_name, "faceplate_sensitivity", **stated) == expected


@pytest.mark.parametrize("class_name", [name for name, _ in limits("scene_sensitivity")])
def test_minimum_illumination_passes_only_with_its_video_level(class_name):
    for value, expected in (("1 lx (F1.4, 100 IRE)", "pass"), ("1 lx (F1.4)", "inconclusive")):
        assert verdict(class_name, "scene_sensitivity", minimum_illumination=value) == expected


@pytest.mark.parametrize("row", [r for r in ROWS if "sensitivity" in r.check], ids=lambda r: r.id)
def test_noise_counts_at_the_gain_of_the_sensitivity(row):
    light = {row.parameter: "0.00001 fc (F1.4, 100 IRE, AGC on)"}
    for gain, expected in (("AGC on", "pass"), ("AGC off", "inconclusive")):
        noise = f"60 dB ({gain})"
        assert (
            verdict(row.class_name, "signal_to_noise", signal_to_noise=noise, **light) == expected
        )


@pytest.mark.parametrize("class_name", [name for name, _ in limits("line_rate")])
@pytest.mark.parametrize(
    ("parameter", "value", "expected"),
    [
        ("line_rate", "15.734 kHz", "inconclusive"),
        ("line_rate", "15.750 kHz", "fail"),
        ("field_rate", "60 Hz", "inconclusive"),
        ("field_rate", "59.94 Hz", "pass"),
        ("frame_rate", "30 Hz", "inconclusive"),
        ("frame_rate", "29.97 Hz", "pass"),
        ("subcarrier_frequency", "3.58 MHz", "inconclusive"),
        ("subcarrier_frequency", "4.43 MHz", "fail"),
    ],
)
def test_a_rounded_rate_settles_nothing(class_name, parameter, value, expected):
    assert verdict(class_name, parameter, **{parameter: value}) == expected


@pytest.mark.parametrize(
    ("parameter", "fixed", "reading", "at_limit", "outside"),
    [
        ("return_loss", {"reflected_pulse": "0.1 V"}, "forward_pulse", "2.5119 V", "2.5118 V"),
        ("contrast_ratio", {"black_luminance": "2 fL"}, "white_luminance", "50 fL", "49.99 fL"),
        ("brightness_stability", {}, "flat_field_luminance", "20 fL", "19.99 fL"),
        ("brightness_stability", {}, "flat_field_luminance", "30 fL", "30.01 fL"),
        (
            "low_frequency_response",
            {"top_luminance": "30 fL"},
            "bottom_luminance",
            "20 fL",
            "19 fL",
        ),
        (
            "low_frequency_response",
            {"bottom_luminance": "20 fL"},
            "top_luminance",
            "30 fL",
            "31 fL",
        ),
        (
            "mid_frequency_response",
            {"left_luminance": "27 fL"},
            "right_luminance",
            "22 fL",
            "21 fL",
        ),
    ],
)
def test_bench_readings_meet_the_same_limits(parameter, fixed, reading, at_limit, outside):
    for value, expected in ((at_limit, "pass"), (outside, "fail")):
        readings = {"window_luminance": "25 fL", **fixed, reading: value}
        assert verdict("cns7653/monitor", parameter, **readings) == expected


@pytest.mark.parametrize(
    ("class_name", "feature", "figure"),
    [
        ("color/audio-mixer", "master_control", {"master_range": "60 dB"}),
        ("color/audio-mixer", "output_meter", {"meter_range": "-20 to +3 VU"}),
        ("color/monitor-iv", "baseband_input", {"input_level": "1 V p-p"}),
        ("color/monitor-iv", "rf_input", {"vhf_channels": "12"}),
        ("color/projector-1", "speaker", {"audio_power": "5 W"}),
    ],
)
def test_a_figure_shows_that_its_feature_is_there(class_name, feature, figure):
    assert verdict(class_name, feature, **figure) == "pass"
