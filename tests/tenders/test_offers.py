import pytest

from tests.helpers import SAMPLES, sheet
from tests.tenders.helpers import CAMERA, NOISE, all_text, camera, fill, line, rows

ROUTER = ["color/switcher-ii", "color/audio-switcher"]
VIDEO, AUDIO = (SAMPLES / "tender/offers/example-video/router.yaml").read_text("utf-8").split("---")
MONITOR = sheet("monochrome/monitor-i", "M-9", "Screens")


def test_resellers_and_alternatives_stand_side_by_side(tender, write):
    write("offers/a.yaml", camera() + "---\n" + camera("X-2", "ACME", grey_scale="8"))
    run = tender(line(["offers", "offers/a.yaml", {"offeror": "Supply", "files": "offers/a.yaml"}]))
    assert run.offers == [
        ("Acme", "X-1", "compliant"),
        ("Acme", "X-2", "non-compliant"),
        ("Supply", "X-1", "compliant"),
        ("Supply", "X-2", "non-compliant"),
    ]
    assert (run.code, run.results["problems"]) == (0, [])


def test_the_line_items_class_is_the_one_judged(tender, write):
    write("offers/none.yaml", camera("A").replace(f"class: {CAMERA}\n", ""))
    write("offers/other.yaml", camera("B", class_name="monochrome/camera-iii"))
    write("offers/monitor.yaml", MONITOR)
    write("list.csv", "vendor,model,class,grey_scale\nAcme,C,,9\nS,M,color/monitor-i,9\n")
    run = tender(line(["offers", "list.csv"]))
    assert [(item["model"], item["class"]) for item in run.items] == [(m, CAMERA) for m in "ABC"]
    assert run.code == 0


def test_a_file_of_another_kind_is_an_error_and_a_folder_leaves_the_item_out(tender, write):
    write("screens/m.yaml", MONITOR)
    write("a.yaml", camera())
    run = tender(line(["a.yaml", "screens/m.yaml"]))
    assert (run.code, len(run.items)) == (2, 1)
    assert "holds no camera datasheet for line item 0001" in run.err
    monitors = line(["screens"], id="0002", classes="monochrome/monitor-i")
    run = tender(line(["a.yaml", "screens"]), monitors, options=())
    assert run.code == 0
    assert rows(run.folder / "grid.xlsx", "Left out")[-2:] == [
        ["Acme", "0002"],
        ["Screens", "0001"],
    ]


def test_an_offer_needs_a_datasheet_for_each_class(tender, write):
    write("offers/a.yaml", f"{VIDEO}---{AUDIO}")
    write("offers/b.yaml", VIDEO.replace("Example Video", "Half"))
    run = tender(line(["offers"], classes=ROUTER))
    assert run.offers == [
        ("Example Video", "RS-16", "compliant"),
        ("Half", "RS-16", "undetermined"),
    ]
    last = run.items[-1]
    assert (last["offeror"], last["class"], last["verdict"]) == ("Half", ROUTER[1], "undetermined")
    for name in ("grid.csv", "matrix-0001.csv"):
        assert "no datasheet for color/audio-switcher" in all_text(run.folder / name)


def test_two_models_make_one_offer_only_where_one_entry_names_them(tender, write):
    write("v.yaml", VIDEO)
    write("a.yaml", AUDIO.replace("RS-16", "AF-2"))
    apart = tender(line(["v.yaml", "a.yaml"], classes=ROUTER))
    assert [offer[-1] for offer in apart.offers] == ["undetermined"] * 2
    together = tender(line([{"offeror": "S", "files": ["v.yaml", "a.yaml"]}], classes=ROUTER))
    assert together.offers == [("S", "RS-16", "AF-2", "compliant")]


def test_one_datasheet_answers_every_class_of_its_kind(tender, write):
    write("a.yaml", camera())
    run = tender(line(["a.yaml"], classes=[CAMERA, "monochrome/camera-ii"]))
    assert [item["verdict"] for item in run.items] == ["compliant", "non-compliant"]
    assert run.offers == [("Acme", "X-1", "non-compliant")]


def test_another_model_supersedes_nothing(tender, write):
    write("a.yaml", camera(signal_to_noise="38 dB"))
    write("b.yaml", sheet(CAMERA, "X-2", "Acme", signal_to_noise="50 dB"))
    write("c.yaml", sheet(CAMERA, "X-1", "Other", signal_to_noise="50 dB"))
    run = tender(line([{"offeror": "S", "files": ["a.yaml", "b.yaml", "c.yaml"]}]))
    assert [offer[-1] for offer in run.offers] == ["non-compliant", "undetermined", "undetermined"]


