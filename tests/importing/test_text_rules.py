import pytest

from tests.importing.documents import AUDIO, CAMERA, MONITOR, PROJECTOR, SWITCHER, values

MONO = "monochrome/camera-i"
STUDIO = "color/three-tube-camera-i"
SN, TVL, LIGHT = "signal_to_noise", "horizontal_resolution", "minimum_illumination"


@pytest.mark.parametrize(
    "text",
    [
        "S/N ratio: 52 dB",
        "sn ratio : 52 dB",
        "* S/N Ratio ........ 52 dB",
        "3. Signal to noise ratio - 52 dB",
        "S/N Ratio 52 dB",
        "S/N ratio\t52 dB",
        "S/N ratio\n52 dB",
        "Signal to\nnoise ratio:  52 dB",
        "■ 52 dB signal to noise ratio",
        "S/N ratio (dB): 52",
        '  "s/n ratio": "52 dB",',
        "A. The camera shall have a signal-to-noise ratio of 52 dB.",
    ],
)
def test_layouts_of_a_row(read, text):
    assert values(read(text, CAMERA)) == {SN: "52 dB"}


@pytest.mark.parametrize(
    ("class_name", "text", "parameter", "value"),
    [
        # Qualifiers, bounds, conditions and remarks travel with the figure.
        (CAMERA, "S/N (typical): 52 dB", SN, "52 dB (typical)"),
        (CAMERA, "Typical performance\nS/N: 52 dB", SN, "52 dB (Typical)"),
        (CAMERA, "S/N: 52 dB\n\nAll figures are typical.", SN, "52 dB (typical)"),
        (CAMERA, "With DNR on:\n  S/N: 52 dB", SN, "52 dB (With DNR on)"),
        (CAMERA, "S/N: 52 dB\n    (weighted)", SN, "52 dB (weighted)"),
        (CAMERA, "S/N: 52 dB; weighted", SN, "52 dB, weighted"),
        (CAMERA, "S/N: 52 dB¹", SN, "52 dB*"),
        (CAMERA, "S/N: 52 dB\nLow-light S/N: 38 dB", SN, "52 dB | 38 dB (Low-light)"),
        (CAMERA, "S/N: 52 dB (gain +18 dB)", SN, "52 dB (gain +18 dB)"),
        (CAMERA, "Max. resolution: 700 TVL", TVL, "700 TVL (Max)"),
        (CAMERA, "Center resolution: 700 TVL", TVL, "700 TVL (Center)"),
        (SWITCHER, "Bandwidth (-3 dB): 40 MHz", "frequency_response", "40 MHz (-3 dB)"),
        (SWITCHER, "S/N: 60 dB (S-Video)", SN, "60 dB (S-Video)"),
        (SWITCHER, "S-Video\nS/N: 60 dB", SN, "60 dB (S-Video)"),
        (SWITCHER, "DG: <0.1% (10-90% APL)", "differential_gain", "<0.1% (10-90% APL)"),
        (AUDIO, "S/N: 60 dB (mic)", SN, "60 dB (mic)"),
        # The class chooses.
        (CAMERA, "Resolution: over 540/600 TVL (color/BW)", TVL, "over 540 TVL (color)"),
        (CAMERA, "Resolution (color/BW): 540/600 TVL", TVL, "540 TVL (color)"),
        (MONO, "Resolution: over 540(color)/600(B/W) TVL", TVL, "over 600 TVL (B/W)"),
        (MONO, "Resolution: Color 540TVL Black 600TVL", TVL, "600TVL"),
        (CAMERA, "Resolution: PAL: 560 TVL, NTSC: 540 TVL", TVL, "540 TVL"),
        (CAMERA, "Resolution: 400 vertical; 540 horizontal", TVL, "540"),
        (
            CAMERA,
            "Vertical resolution\n400 TV lines\nResolution\n540 TV lines",
            TVL,
            "540 TV lines",
        ),
        (CAMERA, "Resolution: 500 TVL\nViewfinder\nResolution: 600 TVL", TVL, "500 TVL"),
        (CAMERA, 'Resolution: 1/3" Color CCD, 700TVL', TVL, "700TVL"),
        (CAMERA, "Illumination: Color: 1 lx, 50 IRE / B/W: 0.1 lx", LIGHT, "Color: 1 lx, 50 IRE"),
        (CAMERA, "Illumination: 1 lx (color), 0.1 lx (B/W) F1.2", LIGHT, "1 lx (color) F1.2"),
        (SWITCHER, "S/N: 56 dB (Y/C), 52 dB (composite)", SN, "52 dB"),
        (SWITCHER, "S/N   Video > 55 dB   Audio > 65 dB", SN, "> 55 dB"),
        (AUDIO, "S/N: Video: 55 dB\nAudio: 65 dB", SN, "65 dB"),
        (AUDIO, "[VIDEO]\nS/N: 55 dB\n[AUDIO]\nS/N: 65 dB", SN, "65 dB"),
        (
            SWITCHER,
            "Video input\n DC offset: 1 V\nVideo output\n DC offset: 5 mV",
            "dc_on_output",
            "5 mV",
        ),
        (
            SWITCHER,
            "Sync\nOutput level: 4 Vp-p\nVideo\nOutput level: 1 Vp-p",
            "output_level",
            "1 Vp-p",
        ),
        # Light.
        (CAMERA, "Usable illumination: 0.1 lux", LIGHT, "0.1 lux"),
        (CAMERA, "Sensitivity: 0.1 lux at F1.2", LIGHT, "0.1 lux at F1.2"),
        (CAMERA, "Min. illumination: 0 lux (IR on)", LIGHT, "0 lux (IR on)"),
        (MONO, "Faceplate illumination: 0.01 fc", LIGHT, "0.01 fc (Faceplate)"),
        (STUDIO, "Sensitivity F8 at 2000 lux", "scene_sensitivity", "F8 at 2000 lux"),
        (
            MONO,
            "Sensitivity: 0.05 fc faceplate, full video",
            "faceplate_sensitivity",
            "0.05 fc faceplate, full video",
        ),
        # Connectors.
        (CAMERA, "Video Output 1 Vp-p, 75 ohms", "output_impedance", "75 ohms"),
        (CAMERA, "Video output: VBS 1.0 V[p-p]/75 Ω, BNC", "output_impedance", "75 Ω"),
        (SWITCHER, "Outputs: video, 1Vpp/75Ω; audio, +4dBm/50Ω", "output_impedance", "75Ω"),
        # Symbols.
        (MONITOR, "Brightness: 400 cd/mÂ²", "brightness", "400 cd/m2"),
        (CAMERA, "S/N: â‰¥48 dB", SN, "≥48 dB"),
        (CAMERA, "Video out: 1 Vp-p, 75 W", "output_impedance", "75 Ω"),
        (PROJECTOR, "Contrast ratio   500 : 1", "contrast_ratio", "500:1"),
        (PROJECTOR, "Brightness: 900 lm (700 lm eco)", "light_output", "900 lm | 700 lm eco"),
        (PROJECTOR, "Speaker: 7 W mono", "audio_power", "7 W mono"),
        (CAMERA, "Sync: internal\nGenlock: yes", "sync", "internal | external"),
    ],
)
def test_value(read, class_name, text, parameter, value):
    assert values(read(text, class_name)).get(parameter) == value


