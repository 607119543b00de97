import pytest

from tests.helpers import sheet
from tests.tenders.helpers import NOISE, ZONE_1, all_text, camera, checks, line

WHY = {"reason": "Daylight only"}
ROUTER = ["color/switcher-ii", "color/audio-switcher"]


@pytest.mark.parametrize(
    ("limit", "verdict"),
    [("36 dB", "compliant"), ("38 dB", "compliant"), ("39 dB", "non-compliant")],
)
def test_a_limit_changes_for_one_line_item_only(tender, write, limit, verdict):
    write("a.yaml", camera(signal_to_noise="38 dB"))
    change = {"paragraph": "5.1.2.1.2", "parameter": "S/N ratio", "at_least": limit} | WHY
    run = tender(line(["a.yaml"], change), line(["a.yaml"], id="0002"))
    assert [item["verdict"] for item in run.items] == [verdict, "non-compliant"]
    noise = checks(run.items[0])[NOISE]
    assert (noise["required"], noise["conditions"]) == (f"≥ {limit}", ["at gamma 1.0"])
    assert noise["tailoring"] == {"action": "changed", "original": "≥ 40 dB at gamma 1.0"} | WHY
    assert "tailoring" not in checks(run.items[1])[NOISE]


def test_every_report_shows_it_beside_the_standards_limit(tender, write):
    write("a.yaml", camera(signal_to_noise=None))
    run = tender(line(["a.yaml"], {"check": NOISE, "at_least": "36 dB"} | WHY), options=())
    for name in run.files:
        if name != "decision-stubs.yaml":
            text = all_text(run.folder / name)
            assert all(part in text for part in ("36 dB", "40 dB", "Daylight only")), name
    assert len(run.files) == 8


def test_a_removed_check_stays_and_does_not_apply(tender, write):
    write("a.yaml", camera(gamma="0.45"))
    run = tender(line(["a.yaml"], {"paragraph": "5.1.2.1.6", "remove": True} | WHY))
    gamma = checks(run.items[0])["5.1.2.1.6/gamma"]
    assert (run.items[0]["verdict"], gamma["verdict"]) == ("compliant", "not-applicable")
    assert "Daylight only" in gamma["reason"]


def test_added_checks_share_their_paragraph(tender, write):
    write("a.yaml", camera(sync="internal", output_impedance="75 ohm"))
    first = {"add": "SOW-5.10", "parameter": "sync", "includes": ["external"]} | WHY
    second = {"add": "SOW-5.10", "parameter": "Output impedance", "nominal": "75 Ω"} | WHY
    paragraph = tender(line(["a.yaml"], first, second)).items[0]["paragraphs"][-1]
    assert [(check["id"], check["verdict"]) for check in paragraph["checks"]] == [
        ("SOW-5.10/sync", "fail"),
        ("SOW-5.10/output_impedance", "pass"),
    ]


def test_a_changed_limit_keeps_its_derivation_and_conditions(tender, write):
    write("a.yaml", camera(faceplate_sensitivity=None, scene_sensitivity="1 lx @ f/1.4"))
    write("b.yaml", camera("X-2", geometric_distortion=["0.9% (zone 1)", "2% (zones 2 and 3)"]))
    light = {"paragraph": "5.1.2.1.1", "at_most": "0.04 fc"} | WHY
    run = tender(line(["a.yaml", "b.yaml"], light, {"check": ZONE_1, "less_than": "1%"} | WHY))
    assert checks(run.items[0])["5.1.2.1.1/faceplate_sensitivity"]["verdict"] == "pass"
    assert [checks(item)[ZONE_1]["verdict"] for item in run.items] == ["fail", "pass"]


def test_conditions_and_level_can_change_alone(tender, write):
    write("a.yaml", camera(signal_to_noise="46 dB @ gamma 0.45", grey_scale="8"))
    gamma = {"check": NOISE, "under": {"gamma": "0.45"}} | WHY
    run = tender(line(["a.yaml"], gamma, {"paragraph": "5.1.2.1.4", "level": "should"} | WHY))
    assert run.offers == [("Acme", "X-1", "compliant")]
    assert checks(run.items[0])["5.1.2.1.4/grey_scale"]["verdict"] == "fail"


