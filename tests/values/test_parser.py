from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cctv_comply.standards.library import load_library
from cctv_comply.values.numbers import read_number, show_number
from cctv_comply.values.parser import parse_value
from cctv_comply.values.typography import normalize

KINDS = load_library().vocabulary.kinds
PARAMETERS = [parameter for kind in KINDS.values() for parameter in kind]


def said(kind, name, text):
    (statement,) = parse_value(text, KINDS[kind][name]).statements
    return statement


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *(
            (text, "1/20")
            for text in ["0.05", ".05", "0,05", "0,050", "5e-2", "5 x 10^-2", "5×10⁻²"]
        ),
        ("2,000", 2000),
        ("15 750", 15750),
        ("1,234,567.5", "1234567.5"),
        ("15 734,264", "15734.264"),
        ("10³", 1000),
        ("−3", -3),
    ],
)
def test_numbers_are_exact(text, value):
    number = read_number(normalize(text), 0)
    assert (number.readings[0].value, number.end) == (Fraction(value), len(normalize(text)))


@pytest.mark.parametrize(
    ("value", "text"), [("1/3", "0.3333"), ("15734.26", "15,734.26"), (1500, "1500")]
)
def test_numbers_are_shown_short(value, text):
    assert show_number(Fraction(value)) == text


def test_a_conversion_is_exact():
    assert said("monitor", "picture_diagonal", "101.6 mm").figure.low == 4
    assert said("camera", "faceplate_sensitivity", "1 lx").figure.low == Fraction("0.09290304")


def test_every_unknown_word_is_kept_as_a_remark():
    assert said("camera", "signal_to_noise", "50 dB (3D-DNR on, BNC) x").remarks == (
        "3D-DNR on",
        "x",
    )


@pytest.mark.parametrize("remark", ["S-Video", "Y/C"])
def test_a_remark_is_quoted_whole(remark):
    assert said("camera", "signal_to_noise", f"50 dB ({remark})").remarks == (remark,)


@pytest.mark.parametrize("parameter", PARAMETERS, ids=lambda parameter: parameter.name)
def test_each_example_in_the_specs_is_clean(parameter):
    value = parse_value(parameter.example, parameter)
    assert value.statements, value.error
    assert [(s.remarks, s.doubt) for s in value.statements if s.remarks or s.doubt] == []


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("4" * 1001, "longer than the limit of 1,000 characters"),
        ("4" * 41, "more digits than the limit of 40"),
        ("1e31", "exponent is beyond the limit of ±30"),
        ("1 x 10^" + "9" * 500, "exponent is beyond the limit of ±30"),
        ("46;" * 65, "more statements than the limit of 64"),
    ],
    ids=range(5),
)
def test_limits(text, message):
    assert message in parse_value(text, KINDS["camera"]["signal_to_noise"]).error


PIECES = [
    *"-+±><≥~/,;()@%:x^.²kVΩ ",
    *("0", "1", "46", "1,000", "0.5", "1e9", "9**9**9", " to ", "dB", "MHz", "lx", "f/"),
    *("zone 1", "max", "typ", "no", "IRE", "DC"),
]


@pytest.mark.fuzz
@given(
    st.lists(st.sampled_from(PIECES), max_size=12).map("".join) | st.text(max_size=30),
    st.sampled_from(PARAMETERS),
)
def test_any_text_parses_or_gets_a_clean_error(text, parameter):
    value = parse_value(text, parameter)
    assert not (value.error and value.statements)
    for statement in value.statements:
        ends = statement.figure.ends if statement.figure else ()
        assert list(ends) == sorted(ends)
