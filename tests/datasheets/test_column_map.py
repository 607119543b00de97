import pytest

from tests.helpers import SAMPLES
from tests.spreadsheets import messages, report, stated, workbook

MAP = """
columns:
  Type: class
  "#": model
  Bright: light_output (lm)
  Sharpness (lab): horizontal_resolution
  Output: audio_power
  Gamma: ignore
classes:
  Beamer: color/projector-1
  Any beamer: [color/projector-1, color/projector-2]
  Cables: ignore
"""


def test_the_sample_is_read_under_its_map(cli):
    folder = SAMPLES / "catalog"
    found = report(cli, folder / "stock-list.csv", "--columns", folder / "columns.yaml")
    assert [
        (i["model"], i["verdict"], stated(i, "geometric_distortion")) for i in found["items"]
    ] == [
        ("M-12", "compliant", "1,8%"),
        ("M-20", "non-compliant", "2,5%"),
    ]
    assert stated(found["items"][0], "picture_diagonal") == "30,5 cm"
    assert report(cli, folder)["problems"] == []


def test_headers_and_categories_are_mapped(cli, write):
    rows = "#,TYPE,bright,Sharpness (lab),Output (mW; typ)\nA,any beamer,60,400,9000\nB,Cables,,,\n"
    found = report(cli, write("a.csv", rows), "--columns", write("map.yaml", MAP))
    assert found["problems"] == []
    assert [(item["model"], item["class"]) for item in found["items"]] == [
        ("A", "color/projector-1"),
        ("A", "color/projector-2"),
    ]
    names = ("light_output", "horizontal_resolution", "audio_power")
    assert [stated(found["items"][0], name) for name in names] == ["60 lm", "400", "9000 mW (typ)"]


def test_a_sheet_may_be_named_for_its_category(cli, write, tmp_path):
    path = workbook(tmp_path / "a.xlsx", Beamer=[["#", "Bright"], ["A", 60]])
    found = report(cli, path, "--columns", write("map.yaml", MAP))
    assert [item["class"] for item in found["items"]] == ["color/projector-1"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("columns:\n  Noise: signal_to_nois\n", "did you mean signal_to_noise?"),
        ("columns:\n  signal_to_noise: Our header\n", "write `Your header: parameter`"),
        ("classes:\n  Cam: toaster\n", '"toaster" is not a class'),
        ("classes:\n  Cam:\n", "the category has no class"),
        ("columns: {A b: model,\n  a-B: vendor}\n", "is given twice"),
        ("columns: {}\nformat: 2\n", "upgrade"),
        ("columns: {}\nclases: {}\n", "did you mean classes?"),
    ],
)
def test_a_mistake_in_the_map_stops_the_run(cli, write, text, words):
    run = cli("check", SAMPLES / "catalog" / "catalog.csv", "--columns", write("map.yaml", text))
    assert (run.code, "map.yaml:2:" in run.err, words in run.err) == (2, True, True)


def test_an_unmapped_category_is_an_error(cli, write):
    path = write("a.csv", "#,Type,Bright\nA,Lamp,60\n")
    found = report(cli, path, "--columns", write("map.yaml", MAP))
    assert messages(found) == [("error", 2, '"Lamp" is not a class')]
