import io
import zipfile

import docx
import pytest
from PIL import Image
from reportlab.lib.utils import ImageReader

from cctv_comply.files.problems import InputError
from cctv_comply.importing.readers import ocr
from tests.importing.documents import (
    AUDIO,
    CAMERA,
    PROJECTOR,
    SPECIFICATIONS,
    SWITCHER,
    drafted,
    manual,
    pdf,
    table,
    values,
)

VIDEO_VALUES = {
    "output_level": "1.0 Vp-p",
    "output_impedance": "75 ohms",
    "signal_to_noise": "More than 62 dB (unweighted)",
    "differential_gain": "Less than 1%",
    "differential_phase": "Less than 2°",
}


def scan_of(picture):
    return lambda canvas: canvas.drawImage(ImageReader(picture), 0, 0, 595, 842)


def test_the_table_is_found_inside_a_manual(write):
    path = write("manual.pdf", manual(12, 9))
    draft = drafted(path, SWITCHER)
    assert values(draft) == VIDEO_VALUES
    assert {each.page for each in draft.values} == {9}
    assert "S/N ratio More than 62 dB (unweighted)" in [each.quote for each in draft.values]
    assert values(drafted(path, AUDIO)) == {"signal_to_noise": "80 dB typical"}


def test_two_columns(write):
    left = table([("VIDEO",), ("S/N ratio", "55 dB"), ("Bandwidth", "8 MHz")], (40, 130))
    right = table([("AUDIO",), ("S/N ratio", "80 dB"), ("THD", "0.1%")], (310, 400))
    path = write("a.pdf", pdf(left + right))
    assert values(drafted(path, SWITCHER)) == {
        "frequency_response": "8 MHz",
        "signal_to_noise": "55 dB",
    }
    assert values(drafted(path, AUDIO))["signal_to_noise"] == "80 dB"


def test_prose_beside_a_table_is_not_part_of_it(write):
    rows = table([("S/N ratio", "55 dB"), ("Resolution", "540 TVL")], (40, 130))
    words = [(300, line, "The housing is sealed against dust and driving rain") for line in (1, 2)]
    found = values(drafted(write("a.pdf", pdf(rows + words)), CAMERA))
    assert found == {"horizontal_resolution": "540 TVL", "signal_to_noise": "55 dB"}


def test_a_column_of_conditions_stays_with_its_figures(write):
    rows = [("S/N ratio", "55 dB", "weighted"), ("Resolution", "540 TVL", "corner")]
    found = values(drafted(write("a.pdf", pdf(table(rows, (40, 130, 300)))), CAMERA))
    assert found == {"horizontal_resolution": "540 TVL corner", "signal_to_noise": "55 dB weighted"}


def test_a_section_goes_on_over_the_page(write):
    pages = table([("AUDIO",), ("THD", "0.1%")]), table([("S/N ratio", "80 dB")], (70, 210))
    path = write("a.pdf", pdf(*pages))
    assert values(drafted(path, SWITCHER)) == {}
    assert values(drafted(path, AUDIO))["signal_to_noise"] == "80 dB"


@pytest.mark.parametrize("angle", [90, 180, 270])
def test_a_page_printed_sideways(write, angle):
    def page(canvas):
        canvas.translate(300, 400)
        canvas.rotate(angle)
        for x, line, text in SPECIFICATIONS:
            canvas.drawString(x - 150, -12 * line, text)

    assert values(drafted(write("a.pdf", pdf(page)), SWITCHER)) == VIDEO_VALUES


def test_a_raised_digit_is_not_part_of_the_number(write):
    def page(canvas):
        canvas.drawString(50, 700, "Contrast ratio")
        text = canvas.beginText(190, 700)
        text.textOut("50")
        text.setFont("Helvetica", 6)
        text.setRise(4)
        text.textOut("1")
        canvas.drawText(text)

    draft = drafted(write("a.pdf", pdf(page)), PROJECTOR)
    assert values(draft) == {}
    assert draft.left_out[0].text == "Contrast ratio 50^1"


def test_a_scan_without_the_extra(write, monkeypatch):
    monkeypatch.setattr(ocr, "is_installed", lambda: False)
    scan = scan_of(Image.new("L", (20, 20)))
    with pytest.raises(InputError, match=r"pages 1-2 are scans.*cctv-comply\[ocr\]"):
        drafted(write("scan.pdf", pdf(scan, scan)), SWITCHER)
    draft = drafted(write("mixed.pdf", pdf(SPECIFICATIONS, scan)), SWITCHER)
    assert values(draft) == VIDEO_VALUES
    assert "page 2 is a scan" in draft.warnings[0].message


@pytest.mark.skipif(not ocr.is_installed(), reason="needs the ocr extra")
def test_a_scan_with_the_extra(write):
    import pypdfium2

    picture = pypdfium2.PdfDocument(pdf(SPECIFICATIONS))[0].render(scale=3).to_pil()
    draft = drafted(write("scan.pdf", pdf(scan_of(picture))), SWITCHER)
    assert values(draft)["signal_to_noise"] == "More than 62 dB (unweighted)"
    assert "OCR" in draft.warnings[0].message


