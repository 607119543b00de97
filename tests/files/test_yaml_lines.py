"""The shortcut for plain YAML must agree with the parser, or else leave the text to it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cctv_comply.files.nodes import Node
from cctv_comply.files.yaml_builder import Tally
from cctv_comply.files.yaml_lines import plain_document
from cctv_comply.files.yaml_reader import parse_fully
from cctv_comply.files.yaml_repairs import repair


def shape(node):
    assert isinstance(node, Node), node
    content = node.content
    if isinstance(content, dict):
        content = [(key, shape(value)) for key, value in content.items()]
    elif isinstance(content, list):
        content = tuple(map(shape, content))
    return content, node.place, node.key_place, node.in_brackets, node.plain


def takes(text):
    """Whether the shortcut takes the text, once it is seen to agree with the parser."""
    text, quick, full = repair(text), Tally(), Tally()
    document = plain_document(text, "x.yaml", 3, quick)
    if document:
        assert [shape(document)] == list(map(shape, parse_fully(text, "x.yaml", 3, full)))
        assert quick.nodes == full.nodes
    return document is not None


def test_an_ordinary_datasheet_takes_the_shortcut():
    assert takes(
        "---\n# invented\nvendor: 'A: B'\nsource: ~\nmodel:\nspecs:\n  S/N ratio: >46 dB ±1\n\n"
        '  gamma: [0.45,  "0.7" , 1.0]\n  sync:\n  - internal\n  - -5 dB\n  ratio: 40:1\n'
    )


@pytest.mark.parametrize(
    "text",
    [
        *(
            "a: b\n  c: d",
            "a: b\n  c",
            "a: 1\na: 2",
            "a:\n    b: 1\n  c: 2",
            "a: b::",
            "a: b: c",
            "a: b # c",
        ),
        *("a: &x b", "a: [b", "a: {b: c}", "a: |\n  b", "- a\nb: c", " a: 1\nb: 2", "a: \x07", ""),
    ],
)
def test_anything_else_is_left_to_the_parser(text):
    assert not takes(text)


VALUES = st.lists(
    st.sampled_from([*"ab1 ", *"ab1 ", *":#-,[]{}'\"\\?>~&*%@é“”\u0085", "null"]), max_size=5
).map("".join)
LINES = st.builds(
    "{}{}{}".format,
    st.sampled_from(["", "", " ", "  ", "  ", "    "]),
    st.sampled_from(["a:", "b:", "c d:", "e: ", "f: ", "g: ", "h:  ", "- ", "- ", "# ", ""]),
    st.sampled_from(["", "x"])
    | VALUES
    | st.lists(VALUES, max_size=3).map(",".join).map("[{}]".format),
)


@pytest.mark.fuzz
@given(st.lists(LINES, max_size=5).map("\n".join))
def test_the_shortcut_agrees_with_the_parser(text):
    assert takes(text) == takes(text + "\n")
