"""Invented vendors' documents, made on the spot."""

import io

from reportlab.pdfgen.canvas import Canvas

from cctv_comply.importing.importer import VendorDocument
from cctv_comply.standards.library import load_library

CAMERA = "color/single-tube-camera"
SWITCHER = "color/switcher-i"
AUDIO = "color/audio-switcher"
MONITOR = "color/monitor-i"
PROJECTOR = "color/projector-1"


def drafted(path, class_name, model=None):
    library = load_library()
    return VendorDocument(path, library).draft([library[class_name]], model)


def values(draft):
    """A draft's values by parameter, several joined by ` | `."""
    found = {}
    for each in draft.values:
        found.setdefault(each.parameter.name, []).append(each.value)
    return {name: " | ".join(texts) for name, texts in found.items()}


def pdf(*pages, **options):
    """A page is a list of `(x, line, text)`, or a function that draws on the canvas."""
    buffer = io.BytesIO()
    canvas = Canvas(buffer, **options)
    for page in pages:
        canvas.setFont("Helvetica", 9)
        if callable(page):
            page(canvas)
        else:
            for x, line, text in page:
                canvas.drawString(x, 800 - 12 * line, text)
        canvas.showPage()
    canvas.save()
    return buffer.getvalue()


def table(rows, columns=(50, 190), top=1):
    """Rows of cells, drawn column by column as layout programs do."""
    return [
        (x, line, row[index])
        for index, x in enumerate(columns)
        for line, row in enumerate(rows, top)
        if index < len(row) and row[index]
    ]


def prose(number):
    """A page of a manual, with figures that are no specifications."""
    sentence = "Turn the control until the level is 6 dB lower, and press the key to store setting"
    return [(50, 0, "Contrast: 50"), *((50, n, f"{sentence} {number}.") for n in range(2, 60))]


SPECIFICATIONS = table(
    [
        ("Specifications",),
        ("VIDEO",),
        ("Video output", "1.0 Vp-p, 75 ohms, BNC"),
        ("S/N ratio", "More than 62 dB"),
        ("", "(unweighted)"),
        ("DG/DP", "Less than 1%/2°"),
        ("AUDIO",),
        ("S/N ratio", "80 dB typical"),
    ]
)


def manual(pages, table_page):
    return pdf(*(SPECIFICATIONS if n == table_page else prose(n) for n in range(1, pages + 1)))
