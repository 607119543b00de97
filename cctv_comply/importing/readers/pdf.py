"""A PDF's specification pages, from its text layer or else through OCR."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing
from typing import Any

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from cctv_comply.files import limits
from cctv_comply.files.problems import InputError, Place, Problem, refusal, warning
from cctv_comply.importing import pages
from cctv_comply.importing.columns import in_reading_order
from cctv_comply.importing.labels import Labels
from cctv_comply.importing.lines import Line, Text
from cctv_comply.importing.readers import ocr
from cctv_comply.importing.readers.layout import Box, page_lines
from cctv_comply.importing.readers.opening import Progress

Pdf = Any

_STAMP = 120  # characters; a scan often carries a line of real text from the site that served it
_DAMAGED = "the PDF is cut off or damaged"


def read_pdf(data: bytes, source: str, labels: Labels, progress: Progress) -> Text:
    place = Place(source)
    with closing(_opened(data, place)) as document:
        if len(document) > limits.PDF_PAGES:
            raise refusal(f"the PDF has more pages than the limit of {limits.PDF_PAGES:,}", place)
        try:
            return _read(document, place, labels, progress)
        except pdfium.PdfiumError:
            raise refusal(f"{_DAMAGED}: a page cannot be read", place) from None


def _opened(data: bytes, place: Place) -> Pdf:
    if b"%PDF-" not in data[:1024]:
        raise refusal("this is not a PDF file: only its name says so", place)
    again = "download it again"
    # PDFium would rebuild what it can, and the pages that are gone would pass unnoticed.
    if b"%%EOF" not in data.rstrip(b"\0")[-4096:]:
        raise refusal("the PDF is cut off: its end is missing", place, again)
    try:
        return pdfium.PdfDocument(data)
    except pdfium.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            hint = "open it with its password, and save or print a copy without one"
            raise refusal("the PDF is encrypted", place, hint) from None
        raise refusal(_DAMAGED, place, again) from None


def _read(document: Pdf, place: Place, labels: Labels, progress: Progress) -> Text:
    texts, scans = _survey(document, place, progress)
    if len(texts) > pages.LEAFLET and pages.specification_pages(texts, labels):
        scans = []  # the table is there as text, so these are the manual's pictures
    text = Text([])
    recognized: dict[int, list[Line]] = {}
    if scans and ocr.is_installed():
        recognized = _recognized(document, scans, labels, progress)
        texts |= {number: _joined(lines) for number, lines in recognized.items()}
    elif scans:
        verb = "is a scan" if len(scans) == 1 else "are scans"
        message = f"{pages.page_list(scans)} {verb} with no text, and OCR is not installed"
        if not any(map(pages.count_figures, texts.values())):
            raise InputError(Problem(message, place, ocr.INSTALL))
        text.warnings.append(warning(message, place, ocr.INSTALL))
    for number in pages.pages_to_read(texts, labels):
        lines = recognized.get(number) or _text_layer(document, number)
        text.lines += in_reading_order(lines, labels)
    text.recognized = frozenset(recognized)
    return text


def _joined(lines: list[Line]) -> str:
    return "\n".join(line.text for line in lines)


def _survey(document: Pdf, place: Place, progress: Progress) -> tuple[dict[int, str], list[int]]:
    """Each page's text without its layout, and the pages that are only pictures."""
    texts, scans = {}, []
    with progress("Reading pages", len(document)) as advance:
        for number in range(1, len(document) + 1):
            with closing(document[number - 1]) as page, closing(page.get_textpage()) as layer:
                if layer.count_chars() > limits.PAGE_CHARACTERS:
                    most = f"the limit of {limits.PAGE_CHARACTERS:,}"
                    raise refusal(f"page {number} has more characters than {most}", place)
                text = texts[number] = layer.get_text_range()
                little = len(text.strip()) < _STAMP and not pages.count_figures(text)
                if little and next(page.get_objects([raw.FPDF_PAGEOBJ_IMAGE]), None):
                    scans.append(number)
            advance(1)
    return texts, scans


def _recognized(
    document: Pdf, scans: list[int], labels: Labels, progress: Progress
) -> dict[int, list[Line]]:
    """OCR is slow and the table is usually last, so go backwards and stop once past it."""
    found: dict[int, list[Line]] = {}
    in_table = False
    with progress("Recognizing scanned pages", len(scans)) as advance:
        for number in reversed(scans):
            with closing(document[number - 1]) as page:
                found[number] = page_lines(ocr.recognize(page), number)
            advance(1)
            text = _joined(found[number])
            if in_table and len(scans) > pages.LEAFLET and pages.count_figures(text) < 3:
                break
            in_table = in_table or bool(pages.specification_pages({number: text}, labels))
    return found


def _text_layer(document: Pdf, number: int) -> list[Line]:
    with closing(document[number - 1]) as page, closing(page.get_textpage()) as layer:
        return page_lines(list(_words(_characters(layer))), number)


def _characters(layer: Pdf) -> Iterator[Box | None]:
    """The characters, turned so that most of them are upright, with None for a space."""
    count = layer.count_chars()
    turns = [round(raw.FPDFText_GetCharAngle(layer, i) / 1.5708) % 4 for i in range(count)]
    turn = max(range(4), key=turns.count)
    for index in range(count):
        code = raw.FPDFText_GetUnicode(layer, index)
        letter = "-" if code == 2 else chr(min(code, 0xFFFD))  # 2 is a hyphen at a line's end
        if letter.isspace() or turns[index] != turn:
            yield None
            continue
        left, bottom, right, top = layer.get_charbox(index, loose=True)
        for _ in range(turn):
            left, bottom, right, top = -top, left, -bottom, right
        yield Box(letter, left, right, -(top + bottom) / 2, max(top - bottom, 0.1))


def _words(characters: Iterator[Box | None]) -> Iterator[Box]:
    word: Box | None = None
    raised = False
    for box in characters:
        if word and box and _continues(word, box):
            was_raised, raised = raised, _is_raised(word, box)
            # As plain text, 10³ would be 103.
            mark = "^" if raised and not was_raised else ""
            word = word._replace(text=word.text + mark + box.text, right=box.right)
        else:
            if word:
                yield word
            word, raised = box, False
    if word:
        yield word


def _continues(word: Box, box: Box) -> bool:
    near = -word.height < box.left - word.right < word.height * 0.3
    return near and abs(box.middle - word.middle) < word.height * 0.6


def _is_raised(word: Box, box: Box) -> bool:
    smaller = box.height < word.height * 0.85 and word.middle - box.middle > word.height * 0.12
    return smaller and box.text in "0123456789-−"
