"""Show that the table's cases bite: `python -m tests.rules.mutate`.

Each number in the built-in rules is moved up and down, and each strictness and yes/no is flipped,
one at a time and only in memory. It exits 1 if the cases miss any such change.
"""

import re
import sys
from collections import Counter
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

import yaml

from cctv_comply.files.problems import InputError
from cctv_comply.files.reading import data_folder
from cctv_comply.files.yaml_reader import parse_documents, read_document
from cctv_comply.standards import library, packs
from tests.rules.cases import COUNTS, mistakes
from tests.rules.table import ROWS

FLIPPED = {"at_least": "more_than", "at_most": "less_than", "yes": "no"}
FLIPPED |= {after: before for before, after in FLIPPED.items()}
NAMES = {"parameter", "name", "replaces", "declares", "derive", "if_stated", "same_setting"}
NUMBER = re.compile(r"(?<![\w.:,])(?<!RS-)\d+(?:,\d{3})*(?:\.\d+)?")
original = cache(read_document)


class Mutant(NamedTuple):
    change: str
    path: Path
    line: int
    parameter: str | None  # None where it bears on a whole class
    span: tuple[int, int]
    text: str


def entries(node, parameter=None, keys=()):
    """The (key, scalar) pairs of checks and of implied conditions, with the keys above them."""
    if isinstance(node, yaml.SequenceNode):
        for item in node.value:
            yield from entries(item, parameter, keys)
    elif isinstance(node, yaml.MappingNode):
        parameter = next((v.value for k, v in node.value if k.value == "parameter"), parameter)
        for key, value in node.value:
            if key.value not in NAMES:
                yield from entries(value, parameter, (*keys, key))
    elif parameter or "implied" in (key.value for key in keys):
        yield parameter, keys, node


def changes(source, parameter, keys, scalar):
    key, names = keys[-1], {key.value for key in keys}
    if key.value in FLIPPED:
        yield "strictness", (key.start_mark.index, key.end_mark.index), FLIPPED[key.value]
    start, end = scalar.start_mark.index, scalar.end_mark.index
    if key.value == "is":
        yield "yes/no", (start, end), FLIPPED[scalar.value]
    is_condition = names & {"under", "valid_within", "worst_within", "implied"}
    whole = key.value == "zone" or (parameter in COUNTS and not is_condition)
    for found in NUMBER.finditer(source, start, end):
        number = Decimal(found[0].replace(",", ""))
        step = 1 if whole else Decimal(1).scaleb(number.as_tuple().exponent - 1)
        for moved in (number + step, number - step):
            if moved >= 0 or not is_condition or "dB" in scalar.value:  # no light is below none
                yield "condition" if is_condition else "limit", found.span(), f"{moved:f}"


def mutants():
    for path in packs.yaml_files(data_folder("rules")):
        source = path.read_text("utf-8")
        classes = next((v for k, v in yaml.compose(source).value if k.value == "classes"), None)
        found = {}  # by the change, since an alias leads to its anchor's text again
        for parameter, keys, scalar in entries(classes) if classes else ():
            for change, span, text in changes(source, parameter, keys, scalar):
                line = scalar.start_mark.line + 1
                found.setdefault((span, text), Mutant(change, path, line, parameter, span, text))
        yield from found.values()


def fate(mutant):
    source = mutant.path.read_text("utf-8")
    text = source[: mutant.span[0]] + mutant.text + source[mutant.span[1] :]
    (document,) = parse_documents(text, str(mutant.path))
    assert not isinstance(document, InputError), mutant
    rows = [row for row in ROWS if mutant.parameter in (None, row.parameter)]
    # The rows of the nearest paragraph above the change are the likeliest to notice it.
    above = re.findall(r'paragraph: "?([\d.]+)', source[: mutant.span[0]])[-1:]
    rows.sort(key=lambda row: [row.paragraph] != above)
    library.built_in_library.cache_clear()
    packs.built_in_packs.cache_clear()
    with patch.object(
        packs, "read_document", lambda path: document if path == mutant.path else original(path)
    ):
        for row in rows:
            try:
                library.built_in_library()[row.class_name]
            except InputError:
                return "refused"
            if any(mistakes(row)):
                return "caught"
    return "survived"


def main():
    if wrong := [mistake for row in ROWS for mistake in mistakes(row)]:
        sys.exit("\n".join(["the cases fail before any change:", *wrong]))
    counts = Counter()
    for mutant in mutants():
        outcome = fate(mutant)
        counts[mutant.change, outcome] += 1
        if outcome == "survived":
            print(f"{mutant.path.name}:{mutant.line}: {mutant.change} {mutant.text} survived")
    print(f"{'change':12}{'caught':>8}{'refused on loading':>20}{'survived':>10}")
    for change in ("limit", "strictness", "condition", "yes/no"):
        caught, refused, survived = (counts[change, o] for o in ("caught", "refused", "survived"))
        print(f"{change:12}{caught:8}{refused:20}{survived:10}")
    return int(any(outcome == "survived" for _, outcome in counts))


if __name__ == "__main__":
    sys.exit(main())