def test_a_connector_gives_several_parameters(read):
    found = values(read("Video output: NTSC, 1.0Vp-p/75Ω, unbalanced, BNC x 2", CAMERA))
    assert found == {
        "signal_standard": "NTSC",
        "output_level": "1.0Vp-p",
        "output_impedance": "75Ω",
        "line_balance": "unbalanced",
    }


def test_a_bound_holds_for_both_parameters_of_a_cell(read):
    found = values(read("DG/DP: Less than 4%/2°", SWITCHER))
    assert found == {"differential_gain": "Less than 4%", "differential_phase": "Less than 2°"}


def test_columns_of_minimum_and_typical_figures(read):
    text = (
        "Parameter   Min   Typ   Max   Unit\n"
        "S/N         60    65          dB\n"
        "Crosstalk         -70         dB\n"
    )
    found = values(read(text, SWITCHER))
    assert found == {SN: "60 dB (Min) | 65 dB (Typ)", "crosstalk": "-70 dB (Typ)"}


@pytest.mark.parametrize(
    ("class_name", "text", "reason"),
    [
        (CAMERA, f"S/N ratio: {'5' * 50} dB", "not a value"),
        (CAMERA, "S/N ratio: high", "not a value"),
        (CAMERA, "S/N ratio: 500 dB", "plausible range"),
        (CAMERA, "Resolution: 1280 x 1024", "pixels"),
        (CAMERA, "Horizontal resolution: 1280", "count of pixels"),
        (CAMERA, "Resolution: 700 TVL (B/W)", "takes the color figure"),
        (CAMERA, "Enhanced resolution: 700 TVL", 'with "Enhanced"'),
        (CAMERA, "Minimum illuminatoin: 0.1 lux", "close to"),
        (MONITOR, "Contrast: 50", "no unit"),
        (SWITCHER, "S/N: 70 dB\nTHD: 0.1%", "does not say that it is the video figure"),
        (AUDIO, "S/N: 70 dB\nBandwidth: 10 MHz", "does not say that it is the audio figure"),
    ],
)
def test_left_out_with_its_reason(read, class_name, text, reason):
    draft = read(text, class_name)
    assert values(draft) == {}
    assert reason in draft.left_out[0].reason


def test_a_list_of_labels_is_not_paired_with_a_list_of_values(read):
    assert values(read("Differential gain\nTilt\n0.5%\n2%", SWITCHER)) == {}


def test_nothing_is_taken_from_a_shifted_table(read):
    text = "Gamma: 12 V\nIllumination: 60 Hz\nBandwidth: 2 W\nS/N ratio: 46 dB"
    draft = read(text, MONO)
    assert values(draft) == {}
    assert "shifted" in draft.warnings[0].message


@pytest.mark.parametrize(
    "text",
    [
        "Model   VC-10   VC-20\nS/N   50 dB\nResolution   480 TVL   600 TVL",
        "Model: VC-10 VC-20\nS/N: 50 dB\nResolution: 480 TVL 600 TVL",
        "Models: VC-10, VC-20\nS/N: 50 dB\nResolution: 600 TVL (VC-20), 480 TVL (VC-10)",
        "Model: VC-10\nS/N: 50 dB\nResolution: 480 TVL\n"
        "Model: VC-20\nS/N: 50 dB\nResolution: 600 TVL",
        "Model   S/N   Resolution\nVC-10   50 dB   480 TVL\nVC-20   50 dB   600 TVL",
    ],
)
def test_several_models(read, text):
    shared = read(text, CAMERA)
    assert values(shared) == {SN: "50 dB"}
    assert "VC-10 and VC-20" in shared.warnings[0].message
    picked = read(text, CAMERA, "vc 20")
    assert (picked.model, picked.warnings) == ("VC-20", [])
    assert values(picked) == {SN: "50 dB", TVL: "600 TVL"}
