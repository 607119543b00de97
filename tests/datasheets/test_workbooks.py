import datetime
import io
import random
import zipfile

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files.problems import Problem
from cctv_comply.runs.loading import Loader
from cctv_comply.standards.library import load_library
from tests.helpers import SAMPLES
from tests.spreadsheets import checks, messages, report, stated, workbook

CAMERA = "monochrome/camera-i"
HEADER = ["Model", "Class", "Geometric distortion"]
SAMPLE = SAMPLES / "catalog" / "catalog.xlsx"
LINKS = "xl/_rels/workbook.xml.rels"
STRINGS = "xl/sharedStrings.xml"
SHEET = "xl/worksheets/sheet1.xml"


def with_part(name, change):
    """The sample workbook, with one of its parts changed."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(SAMPLE) as old, zipfile.ZipFile(buffer, "w") as new:
        for part in old.namelist():
            new.writestr(part, change(old.read(part)) if part == name else old.read(part))
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        (datetime.date(2027, 1, 2), "into a date (2027-01-02)"),
        ((40 / 24 + 1 / 1440, "[h]:mm:ss"), "into a time (40:01:00)"),
        ("=1/100", "a formula with no stored result"),
        ("#DIV/0!", "the formula error #DIV/0!"),
        (1.5, "has no unit"),
    ],
)
def test_a_spoiled_cell_is_named(cli, tmp_path, cell, words):
    cell = (cell, "d-mmm") if isinstance(cell, datetime.date) else cell
    rows = [["Title"], [], HEADER, ["A", CAMERA, cell], ["B", CAMERA, (0.015, "0%")]]
    path = workbook(tmp_path / "a.xlsx", Stock=rows)
    run = cli("check", path)
    assert (run.code, "a.xlsx:Stock!C4: error" in run.err, words in run.err) == (2, True, True)
    first, second = report(cli, path)["items"]
    assert checks(first)["5.1.2.1.7/geometric_distortion/zone-1"]["verdict"] == "inconclusive"
    assert stated(second, "geometric_distortion") == "1.5%"


def test_a_formula_counts_by_its_result_but_not_by_a_stand_in_zero(cli, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet, percent = book.add_worksheet(), book.add_format({"num_format": "0%"})
        for line, row in enumerate((HEADER, ["A", CAMERA], ["B", CAMERA])):
            sheet.write_row(line, 0, row)
        sheet.write_formula("C2", "=1/100", percent, 0.01)
        sheet.write_formula("C3", "=5/100", percent)
    found = report(cli, tmp_path / "a.xlsx")
    assert stated(found["items"][0], "geometric_distortion") == "1%"
    assert messages(found) == [("error", 3, "the cell holds a formula with no stored result")]


def test_every_sheet_is_read_or_else_named(cli, tmp_path):
    path = workbook(
        tmp_path / "a.xlsx",
        Cover=[["Approved equipment"], ["Updated", "in May"]],
        Empty=[],
        Old=[HEADER, [750, CAMERA, "1%", "sold out"]],
        Other=[["Name", "Kind", "Noise"], ["B", "camera", 30]],
    )
    book = openpyxl.load_workbook(path)
    book["Old"].sheet_state = "hidden"
    book.save(path)
    found = report(cli, path)
    assert [item["model"] for item in found["items"]] == ["750"]
    assert [message for _, _, message in messages(found)] == [
        "column D has no header, and is left unused",
        'the sheet "Other" is not read: no row of it is a header that names parameters',
    ]


def test_a_merged_cell_holds_for_all_its_rows(cli, tmp_path):
    rows = [HEADER, ["A", CAMERA, "3%"], ["B"], ["C", None, "1%"]]
    book = openpyxl.load_workbook(workbook(tmp_path / "a.xlsx", Stock=rows))
    book.active.merge_cells("B2:B4")
    book.active.merge_cells("C2:C3")
    book.save(tmp_path / "a.xlsx")
    items = report(cli, tmp_path / "a.xlsx")["items"]
    assert [stated(item, "geometric_distortion") for item in items] == ["3%", "3%", "1%"]


def bomb():
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr(SHEET, bytes(257 * 2**20))
    return packed.getvalue()


def test_a_wrong_declared_size_hides_no_row(cli, write):
    content = with_part(SHEET, lambda xml: xml.replace(b'ref="A1:L6"', b'ref="A1:B2"'))
    assert content != with_part(SHEET, bytes)
    assert len(report(cli, write("a.xlsx", content))["items"]) == 5


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (lambda: b"model,class\n", "only its name says so"),
        (lambda: SAMPLE.read_bytes()[:2000], "cut off or damaged"),
        (lambda: with_part(SHEET, lambda xml: xml[:-500]), "it is damaged"),
        (lambda: with_part(SHEET, lambda _: b"<a>" * 1000), "nested deeper than the limit"),
        (lambda: with_part(SHEET, lambda _: b"<a/>" * 300_000), "more elements than the limit"),
        (lambda: with_part(SHEET, lambda xml: xml.replace(b'"A4"', b'"XFD4"')), "more columns"),
        (
            lambda: with_part(SHEET, lambda _: b"<row></row>" * 1_048_577),
            "more rows than the limit",
        ),
        (lambda: with_part(STRINGS, lambda _: b"<si></si>" * 1_000_001), "more different texts"),
        (lambda: with_part(STRINGS, lambda _: b"<t>" + b"a" * 999_999), "a cell is longer than"),
        (
            lambda: with_part(
                STRINGS, lambda xml: xml.replace(b"</t>", b"a" * 32_768 + b"</t>", 1)
            ),
            "32,767",
        ),
        (lambda: with_part(STRINGS, lambda _: b'<!DOCTYPE a [<!ENTITY b "c">]><a/>'), "DOCTYPE"),
        (lambda: with_part("xl/workbook.xml", lambda _: b"<sheet />" * 1001), "more sheets"),
        (lambda: with_part(SHEET, lambda xml: xml.replace(b"/main", b"/mian")), "it is damaged"),
        (lambda: with_part(LINKS, lambda xml: xml.replace(b"sheet1", b"gone")), "it is damaged"),
        (bomb, "unpacked, the file is larger than the limit of 256 MiB"),
    ],
)
def test_a_file_that_is_no_workbook_says_why(cli, write, content, words):
    run = cli("check", write("a.xlsx", content()))
    assert (run.code, words in run.err) == (2, True)


PIECES = [*(bytes([b]) for b in b'",;\t\n\r()[]%=<>/09-. \0\xff'), b"model", b"1e999", b"sep=;\n"]


def mangled(data, chance):
    data = bytearray(data)
    for _ in range(chance.randint(1, 6)):
        at = chance.randrange(len(data))
        data[at : at + chance.choice((0, 1, 1, 12))] = chance.choice(PIECES)
    return bytes(data)


PARTS = [SHEET, SHEET, STRINGS, "xl/styles.xml", "xl/workbook.xml"]


@pytest.mark.fuzz
@given(seed=st.integers(0, 2**32))
def test_mangled_tables_give_datasheets_or_problems_and_never_silence(tmp_path_factory, seed):
    chance, loader = random.Random(seed), Loader(load_library())
    text = (SAMPLES / "catalog" / "catalog.csv").read_bytes()
    files = [("a.csv", mangled(text, chance)) for _ in range(3)]
    if seed % 2:
        files.append(("a.xlsx", with_part(chance.choice(PARTS), lambda xml: mangled(xml, chance))))
    for name, content in files:
        path = tmp_path_factory.getbasetemp() / name
        path.write_bytes(content)
        found = list(loader.load(str(path)))
        sheets = [each for each in found if isinstance(each, Datasheet)]
        problems = [each for each in found if isinstance(each, Problem)]
        assert problems or len(sheets) == 5, content
        assert all(problem.source.endswith(name) for problem in problems)
