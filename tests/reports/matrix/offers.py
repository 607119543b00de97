"""Invented offers, and their documents."""

import datetime

import cctv_comply
from cctv_comply.reports.matrix import build_matrix, matrix_bytes
from cctv_comply.reports.record import make_record
from cctv_comply.runs.checker import Settings
from cctv_comply.standards.library import built_in_library
from tests.helpers import sheet

CAMERA = "monochrome/camera-i"
TABLE_FORMATS = ("xlsx", "html", "pdf", "docx", "md")
FORMATS = (*TABLE_FORMATS, "csv")
TODAY = datetime.date(2027, 2, 1)
GOOD = {
    "signal_standard": "RS-170",
    "faceplate_sensitivity": "0.04 fc @ 100 IRE",
    "signal_to_noise": "46 dB",
    "horizontal_resolution": "800 TVL",
    "grey_scale": "10",
    "bandwidth": "12 MHz +0/-0.5 dB",
    "gamma": "0.7/1.0",
    "geometric_distortion": "1%",
}


def camera_text(model="X-1", vendor="Example Video", **changes):
    specs = {name: value for name, value in (GOOD | changes).items() if value is not None}
    return sheet(CAMERA, model, vendor, **specs)


def item_of(text):
    return cctv_comply.check_text(text).items[0]


def camera(model="X-1", vendor="Example Video", **changes):
    return item_of(camera_text(model, vendor, **changes))


def record():
    return make_record(Settings(today=TODAY), built_in_library(), [])


def written(items, extension, problems=(), **options):
    return matrix_bytes(build_matrix(items, problems, record(), **options), extension)
