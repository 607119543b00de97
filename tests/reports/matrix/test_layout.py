"""What each of the paged and gridded formats adds."""

import io
import re

import docx
import pypdfium2
import pytest

from cctv_comply.reports.matrix.pdf_text import CHINESE, REGULAR, runs, showable
from tests.helpers import ROOT, sheet
from tests.reports.matrix import readers
from tests.reports.matrix.offers import camera, item_of, written

SIGNS = "Ω≥₁₀ρ監視器简体"


def test_every_sheet_is_frozen_filtered_and_ready_to_print():
    book = readers.workbook(written([camera("A"), camera("B", signal_to_noise="38 dB")], "xlsx"))
    assert book.sheetnames == [
        *("Summary", "monochrome camera-i", "Details", "Readings", "Legend", "Record")
    ]
    assert book.properties.description == "cctv-comply report"
    for each in book:
        header = each[each.auto_filter.ref][0][0].row
        assert each[each.freeze_panes].row == header + 1
        assert each.print_title_rows == f"${header}:${header}"
        assert each.page_setup.orientation == "landscape"
        assert each.sheet_properties.pageSetUpPr.fitToPage
    side = book["monochrome camera-i"]
    header, _, _, noise, *_ = side[side.auto_filter.ref]
    assert [c.value for c in header[2:]] == [
        *("1. Example Video A", "Verdict: compliant"),
        *("2. Example Video B", "Verdict: non-compliant", "Reviewer's notes"),
    ]
    assert (noise[3].value, noise[5].value, noise[6].value) == ("pass", "fail", None)
    assert noise[3].fill.fgColor.rgb != noise[5].fill.fgColor.rgb
    assert side.row_dimensions[noise[0].row].height >= 3 * 12
    assert side.column_dimensions["B"].width > 2 * side.column_dimensions["A"].width


def test_text_too_long_for_a_worksheet_cell_is_marked_as_cut():
    item = camera(gamma={"value": "0.7/1.0", "quote": "word " * 8000})
    evidence = [
        r["Evidence"] for r in readers.rows(written([item], "xlsx"), "xlsx") if "Margin" in r
    ]
    assert max(evidence, key=len).endswith("(cut here: a cell holds no more)")


def test_a_word_table_repeats_its_header_on_landscape_pages():
    data = written([camera(SIGNS)], "docx")
    for table in readers.word_body(data).iterfind(".//w:tbl", readers.WORD):
        marked = table.xpath("w:tr[w:trPr/w:tblHeader]", namespaces=readers.WORD)
        assert marked == table.findall("w:tr", readers.WORD)[:1]
    document = docx.Document(io.BytesIO(data))
    assert document.sections[0].page_width > document.sections[0].page_height
    headings = [p.text for p in document.paragraphs if p.style.name == "Heading 1"]
    assert headings[0] == f"Example Video {SIGNS}: compliant"


def test_a_pdf_carries_the_fonts_of_its_signs_and_chinese():
    data = written([item_of(sheet("cns7653/monitor", SIGNS))], "pdf")
    assert SIGNS in readers.text(data, "pdf").replace(" ", "")
    fonts = re.findall(rb"/BaseFont /(\S+)", data)
    assert len(fonts) == data.count(b"/FontFile2") >= 3
    assert pypdfium2.PdfDocument(data)[0].render(0.3).to_pil().getextrema()[0][0] < 100


def test_the_embedded_fonts_have_every_character_of_the_rules():
    files = [*ROOT.glob("rules/**/*.yaml"), *ROOT.glob("specs/*.yaml")]
    used = {c for path in files for c in path.read_text("utf-8") if c > "~"}
    assert "U+" not in showable("".join(used))
    assert {font for font, _ in runs(showable("".join(used)), REGULAR)} == {REGULAR, CHINESE}


def test_a_character_that_no_embedded_font_has_is_not_lost():
    said = readers.text(written([camera("喆한😀")], "pdf"), "pdf")
    assert "喆한[U+1F600]" in said.replace(" ", "")


def inside_margins(page):
    return all(35 < c["x0"] < c["x1"] < page.width - 35 and c["y0"] > 20 for c in page.chars)


@pytest.mark.parametrize("quote", ["word " * 700, "W" * 1500, "監" * 1500])
def test_a_cell_longer_than_a_page_runs_on_under_the_header(quote):
    data = written([camera(gamma={"value": "0.7/1.0", "quote": f"{quote}END"})], "pdf")
    shown, pages = "", 0
    for page in readers.pdf_pages(data):
        assert inside_margins(page)
        for header, *rows in page.extract_tables():
            if header[-1] == "Decision":
                pages += 1
                shown += "".join(row[header.index("Evidence")] for row in rows)
    assert pages > 2
    assert "".join(f'"{quote}END"'.split()) in "".join(shown.split())


def test_many_offers_stand_in_bands_that_fit_the_page():
    items = [camera(f"M{n}", signal_to_noise=f"{35 + n} dB") for n in range(7)]
    heads, noise = {}, []
    for page in readers.pdf_pages(written(items, "pdf")):
        assert inside_margins(page)
        for header, *rows in page.extract_tables():
            if header[:2] == ["Paragraph", "Requirement"] and header[2][0].isdigit():
                heads[tuple(name[0] for name in header[2:])] = None
                noise += (c.split("\n")[:2] for r in rows if r[0] == "5.1.2.1.2" for c in r[2:])
        if len(noise) == len(items):
            break
    assert list(heads) == [tuple("1234"), tuple("567")]
    assert noise == [["fail" if n < 5 else "pass", f"{35 + n} dB"] for n in range(7)]
