"""Each reader at a usual size and at ten times that: `python tests/benchmarks/readers.py`.

It prints how CPU time and memory grow, so about 10 or less means in proportion. Both are taken
in this process around a whole command, after a first run has paid for imports and rule packs.
Time is the best of three runs, and memory is the peak that tracemalloc sees in a fourth.
Arguments pick readers by name.
"""

import csv
import io
import json
import os
import sys
import tempfile
import time
import tracemalloc
from contextlib import chdir, redirect_stderr, redirect_stdout, suppress
from itertools import count
from pathlib import Path

import docx
import openpyxl
import yaml
from reportlab.pdfgen.canvas import Canvas

from cctv_comply.cli.main import build_app

CLASS = "monochrome/camera-i"
APP = build_app()
FIGURES = count(40_000)  # no value is read twice, so that no cache flatters a size


def specs():
    return {"signal_to_noise": f"{next(FIGURES) / 1000} dB", "grey_scale": "10", "gamma": "0.7"}


def names(number):
    return {"vendor": "Example Video", "model": f"M-{number}", "class": CLASS}


def sheets(size):
    return [names(n) | {"specs": specs()} for n in range(size)]


def rows(size):
    products = [names(n) | specs() for n in range(size)]
    return [list(products[0]), *(list(product.values()) for product in products)]


def put(name, content):
    Path(name).write_text(content if isinstance(content, str) else json.dumps(content))
    return name


def camera():
    return put("camera.yaml", sheets(1)[0])


def as_yaml(size):
    return ["check", put("a.yaml", yaml.safe_dump_all(sheets(size)))]


def as_json(size):
    return ["check", put("a.json", sheets(size))]


def as_csv(size):
    text = io.StringIO()
    csv.writer(text).writerows(rows(size))
    return ["check", put("a.csv", text.getvalue())]


def save_workbook(lines):
    book = openpyxl.Workbook()
    for line in lines:
        book.active.append(line)
    book.save("a.xlsx")
    return ["check", "a.xlsx"]


def as_xlsx(size):
    return save_workbook(rows(size))


def form(size):
    answers = ([specs()["gamma"], "Comply", f"SOW-{n}/gamma"] for n in range(size))
    return save_workbook([["Class", CLASS], ["Offered value", "Claim", "Check id"], *answers])


def column_map(size):
    columns = {f"Column {n}": "signal_to_noise" for n in range(size)}
    return ["check", camera(), "--columns", put("map.yaml", {"columns": columns})]


def decisions(size):
    waiver = {"paragraph": "5.1.2.1.2", "kind": "waiver", "reason": "Indoors", "date": "2027-01-15"}
    listed = [names(n) | waiver for n in range(size)]
    return ["check", camera(), "--decisions", put("d.yaml", {"decisions": listed})]


def baseline(size):
    run([*as_json(size), "--format", "json", "-o", "baseline.json"])
    return ["check", camera(), "--baseline", "baseline.json"]


def pack(size):
    shall = [{"parameter": "signal_to_noise", "at_least": "40 dB"}]
    paragraphs = [{"paragraph": str(n + 1), "title": "Noise", "shall": shall} for n in range(size)]
    classes = {"site/camera": {"title": "Camera", "kind": "camera", "paragraphs": paragraphs}}
    identity = {"format": 1, "id": "site", "version": "1", "standard": "Site"}
    Path("pack").mkdir(exist_ok=True)
    put("pack/pack.yaml", identity | {"classes": classes})
    return ["check", camera(), "--rules", "pack", "--as", "site/camera"]


def tender(size):
    items = [{"id": str(n), "class": CLASS, "offers": [camera()]} for n in range(size)]
    return ["tender", put("t.yaml", {"items": items}), "-o", f"out-{size}"]


def system(size):
    parts = [{"name": f"p{n}", "datasheet": camera()} for n in range(size)]
    links = [{"from": f"p{n}", "to": f"p{n + 1}"} for n in range(0, size - 1, 2)]
    whole = {"class": "monochrome/system", "components": parts, "connections": links}
    return ["check", put("s.yaml", whole)]


def room(size):
    written = {
        "projector": {"light_output": "700 lm"},
        "screen": {"type": "matte", "width": "5 ft"},
        "room": {"ambient_light": "2 fc"},
        "seats": [{"z": f"{next(FIGURES) / 2000} ft"} for _ in range(size)],
    }
    return ["room", put("room.yaml", written)]


def leaflet(size):
    prose = [(f"Accessory {n}", "ask your dealer") for n in range(size)]
    return [("S/N ratio", specs()["signal_to_noise"]), ("Gamma", "0.45"), *prose]


def imported(name):
    return ["import", name, "--as", CLASS]


def text(size):
    return imported(put("a.txt", "".join(f"{a}    {b}\n" for a, b in leaflet(size))))


def html(size):
    cells = "".join(f"<tr><td>{a}<td>{b}" for a, b in leaflet(size))
    return imported(put("a.html", f"<table>{cells}</table>"))


def word(size):
    document = docx.Document()
    for label, value in leaflet(size):
        document.add_paragraph(f"{label}\t{value}")
    document.save("a.docx")
    return imported("a.docx")


def pdf(size):
    canvas = Canvas("a.pdf")
    for _ in range(size):
        for line, (label, value) in enumerate(leaflet(20)):
            canvas.drawString(50, 800 - 15 * line, label)
            canvas.drawString(250, 800 - 15 * line, value)
        canvas.showPage()
    canvas.save()
    return imported("a.pdf")


READERS = {
    "YAML": (as_yaml, 100, "datasheets"),
    "JSON": (as_json, 100, "datasheets"),
    "CSV": (as_csv, 100, "rows"),
    "XLSX": (as_xlsx, 100, "rows"),
    "form": (form, 50, "rows"),
    "column map": (column_map, 50, "columns"),
    "decisions": (decisions, 50, "decisions"),
    "baseline": (baseline, 100, "items"),
    "rule pack": (pack, 50, "paragraphs"),
    "tender": (tender, 3, "line items"),
    "system": (system, 30, "parts"),
    "room": (room, 30, "seats"),
    "text": (text, 200, "lines"),
    "HTML": (html, 200, "rows"),
    "DOCX": (word, 200, "paragraphs"),
    "PDF": (pdf, 4, "pages"),
}


def run(arguments):
    errors = io.StringIO()
    nowhere = Path(os.devnull).open("w")  # noqa: SIM115
    with nowhere, redirect_stdout(nowhere), redirect_stderr(errors), suppress(SystemExit):
        APP(arguments)
    assert "error:" not in errors.getvalue(), errors.getvalue()[:500]


def seconds(arguments):
    start = time.process_time()
    run(arguments)
    return time.process_time() - start


def peak(arguments):
    tracemalloc.start()
    run(arguments)
    most = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return most


def main():
    print("| Reader | Usual size | Time, at ten times that | Memory |\n|---|---|---|---|")
    for name in sys.argv[1:] or READERS:
        write, size, unit = READERS[name]
        with tempfile.TemporaryDirectory() as folder, chdir(folder):
            run(write(size))
            times = [min(seconds(write(n)) for _ in range(3)) for n in (size, 10 * size)]
            peaks = [peak(write(n)) for n in (size, 10 * size)]
        ratios = " | ".join(f"×{large / small:.1f}" for small, large in (times, peaks))
        print(f"| {name} | {size} {unit} | {ratios} |", flush=True)


if __name__ == "__main__":
    main()
