import pytest

import cctv_comply
from cctv_comply.systems.chains import MOST_CHAINS
from tests.helpers import SAMPLES, sheet

OUT = {"signal_standard": "NTSC", "output_level": "1 V p-p", "output_impedance": "75 ohm"}
IN = {"signal_standard": "NTSC", "input_level": "1 V p-p", "termination": "75 ohm"}


def camera(**specs):
    return sheet("color/single-tube-camera", **OUT | specs)


def monitor(**specs):
    return sheet("color/monitor-i", **IN | specs)


def switcher(**specs):
    return sheet("color/switcher-ii", **IN | OUT | specs)


@pytest.fixture
def wired(write):
    """The report on some parts by name, and their connections."""

    def check(*connections, class_name="color/system", **parts):
        parts = {"cam": camera(), "a": monitor(), "b": monitor()} | parts
        lines = [f"class: {class_name}", "components:"]
        lines += [f"  - {{datasheet: {write(f'{n}.yaml', t).name}}}" for n, t in parts.items()]
        lines += ["connections:", *(f"  - {{{connection}}}" for connection in connections)]
        return cctv_comply.check(write("system.yaml", "\n".join(lines)))

    return check


def on(topic, report):
    """The advice on a topic, as `status subject: message`."""
    advice = report.items[0].advice
    return [f"{a.status} {a.subject}: {a.message}" for a in advice if a.topic == topic]


@pytest.mark.parametrize(
    ("topic", "given", "taken", "status", "words"),
    [
        ("signal standard", "RS-170A", "NTSC, PAL", "ok", "both work in NTSC"),
        ("signal standard", "PAL", "NTSC", "warning", "do not match"),
        ("signal standard", "EIA", "NTSC", "ok", "monochrome picture"),
        ("signal standard", "", "NTSC", "unknown", "signal_standard of cam is unknown"),
        ("level", "140 IRE", "1000 mV", "ok", "140 IRE"),
        ("level", "2 V", "1 V", "warning", "too high"),
        ("level", "2 V", "0.5 to 2 V", "ok", "0.5 to 2 V"),
        ("level", "0.4 V", "0.5 to 2 V", "warning", "too low"),
        ("level", "1.05 V", "1 V", "unknown", "tolerance is unknown"),
        ("level", "0.5 to 2 V", "1 V", "ok", "set to suit"),
        ("level", "1 V (boost off)", "1 V", "unknown", "output_level of cam is unknown"),
        ("impedance", "72 ohm", "75 ohm", "ok", "72 ohm"),
        ("impedance", "100 ohm", "75 ohm", "warning", "do not match"),
        ("impedance", "75 ohm", "10 kohm", "warning", "do not match"),
        ("impedance", "75 ohm", "", "unknown", "termination of a is unknown"),
    ],
)
def test_a_link_matches_or_not(wired, topic, given, taken, status, words):
    output, accepted = {
        "signal standard": ("signal_standard", "signal_standard"),
        "level": ("output_level", "input_level"),
        "impedance": ("output_impedance", "termination"),
    }[topic]
    parts = {"cam": camera(**{output: given}), "a": monitor(**{accepted: taken})}
    (advice,) = on(topic, wired("from: cam, to: a, terminated: yes", **parts))
    assert advice.startswith(f"{status} cam -> a:")
    assert words in advice


def test_the_cable_has_an_impedance_too(wired):
    (advice,) = on("impedance", wired("from: cam, to: a, cable: {impedance: 50 ohm}"))
    assert advice.startswith("warning")
    assert "the cable is 50 Ω" in advice


@pytest.mark.parametrize(
    ("first", "last", "status", "words"),
    [
        ("no", "yes", "ok", "one termination, at its end (b)"),
        ("no", "", "ok", "one termination"),  # as b's datasheet says
        ("yes", "yes", "warning", "more than once, at a and b"),
        ("yes", "no", "warning", "before the end"),
        ("no", "no", "warning", "no termination"),
        ("", "yes", "unknown", "terminated at a"),
    ],
)
def test_a_loop_through_has_one_termination_at_its_end(wired, first, last, status, words):
    report = wired(f"from: a, to: b, terminated: {last}", f"from: cam, to: a, terminated: {first}")
    (advice,) = on("termination", report)
    assert advice.startswith(f"{status} cam -> a -> b:")
    assert words in advice


def test_the_level_in_a_loop_through_is_that_of_its_driver(wired):
    report = wired("from: cam, to: a", "from: a, to: b", b=monitor(input_level="4 V"))
    assert on("level", report)[1].startswith("warning cam -> b (through a): cam puts out 1 V")


def test_a_switcher_drives_new_lines_unless_it_is_looped_through(wired):
    feed = "from: cam, to: sw, terminated: yes"
    driven = wired(feed, "from: sw, to: a", "from: sw, to: b", sw=switcher())
    assert [advice[:2] for advice in on("termination", driven)] == ["ok"] * 3
    looped = wired(feed, "from: sw, to: a, loop_through: yes", sw=switcher())
    assert "more than once, at sw and a" in on("termination", looped)[0]


def test_two_inputs_on_a_camera_share_its_line(wired):
    (advice,) = on("termination", wired("from: cam, to: a", "from: cam, to: b"))
    assert "more than once, at a and b" in advice
    assert "unless cam has an output for each" in advice


