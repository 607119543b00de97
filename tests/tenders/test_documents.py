import csv
import hashlib
import json

import openpyxl
import pytest
import yaml

from tests.helpers import SAMPLES
from tests.tenders.helpers import NOISE, all_text, camera, checks, fill, form_ids, line, rows

SAMPLE = SAMPLES / "tender"
STUBS = "decision-stubs.yaml"


@pytest.fixture(scope="module")
def sample(cli, tmp_path_factory):
    folder = tmp_path_factory.mktemp("sample")
    options = "--decisions", SAMPLE / "decisions.yaml", "--today", "2027-02-01"
    run = cli("tender", SAMPLE / "tender.yaml", "-o", folder, *options)
    assert run.code == 0
    return folder, run, options


def test_the_samples_grid(sample):
    grid = rows(sample[0] / "grid.xlsx", "Grid")
    start = next(index for index, row in enumerate(grid) if row[0] == "Line item")
    assert [[row[0], *(c.split("\n")[0] for c in row[2:5])] for row in grid[start:]] == [
        ["Line item", "Example Supply", "Example Video", "Sample Electronics"],
        ["0001", "compliant", "compliant", "undetermined"],
        ["0001", "", "non-compliant", ""],
        ["0002", "no offer", "compliant", "undetermined"],
        ["0003", "non-compliant", "accepted", "no offer"],
    ]
    unmet = rows(sample[0] / "grid.xlsx", "No offer meets")[-1]
    assert (unmet[0], unmet[1], unmet[-1]) == ("0003", "5.1.5.1.1", "2 fail")
    assert "none meets     5.1.5.1.1 Picture diagonal: ≥ 17 in" in sample[1].out


def test_each_matrix_records_its_own_inputs(sample):
    def digest(name):
        return hashlib.sha256((SAMPLE / name).read_bytes()).hexdigest()

    page = all_text(sample[0] / "matrix-0001.html")
    for name in ("tender.yaml", "decisions.yaml", "offers/example-supply/answers.xlsx"):
        assert digest(name) in page
    assert digest("offers/example-video/monitor.yaml") not in page
    assert digest("offers/example-video/monitor.yaml") in all_text(sample[0] / "grid.html")


def test_the_same_inputs_give_the_same_files(sample, cli, tmp_path):
    cli("tender", SAMPLE / "tender.yaml", "-o", tmp_path, *sample[2])
    first, second = (
        {path.relative_to(top): path.read_bytes() for path in top.rglob("*.*")}
        for top in (sample[0], tmp_path)
    )
    assert first == second


def test_check_passes_over_the_reports(sample, cli):
    report = cli("check", sample[0], "--format", "json").json
    assert report["problems"] == []
    assert all("questions" in item["source"] for item in report["items"])


def test_every_format(tender, write):
    write("a.yaml", camera())
    run = tender(line(["a.yaml"]), options=["--format", "pdf,docx", "--format", "MD"])
    documents = [f"{stem}.{e}" for stem in ("grid", "matrix-0001") for e in ("docx", "md", "pdf")]
    assert run.files == [STUBS, *documents, "results.json"]
    assert "is not a format" in tender(line([]), options=["--format", "odt"]).err


def test_forms_are_tailored_and_need_no_offers(tender):
    changes = (
        {"check": NOISE, "at_least": "36 dB", "reason": "Daylight"},
        {"paragraph": "5.1.2.1.6", "remove": True, "reason": "Fixed"},
    )
    wrong = line([], {"check": "9", "remove": True, "reason": "r"}, id="0003")
    run = tender(line(["not/yet"], *changes), line([], id="0002"), wrong, options=["--forms"])
    assert (run.code, run.files) == (2, ["form-0001.xlsx", "form-0002.xlsx"])
    first, second = (run.folder / name for name in run.files)
    assert "≥ 36 dB" in all_text(first)
    assert "36 dB" not in all_text(second)
    assert set(form_ids(second)) - set(form_ids(first)) == {"5.1.2.1.6/gamma"}


def test_names_never_decide_where_a_file_goes(tender, write, tmp_path):
    names = ["../../up", "/abs", "A/B", "a b", "..", "", "CON", "=1+1", "<i>x</i>", "台" * 300]
    write("a.yaml", camera(gamma=None))
    offers = [{"offeror": name, "files": "a.yaml"} for name in names]
    lines = line(offers, id="../x"), line(["a.yaml"], id="x"), line(["a.yaml"], id="5.10")
    run = tender(*lines, options=(), output="deep/er/out")
    assert run.code == 0
    outside = {p.name for p in tmp_path.rglob("*") if p.is_file() and run.folder not in p.parents}
    assert outside == {"a.yaml", "tender.yaml"}
    assert len({name.casefold() for name in run.files if name.endswith(".md")}) == len(names)
    assert sum(name.startswith("matrix-") for name in run.files) == 6
    assert max(name.count("/") for name in run.files) == 2
    cells = [
        c for page in openpyxl.load_workbook(run.folder / "grid.xlsx") for r in page for c in r
    ]
    assert {"=1+1", "5.10"} <= {cell.value for cell in cells if cell.data_type == "s"}
    assert "<i>" not in "".join(all_text(run.folder / n) for n in run.files if n[-3:] in "html.md")


