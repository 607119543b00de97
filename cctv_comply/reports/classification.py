"""What a product is good for, as text or JSON."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TextIO

from cctv_comply.files.problems import Problem
from cctv_comply.judging.findings import Verdict
from cctv_comply.judging.results import Item, ItemVerdict
from cctv_comply.reports import as_json, wording
from cctv_comply.reports.labels import labelled
from cctv_comply.reports.terminal import Terminal
from cctv_comply.runs.classifying import Classification, stops

_GROUPS = {
    ItemVerdict.COMPLIANT: "Meets",
    ItemVerdict.UNDETERMINED: "Might meet",
    ItemVerdict.NON_COMPLIANT: "Does not meet",
}
_LABELS = 14


def write_text(
    results: Iterable[Classification | Problem], stream: TextIO, terminal: Terminal
) -> list[Problem]:
    """Write each product as it comes, and hand back the problems."""
    problems = []
    gap = ""
    for result in results:
        if isinstance(result, Problem):
            problems.append(result)
        else:
            stream.write(gap + "".join(_product(result.items, terminal)))
            gap = "\n"
    return problems


def write_json(results: Iterable[Classification | Problem], stream: TextIO) -> list[Problem]:
    """The JSON of `check`, where each item also names the checks that stop it."""
    problems = []
    stream.write(f'{{"format": {as_json.FORMAT}, "items": [')
    gap = ""
    for result in results:
        if isinstance(result, Problem):
            problems.append(result)
            continue
        for item in result.items:
            ids = list(dict.fromkeys(check.id for check in stops(item)))
            data = as_json.item_json(item) | {"stopped_by": ids}
            stream.write(gap + as_json.json_line(data))
            gap = ", "
    listed = as_json.json_line(list(map(as_json.problem_json, problems)))
    stream.write(f'], "problems": {listed}}}\n')
    return problems


def _product(items: list[Item], terminal: Terminal) -> Iterator[str]:
    first = items[0]
    yield terminal.wrap(first.name, style="bold")
    about = f"{first.source}, against every class of {first.equipment_class.kind.title}"
    yield terminal.wrap(about, style="dim")
    if first.datasheet.unused:
        yield terminal.wrap(f"Unused keys: {', '.join(first.datasheet.unused)}", style="dim")
    for verdict, heading in _GROUPS.items():
        group = [item for item in items if item.verdict is verdict]
        if group:
            yield f"\n{terminal.paint(heading, verdict)}\n"
        elif verdict is ItemVerdict.COMPLIANT:
            yield f"\n{terminal.paint('Shown to meet no class', 'bold')}\n"
        for item in group:
            yield terminal.wrap(f"{item.class_name}: {item.equipment_class.title}", 4, "  ", "bold")
            yield labelled(_facts(item), terminal, 4, _LABELS)


def _facts(item: Item) -> Iterator[tuple[str, str]]:
    if any(pack.scope for pack in item.equipment_class.packs):
        yield "standard", wording.standards(item.equipment_class)
    if item.provisional:
        yield "provisional", "Imported values are not confirmed."
    owners = {id(check): part for part in item.walk() for check in part.checks()}
    unstated: dict[str, None] = {}
    for check in stops(item):
        part = owners[id(check)]
        whose = "" if part is item else f"{part.name}: "
        if check.verdict is Verdict.NOT_STATED:
            partly = f" ({check.check.required})" if check.entries else ""
            unstated[f"{whose}{check.parameter}{partly}"] = None
        else:
            what = f"{whose}{check.check.paragraph} {check.check.subject}"
            yield check.verdict, f"{what}: {check.reason}"
    if unstated:
        yield "not stated", ", ".join(unstated)
    if item.verdict is not ItemVerdict.NON_COMPLIANT:
        if missed := [c.id for c in item.checks() if c.level == "should" and c.falls_short]:
            yield "objectives", f"missed or not shown: {', '.join(missed)}"
        if assumed := wording.assumptions(item.checks()):
            yield "assuming", "; ".join(assumed)
