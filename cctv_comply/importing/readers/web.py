"""A saved web page. Nothing that it links to is fetched."""

from __future__ import annotations

import re
from typing import Any

from lxml import etree

from cctv_comply.files.problems import Place, refusal
from cctv_comply.importing.lines import Line
from cctv_comply.importing.readers.cells import MOST_CELLS, Tally, limit_tags, paragraph, table_row

Element = Any

_UNSEEN = {"head", "script", "style", "template", "noscript", "nav", "select", "svg", "del", "s"}
_HEADINGS = {"h1", "h2", "h3", "h4", "h5", "h6", "caption", "summary", "legend"}
_LISTS = {"ul", "ol"}
_BLOCKS = {
    "p",
    "div",
    "li",
    "br",
    "tr",
    "td",
    "th",
    "dl",
    "dt",
    "section",
    "article",
    "table",
    "pre",
}
_HIDDEN = re.compile(r"display: ?none")
_SPACE = re.compile(r"\s+")


def read_html(text: str, source: str) -> list[Line]:
    limit_tags(text.count("<"), source)
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True)
    root = etree.fromstring(text.encode(errors="replace"), parser)
    if any(error.level_name == "FATAL" for error in parser.error_log):
        message = "the page is nested too deeply, or has too long a text, to be read whole"
        raise refusal(message, Place(source), "print it to PDF, and import that")
    page = _Page(source)
    if root is not None:
        page.walk(root)
        page.end_line()
    return page.lines


class _Page:
    def __init__(self, source: str) -> None:
        self.tally = Tally(source)
        self.lines: list[Line] = []
        self.pending: list[str] = []
        self.indent = 0

    def end_line(self, *, heading: bool = False) -> None:
        self.keep(paragraph("".join(self.pending), self.indent, heading=heading))
        self.pending = []

    def keep(self, lines: list[Line]) -> None:
        self.lines += self.tally.counted(lines)

    def add(self, text: str | None) -> None:
        if text := _SPACE.sub(" ", text or ""):
            starts = not self.pending or self.pending[-1].endswith(" ")
            self.pending += filter(None, [text.lstrip() if starts else text])

    def walk(self, element: Element) -> None:
        tag = element.tag
        if _is_unseen(element):
            return
        if tag in _BLOCKS or tag in _HEADINGS or tag in _LISTS:
            self.end_line()
        if tag == "table" and element.find(".//table") is None:
            self.table(element)
        elif tag == "pre":
            self.keep(paragraph("".join(element.itertext()).expandtabs()))
        else:
            self.flow(element)

    def flow(self, element: Element) -> None:
        tag = element.tag
        nested = 2 * (tag in _LISTS and element.getparent().tag == "li")
        self.indent += nested
        self.add(_opening(element) + (element.text or ""))
        for child in element:
            self.walk(child)
            self.add(child.tail)
        if tag == "dt":
            self.pending.append("  ")  # its `dd` is the next cell
        elif tag in _BLOCKS or tag in _HEADINGS or tag == "dd":
            self.end_line(heading=tag in _HEADINGS)
        elif tag in ("span", "label") and not element.tail and _is_followed_by_span(element):
            self.pending.append("  ")
        self.indent -= nested

    def table(self, table: Element) -> None:
        for caption in table.iter("caption"):
            self.keep(paragraph(_text(caption), heading=True))
        above: dict[int, tuple[str, int, int]] = {}  # by column: text, columns, rows to come
        for row in table.iter("tr"):
            own = [cell for cell in row if cell.tag in ("td", "th")][::-1]
            cells, column = [], 0
            while column < MOST_CELLS and (own or column in above):
                if column in above:
                    text, span, rows = above.pop(column)
                else:
                    cell = own.pop()
                    text, span, rows = _text(cell), _span(cell, "colspan"), _span(cell, "rowspan")
                if rows > 1:
                    above[column] = text, span, rows - 1
                cells.append((text, span))
                column += span
            self.keep([] if _is_unseen(row) else table_row(cells))


def _is_unseen(element: Element) -> bool:
    """Tabs and accordions hide whole tables until a click, so only hidden rows and words go."""
    hidden = element.tag in ("span", "tr") and _HIDDEN.search(element.get("style", ""))
    return element.tag in _UNSEEN or bool(hidden)


def _is_followed_by_span(element: Element) -> bool:
    following = element.getnext()
    return following is not None and following.tag == "span" and "class" in following.attrib


def _opening(element: Element) -> str:
    """A raised figure is a power or a footnote's mark, never one more digit."""
    return "^" if element.tag == "sup" and (element.text or "").strip("-−").isdigit() else ""


def _text(element: Element) -> str:
    if _is_unseen(element):
        return ""
    inner = (_text(child) + _SPACE.sub(" ", child.tail or "") for child in element)
    text = _opening(element) + _SPACE.sub(" ", element.text or "") + "".join(inner)
    return f"\n{text}\n" if element.tag in _BLOCKS else text


def _span(cell: Element, name: str) -> int:
    text = cell.get(name, "").strip()
    return max(1, int(text)) if text.isdecimal() and len(text) < 5 else 1
