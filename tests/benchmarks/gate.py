"""How fast `check` is, as ratios to references that are measured in the same run.

    python tests/benchmarks/gate.py

conftest and OPA are measured too when they are on PATH. docs/performance.md gives the method.
"""

import argparse
import csv
import json
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

CHECK = [sys.executable, "-m", "cctv_comply", "check"]
PARSE = """
import pathlib, sys, yaml
for path in sorted(pathlib.Path(sys.argv[1]).iterdir()):
    yaml.load(path.read_bytes(), yaml.CSafeLoader)
"""
IMPORTS = "import pydantic, typer, yaml, rich.console, pint; pint.UnitRegistry()"

# The policy engines get an easier job: figures that are already numbers in the limit's unit.
RULES = {
    "standard": 'specs.signal_standard != "RS-170"',
    "sensitivity": "specs.faceplate_sensitivity > 0.538",
    "noise": "specs.signal_to_noise < 40",
    "resolution": "specs.horizontal_resolution < 750",
    "grey scale": "specs.grey_scale < 10",
    "bandwidth": "specs.bandwidth < 10",
    "gamma 0.7": "not 0.7 in specs.gamma",
    "gamma 1.0": "not 1.0 in specs.gamma",
    "zone 1": "specs.geometric_distortion[0] > 1.5",
    "zones 2 and 3": "specs.geometric_distortion[1] > 2",
}


class Timing(NamedTuple):
    wall: float
    cpu: float  # of all its processes
    mib: float  # the peak of its largest process


def figures(count):
    """Invented cameras, of which every tenth fails one requirement."""
    chance = random.Random(318)
    for number in range(count):
        specs = {
            "signal_standard": "RS-170",
            "faceplate_sensitivity": chance.randint(10, 500) / 1000,
            "signal_to_noise": chance.randint(400, 650) / 10,
            "horizontal_resolution": chance.randint(750, 1200),
            "grey_scale": chance.randint(10, 16),
            "bandwidth": chance.randint(100, 300) / 10,
            "gamma": chance.choice([[0.7, 1.0], [0.45, 0.7, 1.0], [0.5, 0.7, 1.0]]),
            "geometric_distortion": [chance.randint(10, 150) / 100, chance.randint(15, 20) / 10],
        }
        if number % 10 == 9:
            name = chance.choice(["signal_to_noise", "horizontal_resolution", "bandwidth"])
            specs[name] = round(specs[name] * 0.3)
        yield specs


def as_printed(specs, number):
    """The same figures with units and conditions, in a few vendors' wordings."""
    bound = ("", "more than ", "≥ ")[number % 3]
    inner, outer = specs["geometric_distortion"]
    return specs | {
        "faceplate_sensitivity": f"{specs['faceplate_sensitivity']} lx @ 100 IRE",
        "signal_to_noise": f"{bound if number % 10 != 9 else ''}{specs['signal_to_noise']} dB",
        "horizontal_resolution": f"{specs['horizontal_resolution']} TVL (center)",
        "bandwidth": f"{specs['bandwidth']} MHz +0/-0.5 dB",
        "geometric_distortion": [f"{inner}% (zone 1)", f"{outer}% (zones 2 and 3)"],
    }


def identity(number):
    vendor = f"Example {number % 40}"
    return {"vendor": vendor, "model": f"MC-{number}", "class": "monochrome/camera-i"}


def write_files(folder, count, wording=as_printed):
    folder.mkdir()
    for number, specs in enumerate(figures(count)):
        lines = [*(f"{key}: {value}" for key, value in identity(number).items()), "specs:"]
        for key, value in wording(specs, number).items():
            text = f"[{', '.join(map(str, value))}]" if isinstance(value, list) else value
            lines.append(f"  {key}: {text}")
        (folder / f"{number:06}.yaml").write_text("\n".join(lines) + "\n", encoding="utf-8")
    return folder


def write_table(path, count):
    with path.open("w", encoding="utf-8", newline="") as file:
        table = csv.writer(file)
        for number, specs in enumerate(figures(count)):
            row = identity(number) | as_printed(specs, number)
            if number == 0:
                table.writerow(row)
            table.writerow("; ".join(map(str, v)) if type(v) is list else v for v in row.values())
    return path


def write_policy(path, head, specs):
    rules = (
        f'deny contains sprintf("%s: {name}", [camera.model]) if {{\n'
        f"  {specs}\n  specs := camera.specs\n  {test}\n}}\n"
        for name, test in RULES.items()
    )
    path.write_text(f"package {head}\n\n" + "\n".join(rules))
    return path


