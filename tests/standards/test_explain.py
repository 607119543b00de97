import pytest

from cctv_comply.reports.rules.explanation import explanation
from cctv_comply.reports.terminal import Terminal, cells
from cctv_comply.standards.library import built_in_library
from cctv_comply.standards.topics import ParagraphTopic, look_up, standards_of


@pytest.fixture
def explain(cli):
    def run(*words):
        result = cli("explain", *words)
        assert (result.code, result.err) == (0, "")
        return " ".join(result.out.split())

    return run


@pytest.mark.parametrize(
    ("name", "phrases"),
    [
        ("5.1.2.1.2", ["≥ 40 dB at gamma 1.0", "monochrome/camera-i", "5.1.2.1.2/signal_to_noise"]),
        ("§5.1.6.4.", ["10 to 20", "reading Both are true ranges"]),
        ("5.1.3", ["MIL-STD-188-318: heading", "5.1.3.5 Type V switcher requirements: checked"]),
        ("5.1.2.1", ["pointer", "see 5.1.2.1.1 to 5.1.2.1.7"]),
        ("5.1.5.2.1", ["left to the application", "monochrome/monitor-ii"]),
        ("5.2.8", ["informative", "Appendix E"]),
        ("5.2.6.7.2", ["stand_alone", "unchecked The screen is outside the standard"]),
        ("5.2.5.1", ["declaration of FCC Rules, Part 73"]),
        ("5.2.6.7.2.4", ["should Time that registration holds without adjustment: ≥ 24 h"]),
        ("5.1.3.1.9", ["5.1.3.1.1.9 Signal-to-noise ratio", "cited as 5.1.3.1.9"]),
        ("5.1.4.1.8", ["only for monochrome/audio-switcher, monochrome/talkback"]),
        ("6.3.1", ["回流損失", "clauses 3 to 13.2", "sine-squared", "forward_pulse"]),
        ("9.3", ["Method of measurement", "flat_field_luminance"]),
        ("11", ["heading", "top_luminance"]),
        ("2.1", ["0.1 fc", "missing from the copy"]),
        ("Colour/Monitor III", ["≥ 500 TVL in zone 1", "80% of", "5.2.6.1.1"]),
        ("monochrome/monitor-ii", ["5.1.5.2.2 Underscan unchecked"]),
        ("cns7653/monitor", ["method", "or from white_luminance and black_luminance"]),
        ("S/N ratio", ["equipment: camera", "piece of audio equipment", "≥ 65 dB", "> 60 dB"]),
        ("gray scale", ["grey_scale: shades of grey", "equipment: camera, picture monitor"]),
        ("window_luminance", ["bears on brightness_stability", "method 9.2:"]),
        ("outputs", ["No paragraph limits it."]),
        ("camera", ["a kind of equipment", "color/single-tube-camera", "black_stretch"]),
        ("CNS 7653", ["pack cns-7653", "cns7653/monitor"]),
    ],
)
def test_what_is_explained(explain, name, phrases):
    text = explain(name)
    assert [phrase for phrase in phrases if phrase not in text] == []


def test_a_check_id_shows_that_check_alone(explain):
    text = explain("5.1.2.1.7/geometric_distortion/zone-1")
    assert "≤ 1.5% in zone 1" in text
    assert "zones-2-3" not in text
    assert "zones-2-3" in explain("5.1.2.1.7/geometric_distortion")


def test_a_replaced_check_is_not_shown(explain):
    assert "5.2.6.1.2" not in explain("color/monitor-iii")


def test_a_number_that_both_standards_have(explain):
    both = explain("4.2")
    assert "Basic television systems" in both
    assert "Polarity" in both
    for words in (["CNS", "4.2"], ["cns-7653:4.2"], ["CNS 7653 4.2"], ["4.2/sync_polarity"]):
        assert explain(*words).startswith("4.2 Polarity")
    assert "Polarity" not in explain("MIL-STD-188-318", "4.2")


@pytest.mark.parametrize(
    ("name", "hint"),
    [
        ("5.1.6.9", "5.1.6 has 5.1.6.1, 5.1.6.2, 5.1.6.3 and 5.1.6.4"),
        ("5.1.6.3/pages", "5.1.6.3 has 5.1.6.3/stored_pages"),
        ("99", "rules coverage"),
        ("sgnal_to_noise", "did you mean signal_to_noise?"),
        ("color/monitor-7", "color/monitor-i"),
        ("", "rules list"),
    ],
)
def test_an_unknown_name_gets_a_hint(cli, name, hint):
    run = cli("explain", name)
    assert (run.code, run.out) == (2, "")
    assert hint in " ".join(run.err.split())


def test_everything_can_be_explained_within_80_columns():
    library = built_in_library()
    topics = [ParagraphTopic(s, c) for s in standards_of(library) for c in s.ledger.values()]
    names = {p.name for found in library for p in found.parameters}
    topics += [topic for name in sorted(names) for topic in look_up(name, library)]
    for topic in topics:
        lines = explanation([topic], Terminal()).splitlines()
        assert len(lines) > 3
        assert max(map(cells, lines)) <= 80
