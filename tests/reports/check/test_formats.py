import csv
import io
import json
from xml.etree import ElementTree

import pytest

import cctv_comply
from cctv_comply.reports.check import as_markdown
from tests.gate_helpers import FORMATS, NOISE, NOISY, SILENT, camera, row, system, table, waiver
from tests.helpers import sheet


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def mixed(write):
    write("cat/a good.yaml", camera("GOOD"))
    write("cat/b é,#%.yaml", camera("NOISY", **NOISY))
    write("cat/c.yaml", camera("SILENT", **SILENT))
    write("cat/d.yaml", "specs: [\n")
    return "cat"


@pytest.mark.parametrize("form", FORMATS)
def test_the_exit_code_is_the_same_in_every_format(cli, write, form):
    def code(text, *options):
        return cli("check", write("a.yaml", text), "--format", form, *options).code

    assert [code(camera()), code(camera(**NOISY)), code(camera(**SILENT))] == [0, 1, 3]
    assert code(camera(**SILENT), "--fail-on", "fail") == 0
    assert code("specs: [") == 2


@pytest.mark.parametrize("form", FORMATS)
def test_every_format_shows_scope_decisions_assumptions_and_doubt(cli, write, form):
    write("cat/monitor.yaml", sheet("cns7653/monitor"))
    write("cat/waived.yaml", camera(**NOISY))
    write("cat/draft.yaml", camera("DRAFT", grey_scale={"value": "10", "confirmed": "no"}))
    out = cli("check", "cat", "--format", form, "--decisions", write("d.yaml", waiver())).out
    text = " ".join(out.split())
    assert "clauses 3 to 13.2" in text
    assert "Indoor use only" in text
    assert "measured at gamma 1.0" in text
    marks = {"json": '"provisional": true', "csv": ",compliant,yes,"}
    assert marks.get(form.removesuffix("l"), "provisional") in text


@pytest.mark.parametrize("form", FORMATS)
def test_no_format_hides_the_failure_of_a_part(cli, write, form):
    write("part.yaml", camera("PART", **NOISY))
    run = cli("check", write("s.yaml", system(("gate", "part.yaml"))), "--format", form)
    assert run.code == 1
    assert "38 dB misses" in run.out
    assert "PART" in run.out


@pytest.mark.parametrize("form", FORMATS)
def test_a_problem_goes_to_standard_error_and_into_the_file(cli, mixed, tmp_path, form):
    run = cli("check", mixed, "--format", form, "-o", "report")
    assert (run.code, run.out) == (2, "")
    assert "cat/d.yaml:" in run.err
    assert "3 items: 1 non-compliant, 1 undetermined, 1 compliant; 1 error" in run.err
    assert "this is not valid YAML" in (tmp_path / "report").read_text(encoding="utf-8")


@pytest.mark.parametrize("form", ["text", "markdown", "csv", "junit", "sarif", "github"])
def test_unused_columns_are_listed_once(cli, write, form):
    write("t.csv", table(*(row(f"M{n}", price="9", **NOISY) for n in range(30))))
    run = cli("check", "t.csv", "--format", form)
    assert (run.out + run.err).count("price") == 1


def test_json_is_what_the_python_api_gives(cli, mixed):
    assert cli("check", mixed, "--format", "json").json == cctv_comply.check(mixed).to_dict()


def test_jsonl_has_the_same_entries_line_by_line(cli, mixed, write):
    write("cat/e.yaml", camera("two\u2028lines\x85").replace("\u2028", "\\u2028"))
    whole = cli("check", mixed, "--format", "json").json
    lines = list(map(json.loads, cli("check", mixed, "--format", "jsonl").out.splitlines()))
    assert [line["type"] for line in lines] == ["item", "item", "item", "problem", "item"]
    assert lines[1] == {"type": "item", "format": 1} | whole["items"][1]
    assert lines[3] == {"type": "problem", "format": 1} | whole["problems"][0]


def test_csv_has_a_row_for_each_check_and_problem(cli, mixed, write):
    write("cat/e.yaml", camera("=1+1"))
    rows = list(csv.DictReader(io.StringIO(cli("check", mixed, "--format", "csv").out)))
    (failed,) = (r for r in rows if r["verdict"] == "fail")
    assert (failed["model"], failed["check"], failed["line"]) == ("NOISY", NOISE, "7")
    assert (failed["stated"], failed["margin"]) == ("38 dB", "'-2 dB")
    assert failed["item_verdict"] == "non-compliant"
    assert [r["source"] for r in rows if r["verdict"] == "error"] == ["cat/d.yaml"]
    assert rows[-1]["model"] == "'=1+1"
    assert len(rows) == 4 * 9 + 1


