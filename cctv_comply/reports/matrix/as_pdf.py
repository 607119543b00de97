"""A matrix as a PDF.

The tables are laid out here, since reportlab's own take a millisecond for each cell, and know
no second font for the characters that the first one lacks.
"""

from __future__ import annotations

import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from reportlab.lib.colors import HexColor
from reportlab.lib.pagesizes import landscape, letter
from reportlab.pdfgen.canvas import Canvas

from cctv_comply.reports.matrix import palette
from cctv_comply.reports.matrix.model import Cell, Line, Matrix, Table
from cctv_comply.reports.matrix.pdf_text import BOLD, REGULAR, load_fonts, runs, width_of, wrap

_WIDTH, _HEIGHT = landscape(letter)
_MARGIN, _TOP, _BOTTOM = 36, _HEIGHT - 36, 44
_ROOM = _WIDTH - 2 * _MARGIN
_SIZE, _LEADING, _PADDING = 8, 10, 3
_OFFERS_ON_A_PAGE = 5
_HEADER_LINES = 12  # a header repeats, so it must leave room for rows
_KEPT_WHOLE = 24  # lines of a row; a taller one runs on to the next page
_RUNNING_TITLE = 70  # ems
_color = cache(HexColor)


class Text(NamedTuple):
    """One line on a page."""

    text: str
    font: str
    ink: str


class Box(NamedTuple):
    lines: Sequence[Text]
    fill: str = ""


@dataclass
class Page:
    fills: list[tuple[str, float, float, float, float]] = field(default_factory=list)
    rules: list[tuple[float, float, float, float]] = field(default_factory=list)
    texts: list[tuple[float, float, float, Sequence[Text]]] = field(default_factory=list)
    bookmarks: list[tuple[str, float]] = field(default_factory=list)


def _set(lines: Iterable[Line], width: float, size: float = _SIZE, ink: str = "") -> list[Text]:
    return [
        Text(text, font, ink or palette.INKS[each.style])
        for each in lines
        for font in [BOLD if each.style == "strong" else REGULAR]
        for text in wrap(each.text, font, width / size)
    ]


def _box(content: Cell, width: float) -> Box:
    room = width - 2 * _PADDING
    ink, fill = palette.TONES[content.tone] if content.tone else ("", "")
    verdict = _set([Line(content.verdict, "strong")], room, ink=ink) if content.verdict else []
    return Box(verdict + _set(content.lines, room), fill)


def _header(table: Table, widths: Sequence[float]) -> list[list[Box]]:
    """A row of titles, and under it the offers' verdicts where they stand side by side."""
    titles = [
        _set(
            (Line(each.text, "strong") for each in head.lines),
            w - 2 * _PADDING,
            ink=palette.HEADER.ink,
        )
        for (head, _, _), w in zip(table.columns, widths, strict=True)
    ]
    rows = [[Box(lines[:_HEADER_LINES], palette.HEADER.fill) for lines in titles]]
    if any(each.head.verdict for each in table.columns):
        heads = (each.head._replace(lines=()) for each in table.columns)
        boxes = (_box(head, w) for head, w in zip(heads, widths, strict=True))
        rows.append([box if box.fill else Box((), palette.HEADER.fill) for box in boxes])
    return rows


def _lines_in(row: Sequence[Box]) -> int:
    return max(1, *(len(box.lines) for box in row))


def _height(lines: int) -> float:
    return lines * _LEADING + 2 * _PADDING


