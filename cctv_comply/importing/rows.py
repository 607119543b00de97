"""Lines, to rows: each a value with all the labels and headings that it stands under."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field

from cctv_comply.files import limits
from cctv_comply.importing import wording
from cctv_comply.importing.headers import Header, read_header
from cctv_comply.importing.labels import Labels, is_port
from cctv_comply.importing.lines import ALIGNED, Cell, Line
from cctv_comply.importing.pages import count_figures, is_title
from cctv_comply.importing.splitting import Split, has_figure, is_section, split_line

_DEEPEST = 8
_RUNS_ON = re.compile(r"(?:[,;/(@&-]|\b(?:at|to|and|or|with|than))$")
_PAGE_NUMBER = re.compile(r"(?:page )?[- ]{0,2}\d{1,4}[- ]{0,2}", re.IGNORECASE)


@dataclass(slots=True)
class Row:
    path: tuple[str, ...]  # from the section's heading down to its own label
    value: str  # with a line break wherever the document has one
    page: int | None
    quote: str
    model: str = ""  # whose block of the document it stands in
    column: str = ""  # the header above it, where the table has several columns of values


@dataclass(slots=True)
class _Open:
    """A label that may have more below it."""

    label: Cell
    is_alone: bool  # nothing has been found beside or below it yet
    is_known: bool  # it names a parameter


@dataclass(slots=True)
class _Last:
    """The rows of the line above, which the next may continue."""

    rows: list[Row] = field(default_factory=list)
    cells: tuple[Cell, ...] = ()
    left: float = 0


def read_rows(lines: list[Line], labels: Labels) -> list[Row]:
    headings = Counter(line.text for line in lines if len(line.cells) == 1)
    reader = _Reader(labels, {text for text, count in headings.items() if count > 1})
    for line in lines:
        reader.take(line)
    return reader.rows


class _Reader:
    def __init__(self, labels: Labels, recurring: set[str]) -> None:
        self.labels = labels
        self.recurring = recurring  # a heading that comes again is part of each section
        self.rows: list[Row] = []
        self.title: tuple[str, ...] = ()
        self.section: tuple[str, ...] = ()
        self.outer: tuple[float, tuple[str, ...]] | None = None  # of a section inside another
        self.open: list[_Open] = []
        self.header: Header | None = None
        self.last = _Last()
        self.page: int | None = None
        self.listing_labels = False  # several labels in a row, with their values elsewhere

    def take(self, line: Line) -> None:
        if line.page != self.page:
            self._turn_page(line.page)
        if len(line.cells) == 1 and self._is_furniture(line):
            return
        if header := read_header(line, self.labels):
            self.header, self.last = header, _Last()
            if header.of_models:
                self._add(("model",), "\n".join(cell.text for cell in header.columns), line)
            if header.corner and wording.is_facets(header.corner.text):
                self._heading(header.corner)
        elif self.header and self.header.of_parameters and self.header.fits(line):
            self._product(line, self.header)
        else:
            self._content(line, split_line(line, self.labels, self.header))

    def _turn_page(self, page: int | None) -> None:
        if self.page is None or page != self.page + 1:
            self.title, self.section, self.header = (), (), None
        elif self.open and is_section(self.open[0].label.text):
            self.section = (self.open[0].label.text,)
        # Margins differ from page to page, so no indent carries over.
        self.page, self.open, self.outer, self.last = page, [], None, _Last()

    def _is_furniture(self, line: Line) -> bool:
        """A running title or a page number, neither of which ends a section."""
        text = line.cells[0].text
        if is_title(text) and not self.labels.find(text) and not has_figure(text):
            if not self.title or wording.marks(text):
                self.title, self.section, self.open = (text,), (), []
            self.last = _Last()
            return True
        return line.apart and bool(_PAGE_NUMBER.fullmatch(text)) and line.page is not None

    def _product(self, line: Line, header: Header) -> None:
        """A row of a table that has a product on each row and a parameter in each column."""
        model = line.cells[0].text
        self.rows.append(Row(("model",), model, line.page, line.text))
        for label, value in header.values(line.cells[1:]):
            quote = f"{model} {label} {value}"
            self.rows.append(Row((*self.section, label), value, line.page, quote, model))

    def _content(self, line: Line, split: Split) -> None:
        if split.label_last and self._belongs_above(line):
            split = Split((), line.cells)
        if split.labels and split.values:
            self._labelled(line, split)
        elif self._answers_label(line, split):
            self._values(line, line.cells)
        elif self._continues(line, split):
            self._continue(line)
        elif split.labels:
            self._heading(split.labels[0], marked=line.heading)
        else:
            self._close(line.cells[0].left)
            self.last = _Last()

    def _belongs_above(self, line: Line) -> bool:
        if line.cells[0].bulleted:
            return False
        if self.open and self.open[-1].is_alone:
            return self.open[-1].is_known or bool(self.labels.find(self.open[-1].label.text))
        return bool(self.last.rows) and line.cells[0].left > self.last.left + ALIGNED

    def _labelled(self, line: Line, split: Split) -> None:
        first = split.labels[0]
        known = next((x for x in reversed(self.open) if x.is_known or _is_way(x.label.text)), None)
        # "Audio: 60 dB" below "S/N: Video: 48 dB" is one more of its figures, indented or not.
        if known and not line.apart and self._narrows(split.labels, known):
            del self.open[self.open.index(known) + 1 :]
            known.is_alone = False
            first = first._replace(left=max(first.left, known.label.left + 2 * ALIGNED))
        else:
            self._close(first.left)
        for label in (first, *split.labels[1:]):
            self._push(label, is_alone=False)
        self._values(line, split.values)

    def _narrows(self, labels: tuple[Cell, ...], known: _Open) -> bool:
        if any(self.labels.find(each.text) for each in labels):
            return False
        label = labels[0].text
        facets = wording.facets_in(label)
        own = wording.facets_in(known.label.text)
        return wording.is_facets(label) and facets.keys().isdisjoint({"direction", *own})

    def _answers_label(self, line: Line, split: Split) -> bool:
        """Whether the line is the value of a label that stands alone on the line above."""
        above = self.open[-1] if self.open else None
        if not above or not above.is_alone or line.heading or self.listing_labels:
            return False
        if above.label.bulleted and line.cells[0].bulleted:
            return line.cells[0].left > above.label.left + ALIGNED and not split.labels
        if not split.labels:
            return True
        is_label = line.text.endswith(":") or self.labels.find(line.text)
        return above.is_known and not is_label and not is_section(line.text)

    def _continues(self, line: Line, split: Split) -> bool:
        last, first = self.last, line.cells[0]
        if not last.rows or line.apart or line.heading:
            return False
        if line.ruled:
            return first.left >= last.cells[0].left > 0
        above = last.rows[-1].value
        if _RUNS_ON.search(above[-10:]) or above.count("(") > above.count(")"):
            return True
        if split.labels and (is_section(line.text) or line.text.endswith(":")):
            return False
        if first.left > last.left + ALIGNED or first.text.startswith(("(", "@")):
            return first.text[0].islower() or not (split.labels and self.labels.opens(first.text))
        if split.labels:
            return first.text[0].islower() and not self.labels.find(first.text)
        if first.bulleted:
            return False
        return not count_figures(above) or _shares_unit(above, line.text) or first.text[0].islower()

    def _continue(self, line: Line) -> None:
        rows, cells = self.last.rows, self.last.cells
        for cell in line.cells:
            row = rows[-1]
            if len(rows) == len(cells):
                row = rows[min(range(len(rows)), key=lambda i: abs(cells[i].left - cell.left))]
            if len(row.value) <= limits.VALUE_LENGTH:
                gap = "\n" if cell is line.cells[0] or len(rows) > 1 else " "
                row.value += gap + cell.text
                row.quote += f" {cell.text}"

    def _heading(self, label: Cell, *, marked: bool = False) -> None:
        known = bool(self.labels.find(label.text))
        self.listing_labels = known and any(x.is_alone and x.is_known for x in self.open[-1:])
        if marked:
            self.open = []
        self._close(label.left)
        facets = wording.facets_in(label.text)
        if (is_section(label.text) and not self.open and "direction" not in facets) or marked:
            self._enter(label.text)
        elif "medium" in facets and not known and not self.open:
            self.section = ()
        self._push(label, is_alone=True)
        self.last = _Last()

    def _enter(self, heading: str) -> None:
        """Start a section. `Input` below `Audio` is still audio."""
        is_part = wording.is_facets(heading) or heading in self.recurring
        narrows = is_part and not wording.names_medium(heading)
        wider = [each for each in self.section[:1] if narrows and wording.names_medium(each)]
        self.section = (*wider, heading)

    def _push(self, label: Cell, *, is_alone: bool) -> None:
        del self.open[_DEEPEST:]
        self.open.append(_Open(label, is_alone, bool(self.labels.opens(label.text))))

    def _close(self, left: float) -> None:
        """End the labels that a line at this indent is not under."""
        closed = []
        while self.open and self.open[-1].label.left > left - ALIGNED:
            closed.append(self.open.pop())
        if self.open:
            self.open[-1].is_alone = False
        if self.outer and left < self.outer[0] + ALIGNED:
            self.section, self.outer = self.outer[1], None
        if any((each.label.text,) == self.section and not each.is_alone for each in closed):
            self.section = ()  # it had its rows indented below it, and they have ended
        # With nothing indented below it, a heading holds until the next one.
        if closed and closed[0].is_alone and (len(closed) == 1 or is_section(closed[0].label.text)):
            label = closed[0].label
            if wording.is_facets(label.text) or not (closed[0].is_known or label.bulleted):
                if self.open and not self.outer:
                    self.outer = self.open[-1].label.left, self.section
                self._enter(label.text)

    def _values(self, line: Line, cells: tuple[Cell, ...]) -> None:
        own = tuple(each.label.text for each in self.open)
        if self.open[-1].is_alone and own[-1:] == self.section:
            self.open.pop()  # a section, whose first line has no label
            return
        self.open[-1].is_alone = self.listing_labels = False
        by_column = list(self.header.values(cells)) if self.header else []
        before = len(self.rows)
        for column, value in by_column or [("", "  ".join(cell.text for cell in cells))]:
            self._add(own, value, line, column)
        self.last = _Last(
            self.rows[before:], cells, min(line.cells[0].left, self.open[-1].label.left)
        )

    def _add(self, own: tuple[str, ...], value: str, line: Line, column: str = "") -> None:
        is_models = column and self.header and self.header.of_models
        text = value if is_models else line.text  # not the other models' figures
        unquoted = [label for label in own[-2:] if label not in text]
        quote = " ".join([*unquoted, text]).replace("\n", " ")
        path = tuple(dict.fromkeys((*self.title, *self.section, *own)))
        self.rows.append(Row(path, value, line.page, quote, column=column))


def _is_way(label: str) -> bool:
    """`Program output`, below which each kind of signal may have a row."""
    return "direction" in wording.facets_in(label) and is_port(label)


def _shares_unit(above: str, text: str) -> bool:
    units = [set(re.findall(r"\d ?([^\W\d_]+|[%°]|:1)", each.lower())) for each in (above, text)]
    return bool(units[0] & units[1])
