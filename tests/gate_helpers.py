"""Cameras and catalogs for the tests of `check`."""

import csv
import io

from tests.helpers import sheet

CLASS = "monochrome/camera-i"
GOOD = {
    "signal_standard": "RS-170",
    "faceplate_sensitivity": "0.03 fc @ 100 IRE",
    "signal_to_noise": "46 dB",
    "horizontal_resolution": "800 TVL (center)",
    "grey_scale": "10",
    "bandwidth": "12 MHz +0/-0.5 dB",
    "gamma": "0.7; 1.0",
    "geometric_distortion": "1%",
}
NOISE = "5.1.2.1.2/signal_to_noise"
NOISY = {"signal_to_noise": "38 dB"}  # on line 7 of a camera
SILENT = {"signal_to_noise": ""}
FORMATS = ["text", "json", "jsonl", "csv", "markdown", "junit", "sarif", "github"]


def camera(model="MC-1", **changes):
    return sheet(CLASS, model, **GOOD | changes)


def row(model, **changes):
    return {"vendor": "Example Video", "model": model, "class": CLASS} | GOOD | changes


def table(*rows):
    text = io.StringIO()
    writer = csv.DictWriter(text, list(rows[0]), lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def system(*parts):
    """A system whose components are pairs of a name and a file."""
    listed = "".join(f"  - {{name: {name}, datasheet: {file}}}\n" for name, file in parts)
    head = sheet("monochrome/system", "SYS-1", signal_to_noise="50 dB")
    return f"{head}components:\n{listed}"


def waiver(model="MC-1", expires="2999-01-01"):
    return (
        f"decisions:\n  - {{vendor: Example Video, model: {model}, check: {NOISE}, stated: 38 dB,"
        f" kind: waiver, reason: Indoor use only, expires: {expires}}}\n"
    )
