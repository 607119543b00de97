import pytest

from tests.helpers import sheet
from tests.tenders.helpers import (
    CAMERA,
    NOISE,
    ZONE_1,
    ZONES_2_3,
    all_text,
    camera,
    checks,
    fill,
    form_ids,
    line,
)

STANDARD = "5.1.2/signal_standard"


def offer(*files, **more):
    return line([{"offeror": "Supply", "files": list(files)}], **more)


@pytest.fixture
def form(tender, tmp_path):
    """Fill in the line item's own form."""

    def filled(name, answers, classes=CAMERA):
        blank = tender(line([], classes=classes), options=["--forms"], output="forms").folder
        return fill(blank / "form-0001.xlsx", tmp_path / name, answers).name

    return filled


@pytest.mark.parametrize(
    ("old", "new", "verdict"), [("38 dB", "46 dB", "pass"), ("46 dB", "38 dB", "fail")]
)
def test_the_later_value_holds_and_both_are_shown(tender, write, old, new, verdict):
    write("a.yaml", camera(signal_to_noise=old))
    later = write("b.yaml", f"specs:\n  signal_to_noise: {new}\n  grey_scale: TBD\n  gamma:\n")
    run = tender(offer("a.yaml", "b.yaml"), options=["--format", "html"])
    (item,) = run.items
    noise = checks(item)[NOISE]
    assert (run.code, item["vendor"], item["model"], item["offeror"]) == (
        0,
        "Acme",
        "X-1",
        "Supply",
    )
    assert (noise["verdict"], noise["stated"], noise["source"]) == (verdict, new, str(later))
    assert [each["stated"] for each in noise["superseded"]] == [old]
    assert {c["verdict"] for key, c in checks(item).items() if key != NOISE} == {"pass"}
    assert f"Superseded: {old}" in all_text(run.folder / "matrix-0001.html")


def test_an_earlier_file_is_unchanged_for_other_offers(tender, write):
    write("a.yaml", camera(signal_to_noise="38 dB"))
    write("b.yaml", "specs: {signal_to_noise: 46 dB}")
    run = tender(offer("a.yaml", "b.yaml"), line(["a.yaml"], id="0002"))
    assert [item["verdict"] for item in run.items] == ["compliant", "non-compliant"]


@pytest.mark.parametrize(
    ("old", "row", "new", "verdicts"),
    [
        (["1% (zone 1)"], ZONES_2_3, "1.8%", ["pass", "pass"]),
        ("1% (zone 1); 3% (zones 2 and 3)", ZONES_2_3, "1.8%", ["pass", "pass"]),
        ("1.6% (zone 1); 3% (zones 2 and 3)", ZONES_2_3, "1.8%", ["fail", "pass"]),
        ("1%", ZONES_2_3, "2.5%", ["pass", "fail"]),
        ("1%", ZONE_1, "1.6%", ["fail", "pass"]),
        ("1.8%", ZONE_1, "1.2%", ["pass", "pass"]),
        ("3%", ZONE_1, "1.2%", ["pass", "fail"]),
        ("3%", ZONES_2_3, "1.8%", ["not-stated", "pass"]),
    ],
)
def test_an_answer_for_one_zone_leaves_the_others(tender, write, form, old, row, new, verdicts):
    write("a.yaml", camera(geometric_distortion=old))
    found = checks(tender(offer("a.yaml", form("b.xlsx", {row: new}))).items[0])
    assert [found[ZONE_1]["verdict"], found[ZONES_2_3]["verdict"]] == verdicts


def test_a_figure_for_the_whole_picture_replaces_every_zone(tender, write):
    write("a.yaml", camera())
    write("b.yaml", "specs: {geometric_distortion: 1.8%}")
    zone_1 = checks(tender(offer("a.yaml", "b.yaml")).items[0])[ZONE_1]
    assert (zone_1["stated"], zone_1["verdict"]) == ("1.8%", "inconclusive")


@pytest.mark.parametrize(
    ("old", "row", "new"),
    [
        (["420 TVL @ 100% modulation", "350 TVL @ 30% modulation"], "depth-30", "650 TVL"),
        ("650 TVL @ 50% modulation", "depth-100", "420 TVL"),
    ],
)
def test_an_answer_at_one_depth_leaves_the_other(tender, write, form, old, row, new):
    name, start = "color/three-tube-camera-i", "5.2.2.2.1.1/horizontal_resolution"
    write("a.yaml", sheet(name, horizontal_resolution=old))
    run = tender(offer("a.yaml", form("b.xlsx", {f"{start}/{row}": new}, name), classes=name))
    found = [c["verdict"] for key, c in checks(run.items[0]).items() if key.startswith(start)]
    assert found == ["pass", "pass"]


