"""What programs and stored files rely on, as plain data."""

import inspect
import json
import re
import tempfile
from pathlib import Path

import typer

import cctv_comply
from cctv_comply.cli.main import build_app
from cctv_comply.standards.library import load_library
from tests.helpers import ROOT

STORED = Path(__file__).parent / "format-1"
# Each runs in that folder, with --format json unless it writes to OUT.
RUNS = {
    "datasheet": "check datasheet.yaml datasheet.json",
    "form": "check form.xlsx",
    "csv-catalog": "check catalog.csv",
    "xlsx-catalog": "check catalog.xlsx",
    "column-map": "check stock-list.csv --columns columns.yaml --as monochrome/monitor-i",
    "pack": "check pack-camera.yaml --rules pack --as spacecraft/color-camera",
    "decisions": "check datasheet.yaml --decisions decisions.yaml --today 2027-02-01",
    "baseline": "check datasheet.yaml --baseline baseline.json",
    "system": "check system/control-room.yaml",
    "room": "room room.yaml",
    "classify": "classify datasheet.json",
    "diff": "diff form.xlsx tender/offers/example-supply/answers.xlsx --answers",
    "tender": (
        "tender tender/tender.yaml --decisions tender/decisions.yaml --today 2027-02-01 -o OUT"
    ),
}
# These keys must stay, but their wording is free to improve.
PROSE = {
    *("reason", "question", "message", "hint", "title", "required", "original", "margin"),
    *("assumptions", "conditions", "note", "notes", "version", "requirement"),
}


def result_of(command, cli):
    """The exit code and the JSON of a run."""
    with tempfile.TemporaryDirectory() as folder:
        if command.endswith("OUT"):
            code = cli(*command.split()[:-1], folder).code
            text = Path(folder, "results.json").read_text("utf-8")
        else:
            code, text, _ = cli(*command.split(), "--format", "json")
    return {"exit code": code, "output": _without_prose(json.loads(text))}


def _without_prose(data):
    if isinstance(data, dict):
        return {k: "..." if k in PROSE else _without_prose(value) for k, value in data.items()}
    if isinstance(data, list):
        return [_without_prose(item) for item in data]
    return round(data, 3) if isinstance(data, float) else data


def names():
    """Every name that was offered, one to a line."""
    return sorted({*_commands(typer.main.get_command(build_app())), *_python(), *_rules()})


def _commands(command, path="cctv-comply"):
    for parameter in command.params:
        yield from (f"{path} {flag}" for flag in parameter.opts if flag.startswith("-"))
    for name, inner in getattr(command, "commands", {}).items():
        yield from _commands(inner, f"{path} {name}")
    if not hasattr(command, "commands"):
        help_text = command.get_help(typer.Context(command))
        for flag, choices in re.findall(r"(--[a-z-]+) [<\[]([a-z]+(?:\|[a-z]+)+)", help_text):
            yield from (f"{path} {flag} {choice}" for choice in choices.split("|"))


def _python():
    for name in cctv_comply.__all__:
        offered = getattr(cctv_comply, name)
        yield f"python {name}"
        if inspect.isfunction(offered):
            for parameter in inspect.signature(offered).parameters.values():
                bare = parameter.replace(annotation=parameter.empty)
                yield f"python {name}({bare}) {parameter.kind.description}"
        elif name.endswith("Verdict"):
            yield from (f"python {name}.{member.name} = {member}" for member in offered)
    # The public attributes are those in the manual.
    manual = (ROOT / "docs" / "python-api.md").read_text("utf-8")
    for name, row in re.findall(r"^\| `([A-Z]\w+)` \|(.*)", manual, re.M):
        offered = getattr(cctv_comply, name)
        present = {*dir(offered), *offered.__annotations__}
        yield from (f"python {name}.{a}" for a in re.findall(r"`(\w+)[`(]", row) if a in present)


def _rules():
    library = load_library()
    for each in library:
        yield from (f"check {each.name} {check.id}" for check in each.checks())
    for kind in library.vocabulary.kinds.values():
        for parameter in kind:
            yield from (f"key {kind.name} {key}" for key in (parameter.name, *parameter.aliases))