def run(command, code, folder):
    """One whole process, which must end with `code`. Its output is left in `folder`."""
    # An installed package has its bytecode, so the checkout gets some too.
    environment = os.environ | {"PYTHONPYCACHEPREFIX": str(folder / "bytecode")}
    for name in ("PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED"):
        environment.pop(name, None)
    with (folder / "output").open("wb") as output:
        start = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdout=output, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != code:
        sys.exit(f"{command} ended with {process.returncode}, not {code}")
    mib = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Timing(wall, usage.ru_utime + usage.ru_stime, mib)


def compare(title, cases, rounds, folder):
    """Medians of rounds that take the cases in turn. The first case is the reference."""
    print(f"\n{title:44} {'wall':>8} {'ratio':>7} {'CPU':>8} {'ratio':>7} {'memory':>9}")
    timings = {name: [] for name in cases}
    for round_number in range(rounds + 1):
        for name, (command, code, is_right) in cases.items():
            timing = run(command, code, folder)
            if round_number:
                timings[name].append(timing)
            elif is_right and not is_right(folder / "output"):  # this round only warms the caches
                sys.exit(f"{name} gave the wrong answer")
    first = None
    for name, taken in timings.items():
        wall, cpu, mib = map(statistics.median, zip(*taken, strict=True))
        first = first or Timing(wall, cpu, mib)
        print(
            f"  {name:42} {wall:6.2f} s {wall / first.wall:6.2f}x"
            f" {cpu:6.2f} s {cpu / first.cpu:6.2f}x {mib:5.0f} MiB"
        )


def says(text):
    return lambda output: text in output.read_text(encoding="utf-8")


def has_lines(count):
    def is_right(output):
        with output.open("rb") as lines:
            return sum(1 for _ in lines) == count

    return is_right


def many_files(folder, count, rounds):
    printed = write_files(folder / "printed", count)
    counts = says(f"{count // 10:,} non-compliant, {count - count // 10:,} compliant")
    cases = {
        "yaml.CSafeLoader, parsing only": ([sys.executable, "-c", PARSE, printed], 0, None),
        "cctv-comply": ([*CHECK, printed], 1, counts),
        "cctv-comply --jobs 1": ([*CHECK, printed, "--jobs", "1"], 1, counts),
    }
    if shutil.which("conftest") or shutil.which("opa"):
        cases |= policy_engines(folder, count)
    compare(f"{count:,} camera files (must 2.0x, aim 1.0x)", cases, rounds, folder)


def policy_engines(folder, count):
    plain = write_files(folder / "plain", count, lambda specs, _number: specs)
    if shutil.which("conftest"):
        policy = write_policy(folder / "conftest.rego", "main", "camera := input")
        command = ["conftest", "test", "--no-color", "--policy", policy, plain]
        yield "conftest, on plain numbers", (command, 1, says(f" {count // 10} failures"))
    if shutil.which("opa"):
        # OPA merges the files of a folder, so each camera gets a key of its own.
        keyed = folder / "keyed"
        keyed.mkdir()
        for path in plain.iterdir():
            body = "".join(f"    {line}\n" for line in path.read_text().splitlines())
            (keyed / path.name).write_text(f"cameras:\n  c{path.stem}:\n{body}")
        policy = write_policy(folder / "opa.rego", "gate", "some camera in data.cameras")
        command = ["opa", "eval", "-f", "raw", "-d", policy, "-d", keyed, "data.gate.deny"]
        denied = lambda output: len(json.loads(output.read_text())) == count // 10  # noqa: E731
        yield "opa eval, on plain numbers", (command, 0, denied)


def one_file(folder, rounds):
    (camera,) = write_files(folder / "one", 1).iterdir()
    cases = {
        "importing the libraries": ([sys.executable, "-c", IMPORTS], 0, None),
        "cctv-comply": ([*CHECK, camera], 0, says("1 item: 1 compliant")),
    }
    compare("One datasheet (must 1.0x, aim 0.6x)", cases, rounds, folder)


def many_rows(folder, count, rounds):
    cases = {
        f"{rows:,} rows": (
            [*CHECK, write_table(folder / f"{rows}.csv", rows), "--format", "jsonl"],
            1,
            has_lines(rows),
        )
        for rows in (count, count * 10)
    }
    compare("CSV to jsonl (must 11x, under 300 MiB)", cases, rounds, folder)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--count", type=int, default=10_000, help="files, and rows of a table")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--only", choices=["files", "start", "rows"])
    options = parser.parse_args()
    print(f"Python {sys.version.split()[0]}, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if options.only in (None, "files"):
            many_files(folder, options.count, options.rounds)
        if options.only in (None, "start"):
            one_file(folder, options.rounds * 5)
        if options.only in (None, "rows"):
            many_rows(folder, options.count, options.rounds)


if __name__ == "__main__":
    main()
