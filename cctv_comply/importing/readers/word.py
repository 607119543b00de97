"""A DOCX file's paragraphs and tables, in their order."""

from __future__ import annotations

import zipfile
import zlib
from collections.abc import Iterator
from typing import Any

from lxml import etree

from cctv_comply.files import limits
from cctv_comply.files.archives import open_archive
from cctv_comply.files.problems import Place, refusal
from cctv_comply.importing.lines import Line
from cctv_comply.importing.readers.cells import MOST_CELLS, Tally, limit_tags, paragraph, table_row

Element = Any

_BODY = "word/document.xml"
_TWIPS_PER_CHARACTER = 120
_SIGNS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "footnoteReference": "*"}


def read_docx(data: bytes, source: str) -> list[Line]:
    """Read from the XML, since python-docx passes over tracked insertions and symbols like Ω."""
    return Tally(source).counted(_blocks(_body(data, source)))


def _body(data: bytes, source: str) -> Element:
    archive, place = open_archive(data, source, "DOCX"), Place(source)
    if _BODY not in archive.namelist():
        hint = "a workbook or a CSV catalog goes straight to `cctv-comply check`"
        raise refusal("this is not a DOCX file: it holds no Word document", place, hint)
    if archive.getinfo(_BODY).file_size > limits.WORD_TEXT_BYTES:
        most = limits.WORD_TEXT_BYTES // limits.MIB
        raise refusal(f"unpacked, the text is larger than the limit of {most} MiB", place)
    parser = etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True)
    try:
        body = archive.read(_BODY)
        limit_tags(body.count(b"<"), source)
        return etree.fromstring(body, parser)
    except (etree.XMLSyntaxError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError):
        raise refusal("this is not a readable DOCX file: it is cut off or damaged", place) from None


def _name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _setting(element: Element, path: str, attribute: str = "val") -> str | None:
    """An attribute of a property, or None without the property."""
    found = element.find("/".join(f"{{*}}{step}" for step in path.split("/")))
    if found is None:
        return None
    return next((str(v) for key, v in found.items() if key.endswith(f"}}{attribute}")), "")


def _number(text: str | None) -> int:
    return int(text) if text and text.isdecimal() and len(text) < 7 else 0


def _blocks(parent: Element) -> Iterator[Line]:
    for child in parent:
        if _name(child) == "p":
            heading = (_setting(child, "pPr/pStyle") or "").startswith(("Heading", "Title"))
            indent = _number(_setting(child, "pPr/ind", "left")) // _TWIPS_PER_CHARACTER
            yield from paragraph(_text(child).replace("\t", "    "), indent, heading=heading)
        elif _name(child) == "tbl" and child.find(".//{*}tbl") is None:
            yield from _table(child)
        else:
            yield from _blocks(child)


def _table(table: Element) -> Iterator[Line]:
    above: dict[int, str] = {}
    for row in table.iter("{*}tr"):
        cells, column = [], 0
        for cell in list(row.iter("{*}tc"))[:MOST_CELLS]:
            if _setting(cell, "tcPr/vMerge") not in ("", "continue"):
                above[column] = "\n".join(map(_text, cell.iter("{*}p")))
            span = _number(_setting(cell, "tcPr/gridSpan")) or 1
            cells.append((above.get(column, ""), span))
            column += span
        yield from table_row(cells)


def _text(block: Element) -> str:
    parts = []
    for run in block.iter("{*}r"):
        if _name(run.getparent()) in ("del", "moveFrom") or _setting(run, "rPr/strike") == "":
            continue
        text = "".join(map(_of_run, run))
        raised = _setting(run, "rPr/vertAlign") == "superscript" and text.strip("-−").isdigit()
        parts.append(f"^{text}" if raised else text)
    return "".join(parts)


def _of_run(part: Element) -> str:
    if _name(part) == "sym":
        code = next((v for key, v in part.items() if key.endswith("}char")), "")
        is_code = len(code) == 4 and not code.strip("0123456789abcdefABCDEF")
        return chr(0xF000 | int(code, 16) & 0xFF) if is_code else "\ufffd"
    return str(part.text or "") if _name(part) == "t" else _SIGNS.get(_name(part), "")