def test_html(write):
    page = """<!doctype html><title>S/N: 99 dB</title><script>S/N: 98 dB</script>
    <table>
      <tr><th rowspan=3>Video<td>Video output<td>1.0&nbsp;Vp-p, 75 ohms
      <tr><td>S/N ratio<td><del>70 dB</del> More than <b>62</b> dB<br>(unweighted)
      <tr><td>DG/DP<td>Less than 1%/2&deg;
      <tr><th>Audio<td>S/N ratio<td>80 dB
    </table>"""
    assert values(drafted(write("a.html", page), SWITCHER)) == VIDEO_VALUES


@pytest.mark.parametrize(
    "page",
    [
        "<dl><dt>S/N ratio</dt><dd>52 dB</dd><dt>Weight</dt><dd>1 kg</dd></dl>",
        "<ul><li><strong>S/N ratio:</strong> 52 dB<li>Weight: 1 kg</ul>",
        "<div><div>S/N ratio</div><div>52 dB</div></div><div>Weight</div><div>1 kg</div>",
        "<table><tr><td>Weight<td>1 kg<td>S/N ratio<td>52 dB</table>",
        "<table><tr><td><table><tr><td>S/N ratio<td>52 dB</table></table>",
        "<table><tr><th>Model<th>A-10<th>A-20<tr><td>S/N ratio<td colspan=2>52 dB</table>",
    ],
)
def test_layouts_of_a_web_page(write, page):
    assert values(drafted(write("a.html", page), CAMERA)) == {"signal_to_noise": "52 dB"}


def test_a_page_in_its_declared_encoding(write):
    page = '<meta charset="big5"><p>S/N: ≧48 dB (典型)</p>'.encode("big5")
    assert values(drafted(write("a.html", page), CAMERA)) == {"signal_to_noise": "≥48 dB (典型)"}


def test_an_empty_cell_is_not_shared(write):
    text = "| Model | A-10 | A-20 |\n|---|---|---|\n| **S/N** | 52 dB | |\n"
    path = write("a.md", text)
    assert values(drafted(path, CAMERA, "A-10")) == {"signal_to_noise": "52 dB"}
    assert values(drafted(path, CAMERA, "A-20")) == values(drafted(path, CAMERA)) == {}


def test_docx(write):
    document, buffer = docx.Document(), io.BytesIO()
    document.add_paragraph("Video output:\t1.0 Vp-p, 75 ohms")
    rows = [
        ("Video", "DG/DP", "Less than 1%/2°"),
        ("", "S/N ratio", "More than 62 dB\n(unweighted)"),
        ("Audio", "S/N ratio", "80 dB"),
    ]
    grid = document.add_table(3, 3)
    for row, texts in zip(grid.rows, rows, strict=True):
        for cell, text in zip(row.cells, texts, strict=True):
            cell.text = text
    grid.cell(0, 0).merge(grid.cell(1, 0))
    document.save(buffer)
    assert values(drafted(write("a.docx", buffer.getvalue()), SWITCHER)) == VIDEO_VALUES


def archive(name, content):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as zipped:
        zipped.writestr(name, content)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("name", "make", "cause"),
    [
        ("a.pdf", lambda: b"", "empty"),
        ("a.txt", lambda: b"\xef\xbb\xbf \n", "empty"),
        ("a.pdf", lambda: pdf(SPECIFICATIONS, encrypt="secret"), "encrypted"),
        ("a.pdf", lambda: pdf(SPECIFICATIONS)[:900], "cut off"),
        ("a.pdf", lambda: b"%PDF-1.4\nnothing\n%%EOF", "damaged"),
        ("a.pdf", lambda: b"<html>Not found</html>", "not a PDF"),
        ("a.docx", lambda: b"\xd0\xcf\x11\xe0 locked", "encrypted"),
        ("a.docx", lambda: archive("word/document.xml", "<a/>")[:40], "cut off"),
        ("a.docx", lambda: archive("word/document.xml", "<a>"), "damaged"),
        ("a.docx", lambda: archive("word/document.xml", "<p/>" * 1_000_001), "more tags"),
        ("a.xlsx", lambda: archive("xl/workbook.xml", "<a/>"), "no Word document"),
        ("a.png", lambda: b"\x89PNG\r\n", "not read"),
        ("a.html", lambda: "<div>" * 5000, "nested too deeply"),
        ("a.txt", lambda: "a\n" * 100_001, "than the limit of 100,000"),
    ],
)
def test_an_unreadable_file_is_refused_with_its_cause(cli, write, tmp_path, name, make, cause):
    run = cli("import", write(name, make()), "--as", SWITCHER, "-o", tmp_path / "draft.yaml")
    assert run.code == 2
    assert cause in " ".join(run.err.split())
    assert not (tmp_path / "draft.yaml").exists()