def test_sarif_places_and_grades_each_shortfall(cli, mixed, tmp_path):
    (run,) = cli("check", tmp_path / mixed, "--format", "sarif").json["runs"]
    places = [result["locations"][0]["physicalLocation"] for result in run["results"]]
    assert [(r["ruleId"], r["level"]) for r in run["results"]] == [
        (NOISE, "error"),
        (NOISE, "warning"),
    ]
    assert [(p["artifactLocation"]["uri"], p["region"]["startLine"]) for p in places] == [
        ("cat/b%20%C3%A9%2C%23%25.yaml", 7),
        ("cat/c.yaml", 1),
    ]
    assert [rule["id"] for rule in run["tool"]["driver"]["rules"]] == [NOISE]
    (invocation,) = run["invocations"]
    assert (invocation["executionSuccessful"], invocation["exitCode"]) == (False, 2)
    assert "not valid YAML" in invocation["toolExecutionNotifications"][0]["message"]["text"]


def test_sarif_suppresses_a_waived_failure(cli, write):
    decisions = write("d.yaml", waiver())
    run = cli("check", write("a.yaml", camera(**NOISY)), "--format=sarif", "--decisions", decisions)
    (suppression,) = run.json["runs"][0]["results"][0]["suppressions"]
    assert (run.code, suppression["status"]) == (0, "accepted")


def test_junit_counts_add_up_and_names_are_unique(cli, mixed, write):
    write("cat/e.csv", table(row("GOOD"), row("GOOD"), row("<b>&\x07")))
    write("cat/f.yaml", system(("one", "c.yaml"), ("two", "c.yaml")))
    root = ElementTree.fromstring(cli("check", mixed, "--format", "junit").out)
    names = [case.get("name") for case in root.iter("testcase")]
    assert len(set(names)) == len(names)
    for suite in (root, *root):
        counts = [len(list(suite.iter(tag))) for tag in ("testcase", "failure", "error")]
        assert [int(suite.get(key)) for key in ("tests", "failures", "errors")] == counts
    failed = root[1].find("testcase[failure]")
    assert failed.get("name") == f"{NOISE}: Example Video NOISY (monochrome/camera-i)"
    assert failed[0].get("message") == "38 dB misses ≥ 40 dB."


@pytest.mark.parametrize(("fail_on", "tag"), [("undetermined", "failure"), ("fail", "skipped")])
def test_junit_fails_only_what_stops_the_gate(cli, write, fail_on, tag):
    out = cli(
        "check", write("a.yaml", camera(**SILENT)), "--format=junit", "--fail-on", fail_on
    ).out
    assert [e.tag for e in ElementTree.fromstring(out).iterfind(".//*[@type]")] == [tag]


def test_github_escapes_what_would_end_a_command(cli, mixed, write):
    write("cat/e.yaml", camera("5%\n::error::x", **NOISY))
    noisy, silent, broken, odd, counts = cli("check", mixed, "--format=github").out.splitlines()
    assert noisy.startswith("::error file=cat/b é%2C#%25.yaml,line=7,title=5.1.2.1.2 Signal-to")
    assert silent.startswith("::warning file=cat/c.yaml,line=1,")
    assert broken.startswith("::error file=cat/d.yaml,")
    assert "Example Video 5%25 ::error::x as" in odd
    assert counts.startswith("::notice title=cctv-comply::4 items: 2 non-compliant")


def test_markdown_leads_with_the_outcome_and_keeps_text_as_text(cli, write):
    write("a.yaml", camera("<b>*A*|[x](y)", **NOISY))
    out = cli("check", "a.yaml", "--format", "markdown").out
    assert out.startswith("## cctv-comply: the gate fails\n\n**1 item: 1 non-compliant**\n")
    assert r"### Example Video &lt;b&gt;\*A\*\|\[x\](y): non-compliant" in out
    assert "| **fail** | Signal-to-noise ratio: ≥ 40 dB at gamma 1.0 | 38 dB | -2 dB |" in out


def test_markdown_stays_within_a_job_summary(cli, write, monkeypatch):
    monkeypatch.setattr(as_markdown, "_ROOM_FOR_ITEMS", 1000)
    write("t.csv", table(*(row(f"M{n}", **NOISY) for n in range(12))))
    out = cli("check", "t.csv", "--format", "markdown").out
    assert (out.count("###"), "No room for 10 more items" in out) == (2, True)
    assert cli("check", "t.csv", "--format", "markdown", "-v").out.count("###") == 12


def test_text_gives_one_datasheet_in_full_whatever_its_classes(cli, write):
    both = camera().replace("monochrome/camera-i", "[monochrome/camera-i, monochrome/camera-ii]")
    write("cat/a.yaml", both)
    write("cat/decisions.yaml", "decisions: []")
    assert cli("check", "cat").out.count("stated    RS-170") == 2


def test_text_names_a_few_compliant_items_and_only_counts_many(cli, write):
    write("few.csv", table(row("BAD", **NOISY), row("FINE")))
    write("many.csv", table(row("BAD", **NOISY), *(row(f"FINE{n}") for n in range(20))))
    few, many = cli("check", "few.csv").out, cli("check", "many.csv").out
    assert ("FINE" in few, "RS-170" in few) == (True, False)
    assert ("FINE" in many, "38 dB misses" in many) == (False, True)
    assert many.endswith("21 items: 1 non-compliant, 20 compliant\n")
    assert cli("check", "many.csv", "--verbose").out.count("stated    RS-170") == 21