class _Layout:
    """Flows a matrix down its pages. They are drawn afterwards, when their number is known."""

    def __init__(self) -> None:
        self.pages = [Page()]
        self.y = _TOP

    def need(self, height: float) -> bool:
        """Whether a new page had to be started, to have so much room."""
        if self.y - height >= _BOTTOM or self.y == _TOP:
            return False
        self.pages.append(Page())
        self.y = _TOP
        return True

    def paragraphs(self, lines: Iterable[Text], size: float) -> None:
        for each in lines:
            self.need(size * 1.3)
            self.pages[-1].texts.append((_MARGIN, self.y - size, size, [each]))
            self.y -= size * 1.3

    def table(self, table: Table) -> None:
        widths = [share * _ROOM for share in table.shares()]
        header = _header(table, widths)
        rows = [list(map(_box, row.cells, widths)) for row in table.rows]
        title = _set([Line(table.title, "strong")], _ROOM, 12, palette.HEADER.fill)
        lead = _set(table.lead, _ROOM, 9)
        if table.verdict:
            verdict = Line(f"Verdict: {table.verdict.verdict}", "strong")
            title += _set([verdict], _ROOM, 12, palette.TONES[table.verdict.tone].ink)
        first = sum(_height(min(_lines_in(row), _KEPT_WHOLE)) for row in header + rows[:2])
        self.y -= 14
        self.need(len(title) * 16 + len(lead) * 12 + first + 4)
        self.pages[-1].bookmarks.append((table.title, self.y))
        self.paragraphs(title, 12)
        self.paragraphs(lead, 9)
        self.y -= 4
        self.need(first)
        for row in header:
            self._place(row, widths)
        for row in rows:
            self._row(row, table.title, header, widths)

    def _row(
        self, row: list[Box], title: str, header: list[list[Box]], widths: Sequence[float]
    ) -> None:
        count, done = _lines_in(row), 0
        while done < count:
            left = count - done
            if self.need(_height(left if left <= _KEPT_WHOLE else 3)):
                again = [Line(f"{title} (continued)", "strong")]
                self.paragraphs(_set(again, _ROOM, 9, palette.HEADER.fill)[:2], 9)
                self.y -= 3
                for each in header:
                    self._place(each, widths)
            fit = max(1, int((self.y - _BOTTOM - 2 * _PADDING) // _LEADING))
            self._place([Box(box.lines[done : done + fit], box.fill) for box in row], widths)
            done += fit

    def _place(self, row: Sequence[Box], widths: Sequence[float]) -> None:
        page, top = self.pages[-1], self.y
        self.y -= _height(_lines_in(row))
        x: float = _MARGIN
        for box, width in zip(row, widths, strict=True):
            if box.fill:
                page.fills.append((box.fill, x, self.y, width, top - self.y))
            if box.lines:
                page.texts.append((x + _PADDING, top - _PADDING - _SIZE + 0.5, _SIZE, box.lines))
            page.rules.append((x, top, x, self.y))
            x += width
        page.rules += [(x, top, x, self.y), (_MARGIN, top, x, top), (_MARGIN, self.y, x, self.y)]


def render(matrix: Matrix) -> bytes:
    load_fonts()
    layout = _Layout()
    layout.paragraphs(_set([Line(matrix.title, "strong")], _ROOM, 18, palette.HEADER.fill), 18)
    layout.paragraphs(_set(matrix.lead, _ROOM, 9), 9)
    for table in matrix.banded(_OFFERS_ON_A_PAGE):
        layout.table(table)

    buffer = io.BytesIO()
    canvas = Canvas(buffer, (_WIDTH, _HEIGHT), invariant=True, initialFontName=REGULAR, lang="en")
    canvas.setTitle(matrix.title)
    canvas.setAuthor("")
    canvas.setSubject("")
    canvas.setCreator(matrix.record.product)
    canvas.setDateFormatter(lambda *_: f"D:{matrix.record.date.isoformat().replace('-', '')}")
    for number, page in enumerate(layout.pages, 1):
        _add_footer(page, matrix, f"{matrix.footer}. Page {number} of {len(layout.pages)}")
        _draw(canvas, page, number)
    canvas.save()
    return buffer.getvalue()


def _add_footer(page: Page, matrix: Matrix, numbered: str) -> None:
    running = wrap(matrix.title, REGULAR, _RUNNING_TITLE)[0]
    for x, text in (
        (_MARGIN, running),
        (_MARGIN + _ROOM - 7 * width_of(numbered, REGULAR), numbered),
    ):
        page.texts.append((x, 26, 7, [Text(text, REGULAR, palette.QUIET)]))


def _draw(canvas: Any, page: Page, number: int) -> None:
    for fill, *rectangle in page.fills:
        canvas.setFillColor(_color(fill))
        canvas.rect(*rectangle, stroke=0, fill=1)
    canvas.setStrokeColor(palette.RULE)
    canvas.setLineWidth(0.5)
    # As operators, since reportlab spends most of a page's time on writing its numbers.
    path = " ".join(
        f"{a:.1f} {b:.1f} m {c:.1f} {d:.1f} l" for a, b, c, d in dict.fromkeys(page.rules)
    )
    canvas.addLiteral(f"{path} S" if path else "")
    pen, ink, face = canvas.beginText(), "", ("", 0.0)
    for x, y, size, lines in page.texts:
        pen.setTextOrigin(x, y)
        for each in lines:
            if each.ink != ink:
                pen.setFillColor(_color(ink := each.ink))
            stretches = runs(each.text, each.font)
            for index, (font, text) in enumerate(stretches, 1):
                if (font, size) != face:
                    face = font, size
                    pen.setFont(font, size, _LEADING)
                (pen.textLine if index == len(stretches) else pen.textOut)(text)
    canvas.drawText(pen)
    for index, (title, top) in enumerate(page.bookmarks):
        canvas.bookmarkHorizontalAbsolute(f"{number}-{index}", top)
        canvas.addOutlineEntry(title, f"{number}-{index}")
    canvas.showPage()
