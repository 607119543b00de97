import codecs

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cctv_comply.files import limits
from cctv_comply.files.nodes import Node
from cctv_comply.files.problems import InputError
from cctv_comply.files.yaml_reader import parse_documents, read_document


def load(text):
    (document,) = parse_documents(text, "x.yaml")
    assert isinstance(document, Node), document
    return document.unwrapped()


def problem(text):
    errors = [d for d in parse_documents(text, "x.yaml") if isinstance(d, InputError)]
    return errors[0].problems[0]


@pytest.mark.parametrize(
    "value",
    ["40:1", "5.10", "no", "0001", "1e3", ">46 dB", ">5", ">= 46", ">-55 dB", "-", "- 5 dB"],
)
def test_a_scalar_stays_the_text_that_was_typed(value):
    assert load(f"a: {value}\nb: 1\n") == {"a": value, "b": "1"}


def test_a_bound_needs_no_quotes_in_a_list_or_in_brackets():
    assert load("a:\n  - >46 dB\nb: [>1, >2]\nc: {value: >3}") == {
        "a": [">46 dB"],
        "b": [">1", ">2"],
        "c": {"value": ">3"},
    }


def test_repairs_leave_folded_and_quoted_text_alone():
    assert load('a: >-\n  one\n  two\nb: "x: - >y"') == {"a": "one two", "b": "x: - >y"}


@pytest.mark.parametrize("text", ["a:\n\tb: 1\n", "a:\n\u00a0\u00a0b:\u00a01\n", "a：\n  b：1\n"])
def test_tabs_odd_spaces_and_wide_colons_are_read(text):
    assert load(text) == {"a": {"b": "1"}}


def test_one_tab_among_spaces_is_one_step():
    assert load("a:\n\tb: 1\n   c: 2\n") == {"a": {"b": "1", "c": "2"}}


def test_a_markdown_fence_and_a_json_comment_are_passed_over():
    assert load('```json\n// exported\n{"a": "b // c"}\n```\n') == {"a": "b // c"}


def test_json_with_tabs_and_surrogate_pairs_is_read():
    assert load('{\n\t"a":"\\ud83d\\ude00",\n\t"b":[1,null]\n}') == {"a": "😀", "b": ["1", ""]}


@pytest.mark.parametrize(
    "encode",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-le"),
        lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
        lambda text: text.encode("utf-32"),
        lambda text: text.encode("cp1252"),
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: text.replace("\n", "\r").encode(),
    ],
)
def test_encodings_and_line_ends(write, encode):
    root = read_document(write("a.yaml", encode("a: 1\nb: ±5°\n")))
    assert root.unwrapped() == {"a": "1", "b": "±5°"}
    assert root.find("b").place[1:3] == (2, 4)


def test_a_duplicate_key_names_both_lines():
    found = problem("a: 1\nb: 2\na: 3\n")
    assert (found.line, found.message) == (3, 'the key "a" is given twice, here and on line 1')


def test_a_syntax_error_does_not_hide_the_next_document():
    first, second = parse_documents("a: [1\n---\nb: 2\n", "x.yaml")
    assert "not valid YAML" in str(first)
    assert second.find("b").place.line == 3


def test_merged_keys_give_way_to_a_mapping_s_own():
    assert load("a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}")["b"] == {"p": "1", "q": "3"}


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12))
CHAIN = "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 99))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: !!python/object:os.system x", "tag"),
        ("a: !custom [x]", "tag"),
        ("!!str a: x", "tag"),
        ("[a]: x", "plain text"),
        ("[" * 100_000, "deeper than the limit of 32 levels"),
        (CHAIN, "deeper than the limit of 32 levels"),
        (BOMB, "larger than the limit of"),
        ("a: &a 1\nb: [" + "*a," * 10_001 + "]", "more aliases than the limit of 10,000"),
        ("a: &a [*a]", "has no anchor"),
        ("a: b\x07", "control character U+0007"),
    ],
    ids=range(10),
)
def test_refusals(cli, write, text, message):
    run = cli("check", write("hostile.yaml", text))
    assert run.code == 2
    assert "hostile.yaml" in run.err
    assert message in run.err


def test_a_file_past_the_size_limit_is_refused(cli, write):
    path = write("big.yaml", "")
    with path.open("wb") as file:
        file.truncate(limits.YAML_BYTES + 1)
    run = cli("check", path)
    assert run.code == 2
    assert "larger than the limit of 16 MiB" in run.err


PIECES = [
    *"-:[]{},>|&*!#'\"\n\t ?%@\\",
    "a",
    "a: ",
    "\n  ",
    "---\n",
    "*a",
    "&a ",
    "<<: ",
    "\\u",
    "é",
    "\n\t",
    "\n– ",
    "“",
    "”",
    "：",
]


@pytest.mark.fuzz
@given(st.lists(st.sampled_from(PIECES), max_size=30).map("".join) | st.text(max_size=40))
def test_any_text_gives_nodes_or_a_placed_error(text):
    for document in parse_documents(text, "x.yaml"):
        assert isinstance(document, Node) or document.problems[0].source == "x.yaml"
