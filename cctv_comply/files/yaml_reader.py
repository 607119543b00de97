"""A YAML or JSON file, to its documents."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from pathlib import Path
from typing import Any

import yaml

from cctv_comply.files import limits
from cctv_comply.files.nodes import Node
from cctv_comply.files.problems import InputError, Place, Problem, refusal, too_many_mistakes
from cctv_comply.files.reading import read_text
from cctv_comply.files.yaml_builder import TOO_DEEP, Builder, Tally, TooLargeError
from cctv_comply.files.yaml_lines import plain_document
from cctv_comply.files.yaml_repairs import expand_tabs, repair, tab_widths

_Parser: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_TYPED_BY_HAND = 100_000  # characters; a longer document is not worth parsing several times


def read_document(path: str | Path) -> Node:
    """The one document of a file."""
    found: list[Node] = []
    for document in read_documents(path):
        if isinstance(document, InputError):
            raise document
        if found:
            raise document.error("a second document starts here, and this file takes only one")
        found.append(document)
    if not found:
        raise refusal("the file is empty", Place(str(path)))
    return found[0]


def read_documents(path: str | Path) -> Iterator[Node | InputError]:
    try:
        yield from parse_documents(read_text(path, limits.YAML_BYTES), str(path))
    except InputError as error:
        yield error


def parse_documents(text: str, source: str) -> Iterator[Node | InputError]:
    """Each document that is not empty, or the error that spoils it."""
    try:
        _refuse_excess(text, source)
        repaired = repair(text)
        documents = _until_too_broken(_documents(repaired, source))
        # A refusal must not wait until all that stands before it has been judged.
        yield from list(documents) if _may_be_too_large(repaired) else documents
    except TooLargeError as error:
        yield error


def _refuse_excess(text: str, source: str) -> None:
    if len(text) <= limits.YAML_DOCUMENTS:
        return
    for count, limit, what in (
        (text.count("\n"), limits.YAML_LINES, "lines"),
        (text.count("\n---"), limits.YAML_DOCUMENTS, "documents"),
    ):
        if count > limit:
            message = f"the file has more {what} than the limit of {limit:,}"
            raise TooLargeError(Problem(message, Place(source)))


def _may_be_too_large(text: str) -> bool:
    """Aliases apart, each value takes one of these signs."""
    signs = (":", ",", "- ", "-\n", "[", "{")
    is_long = len(text) > limits.YAML_NODES and sum(map(text.count, signs)) > limits.YAML_NODES
    return is_long or ("&" in text and "*" in text)


def _until_too_broken(documents: Iterator[Node | InputError]) -> Iterator[Node | InputError]:
    mistakes = 0
    for document in documents:
        if isinstance(document, InputError):
            if mistakes >= limits.MISTAKES:
                yield InputError(too_many_mistakes(document.problems[0].place))
                return
            mistakes += len(document.problems)
        yield document


def _documents(text: str, source: str) -> Iterator[Node | InputError]:
    tally = Tally()
    if "\n---" not in text:
        yield from _parse(text, source, 0, tally)
        return
    # Parsed apart, a syntax error in one document does not hide those that follow it.
    first, *others = text.split("\n---")
    line = 0
    for piece in chain([first], (f"---{other}" for other in others)):
        if not piece.startswith("%YAML"):
            yield from _parse(piece + "\n", source, line, tally)
        line += piece.count("\n") + 1


def _parse(text: str, source: str, lines_before: int, tally: Tally) -> Iterator[Node | InputError]:
    if "\t" in text:
        text = _without_tabs(text)
    document = plain_document(text, source, lines_before, tally)
    return iter([document]) if document else parse_fully(text, source, lines_before, tally)


def parse_fully(
    text: str, source: str, lines_before: int, tally: Tally
) -> Iterator[Node | InputError]:
    try:
        parser = _Parser(text)
        while (event := parser.get_event()) is not None:
            if type(event) is yaml.DocumentStartEvent:
                builder = Builder(parser, source, lines_before + 1, tally)
                root = builder.node(parser.get_event(), 0)
                if builder.problems:
                    yield InputError(*builder.problems)
                elif root.content != "":
                    yield root
    except TooLargeError:
        raise
    except InputError as error:
        yield error
    except yaml.YAMLError as error:
        yield _syntax_error(error, text, source, lines_before)
    except UnicodeEncodeError:  # only text that came through the Python API can hold one
        yield refusal("the text holds half of a surrogate pair", Place(source, lines_before + 1))


def _without_tabs(text: str) -> str:
    """Beside spaces, a tab is as wide as it must be for the keys to line up."""
    widths = tab_widths(text)
    if len(widths) > 1 and len(text) <= _TYPED_BY_HAND:
        for width in widths:
            with suppress(yaml.YAMLError, UnicodeEncodeError):
                expanded = expand_tabs(text, width)
                deque(yaml.parse(expanded, _Parser), maxlen=0)
                return expanded
    return expand_tabs(text, widths[0])


def _syntax_error(error: yaml.YAMLError, text: str, source: str, lines_before: int) -> InputError:
    if isinstance(error, yaml.reader.ReaderError):
        index = text.find(chr(error.character)) if error.character > 0 else 0
        line, column = text.count("\n", 0, index), index - text.rfind("\n", 0, index)
        message = f"the file holds the control character U+{max(error.character, 0):04X}"
        return refusal(message, Place(source, lines_before + line + 1, column), "remove it")
    mark, problem = getattr(error, "problem_mark", None), getattr(error, "problem", str(error))
    opening = getattr(error, "context_mark", None)
    if opening and (mark is None or mark.line >= text.count("\n") or "expected ':'" in problem):
        mark = opening  # the parser ran on; the mistake is where the construct began
    place = Place(source, lines_before + mark.line + 1, mark.column + 1) if mark else Place(source)
    if "nesting" in problem:  # the parser looks ahead, and met its own limit before ours
        return refusal(TOO_DEEP, place)
    hint = (
        "line up the keys of one level, put a space after each key's colon, "
        "and put quotes around a value that holds "
        '": ", " #" or brackets: gamma: "0.45 [fixed]"'
    )
    return refusal(f"this is not valid YAML: {problem}", place, hint)
