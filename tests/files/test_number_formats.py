import pytest

from cctv_comply.files.number_formats import date_or_time, number_text


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (0.1 + 0.2, "General", "0.3"),
        (800.0, "General", "800"),
        (1e-7, "0.00E+00", "0.0000001"),
        (47.6, "0", "47.6"),
        (0.005, "0.0%", "0.5%"),
        (0.07, "0%", "7%"),
        (0.5, '0.0"%"', "0.5%"),
        (0.5, r"0.0\%", "0.5%"),
        (0.008, "±0.0%", "±0.8%"),
        (46, '0" dB"', "46 dB"),
        (46, r"0.0\ \d\B", "46 dB"),
        (46, "0 dB", "46 dB"),
        (46, 'General" dB"', "46 dB"),
        (46, '">"0" dB"', ">46 dB"),
        (40, '0":1"', "40:1"),
        (75, "0 [$Ω-409]", "75 Ω"),
        (12_000_000, '0.0,," MHz"', "12 MHz"),
        (2000, '#,##0" lx"', "2000 lx"),
        (1500, '[>=1000]0.0," kHz";0" Hz"', "1.5 kHz"),
        (500, '[>=1000]0.0," kHz";0" Hz"', "500 Hz"),
        (-55, '0" dB"', "-55 dB"),
        (-55, '0" dB";[Red]-0" dB"', "-55 dB"),
        (-55, r"#,##0_);\(#,##0\)", "-55"),
        (0, '0" V";-0" V";"-"', "0 V"),
        (9.5, r"# ?/8\"", '9.5"'),
        (750, '"MC-"0000', "MC-0750"),
        (10, "@", "10"),
    ],
)
def test_a_number_takes_the_unit_of_its_format_and_keeps_its_digits(value, number_format, text):
    assert (date_or_time(number_format), number_text(value, number_format)) == (None, text)


@pytest.mark.parametrize(
    ("number_format", "what"),
    [
        *((form, "time") for form in ("[h]:mm:ss", "h:mm", "mm:ss.0", "h:mm AM/PM;@")),
        *((form, "date") for form in ("d-mmm", "mmm-yy", "m/d/yy h:mm", "[$-409]d-mmm;@")),
    ],
)
def test_dates_and_times_are_known(number_format, what):
    assert date_or_time(number_format) == what