def test_a_vendors_questions_hold_nothing_of_another(tender, write):
    write("offers/a.yaml", camera("A-1", "Acme", signal_to_noise="51 dB typ"))
    write("offers/b.yaml", camera("B-2", "Bolt", signal_to_noise="62 dB typ", gamma="x"))
    run = tender(line(["offers"]))
    own = [name for name in run.files if name.startswith("questions/acme/")]
    assert len(own) == 2
    for name in own:
        text = all_text(run.folder / name)
        assert "State the signal-to-noise ratio" in text
        assert not any(word in text for word in ("Bolt", "B-2", "62 dB", "b.yaml"))


def test_stale_files_go_and_other_peoples_stay(tender, write):
    write("a.yaml", camera(gamma=None))
    write("b.yaml", camera(vendor="Bolt"))
    notes = write("out/notes.txt", "mine")
    tender(line([]), options=["--forms"])
    tender(line(["a.yaml"]), line(["a.yaml"], id="0002"))
    write("out/grid.csv", "a reviewer's remarks")
    run = tender(line(["b.yaml"]))
    kept = ["form-0001.xlsx", "grid.csv", "grid.edited.csv", "matrix-0001.csv", notes.name]
    assert run.files == [STUBS, *kept, "results.json"]
    assert all_text(run.folder / "grid.edited.csv") == "a reviewer's remarks"


def test_a_form_that_was_filled_in_where_it_lay_is_kept(tender, write):
    write("a.yaml", camera(gamma=None, signal_to_noise=None))
    form = tender(line(["a.yaml"])).folder / "questions/acme/questions-0001-x-1.xlsx"
    answers = fill(form, form, {NOISE: "46 dB"}).read_bytes()
    run = tender(line([{"files": ["a.yaml", str(form)]}]))
    assert (run.code, form.read_bytes()) == (0, answers)
    assert form_ids(form.with_suffix(".2.xlsx")) == ["5.1.2.1.6/gamma"]


def test_output_among_the_offers_is_no_offer(tender, write):
    write("a.yaml", camera(gamma=None))
    first, second = (tender(line(["."])).results for _ in range(2))
    assert first == second


def test_nothing_is_written_if_a_report_would_replace_an_input(tender, write):
    offer = write("out/results.json", json.dumps({"specs": {}}))
    run = tender(line(["out/results.json"]))
    assert (run.code, run.files, offer.read_text()) == (2, ["results.json"], '{"specs": {}}')
    assert "would overwrite an input" in run.err
    assert "-o takes a folder" in tender(line([]), output="tender.yaml").err


@pytest.mark.parametrize("manifest", ["[", '{"files": {"tender": 1}}', "outside"])
def test_a_damaged_manifest_costs_no_file(tender, write, manifest):
    offer, other = write("a.yaml", camera()), write("other.txt", "mine")
    listed = {"files": {"tender": {"../other.txt": hashlib.sha256(b"mine").hexdigest()}}}
    write("out/.cctv-comply-written", json.dumps(listed) if manifest == "outside" else manifest)
    assert tender(line([offer.name])).code == 0
    assert other.exists()


@pytest.mark.parametrize("model", ["5.10", 'a "b": #c \\ >5', "no", "台灣\u00a01\u2028"])
def test_filled_stubs_settle_their_own_shortfalls(tender, write, model):
    write("a.yaml", camera(model, signal_to_noise=">38 dB", gamma=None))
    offers = [{"offeror": name, "files": "a.yaml"} for name in ("P", "Q")]
    lines = line(offers), line(offers, id="0002")
    stubs = yaml.safe_load(all_text(tender(*lines).folder / STUBS))["decisions"]
    assert len(stubs) == 8
    assert (stubs[0]["line_item"], stubs[0]["stated"], stubs[0]["kind"]) == ("0001", ">38 dB", None)
    for stub, kind in zip(stubs, ["waiver", "accept", "waiver", "reject"], strict=False):
        stub.update(kind=kind, reason="Agreed")
    decisions = write("decisions.yaml", yaml.safe_dump({"decisions": stubs}))
    run = tender(*lines, options=["--format", "csv", "--decisions", decisions])
    assert run.results["problems"] == []
    assert [offer[-1] for offer in run.offers] == ["accepted", *["non-compliant"] * 3]
    left = yaml.safe_load(all_text(run.folder / STUBS))["decisions"]
    assert [stub["line_item"] for stub in left] == ["0002"] * 4
    assert [name for name in run.files if "questions-0001" in name] == []


@pytest.mark.parametrize("in_use", [True, False])
def test_stubs_that_were_filled_in_where_they_lay_are_kept(tender, write, in_use):
    write("a.yaml", camera(signal_to_noise="38 dB"))
    stubs = tender(line(["a.yaml"])).folder / STUBS
    text = all_text(stubs).replace("kind:  #", "kind:").replace("reason:\n", "reason: Indoors\n")
    stubs.write_text(text, encoding="utf-8")
    for _ in range(2):
        run = tender(
            line(["a.yaml"]), options=["--format", "csv"] + ["--decisions", stubs] * in_use
        )
    assert (run.code, all_text(stubs)) == (0, text)
    assert run.files[:2] == ["decision-stubs.2.yaml", STUBS]
    assert bool(checks(run.items[0])[NOISE]["decision"]) == in_use


def test_decisions_that_cannot_be_read_are_shown_and_kept(tender, write):
    write("a.yaml", camera())
    broken = write("out/decision-stubs.yaml", "decisions: [")
    run = tender(line(["a.yaml"]), options=["--format", "csv", "--decisions", broken])
    assert (run.code, len(run.items), broken.read_text()) == (2, 1, "decisions: [")
    with (run.folder / "matrix-0001.csv").open(encoding="utf-8-sig") as file:
        assert any("not valid YAML" in cell for row in csv.reader(file) for cell in row)