@pytest.mark.parametrize(
    ("files", "message"),
    [
        (["a.yaml", "gone.yaml"], "there is no such file or folder"),
        (["a.yaml", "broken.yaml"], "not valid YAML"),
        (["a.yaml", "b.yaml", "nameless.yaml"], "this names no model"),
        (["a.yaml", "astray.yaml"], "it is not under `specs`"),
        (["monitor.yaml"], "holds no camera datasheet"),
        (["both"], "in no known order"),
    ],
)
def test_an_offer_whose_last_word_is_unknown_is_not_judged(tender, write, files, message):
    for name in ("a.yaml", "both/1.yaml", "both/2.yaml"):
        write(name, camera())
    write("b.yaml", camera("X-2"))
    write("broken.yaml", "specs: [")
    write("astray.yaml", "specs:\ngrey_scale: 8")
    write("monitor.yaml", MONITOR)
    write("nameless.yaml", "specs: {grey_scale: 8}")
    run = tender(line([{"offeror": "S", "files": files}, "b.yaml"]))
    assert (run.code, run.offers) == (2, [("Acme", "X-2", "compliant"), ("S", None)])
    assert message in all_text(run.folder / "matrix-0001.csv")
    assert "not judged" in all_text(run.folder / "grid.csv")


def test_an_unreadable_value_leaves_the_offer_judged(tender, write):
    write("a.yaml", camera())
    write("b.yaml", "specs: {signal_to_noise: high}")
    run = tender(line([{"offeror": "S", "files": ["a.yaml", "b.yaml"]}]))
    assert (run.code, run.offers) == (2, [("S", "X-1", "undetermined")])


def test_nobody_is_said_to_have_left_out_an_item_with_an_unreadable_file(tender, write):
    write("a.yaml", camera())
    write("broken.yaml", "specs: [")
    run = tender(line(["a.yaml"]), line(["broken.yaml"], id="0002"))
    grid = all_text(run.folder / "grid.csv")
    assert "none read" in grid
    assert "Made no offer" not in grid


def test_a_product_with_two_datasheets_is_judged_twice_with_a_warning(tender, write):
    write("offers/a.yaml", camera())
    write("offers/b.yaml", camera(grey_scale="8"))
    run = tender(line(["offers"]))
    assert [offer[-1] for offer in run.offers] == ["compliant", "non-compliant"]
    assert "offers this model twice" in run.err


def test_nameless_files_are_different_offerors(tender, write):
    for folder in "ab":
        write(f"{folder}/offer.yaml", "specs: {grey_scale: 10}")
    assert [o[0] for o in tender(line(["a", "b"])).offers] == ["a/offer.yaml", "b/offer.yaml"]


def test_a_shared_folders_forms_go_to_their_own_line_items(tender, tmp_path):
    lines = line(["acme"]), line(["acme"], id="0002")
    blank = tender(*lines, options=["--forms"]).folder
    for number in "12":
        name = f"form-000{number}.xlsx"
        fill(blank / name, tmp_path / "acme" / name, {NOISE: "46"}, vendor="Acme", model=number)
    run = tender(*lines)
    assert [(item["line_item"], item["model"]) for item in run.items] == [
        ("0001", "1"),
        ("0002", "2"),
    ]
    assert 'is for line item "0002", not for 0001' in tender(line(["acme/form-0002.xlsx"])).err


def test_a_system_is_judged_with_its_parts(tender, write):
    part = write("parts/a.yaml", camera(grey_scale="8", gamma=None))
    parts = "[{name: a, datasheet: parts/a.yaml}, {name: b, datasheet: parts/a.yaml}]"
    write("s.yaml", f"vendor: S\nmodel: Y\nclass: monochrome/system\ncomponents: {parts}\n")
    run = tender(line(["s.yaml"], classes="monochrome/system"))
    assert run.offers == [("S", "Y", "non-compliant")]
    assert str(part) in all_text(run.folder / "grid.csv")
    assert all_text(run.folder / "questions/s/questions.md").count("State the gamma") == 1
    assert all_text(run.folder / "decision-stubs.yaml").count('"5.1.2.1.4/grey_scale"') == 1


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("title: x", "this is not a tender"),
        ("items: [", "not valid YAML"),
        ("items: []", "items is missing"),
        ("format: 2\nitems: [{id: 1}]", "upgrade"),
        ("items: [words]", "expected keys with values"),
        (f"items: [{{class: {CAMERA}}}]", "id is missing"),
        ("items: [{id: 1}]", "class is missing"),
        ("items: [{id: 1, class: camera}]", '"camera" is not a class'),
        (f"items: [{{id: 1, class: {CAMERA}}}]", "no offer to judge"),
        (f"items: [{{id: 1, class: {CAMERA}, tailor: []}}]", "did you mean tailoring?"),
        (f"items: [{{id: 1, class: {CAMERA}, quantity: -1}}]", "whole number above zero"),
        (f"items: [{{id: 1, class: {CAMERA}, offers: [{{offeror: S}}]}}]", "files is missing"),
        (f"items: [{{id: a, class: {CAMERA}}}, {{id: A, class: {CAMERA}}}]", "is given twice"),
        ("items: [" + "{id: 1}," * 2001 + "]", "more line items than the limit of 2,000"),
    ],
    ids=lambda value: value[:30],
)
def test_mistakes_in_the_tender(tender, text, message):
    run = tender(text)
    assert (run.code, run.items) == (2, [])
    assert message in run.err
    assert run.results["problems"][0]["line"]
