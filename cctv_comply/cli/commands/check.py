"""`cctv-comply check`."""

import json
from enum import StrEnum
from typing import Annotated

import typer

from cctv_comply.cli import console, options
from cctv_comply.files.problems import Problem
from cctv_comply.runs.summary import FailOn, Summary


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"


def register(app: typer.Typer) -> None:
    app.command()(check)


def check(
    paths: options.Paths,
    as_classes: options.As = None,
    report_format: Annotated[
        Format, typer.Option("--format", help="The report's format.")
    ] = Format.TEXT,
    output: options.Output = None,
    fail_on: Annotated[
        FailOn, typer.Option("--fail-on", help="The least that makes the exit code other than 0.")
    ] = FailOn.UNDETERMINED,
    strict: options.Strict = False,
    accept_typical: options.AcceptTypical = False,
    decisions: options.Decisions = None,
    columns: options.Columns = None,
    today: options.Today = None,
    rules: options.Rules = None,
) -> None:
    """Judge datasheets, catalogs and folders.

    \b
    Examples:
      cctv-comply check camera.yaml
      cctv-comply check catalog/ --format json -o report.json
    """
    from cctv_comply.reports import as_json, wording
    from cctv_comply.reports.item_text import item_text
    from cctv_comply.runs.checker import Checker

    settings = options.settings(
        rules, as_classes, strict, accept_typical, decisions, columns, today
    )
    summary = Summary()
    items, problems = [], []
    for result in Checker(settings).check(paths):
        summary.add(result)
        if isinstance(result, Problem):
            problems.append(result)
        else:
            items.append(result)
    inputs = [*map(str, settings.files + paths), *(item.source for item in items)]
    with console.output(output, inputs, for_people=report_format is Format.TEXT) as stream:
        if report_format is Format.JSON:
            report = {
                "format": as_json.FORMAT,
                "items": list(map(as_json.item_json, items)),
                "problems": list(map(as_json.problem_json, problems)),
            }
            stream.write(json.dumps(report, ensure_ascii=False) + "\n")
        else:
            terminal = console.terminal_of(stream)
            stream.writelines(item_text(item, terminal) + "\n" for item in items)
            if summary.unused:
                stream.write(terminal.wrap(f"Unused keys: {', '.join(summary.unused)}"))
            stream.write(terminal.wrap(wording.run_counts(summary)))
    console.show_problems(problems)
    raise typer.Exit(summary.exit_code(fail_on))