@pytest.mark.parametrize(
    ("key", "first", "second", "verdict"),
    [
        (NOISE, ("38 dB", "Exception"), "46 dB", "pass"),
        (NOISE, ("46 dB", "Exception"), "46 dB", "inconclusive"),
        (NOISE, ("46 dB", "Exception"), (None, "Comply"), "pass"),
        (NOISE, ("46 dB", "Comply"), (None, "Exception"), "inconclusive"),
        (NOISE, ("38 dB", "Exception"), (None, "Comply"), "fail"),
        (NOISE, (None, "Exception"), (None, "Not addressed"), "fail"),
        (STANDARD, (None, "Comply"), None, "pass"),
        (STANDARD, (None, "Comply"), (None, "Exception"), "fail"),
    ],
)
def test_claims(tender, form, key, first, second, verdict):
    run = tender(offer(form("a.xlsx", {key: first}), form("b.xlsx", {key: second})))
    assert checks(run.items[0])[key]["verdict"] == verdict


def test_an_unreadable_answer_withdraws_the_earlier_value(tender, write, form):
    write("a.yaml", camera())
    run = tender(offer("a.yaml", form("b.xlsx", {NOISE: "high"})))
    assert (run.code, run.offers) == (2, [("Supply", "X-1", "undetermined")])


def test_an_exception_for_one_zone_outlives_an_answer_for_another(tender, form):
    first = form("a.xlsx", {ZONE_1: (None, "Exception")})
    found = checks(tender(offer(first, form("b.xlsx", {ZONES_2_3: "1%"}))).items[0])
    assert (found[ZONE_1]["verdict"], found[ZONES_2_3]["verdict"]) == ("fail", "pass")


def test_the_questions_come_back_as_the_next_file(tender, write, tmp_path):
    write("a.yaml", camera(signal_to_noise="50 dB typ", geometric_distortion="1% (zone 1)"))
    added = {"add": "SOW-1", "parameter": "sync", "includes": "external", "reason": "Genlock"}
    first = tender(offer("a.yaml") | {"tailoring": [added]})
    asked = first.folder / "questions/supply/questions-0001-x-1.xlsx"
    assert form_ids(asked) == [NOISE, ZONES_2_3, "SOW-1/sync"]
    answers = {NOISE: "45 dB min", ZONES_2_3: "1.9%", "SOW-1/sync": (None, "Comply")}
    fill(asked, tmp_path / "b.xlsx", answers)
    second = tender(offer("a.yaml", "b.xlsx") | {"tailoring": [added]})
    assert (second.results["problems"], second.offers) == ([], [("Supply", "X-1", "compliant")])
    assert not (second.folder / "questions").exists()


def test_comply_to_another_requirement_does_not_count(tender, cli, tmp_path):
    cli("template", CAMERA, "-o", tmp_path / "blank.xlsx")
    fill(tmp_path / "blank.xlsx", tmp_path / "a.xlsx", {STANDARD: (None, "Comply")})
    run = tender(line(["a.xlsx"], {"check": STANDARD, "includes": "CCIR", "reason": "Abroad"}))
    assert checks(run.items[0])[STANDARD]["verdict"] == "not-stated"
    assert '"Comply" does not count' in run.err


def test_a_withdrawn_exception_stays_in_the_record(tender, form):
    first = form("a.xlsx", {STANDARD: (None, "Exception")})
    run = tender(offer(first, form("b.xlsx", {STANDARD: (None, "Comply")})))
    check = checks(run.items[0])[STANDARD]
    assert (check["verdict"], [e["stated"] for e in check["superseded"]]) == ("pass", ["Exception"])
    assert "Exception (a.xlsx, " in (run.folder / "matrix-0001.csv").read_text("utf-8")


def test_a_later_file_under_another_name_gets_a_warning(tender, write):
    write("a.yaml", camera("MC-750"))
    write("b.yaml", camera("MC 750", signal_to_noise="30 dB"))
    run = tender(offer("a.yaml", "b.yaml"))
    assert (run.code, len(run.offers)) == (0, 2)
    assert [problem["message"] for problem in run.results["problems"]] == [
        '"Acme MC 750" is judged as another offer, and does not supersede "Acme MC-750"'
    ]


def test_a_later_file_of_the_wrong_kind_leaves_the_offer_unjudged(tender, write):
    write("a.yaml", camera())
    write("b.yaml", "model: X-1\nclass: color/monitor-i\nspecs: {}\n")
    run = tender(offer("a.yaml", "b.yaml"))
    assert (run.code, run.offers) == (2, [("Supply", None)])
