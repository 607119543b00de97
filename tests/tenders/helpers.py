"""Offers, tenders and filled forms for the tests."""

import json

import openpyxl

from tests.helpers import sheet

CAMERA = "monochrome/camera-i"
GOOD = {
    "signal_standard": "RS-170",
    "faceplate_sensitivity": "0.3 lx @ 100 IRE",
    "signal_to_noise": "46 dB",
    "horizontal_resolution": "800 TVL",
    "grey_scale": "10",
    "bandwidth": "12 MHz +0/-0.5 dB",
    "gamma": ["0.7", "1.0"],
    "geometric_distortion": ["1% (zone 1)", "2% (zones 2 and 3)"],
}
NOISE = "5.1.2.1.2/signal_to_noise"
ZONE_1 = "5.1.2.1.7/geometric_distortion/zone-1"
ZONES_2_3 = "5.1.2.1.7/geometric_distortion/zones-2-3"


def camera(model="X-1", vendor="Acme", class_name=CAMERA, **changes):
    """A compliant camera, but for the changes. None leaves a parameter out."""
    specs = {key: value for key, value in (GOOD | changes).items() if value is not None}
    return sheet(class_name, model, vendor, **specs)


def line(offers, *tailoring, id="0001", classes=CAMERA):
    return {"id": id, "class": classes, "offers": offers, "tailoring": list(tailoring)}


def tender_text(*lines):
    return json.dumps({"title": "Gate", "items": list(lines)}, indent=1)


def checks(item):
    """An item of a JSON report, to its checks by id."""
    return {check["id"]: check for each in item["paragraphs"] for check in each["checks"]}


def rows(path, name=None):
    """A workbook's cells as text: those of one sheet, or of all."""
    book = openpyxl.load_workbook(path)
    return [
        [str(value or "") for value in row]
        for page in ([book[name]] if name else book)
        for row in page.iter_rows(values_only=True)
    ]


def all_text(path):
    return str(rows(path)) if path.suffix == ".xlsx" else path.read_text(encoding="utf-8")


def form_ids(path):
    return [row[-1] for row in rows(path) if "/" in row[-1]]


def fill(blank, target, answers, **labelled):
    """Type into a form: by check id, a value or a (value, claim)."""
    book = openpyxl.load_workbook(blank)
    left = dict(answers)
    for page in book:
        columns = {}
        for row in page.iter_rows():
            if str(row[0].value).lower() in labelled:
                row[1].value = labelled[row[0].value.lower()]
            if row[0].value == "Paragraph":
                columns = {cell.value: index for index, cell in enumerate(row)}
            elif columns and row[columns["Check id"]].value in left:
                answer = left.pop(row[columns["Check id"]].value)
                value, claim = answer if isinstance(answer, tuple) else (answer, None)
                row[columns["Offered value"]].value, row[columns["Claim"]].value = value, claim
    assert not left, f"the form has no row for {list(left)}"
    target.parent.mkdir(parents=True, exist_ok=True)
    book.save(target)
    return target
