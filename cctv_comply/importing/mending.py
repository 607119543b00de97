"""Lines as printed, to lines that each hold one row at its true indent."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from cctv_comply.importing import wording
from cctv_comply.importing.clauses import one_row_each
from cctv_comply.importing.labels import Labels, is_port
from cctv_comply.importing.lines import ALIGNED, Cell, Line
from cctv_comply.importing.splitting import has_figure, is_section

_DIGIT = re.compile(r"\d")


def mended(lines: list[Line], labels: Labels) -> Iterator[Line]:
    for line in _with_whole_labels(_under_bullets(_unpaired(lines, labels)), labels):
        yield from one_row_each(line, labels)


def _unpaired(lines: list[Line], labels: Labels) -> list[Line]:
    """A table of `label | value | label | value`, with each pair on a row of its own."""

    def is_pairs(line: Line) -> bool:
        return line.ruled and len(line.cells) in (4, 6)

    def shows_it(cells: tuple[Cell, ...]) -> bool:
        return bool(_DIGIT.search(cells[1].text) and labels.opens(cells[2].text))

    if not any(is_pairs(line) and shows_it(line.cells) for line in lines):
        return lines
    found = []
    for line in lines:
        if not is_pairs(line) or any(_DIGIT.match(cell.text) for cell in line.cells[::2]):
            found.append(line)
            continue
        for label, value in zip(line.cells[::2], line.cells[1::2], strict=True):
            found.append(line._replace(cells=(label._replace(left=line.cells[0].left), value)))
    return found


def _under_bullets(lines: list[Line]) -> Iterator[Line]:
    """Indent the plain lines below a bulleted heading, such as `● Video output`."""
    heading: Cell | None = None
    for line in lines:
        first = line.cells[0]
        if first.bulleted or line.apart or line.heading or (heading and is_section(first.text)):
            is_label = len(line.cells) == 1 and (is_port(first.text) or is_section(first.text))
            heading = first if first.bulleted and is_label and wording.marks(first.text) else None
        elif heading and abs(first.left - heading.left) < ALIGNED:
            line = line._replace(cells=(first._replace(left=first.left + 2), *line.cells[1:]))
        yield line


def _with_whole_labels(lines: Iterable[Line], labels: Labels) -> Iterator[Line]:
    """Join a label that wraps: `Video Frequency` above `Response: 10 MHz`."""
    held: Line | None = None
    for line in lines:
        if held and len(held.cells) == 1 and not (held.heading or line.ruled or line.apart):
            above, first = held.cells[0], line.cells[0]
            if _wraps(above.text, first.text, labels):
                whole = above._replace(text=f"{above.text} {first.text}")
                line = line._replace(cells=(whole, *line.cells[1:]))
                held = None
        if held:
            yield held
        held = line
    if held:
        yield held


def _wraps(above: str, below: str, labels: Labels) -> bool:
    if ":" in above or has_figure(above) or wording.is_facets(above) or is_section(above):
        return False
    if labels.find(above):  # `Audio S/N` above `Ratio: 80 dB`
        return below.partition(":")[0].strip().lower() == "ratio"
    name = labels.find(f"{above} {below}")
    return bool(name and name.start < len(above) < name.end)
