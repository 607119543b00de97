"""Each format read back, by another library than its writer's, as tables of cell texts."""

import csv
import io
import zipfile

import lxml.html
import openpyxl
import pdfplumber
from lxml import etree
from markdown_it import MarkdownIt

WORD = {"w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main"}


def squeezed(text):
    return " ".join((text or "").split())


def workbook(data):
    return openpyxl.load_workbook(io.BytesIO(data))


def csv_rows(data):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))


def word_body(data):
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        return etree.fromstring(package.read("word/document.xml"))


def page(data, extension="html"):
    text = data.decode()
    if extension == "md":
        text = MarkdownIt().enable("table").render(text).replace("<br>", " ")
    return lxml.html.fromstring(text)


def pdf_pages(data):
    with pdfplumber.open(io.BytesIO(data)) as document:
        yield from document.pages


def _word_text(element):
    paragraphs = element.iterfind(".//w:p", WORD)
    return " ".join("".join(each.itertext()) for each in paragraphs)


def _page_text(element):
    return " ".join(element.xpath(".//text()[not(ancestor::svg or ancestor::style)]"))


def _tables(data, extension):
    if extension == "xlsx":
        return [[[c.value for c in row] for row in s[s.auto_filter.ref]] for s in workbook(data)]
    if extension == "pdf":
        return [table for each in pdf_pages(data) for table in each.extract_tables()]
    if extension == "docx":
        return [
            [map(_word_text, row.findall("w:tc", WORD)) for row in table.findall("w:tr", WORD)]
            for table in word_body(data).iterfind(".//w:tbl", WORD)
        ]
    found = page(data, extension).iter("table")
    return [[map(_page_text, row) for row in table.iter("tr")] for table in found]


def rows(data, extension):
    """Every row of every table, by its table's headers."""
    found = []
    for table in _tables(data, extension):
        header, *body = ([squeezed(cell) for cell in row] for row in table)
        found += (dict(zip(header, row, strict=True)) for row in body)
    return found


def text(data, extension):
    """All that the document says, with its spacing evened out."""
    if extension == "xlsx":
        parts = (c for sheet in workbook(data) for row in sheet.values for c in row if c)
    elif extension == "pdf":
        parts = (each.extract_text(use_text_flow=True) for each in pdf_pages(data))
    elif extension == "docx":
        parts = [_word_text(word_body(data))]
    elif extension == "csv":
        parts = (cell for row in csv_rows(data) for cell in row.values())
    else:
        parts = [_page_text(page(data, extension))]
    return squeezed(" ".join(parts))
