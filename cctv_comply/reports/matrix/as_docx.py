"""A matrix as a Word document, with named styles so that an office can restyle it."""

from __future__ import annotations

import datetime
import io
import zipfile
from collections.abc import Iterable
from typing import Any
from xml.sax.saxutils import escape

import docx
from docx.enum.section import WD_ORIENT
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Inches, Pt, RGBColor

from cctv_comply.reports.matrix import palette
from cctv_comply.reports.matrix.model import Cell, Line, Matrix, Row, Table

_OFFERS_ON_A_PAGE = 5
_ROOM = 14_400  # ten inches, in twentieths of a point
_KEPT_WHOLE = 500  # characters in a cell; a row with more may run on to the next page
_FONT, _CHINESE_FONT = "Arial", "Microsoft JhengHei"
_SIDES = ("top", "left", "bottom", "right")
_RULE = f'w:val="single" w:sz="4" w:color="{palette.RULE[1:]}"'
_TABLE_PROPERTIES = (
    f'<w:tblPr><w:tblW w:w="{_ROOM}" w:type="dxa"/><w:tblBorders>'
    + "".join(f"<w:{side} {_RULE}/>" for side in (*_SIDES, "insideH", "insideV"))
    + '</w:tblBorders><w:tblLayout w:type="fixed"/><w:tblCellMar>'
    + "".join(f'<w:{side} w:w="50" w:type="dxa"/>' for side in _SIDES)
    + "</w:tblCellMar></w:tblPr>"
)


def render(matrix: Matrix) -> bytes:
    document = docx.Document()
    _set_styles(document)
    _set_page(document, matrix)
    parts = [_paragraph(_run(matrix.title), "Title"), *_lead(matrix.lead)]
    for table in matrix.banded(_OFFERS_ON_A_PAGE):
        heading = _run(table.title)
        if table.verdict:
            heading += _run(f": {table.verdict.verdict}", palette.TONES[table.verdict.tone].ink)
        parts += [_paragraph(heading, "Heading1"), *_lead(table.lead), _table(table)]
    # python-docx walks the whole table for each cell that it adds, so the body is written as XML.
    end = document.element.body[-1]
    for part in (*parts, _paragraph("", "TableText")):
        end.addprevious(parse_xml(f"<w:body {nsdecls('w')}>{part}</w:body>")[0])
    buffer = io.BytesIO()
    document.save(buffer)
    return _undated(buffer)


def _set_styles(document: Any) -> None:
    styles = document.styles
    styles.add_style("Table Text", WD_STYLE_TYPE.PARAGRAPH).base_style = styles["Normal"]
    for name, size, ink, before, after in (
        ("Normal", 9, palette.INK, 0, 2),
        ("Table Text", 7.5, palette.INK, 0, 0),
        ("Title", 20, palette.HEADER.fill, 0, 6),
        ("Heading 1", 13, palette.HEADER.fill, 14, 2),
        ("Footer", 7.5, palette.QUIET, 0, 0),
    ):
        font, spacing = styles[name].font, styles[name].paragraph_format
        font.name, font.size, font.color.rgb = (
            _FONT,
            Pt(size),
            RGBColor.from_string(ink[1:].upper()),
        )
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1
        fonts = styles[name].element.rPr.rFonts
        fonts.attrib.clear()  # the theme's fonts would win over these
        for script, family in (("ascii", _FONT), ("hAnsi", _FONT), ("eastAsia", _CHINESE_FONT)):
            fonts.set(qn(f"w:{script}"), family)


def _set_page(document: Any, matrix: Matrix) -> None:
    page = document.sections[0]
    page.orientation = WD_ORIENT.LANDSCAPE
    page.page_width, page.page_height = Inches(11), Inches(8.5)
    page.left_margin = page.right_margin = page.top_margin = Inches(0.5)
    page.bottom_margin, page.footer_distance = Inches(0.7), Inches(0.35)
    footer = page.footer.paragraphs[0]
    for text, field in ((f"{matrix.footer}. Page ", "PAGE"), (" of ", "NUMPAGES")):
        footer.add_run(text)
        number = f'<w:fldSimple {nsdecls("w")} w:instr="{field}">{_run("1")}</w:fldSimple>'
        footer._p.append(parse_xml(number))
    facts = document.core_properties
    facts.title, facts.comments = matrix.title[:255], ""
    facts.author = facts.last_modified_by = matrix.record.product
    facts.created = facts.modified = datetime.datetime.combine(matrix.record.date, datetime.time())


def _run(text: str, ink: str = palette.INK, bold: bool = False) -> str:
    look = "<w:b/>" * bold + (f'<w:color w:val="{ink[1:]}"/>' if ink != palette.INK else "")
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


def _styled(each: Line) -> str:
    return _run(each.text, palette.INKS[each.style], each.style == "strong")


def _paragraph(runs: str, style: str = "TableText", with_next: bool = False) -> str:
    return (
        f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{"<w:keepNext/>" * with_next}</w:pPr>{runs}</w:p>'
    )


def _lead(lines: Iterable[Line]) -> list[str]:
    return [_paragraph(_styled(each), "Normal", with_next=True) for each in lines]


def _table(table: Table) -> str:
    widths = [int(share * _ROOM) for share in table.shares()]
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    heads = "".join(map(_head, (each.head for each in table.columns), widths))
    header = f"<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>{heads}</w:tr>"
    rows = "".join(_row(row, widths) for row in table.rows)
    return f"<w:tbl>{_TABLE_PROPERTIES}<w:tblGrid>{grid}</w:tblGrid>{header}{rows}</w:tbl>"


def _head(head: Cell, width: int) -> str:
    runs = [_run(each.text, palette.HEADER.ink, bold=True) for each in head.lines]
    if head.verdict:
        runs.append(_run(head.verdict, palette.TONES[head.tone].fill))
    paragraphs = [_paragraph(run, with_next=True) for run in runs]
    return _container(paragraphs, width, palette.HEADER.fill)


def _row(row: Row, widths: list[int]) -> str:
    whole = all(len(content.text) <= _KEPT_WHOLE for content in row.cells)
    cells = "".join(map(_cell, row.cells, widths))
    return f"<w:tr>{'<w:trPr><w:cantSplit/></w:trPr>' * whole}{cells}</w:tr>"


def _cell(content: Cell, width: int) -> str:
    ink, fill = palette.TONES[content.tone] if content.tone else (palette.INK, "")
    runs = [_run(content.verdict, ink, bold=True)] if content.verdict else []
    return _container(map(_paragraph, (*runs, *map(_styled, content.lines))), width, fill)


def _container(paragraphs: Iterable[str], width: int, fill: str) -> str:
    shading = f'<w:shd w:val="clear" w:color="auto" w:fill="{fill[1:]}"/>' if fill else ""
    body = "".join(paragraphs) or _paragraph("")
    return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{shading}</w:tcPr>{body}</w:tc>'


def _undated(package: io.BytesIO) -> bytes:
    """python-docx stamps each part with the time, so that no two runs give the same bytes."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(package) as dated, zipfile.ZipFile(buffer, "w") as undated:
        for name in dated.namelist():
            undated.writestr(zipfile.ZipInfo(name), dated.read(name), zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
