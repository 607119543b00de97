import pytest

from cctv_comply.reports.matrix.scales import scale_of
from tests.helpers import check_of
from tests.reports.matrix.offers import CAMERA


def scale(parameter, *values, class_name=CAMERA):
    results = [check_of(class_name, parameter, {parameter: value}) for value in values]
    return scale_of(results, [str(number) for number in range(1, len(values) + 1)])


def test_figures_lie_in_proportion_on_their_side_of_the_limit():
    drawn = scale("signal_to_noise", "38 dB", "44 dB", ">46 dB", "N/A")
    [(limit, label)] = drawn.limits
    low, high, bound = drawn.marks
    assert (label, drawn.start, drawn.end) == ("40 dB", limit, 1)
    assert high.start - limit == pytest.approx(2 * (limit - low.start))
    assert (low.tone, high.tone, bound.text, bound.end) == ("fail", "pass", "> 46 dB", 1)


def test_a_small_margin_looks_small():
    drawn = scale("signal_to_noise", "40.5 dB")
    assert 0 < drawn.marks[0].start - drawn.limits[0][0] < 0.05


def test_figures_far_apart_get_a_logarithmic_scale_in_the_limits_unit():
    drawn = scale("faceplate_sensitivity", "0.0001 fc", "1 lx")
    assert drawn.logarithmic
    assert drawn.marks[0].start < drawn.end == drawn.limits[0][0] < drawn.marks[1].start


def test_a_response_is_drawn_by_its_upper_edge():
    drawn = scale("bandwidth", "30 Hz to 12 MHz +0/-0.5 dB")
    assert (drawn.limits[0][1], drawn.marks[0].text) == ("10 MHz", "12 MHz")


def test_a_range_to_cover_has_both_its_ends():
    drawn = scale("white_balance_range", "2800 to 7000 K", class_name="color/single-tube-camera")
    assert drawn.marks[0].start < drawn.start < drawn.end < drawn.marks[0].end


@pytest.mark.parametrize(
    ("parameter", "value"),
    [
        ("horizontal_resolution", "976 x 494"),
        ("signal_to_noise", "500 dB"),
        ("signal_standard", "RS-170"),
        ("gamma", "1.0"),
    ],
)
def test_what_is_no_usable_figure_is_not_drawn(parameter, value):
    assert scale(parameter, value) is None
