import pytest

from tests.tenders.helpers import NOISE, ZONES_2_3, camera


@pytest.fixture
def diff(cli, write):
    def run(old, new, *options):
        return cli("diff", write("old.yaml", old), write("new.yaml", new), *options)

    return run


def test_values_and_verdicts(diff):
    run = diff(camera(signal_to_noise="38 dB"), camera(horizontal_resolution="820 TVL"))
    assert run.code == 0
    assert run.out == (
        "Acme X-1, as monochrome/camera-i\n"
        "    verdict  non-compliant -> compliant\n\n"
        "  5.1.2.1.2 Signal-to-noise ratio: ≥ 40 dB at gamma 1.0\n"
        "    verdict  fail -> pass\n"
        "    old      38 dB  (margin -2 dB)\n"
        "    new      46 dB  (margin +6 dB)\n\n"
        "  5.1.2.1.3 Horizontal resolution: ≥ 750 TVL in zone 1\n"
        "    verdict  pass (unchanged)\n"
        "    old      800 TVL  (margin +50 TVL)\n"
        "    new      820 TVL  (margin +70 TVL)\n\n"
        "1 of 1 item changed: 2 checks, 1 with another verdict.\n"
    )


def test_no_changes(diff):
    assert diff(camera(), "# again\n" + camera()).out == "No changes in 1 item.\n"


def test_json(diff):
    zones = ["1% (zone 1)", "3% (zones 2 and 3)"]
    new = camera("X-1B", signal_to_noise=None, geometric_distortion=zones, sync="internal")
    (item,) = diff(camera(), new, "--format", "json").json["items"]
    assert (item["status"], item["old"]["model"], item["new"]["model"]) == (
        "changed",
        "X-1",
        "X-1B",
    )
    assert [(c["id"], c["old"]["verdict"], c["new"]["verdict"]) for c in item["checks"]] == [
        (NOISE, "pass", "not-stated"),
        (ZONES_2_3, "pass", "fail"),
    ]
    assert item["values"] == [{"parameter": "sync", "old": None, "new": "internal"}]


def test_products_pair_by_name_and_not_by_order(diff):
    old = "---\n".join([camera("A"), camera("B"), camera("C")])
    new = "---\n".join([camera("D"), camera("B", grey_scale="8"), camera("A")])
    items = diff(old, new, "--format", "json").json["items"]
    assert [((i["new"] or i["old"])["model"], i["status"]) for i in items] == [
        ("D", "added"),
        ("B", "changed"),
        ("A", "unchanged"),
        ("C", "removed"),
    ]


def test_another_class_shows_the_limits_that_differ(diff):
    out = diff(camera(), camera(class_name="monochrome/camera-ii")).out
    assert "class    monochrome/camera-i -> monochrome/camera-ii" in out
    assert "limit    ≥ 750 TVL in zone 1 -> ≥ 700 TVL in zone 1" in out
    assert "Grey" not in out


def test_answers_change_only_what_they_answer(diff):
    old, new = camera(signal_to_noise="50 dB typ"), "specs: {signal_to_noise: 45 dB}"
    (item,) = diff(old, new, "--answers", "--format", "json").json["items"]
    assert ([c["id"] for c in item["checks"]], item["new"]["verdict"]) == ([NOISE], "compliant")
    assert "pass -> not stated" in diff(old, new).out


def test_an_unreadable_side_is_no_withdrawal(diff):
    run = diff(camera(), "specs: [")
    assert (run.code, run.out) == (2, "Nothing was compared. The inputs have 1 error.\n")


def test_never_over_an_input(diff, tmp_path):
    assert diff(camera(), camera(), "-o", tmp_path / "new.yaml").code == 2
    assert (tmp_path / "new.yaml").read_text() == camera()
