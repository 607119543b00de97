"""How listings and old manuals word and lay out their rows."""

import pytest

from tests.importing.documents import AUDIO, CAMERA, MONITOR, PROJECTOR, SWITCHER, values

SN, TVL, STANDARD = "signal_to_noise", "horizontal_resolution", "signal_standard"


@pytest.mark.parametrize(
    ("class_name", "text", "parameter", "value"),
    [
        (CAMERA, "(5) Horizontal Resolution: 480 TVL", TVL, "480 TVL"),
        (CAMERA, "5.Horizontal Resolution: 480 TVL", TVL, "480 TVL"),
        (CAMERA, "horizental resolution: 600TVL", TVL, "600TVL"),
        (CAMERA, "resolution: 600 TVL, CMOS sensor", TVL, "600 TVL"),
        (CAMERA, "minimun ilumination: 0.1 lux", "minimum_illumination", "0.1 lux"),
        (CAMERA, "noise ratio: 48 dB above", SN, "48 dB or more"),
        (CAMERA, "sn ratio: ¡Ý48dB", SN, "≥48dB"),
        (CAMERA, "S/N: 62 dB (Y signal)", SN, "62 dB (Y)"),
        (CAMERA, "sync way: Built-in", "sync", "internal"),
        (CAMERA, "Sync: Internal, Full Genlock", "sync", "Internal, external"),
        (CAMERA, "tv system: PAL/NTSC optional", STANDARD, "PAL/NTSC"),
        (CAMERA, "tv system: PAL (NTSC optional)", STANDARD, "PAL (NTSC optional)"),
        (CAMERA, "tv system: 525/60 (NTSC)", STANDARD, "NTSC"),
        (CAMERA, "scanning system: NTSC: 525 lines", STANDARD, "NTSC"),
        (MONITOR, "Contrast: 5,000,000:1 (DCR)", "contrast_ratio", "5,000,000:1 (DCR)"),
        (PROJECTOR, "Light output (brightness): 900 lm", "light_output", "900 lm"),
        (PROJECTOR, "Sound output: 1 W", "audio_power", "1 W"),
        (SWITCHER, "Video S/N: -55 dB (peak-to-peak vs. RMS noise)", SN, "55 dB"),
        (SWITCHER, "Video S/N: Exceeding 70 dB", SN, "more than 70 dB"),
        (SWITCHER, "DG: 3% (composite input)", "differential_gain", "3%"),
        (SWITCHER, "H/V tilt: 2%", "tilt", "2%"),
        (SWITCHER, "DG, DP: 3% or less, 2° or less", "differential_phase", "2° or less"),
        (SWITCHER, "DG, DP: 3% or less, 2° or less", "differential_gain", "3% or less"),
        (SWITCHER, "DG/DP: 0.5%/2° typical", "differential_gain", "0.5%/ typical"),
        (MONITOR, "Brightness (in cd/m²): 250", "brightness", "250 cd/m2"),
        (MONITOR, "Brightness: 250 nits (cd/m²)", "brightness", "250 nits"),
        (MONITOR, "Video system: NTSC/PAL auto recognition", STANDARD, "NTSC/PAL"),
        (MONITOR, "contrast ratio: 700:01:00", "contrast_ratio", "700:1"),
        (PROJECTOR, "Video system: NTSC, PAL, HDTV (720p, 1080i)", STANDARD, "NTSC, PAL"),
        (CAMERA, "tv system: PAL(default)/NTSC", STANDARD, "PAL /NTSC"),
        (CAMERA, "tv system: 525/60, 625/50 (PAL)", STANDARD, None),
        (CAMERA, "Sync: Internal, line lock, phase adjustable", "sync", "Internal, line lock"),
        (CAMERA, "ccd resolution: 480TVL (D1)", TVL, "480TVL"),
        (
            CAMERA,
            "Sensitivity: F8 at 2000 lx (89.9%)",
            "scene_sensitivity",
            "F8 at 2000 lx (89.9% reflectance)",
        ),
        (CAMERA, "Vertical: 59.94 Hz", "field_rate", "59.94 Hz"),
        (CAMERA, "Limiting resolution: 480 TVL (C/L), 570 TVL (B/W)", TVL, "480 TVL"),
        (SWITCHER, "Frequency range: Flat to 15 MHz", "frequency_response", "15 MHz"),
        (AUDIO, "S/N: Video: 50 dB\nAudio: 20 Hz to 20 kHz ±3 dB", SN, None),
    ],
)
def test_wordings(read, class_name, text, parameter, value):
    assert values(read(text, class_name)).get(parameter) == value


@pytest.mark.parametrize(
    "text",
    [
        "video output: 1 Vp-p 75 ¦¸",
        "Video output: 1 Vp-p, 75 Ø",
        "Video output: 1 Vp-p, 75 Ω, BNC/F, 2 outputs",
        "Video outputs (2): 1 Vp-p, 75 Ω",
        "Video outputs: Four BNC, 1 Vp-p, 75 Ω",
        "Program output: x2\nComposite video: 1 Vp-p/75 Ω\nS-Video: 0.286 Vp-p/50 Ω",
        "Video output   1 x Composite (BNC, 1 Vp-p, 75 Ω)\n   1 x Y/C (4 pin 50 ohm DIN)",
    ],
)
def test_connectors(read, text):
    assert values(read(text, SWITCHER)) == {"output_level": "1 Vp-p", "output_impedance": "75 Ω"}


def test_each_medium_keeps_its_own_conditions(read):
    text = (
        "S/N: VIDEO: 74dB AUDIO: 84dB unweighted\nCROSSTALK: VIDEO: -54dB @5MHz AUDIO: -75dB @1kHz"
    )
    assert values(read(text, SWITCHER)) == {SN: "74dB", "crosstalk": "-54dB @5MHz"}
    assert values(read(text, AUDIO)) == {SN: "84dB unweighted", "crosstalk": "-75dB @1kHz"}