def test_the_line_runs_through_a_passive_switch(wired):
    switch = sheet("color/switcher-v", termination="75 ohm")
    (advice,) = on("termination", wired("from: cam, to: sw", "from: sw, to: a", sw=switch))
    assert advice.startswith("ok cam -> sw -> a")


@pytest.mark.parametrize(
    ("cable", "status", "words"),
    [
        ("{length: 30 ft, capacitance: 29 pF/ft}", "warning", "870 pF"),
        ("{length: 9.144 m, capacitance: 29 pF/ft}", "warning", "keep it under 17.2 ft"),
        ("{length: 5 m, capacitance: 100 pF/m}", "warning", "has 500 pF"),
        ("{length: 17 ft, capacitance: 29 pF/ft}", "ok", "493 pF"),
        ("{capacitance: 0.6 nF}", "warning", "600 pF"),
        ("{length: 30 ft}", "unknown", "capacitance is unknown"),
    ],
)
def test_an_unterminated_run_stays_under_500_pf(wired, cable, status, words):
    (advice,) = on("cable", wired(f"from: cam, to: a, terminated: no, cable: {cable}"))
    assert advice.startswith(status)
    assert words in advice


def test_a_terminated_run_may_be_long(wired):
    report = wired("from: cam, to: a, terminated: yes, cable: {capacitance: 9 nF}")
    assert on("cable", report) == []


def test_noise_powers_add_and_the_limiting_parts_are_named(wired):
    audio = sheet("color/audio-switcher", signal_to_noise="30 dB")
    report = wired(
        "from: cam, to: sw",
        "from: sw, to: a",
        cam=camera(signal_to_noise=">50 dB", horizontal_resolution="600; 300 (corners)"),
        sw=f"{switcher(signal_to_noise='56 dB')}---\n{audio}",
        a=monitor(horizontal_resolution="450 TVL"),
    )
    assert on("noise", report) == [
        "ok cam -> sw -> a: the signal-to-noise ratio is about 49.0 dB, limited by cam (>50 dB)"
    ]
    assert on("resolution", report)[0].endswith("at best 450 TVL, limited by a (450 TVL)")


def test_an_unknown_figure_makes_the_estimate_a_bound(wired):
    parts = {"cam": camera(signal_to_noise="50 dB"), "sw": switcher()}
    (advice,) = on("noise", wired("from: cam, to: sw", "from: sw, to: a", **parts))
    assert advice.startswith("unknown")
    assert advice.endswith("50.0 dB, limited by cam (50 dB); the signal_to_noise of sw is unknown")


def test_an_estimate_under_the_limit_warns_and_fails_nothing(wired):
    parts = {"cam": camera(signal_to_noise="43 dB"), "sw": switcher(signal_to_noise="43 dB")}
    report = wired("from: cam, to: sw", "from: sw, to: a", class_name="monochrome/system", **parts)
    (advice,) = on("noise", report)
    assert advice.startswith("warning")
    assert "40.0 dB" in advice
    assert "5.1.8 asks ≥ 42 dB" in advice
    assert {check.verdict for check in report.items[0].checks()} == {"not-stated"}


def test_a_switcher_for_two_standards_converts_neither(wired):
    parts = {"cam": camera(signal_standard="PAL"), "sw": switcher(signal_standard="NTSC, PAL")}
    advice = on("signal standard", wired("from: cam, to: sw", "from: sw, to: a", **parts))
    assert [each.split(":")[0] for each in advice] == [
        "ok cam -> sw",
        "ok sw -> a",
        "warning cam -> sw -> a",
    ]


def test_rings_end_and_a_mesh_is_cut_short(wired):
    parts = {f"s{n}": switcher() for n in range(12)}
    report = wired(*(f"from: {a}, to: {b}" for a in parts for b in parts if a != b), **parts)
    assert len(on("noise", report)) == MOST_CHAINS
    assert "first 200 chains only" in on("limit", report)[0]
    ring = wired("from: a, to: b, terminated: no", "from: b, to: a, terminated: no")
    assert "no termination" in on("termination", ring)[0]


@pytest.mark.parametrize(
    ("connection", "message"),
    [
        ("from: camm, to: a", '"camm" is not a part of this system (did you mean cam?)'),
        ("from: a, to: a", "connected to itself"),
        ("from: cam", "to is missing"),
        ("from: cam, to: a, terminated: maybe", "expected yes or no"),
        ("from: cam, to: a, cable: {length: -3 ft}", "length: it must be more than zero"),
        ("from: cam, to: a, cable: {length: 30}", "length:"),
        ("from: cam, to: a, cable: {capacitance: 29 V}", "expected a figure in pF/ft, pF/m or pF"),
    ],
)
def test_a_mistake_in_a_connection_is_an_error_at_its_line(wired, connection, message):
    report = wired(connection, "from: cam, to: b")
    (problem,) = report.problems
    assert message in str(problem)
    assert (problem.line, report.exit_code) == (7, 2)
    assert on("level", report)[0].startswith("ok cam -> b")


def test_the_tv_typewriter_gets_its_warnings():
    report = cctv_comply.check(SAMPLES / "systems" / "tv-typewriter")
    assert "puts out 2 V p-p, and monitor takes 1.0 V p-p" in on("level", report)[0]
    assert on("cable", report)[0].startswith("warning typewriter -> monitor: the cable has 840 pF")
    assert report.exit_code == 3
