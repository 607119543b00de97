import json

import pytest

from cctv_comply.files import json_stream
from tests.gate_helpers import FORMATS, NOISY, SILENT, camera, row, system, table, waiver

BLURRED = {"horizontal_resolution": "500 TVL"}
SHARP = {"horizontal_resolution": "900 TVL", "grey_scale": "12"}
A, B = row("A", **NOISY), row("B")


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def record(cli):
    return lambda *arguments: cli("check", *arguments, "--format", "json", "-o", "old.json")


@pytest.fixture
def gate(cli):
    return lambda *arguments: cli("check", *arguments, "--baseline", "old.json")


@pytest.mark.parametrize(
    ("before", "after", "code"),
    [
        pytest.param([A, B], [B, row("C"), A], 0, id="reordered"),
        pytest.param([A | BLURRED], [A], 0, id="partly mended"),
        pytest.param([A], [A | SHARP], 0, id="a passing value edited"),
        pytest.param([A], [row("a", signal_to_noise="38dB")], 0, id="case and spacing"),
        pytest.param([A], [A | BLURRED], 1, id="another failure"),
        pytest.param([A], [row("A", signal_to_noise="39 dB")], 1, id="another value"),
        pytest.param([A], [A | SILENT], 3, id="blanked"),
        pytest.param([A, B], [A, B | NOISY], 1, id="another product"),
        pytest.param([A], [A | {"vendor": "Other"}], 1, id="another vendor"),
        pytest.param([A], [A | {"class": "monochrome/camera-ii"}], 1, id="another class"),
        pytest.param([A], [A, A], 1, id="copied"),
        pytest.param([A, A], [A, A], 0, id="twins"),
        pytest.param([A], [A | SHARP, A], 1, id="a namesake added"),
        pytest.param([A, row("A", **BLURRED)], [row("A", **BLURRED), A], 0, id="namesakes"),
        pytest.param([A, row("A", **BLURRED)], [A | BLURRED], 1, id="namesakes pooled"),
        pytest.param([A, row("A", **SHARP)], [A | SHARP], 1, id="a namesake got worse"),
        pytest.param([row("", **NOISY), row("")], [row(""), row("", **NOISY)], 0, id="unnamed"),
        pytest.param(
            [row("", **NOISY), row("")], [row("", **NOISY, **SHARP)], 1, id="unnamed, new"
        ),
    ],
)
def test_only_what_is_new_or_changed_counts(write, record, gate, before, after, code):
    record(write("t.csv", table(*before)))
    assert gate(write("t.csv", table(*after))).code == code


@pytest.mark.parametrize("form", FORMATS)
def test_a_known_failure_passes_in_every_format(write, record, gate, form):
    record(write("a.yaml", camera(**NOISY)))
    assert gate("a.yaml", "--format", form).code == 0


def test_the_verdicts_stay_and_known_shortfalls_are_marked(write, record, gate):
    record(write("t.csv", table(A)))
    write("t.csv", table(A | BLURRED))
    (item,) = gate("t.csv", "--format", "json").json["items"]
    checks = [check for paragraph in item["paragraphs"] for check in paragraph["checks"]]
    assert item["verdict"] == "non-compliant"
    assert [c.get("in_baseline") for c in checks if c["verdict"] == "fail"] == [True, None]
    results = gate("t.csv", "--format", "sarif").json["runs"][0]["results"]
    assert [result["baselineState"] for result in results] == ["unchanged", "new"]
    assert gate("t.csv", "--format", "github").out.count("::error") == 1
    assert gate("t.csv", "--format", "junit").out.count("<failure") == 1
    assert "Baseline: 1 shortfall known, 1 new or changed" in gate("t.csv").out


def test_a_named_product_may_move_to_another_file(write, record, gate):
    record(write("t.csv", table(row("MC-1", **NOISY))))
    assert gate(write("moved/a.yaml", camera(**NOISY))).code == 0


def test_an_unnamed_product_is_known_by_its_file(write, record, gate, tmp_path):
    write("a/camera.yaml", camera("", **NOISY))
    write("b/camera.yaml", camera("", **NOISY))
    record("a")
    assert (gate(tmp_path / "a").code, gate("b").code) == (0, 1)


def test_a_namesake_in_another_file_is_not_covered(write, record, gate):
    record(write("a.yaml", camera(**NOISY)), write("b.yaml", camera()))
    assert gate(write("b.yaml", camera(**NOISY))).code == 1


def test_a_changed_limit_is_a_change(write, record, gate, tmp_path):
    record(write("a.yaml", camera(**NOISY)))
    write("old.json", (tmp_path / "old.json").read_bytes().replace(b"40 dB", b"39 dB"))
    assert gate("a.yaml").code == 1


def test_a_waiver_that_runs_out_is_a_change(write, record, gate):
    options = write("a.yaml", camera(**NOISY)), "--decisions", write("d.yaml", waiver())
    record(*options)
    assert gate(*options, "--today", "3000-01-01").code == 1


def test_each_part_of_a_system_is_known_on_its_own(write, record, gate):
    write("part.yaml", camera(**NOISY))
    record(write("s.yaml", system(("gate", "part.yaml"))))
    assert (gate("s.yaml").code, gate("part.yaml").code) == (0, 1)
    assert gate(write("s.yaml", system(("gate", "part.yaml"), ("yard", "part.yaml")))).code == 1


def test_an_input_error_is_never_known(write, record, gate):
    record(write("a.yaml", camera(signal_to_noise="38 volts")))
    assert gate("a.yaml").code == 2


def test_a_baseline_may_be_saved_in_other_ways(cli, write, gate, monkeypatch):
    monkeypatch.setattr(json_stream, "MIB", 7)  # so that reads end inside every kind of token
    write("t.csv", table(A, B, row("C", **BLURRED)))
    report = cli("check", "t.csv", "--format", "json").json
    for text in (
        json.dumps(dict(reversed(report.items())), indent=2).replace("\n", "\r\n"),
        json.dumps(report).encode("utf-16"),
        json.dumps(report).encode("utf-8-sig"),
        cli("check", "t.csv", "--format", "jsonl").out,
    ):
        write("old.json", text)
        assert gate("t.csv").code == 0


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "it is not a JSON object"),
        ('{"vendor": "x"}', "it has no list of `items`"),
        ('{"format": 2, "items": []}', "upgrade"),
        ('{"items": [\n{"model": "x"}]}', "old.json:2: error: the baseline is not a report"),
        ('{"items": [7]}', "an item has the wrong shape"),
        ('{"items": [\n\n{"source": "a', "old.json:3: error: this is not valid JSON"),
        ('{"items": []} {}', "more text follows"),
        pytest.param('{"items": [' + "[" * 100_000, "nested too deeply", id="deep"),
        (b'{"items": ["\xff"]}', "not text in UTF-8"),
    ],
)
def test_a_wrong_baseline_is_refused(write, gate, content, message):
    write("old.json", content)
    run = gate(write("a.yaml", camera()))
    assert (run.code, run.out) == (2, "")
    assert message in run.err


def test_a_missing_baseline_is_refused(write, gate):
    assert "old.json: error: cannot read the file" in gate(write("a.yaml", camera())).err


def test_a_second_baseline_is_refused(write, gate):
    assert "it takes one file" in gate(write("a.yaml", camera()), "--baseline", "other.json").err
