"""Plain text and Markdown."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator

from cctv_comply.importing.columns import in_reading_order
from cctv_comply.importing.labels import Labels
from cctv_comply.importing.lines import Line
from cctv_comply.importing.pages import pages_to_read
from cctv_comply.importing.readers.cells import (
    LONGEST_LINE,
    Tally,
    paragraph,
    split_cells,
    table_row,
)

_RULE = re.compile(r"[-=_*+|:~ ]{3,}")
_HEADING = re.compile(r"#{1,6} ")
_BREAK = re.compile(r"<br ?/?>", re.IGNORECASE)
_EMPHASIS = re.compile(r"\*\*|(?<!_)__(?!_)|`|</?(?:b|i|em|strong|span|p)>")
_ITALIC = re.compile(r"(?<![\w*])([*_])(?=\S)([^*_]{1,100})\1(?!\w)")
_LINK = re.compile(r"!?\[([^\[\]]{0,200})\]\([^()\s]{0,500}\)")
_STRUCK = re.compile(r"~~[^~]{1,200}~~")
_ESCAPED = re.compile(r"\\([^\w\s])")
_LIST_ITEM = re.compile(r"^( *)[-+] ")
_PAIR = re.compile(r'\s*"([^"]{1,90})"\s*:\s*"(.*)",?\s*')  # a listing saved as JSON


def read_plain(text: str, source: str, labels: Labels, *, markdown: bool) -> list[Line]:
    Tally(source).add(text.count("\n") + text.count("\f"))  # empty lines take time too
    tally = Tally(source)
    pages = dict(enumerate(text.split("\f"), 1))
    lines: list[Line] = []
    for number in pages_to_read(pages, labels):
        page = number if len(pages) > 1 else None
        found = tally.counted(line._replace(page=page) for line in _lines(pages[number], markdown))
        ruled = any(line.ruled for line in found)
        lines += found if ruled else in_reading_order(found, labels)
    return lines


def _lines(text: str, markdown: bool) -> Iterator[Line]:
    apart = False
    for whole in text.split("\n"):
        raw = _unmarked(whole[:LONGEST_LINE], markdown)
        bare = raw.strip()
        if not bare or _RULE.fullmatch(bare):
            apart = True
            continue
        if heading := _HEADING.match(bare):
            yield from paragraph(bare[heading.end() :].strip("# "), heading=True)
        elif bare.startswith("|") or (markdown and "|" in bare):
            cells = bare.removeprefix("|").removesuffix("|").split("|")
            yield from table_row((_BREAK.sub("\n", cell), 1) for cell in cells)
        elif found := split_cells(raw.replace("\t", " \t").expandtabs().replace("\xa0", " ")):
            yield Line(tuple(found), apart=apart)
        apart = False


def _unmarked(text: str, markdown: bool) -> str:
    if pair := _PAIR.fullmatch(text):
        text = f"{pair[1]}: " + pair[2].replace("\\n", "; ").replace('\\"', '"')
    text = _EMPHASIS.sub("", text)
    if markdown:
        text = _LINK.sub(r"\1", _ITALIC.sub(r"\2", _STRUCK.sub("", text)))
        text = _ESCAPED.sub(r"\1", _LIST_ITEM.sub(r"\1• ", text))
    return html.unescape(text) if "&" in text and ";" in text else text
