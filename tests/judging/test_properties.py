from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st

from cctv_comply.judging.findings import RANK
from cctv_comply.standards.library import load_library
from tests.helpers import check_of, judged

CAMERA = "monochrome/camera-i"
CLASSES = list(load_library())
# A class, a parameter, a range of figures, their unit, and other units by their size.
UNITS = [
    (CAMERA, "faceplate_sensitivity", ("0.5", "0.6"), "lx", {"mlx": 1000, "Lux": 1}),
    (
        "monochrome/monitor-i",
        "picture_diagonal",
        ("3.9", "4.1"),
        "in",
        {"mm": "25.4", "cm": "2.54"},
    ),
    ("color/switcher-i", "output_level", ("0.8", "1.2"), "Vp-p", {"IRE": 140, "mV": 1000}),
    (
        "color/switcher-i",
        "bridging_impedance",
        ("49.9", "50.1"),
        "kΩ",
        {"ohms": 1000, "MΩ": "0.001"},
    ),
    ("color/projector-2", "registration_stability", ("23.9", "24.1"), "h", {"minutes": 60}),
]
# A class, a parameter, how a figure is written, and its range from worse to better.
SCALES = [
    (CAMERA, "signal_to_noise", "{} dB", (30, 50)),
    (CAMERA, "signal_to_noise", "{} dB (weighted)", (30, 50)),
    (CAMERA, "signal_to_noise", ">{} dB", (30, 50)),
    (CAMERA, "signal_to_noise", "<{} dB", (30, 50)),
    (CAMERA, "signal_to_noise", "{} dB ±2 dB typ", (30, 50)),
    (CAMERA, "geometric_distortion", "{}%", (4, 0)),
    (CAMERA, "bandwidth", "{} MHz (-3 dB)", (5, 15)),
    (CAMERA, "bandwidth", "{} MHz ±0.1 dB", (5, 15)),
    ("color/single-tube-camera", "scene_sensitivity", "{} fc @ f/2.8", (100, 1)),
    ("color/switcher-i", "crosstalk", "-{} dB @ 5 MHz", (40, 60)),
    ("color/switcher-i", "dc_on_output", "±{} mV", (200, 0)),
]


def figures(*ends):
    return st.decimals(min(map(Decimal, ends)), max(map(Decimal, ends)), places=2)


@given(st.sampled_from(UNITS), st.data())
def test_the_same_quantity_in_another_unit_gets_the_same_verdict(case, data):
    class_name, parameter, ends, unit, others = case
    figure = data.draw(figures(*ends))
    texts = [f"{figure} {unit}", *(f"{figure * Decimal(k)} {other}" for other, k in others.items())]
    checks = [check_of(class_name, parameter, {parameter: text}) for text in texts]
    assert len({(check.verdict, check.margin) for check in checks}) == 1


@given(st.sampled_from(SCALES), st.data())
def test_a_better_figure_never_gets_a_worse_verdict(case, data):
    class_name, parameter, form, (worst, best) = case
    pair = sorted(data.draw(st.tuples(*[figures(worst, best)] * 2)), reverse=best < worst)
    worse, better = (check_of(class_name, parameter, {parameter: form.format(f)}) for f in pair)
    assert RANK[better.verdict] >= RANK[worse.verdict]


@given(st.sampled_from(CLASSES), st.data())
def test_a_check_with_no_value_never_passes(equipment_class, data):
    stated = data.draw(st.sets(st.sampled_from(equipment_class.parameters)))
    blank = data.draw(st.sampled_from(["", "N/A", "TBD", "-"]))
    specs = {p.name: p.example if p in stated else blank for p in equipment_class.parameters}
    for result in judged(equipment_class.name, specs).items[0].checks():
        if stated.isdisjoint(result.check.sources):
            assert result.verdict in ("not-stated", "not-applicable")
