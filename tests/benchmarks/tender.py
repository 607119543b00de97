"""Time a tender of 50 line items with 10 offers each: `python tests/benchmarks/tender.py`.

Every offer is a YAML file of its own, with values drawn so that about a third leave questions
open. The line items go through cameras, monitors, and switchers with audio, each tailored.
Further arguments go to the command: `--format pdf`.
"""

import json
import random
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import yaml

LINE_ITEMS, OFFERS = 50, 10
SAMPLES = Path(__file__).parents[2] / "samples/tender"


def datasheets(name):
    text = (SAMPLES / "offers/example-video" / name).read_text(encoding="utf-8")
    return list(yaml.load_all(text, yaml.BaseLoader))


def varied(sheet, vendor, model, draw):
    specs = dict(sheet["specs"])
    if "signal_to_noise" in specs:
        specs["signal_to_noise"] = f"{draw.uniform(35, 90):.1f} dB"
    if draw.random() < 0.3:
        del specs[draw.choice(list(specs))]
    return sheet | {"vendor": vendor, "model": model, "specs": specs}


def write_tender(folder):
    draw = random.Random(1)
    sample = yaml.load((SAMPLES / "tender.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    products = [
        datasheets("cameras.yaml")[:1],
        datasheets("router.yaml"),
        datasheets("monitor.yaml"),
    ]
    lines = []
    for number in range(LINE_ITEMS):
        line_id, kind = f"{number + 1:04}", number % len(products)
        (folder / line_id).mkdir()
        for offer in range(OFFERS):
            sheets = [varied(s, f"Vendor {offer}", f"M-{number}", draw) for s in products[kind]]
            (folder / line_id / f"{offer}.yaml").write_text(yaml.safe_dump_all(sheets))
        lines.append(sample["items"][kind] | {"id": line_id, "offers": [line_id]})
    path = folder / "tender.yaml"
    path.write_text(yaml.safe_dump({"title": "Benchmark", "items": lines}))
    return path


def main():
    with tempfile.TemporaryDirectory() as name:
        tender, output = write_tender(Path(name)), Path(name) / "out"
        command = [sys.executable, "-m", "cctv_comply", "tender", tender, "-o", output]
        start = time.perf_counter()
        subprocess.run([*command, *sys.argv[1:]], check=True, stdout=subprocess.DEVNULL)
        elapsed = time.perf_counter() - start
        offers = json.loads((output / "results.json").read_text(encoding="utf-8"))["offers"]
    assert len(offers) == LINE_ITEMS * OFFERS
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    cpu, memory = used.ru_utime + used.ru_stime, used.ru_maxrss / 1024
    print(f"{len(offers)} offers: {elapsed:.1f} s, {cpu:.1f} s of CPU, {memory:.0f} MiB")


if __name__ == "__main__":
    main()
