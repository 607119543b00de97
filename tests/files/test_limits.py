"""Past a limit: exit 2, the file's name and the limit. tests/benchmarks/readers.py times it."""

import re

import pytest

from cctv_comply.files import limits
from tests.gate_helpers import CLASS, camera, row, table
from tests.helpers import ROOT

ALIASED = "---\na: &a [" + "x, " * 999 + "]\nb: [" + "*a, " * 400 + "]\n"


def keys(count, indent=""):
    return "".join(f"{indent}k{n}: x\n" for n in range(count))


def test_the_docs_list_every_limit_with_its_figure():
    text = (ROOT / "docs" / "limits.md").read_text("utf-8")
    rows = re.findall(r"^\|.*\| ([0-9,]+)( MiB)? \| `(\w+)` \|$", text, re.MULTILINE)
    listed = {name: int(n.replace(",", "")) * (limits.MIB if mib else 1) for n, mib, name in rows}
    assert listed == {n: v for n, v in vars(limits).items() if n.isupper() and n != "MIB"}


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.yaml", lambda: "\n" * 1_000_001, "more lines than the limit of 1,000,000"),
        ("a.yaml", lambda: "\n---" * 100_001, "more documents than the limit of 100,000"),
        ("a.json", lambda: "[" + "1," * 100_001 + "]", "more members than the limit of 100,000"),
        ("a.yaml", lambda: camera() + ALIASED * 2, "larger than the limit of 750,000 values"),
        ("a.yaml", lambda: f"- &a {'x' * 2**20}\n" + "- *a\n" * 16, "the limit of 16 MiB"),
        ("a.yaml", lambda: keys(5001), "more keys than the limit of 5,000"),
        ("a.yaml", lambda: "a: 1\n" * 999, "more mistakes than the limit of 100"),
        ("a.yaml", lambda: "---\n[\n" * 999, "more mistakes than the limit of 100"),
        ("a.yaml", lambda: "- a\n" * 999, "more mistakes than the limit of 100"),
        ("a.yaml", lambda: camera("x" * 1001), "name is longer than the limit of 1,000"),
        ("a.yaml", lambda: camera(gamma="1" * 1001), "value is longer than the limit of 1,000"),
        ("a.yaml", lambda: camera(gamma=["1"] * 65), "more statements than the limit of 64"),
        ("a.yaml", lambda: camera(gamma="1e999999999"), "beyond the limit of ±30"),
        ("a.csv", lambda: table(row("x" * 1001)), "name is longer than the limit of 1,000"),
        ("a.csv", lambda: table(row("A")) + "\n" * 2**20, "more lines than the limit of 1,048,576"),
        ("a.csv", lambda: "x" * 131_073, "longer than the limit of 131,072"),
    ],
    ids=range(16),
)
def test_a_datasheet_or_catalog_past_a_limit(cli, write, name, content, words):
    run = cli("check", write(name, content()))
    assert run.code == 2
    assert re.search(f"{name}[:0-9]*: error: .*{words}", run.err)
    assert run.err.count("error:") <= limits.MISTAKES + 1


def test_a_file_past_a_limit_is_refused_before_any_of_it_is_judged(cli, write):
    run = cli("check", write("a.yaml", camera() + ALIASED * 2), "--format", "json")
    assert (run.code, run.json["items"]) == (2, [])


@pytest.mark.parametrize(
    ("flag", "content", "words"),
    [
        ("--decisions", lambda: "decisions:\n" + "- a\n" * 50_001, "the limit of 50,000"),
        ("--decisions", lambda: "decisions:\n" + "- a\n" * 999, "more mistakes than the limit"),
        ("--columns", lambda: "columns:\n" + keys(999, " "), "more mistakes than the limit"),
        ("--columns", lambda: keys(999), "more mistakes than the limit"),
        ("--baseline", lambda: '{"items": [[' + "[]," * 3_000_000, "the limit of 2,000,000"),
    ],
    ids=range(5),
)
def test_another_file_past_a_limit(cli, write, flag, content, words):
    run = cli("check", write("a.yaml", camera()), "--as", CLASS, flag, write("b.yaml", content()))
    assert run.code == 2
    assert re.search(f"b.yaml[:0-9]*: error: .*{words}", run.err)
    assert run.err.count("error:") <= limits.MISTAKES + 1
