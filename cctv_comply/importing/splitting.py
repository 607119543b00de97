"""Where a line's labels end and its values begin."""

from __future__ import annotations

import re
from typing import NamedTuple

from cctv_comply.importing import wording
from cctv_comply.importing.headers import Header
from cctv_comply.importing.labels import LONGEST_LABEL, Labels, is_one_of, is_plain, is_port
from cctv_comply.importing.lines import ALIGNED, Cell, Line

_MOST_WORDS = 9
_SHORT_STATEMENT = 70  # characters; longer lines that end in a parameter's name are prose
# A number that opens a text, or has a unit, a decimal point or a sign. Not the 1 of "Video 1".
_FIGURE = re.compile(
    r"^[^\w(]*\d|^[xX] ?\d|(?<![^\W_])(?<!\w-)\d+(?:\d\b|[.,:]\d| ?[^\W\d_]| ?[%°\"])|[<>≥≤±=] ?\d"
)
_SEPARATOR = re.compile(r"(?<!\d):|:(?!\d)| - (?![\d.]+ ?dB)| = ")
_AFTER_NAME = re.compile(r"\.?(?: (?i:ratio|error)\b)?(?: ?\([^()]{0,60}\))*")
_PREAMBLE = re.compile(
    r"(?:The (?:[\w/-]{1,20} ){1,4}?(?:shall (?:have|provide|offer|produce|feature|deliver)|has) "
    r"(?:a usable picture (?:with|at) )?(?:an? )?|The )(?=\S)"
)
_PORT = re.compile(r"[^\d:]{0,40}?\b(?:in|out)(?:puts?)?\b", re.IGNORECASE)
_LINK = re.compile(r" ?(?:(?:shall be|of|is)\b|=)? ?")
_NOT_EXCEED = re.compile(r"^(?:shall|does) not exceed")
_F_NUMBER = re.compile(r"[Ff]/?\d")
_CONDITIONS = re.compile(r" (?:at|@) .*")


class Split(NamedTuple):
    labels: tuple[Cell, ...]
    values: tuple[Cell, ...]
    label_last: bool = False  # "700 TV lines" may as well be the value of a label above it


def has_figure(text: str) -> bool:
    return bool(_FIGURE.search(wording.BRACKETS.sub("()", text[: 2 * LONGEST_LABEL])))


def is_section(text: str) -> bool:
    """A heading such as `AUDIO` or `Video section`."""
    if len(text) > LONGEST_LABEL or text[0] == "(" or text[0].islower():
        return False
    return wording.names_medium(text) and not wording.unexplained(text, "section_words")


def split_line(line: Line, labels: Labels, header: Header | None) -> Split:
    first = line.cells[0]
    if len(line.cells) == 1 and ":" not in first.text and is_section(first.text):
        return Split((first._replace(text=first.text.strip("[]")),), ())
    found: list[Cell] = []
    rest = list(line.cells)
    while rest and not (found and _starts_values(found[-1], rest, labels, header)):
        cell = rest[0]
        if parts := _at_separator(cell):
            found.append(parts[0])
            rest[:1] = parts[1:]
        elif len(rest) > 1 and _is_label(cell.text):
            found.append(cell._replace(text=cell.text.replace("\n", " ")))
            del rest[0]
        elif not line.heading and (run_in := _run_in(cell, labels)):
            return Split((*found, run_in[0]), (run_in[1], *rest[1:]))
        elif not found and len(rest) == 1 and (run_in := _label_last(cell, labels)):
            return Split(run_in[:1], run_in[1:], label_last=True)
        elif not found and _is_label(cell.text):
            return Split((cell,), ())
        else:
            break
    if rest and rest[0].text.startswith(":"):
        text = rest[0].text.lstrip(": ")
        rest[:1] = [rest[0]._replace(text=text)] if text else []
    return Split(tuple(found), tuple(rest))


def _starts_values(last: Cell, rest: list[Cell], labels: Labels, header: Header | None) -> bool:
    following = rest[0]
    if following.text.startswith(":") or is_one_of(last.text, "model_labels"):
        return True
    if header and len(rest) > 1 and following.right > header.columns[0].left + ALIGNED:
        return True
    return bool(labels.find(last.text)) and not (len(rest) > 1 and labels.opens(following.text))


def _is_label(text: str) -> bool:
    if len(text) > LONGEST_LABEL or len(text.split()) > _MOST_WORDS or text.startswith((":", "(")):
        return False
    return any(map(str.isalpha, text)) and not has_figure(text)


def _at_separator(cell: Cell) -> list[Cell]:
    head = cell.text[: LONGEST_LABEL + 3]
    found = _SEPARATOR.search(wording.masked_brackets(head))
    if not found or not _is_label(label := cell.text[: found.start()].strip()):
        return []
    value = _part(cell, found.end(), len(cell.text))
    return [cell._replace(text=label.replace("\n", " ")), *([value] if value.text else [])]


def _run_in(cell: Cell, labels: Labels) -> tuple[Cell, Cell] | None:
    """A label and its value with only a space between: `S/N Ratio 52 dB`, `65 dB S/N ratio`."""
    if preamble := _PREAMBLE.match(cell.text):
        cell = _part(cell, preamble.end(), len(cell.text))
    text = cell.text
    if name := labels.opens(text):
        after = _AFTER_NAME.match(text, name.end)
        assert after
        value = _predicate(cell, after.end())
        if (
            has_figure(value.text)
            or _F_NUMBER.match(value.text)
            or labels.is_option(name, value.text)
        ):
            return _part(cell, 0, after.end()), value
    port = _PORT.match(text)
    if port and is_port(port[0]) and has_figure(text[port.end() :]):
        return _part(cell, 0, port.end()), _predicate(cell, port.end())
    return None


def _predicate(cell: Cell, start: int) -> Cell:
    """The value in the rest of a sentence: `shall be 52 dB`, `shall not exceed 1%`."""
    link = _LINK.match(cell.text, start)
    assert link
    value = _part(cell, link.end(), len(cell.text))
    return value._replace(text=_NOT_EXCEED.sub("not exceeding", value.text))


def _label_last(cell: Cell, labels: Labels) -> tuple[Cell, Cell] | None:
    conditions = "".join(_CONDITIONS.findall(cell.text))
    text = cell.text.removesuffix(conditions)
    figure = _FIGURE.search(text) if len(text) <= _SHORT_STATEMENT else None
    if figure is None or not is_plain(wording.LEADING_HEDGE.sub("", text[: figure.start()])):
        return None
    # From the end, since the unit may be a name too: "850 TV lines of horizontal resolution".
    found = None
    for word in reversed(list(re.finditer(r"(?<= )[^\W\d]", text))):
        tail = text[word.start() :]
        name = labels.opens(tail) if word.start() > figure.start() else None
        if name and is_plain(wording.BRACKETS.sub("", tail[name.end :])):
            found = word.start()
    if found is None:
        return None
    label = text[found:]
    if (name := labels.opens(label)) and labels.opens(rest := label[name.end :].strip()):
        label = rest
    value = _part(cell, 0, len(text) - len(label))
    return cell._replace(text=label), value._replace(text=value.text + conditions)


def _part(cell: Cell, start: int, end: int) -> Cell:
    width = (cell.right - cell.left) / len(cell.text)
    return Cell(cell.text[start:end].strip(), cell.left + start * width, cell.left + end * width)