@pytest.mark.parametrize(("limit", "verdict"), [("70%", "pass"), ("80%", "fail"), ("450", "pass")])
def test_a_share_stays_a_share(tender, write, limit, verdict):
    name, corner = "color/monitor-iii", "5.2.6.3/horizontal_resolution/zone-2"
    write("a.yaml", sheet(name, horizontal_resolution=["600 (zone 1)", "450 (zone 2)"]))
    run = tender(line(["a.yaml"], {"check": corner, "at_least": limit} | WHY, classes=name))
    assert checks(run.items[0])[corner]["verdict"] == verdict


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("paragraph: 5.1.9, remove: true, reason: r", "matches no check of monochrome/camera-i"),
        ("paragraph: 5.1.2.1.3, parameter: gamma, at_least: 1, reason: r", "matches no check"),
        ("paragraph: 5.1.2.1.7, at_most: 1%, reason: r", "matches several checks"),
        ("paragraph: 5.1.2.1.2, at_least: 36 dB", "reason is missing"),
        ("paragraph: 5.1.2.1.2, at_least: 36 dB, reason: ' '", "reason is missing"),
        ("paragraph: 5.1.2.1.2, at_least: 36 Hz, reason: r", "Hz"),
        ("paragraph: 5.1.2.1.2, at_leest: 36 dB, reason: r", 'unknown key "at_leest"'),
        ("paragraph: 5.1.2.1.2, remove: false, reason: r", "changes nothing"),
        ("paragraph: 5.1.2.1.2, remove: true, at_least: 3, reason: r", "not go with `remove`"),
        ("paragraph: 5.1.2.1.2, under: {zone: 1}, reason: r", "is not a condition of"),
        ("parameter: gamma, remove: true, reason: r", "name the requirement"),
        ("paragraph: 5.1.2, class: color/monitor-i, remove: yes, reason: r", "not a class of this"),
        ("add: 5.1.2, parameter: gamma, at_least: 1, reason: r", "already a paragraph"),
        ("add: S-1, parameter: inputs, at_least: 1, reason: r", "not a parameter of"),
        ("add: S-1, parameter: grey_scale, reason: r", "takes one limit"),
    ],
)
def test_a_mistake_has_its_line_and_leaves_its_line_item_unjudged(tender, write, entry, message):
    write("a.yaml", camera())
    start = "class: monochrome/camera-i\n    offers: [a.yaml]"
    run = tender(
        f"items:\n  - id: 0001\n    {start}\n    tailoring:\n      - {{{entry}}}\n"
        f"  - id: 0002\n    {start}\n"
    )
    (problem,) = run.results["problems"]
    assert (run.code, problem["line"]) == (2, 6)
    assert message in problem["message"]
    assert [item["line_item"] for item in run.items] == ["0002"]
    assert "not judged" in all_text(run.folder / "grid.csv")
    assert "not judged" in all_text(run.folder / "matrix-0001.csv")


def test_one_check_is_tailored_once(tender):
    twice = [{"check": NOISE, "at_least": limit} | WHY for limit in ("36 dB", "50 dB")]
    assert f"{NOISE} is already tailored on line" in tender(line([], *twice)).err


def test_an_addition_that_fits_two_kinds_needs_its_class(tender):
    added = {"add": "SOW-3.1", "parameter": "inputs", "at_least": "16"} | WHY
    assert "fits several classes" in tender(line([], added, classes=ROUTER)).err
    named = added | {"class": ROUTER[0]}
    assert tender(line([], named, classes=ROUTER), options=["--forms"]).code == 0


@pytest.mark.parametrize("named", [{"paragraph": "５.１.２.１.２\u00a0"}, {"check": NOISE.upper()}])
def test_a_requirement_is_named_in_any_width_or_case(tender, write, named):
    write("a.yaml", camera(signal_to_noise="38 dB", sync="external"))
    added = {"add": "ＳＯＷ－１", "parameter": "sync", "includes": ["external"]} | WHY
    run = tender(line(["a.yaml"], named | {"at_least": "36 dB"} | WHY, added))
    found = checks(run.items[0])
    assert (found[NOISE]["required"], found["SOW-1/sync"]["verdict"]) == ("≥ 36 dB", "pass")


@pytest.mark.parametrize(
    ("kind", "said"),
    [("at_most", [f"{NOISE} is turned round, from ≥ 40 dB to ≤ 50 dB"]), ("more_than", [])],
)
def test_a_limit_that_is_turned_round_gets_a_warning(tender, write, kind, said):
    write("a.yaml", camera())
    run = tender(line(["a.yaml"], {"check": NOISE, kind: "50 dB"} | WHY))
    assert (run.code, [problem["message"] for problem in run.results["problems"]]) == (0, said)
