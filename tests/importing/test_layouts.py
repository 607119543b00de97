"""Layouts in which a figure is easily given to the wrong label, or loses its words."""

import pytest

from tests.importing.documents import (
    AUDIO,
    CAMERA,
    MONITOR,
    PROJECTOR,
    SWITCHER,
    drafted,
    pdf,
    table,
    values,
)

SN, TVL, LIGHT = "signal_to_noise", "horizontal_resolution", "minimum_illumination"
GAIN, PHASE, LEVEL = "differential_gain", "differential_phase", "output_level"

GROUPS_ON_TOP = """\
Video   Crosstalk   -60 dB
Audio   Crosstalk   -80 dB
        S/N         85 dB
"""
GROUPS_HALFWAY = """\
          Bandwidth           12 MHz
Video     Differential gain   0.2%
          Differential phase  0.2°
          S/N                 85 dB
Audio     THD                 0.1%
          Crosstalk           -80 dB
"""
PARTS = "Analog Video\nPerformance\nTilt: 1%\nBalanced Audio\nPerformance\nS/N: 85 dB\n"


@pytest.mark.parametrize("text", [GROUPS_ON_TOP, GROUPS_HALFWAY, PARTS])
def test_an_audio_figure_stays_in_its_group(read, text):
    assert SN not in values(read(text, SWITCHER))
    assert values(read(text, AUDIO))[SN] == "85 dB"


def test_groups_that_do_not_add_up_claim_no_row(read):
    text = GROUPS_HALFWAY + "          Hum                 -70 dBm\n" * 2
    assert SN not in values(read(text, SWITCHER)) | values(read(text, AUDIO))


@pytest.mark.parametrize(
    ("class_name", "text", "reason"),
    [
        (SWITCHER, "VIDEO\nS/N: 52 dB\nTHD: 0.1%\nS/N: 80 dB", "stands twice"),
        (SWITCHER, "Audio input: -10 dBV\nS/N: 75 dB", "does not say that it is the video"),
        (CAMERA, "Video output: video 0.714 Vp-p, sync 0.286 Vp-p", "without its sync"),
    ],
)
def test_a_doubtful_figure_is_left_out(read, class_name, text, reason):
    draft = read(text, class_name)
    assert values(draft) == {}
    assert any(reason in each.reason for each in draft.left_out)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Resolution: 480 TVL; S/N: 48 dB", {TVL: "480 TVL", SN: "48 dB"}),
        ("Resolution: 480 TVL    S/N: 48 dB", {TVL: "480 TVL", SN: "48 dB"}),
        (
            "A small camera for every door, resolution of 480 TVL, S/N 48 dB",
            {TVL: "480 TVL", SN: "48 dB"},
        ),
        # Conditions are no rows, and words that govern the whole line are not cut off.
        ("S/N: 52 dB, gamma: 1.0", {SN: "52 dB, gamma: 1.0"}),
        ("Illumination: 0.5 lx, S/N 30 dB", {LIGHT: "0.5 lx, S/N 30 dB"}),
        ("Resolution 480 TVL, S/N 48 dB typical", {TVL: "480 TVL, S/N 48 dB typical"}),
        ("With the noise reducer at its strongest, resolution 480 TVL, S/N 60 dB", {}),
        ("Conventional cameras\nS/N: 38 dB", {}),
    ],
)
def test_several_rows_on_a_line(read, text, expected):
    assert values(read(text, CAMERA)) == expected


@pytest.mark.parametrize(
    ("class_name", "text", "parameter", "value"),
    [
        (CAMERA, "S/N: 52 dB\nWide dynamic range: 72 dB", SN, "52 dB"),
        (CAMERA, "signal to noise ratio sn: 52 dB", SN, "52 dB"),
        (CAMERA, "Video S/N ratio 52 dB", SN, "52 dB"),
        (CAMERA, "Video S/N\nRatio  : 52 dB", SN, "52 dB"),
        (CAMERA, "S/N .. 52 dB", SN, "52 dB"),
        (CAMERA, "S/N: 52 dB\n     gamma off", SN, "52 dB gamma off"),
        (CAMERA, "resolution tv lines: 650", TVL, "650 tv lines"),
        (CAMERA, "Resolution: 600 TVL / 800 TVL optional", TVL, "600 TVL | 800 TVL"),
        (CAMERA, "Resolution: 800 TVL (optional)", TVL, "800 TVL (optional)"),
        (CAMERA, "• 0.3 lux minimum illumination at F1.2", LIGHT, "0.3 lux at F1.2"),
        (CAMERA, "System: NTSC/PAL", "signal_standard", "NTSC, PAL"),
        (CAMERA, "System: PAL, no NTSC", "signal_standard", "PAL, NTSC (no)"),
        (CAMERA, "The video output shall be 1 Vp-p.", LEVEL, "1 Vp-p."),
        (CAMERA, "Video output: 1 Vp-p (sync 0.3 Vp-p, video 0.7 Vp-p)", LEVEL, "1 Vp-p"),
        (SWITCHER, "Video output ... Composite x 4: 1 Vp-p, 2 ea.", LEVEL, "1 Vp-p"),
        (SWITCHER, "● Output level and impedance\nVideo: 1 Vp-p", LEVEL, "1 Vp-p"),
        (SWITCHER, "Differential phase shall not exceed 1°", PHASE, "not exceeding 1°"),
        (SWITCHER, "DG/DP: 1%/2° (10-90% APL)", PHASE, "2° (10-90% APL)"),
        (SWITCHER, "Differential gain\n(10-90% APL)    2%", GAIN, "2% (10-90% APL)"),
        (SWITCHER, "DP: 1° at 3.58 MHz and 4.43 MHz", PHASE, "1° at 3.58 MHz"),
        (MONITOR, "Contrast: 300 to 1", "contrast_ratio", "300:1"),
        (MONITOR, "Contrast: 800/1", "contrast_ratio", "800:1"),
        (MONITOR, "Contrast: 1.000:1", "contrast_ratio", "1,000:1"),
        (MONITOR, "Brightness: 250 cd/m", "brightness", "250 cd/m2"),
        (PROJECTOR, "Audio: 2 W", "audio_power", "2 W"),
        (PROJECTOR, "Audio: stereo jack", "audio_power", None),
        (PROJECTOR, "Resolution: 550 TV lines, RGB: 1024 x 768 pixels", TVL, "550 TV lines"),
    ],
)
def test_wording(read, class_name, text, parameter, value):
    assert values(read(text, class_name)).get(parameter) == value


@pytest.mark.parametrize("lines", [["62 dB", "(weighted)"], ["62 dB", "(weighted,", "DNR on)"]])
def test_a_label_halfway_down_its_wrapped_value(tmp_path, lines):
    value = [(190, 2.6 + index, text) for index, text in enumerate(lines)]
    label = (50, 2.6 + (len(lines) - 1) / 2, "Video S/N")
    path = tmp_path / "a.pdf"
    path.write_bytes(pdf([*table([("Crosstalk", "-60 dB")]), label, *value]))
    assert values(drafted(path, SWITCHER)) == {"crosstalk": "-60 dB", SN: " ".join(lines)}
