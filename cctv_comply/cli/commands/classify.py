"""`cctv-comply classify`."""

from typing import Annotated

import typer

from cctv_comply.cli import console, options
from cctv_comply.cli.options import Format
from cctv_comply.files.problems import has_errors
from cctv_comply.runs.summary import ERROR, SUCCESS


def register(app: typer.Typer) -> None:
    app.command()(classify)


def classify(
    paths: options.Paths,
    as_classes: Annotated[
        list[str] | None,
        typer.Option("--as", metavar="CLASS", help="Judge as the kind of equipment of this class."),
    ] = None,
    report_format: options.TextOrJson = Format.TEXT,
    output: options.Output = None,
    strict: options.Strict = False,
    accept_typical: options.AcceptTypical = False,
    columns: options.Columns = None,
    rules: options.Rules = None,
) -> None:
    """Show which classes a product meets or might meet.

    It also shows what stops the others. A datasheet needs no class if its keys show its kind.
    The exit code is 0 whatever the verdicts, and 2 after an input error.

    \b
    Example:
      cctv-comply classify camera.yaml
    """
    from cctv_comply.reports.classification import write_json, write_text
    from cctv_comply.runs import classifying
    from cctv_comply.runs.checker import Checker

    checker = Checker(options.settings(rules, as_classes, strict, accept_typical, columns=columns))
    results = classifying.classify(paths, checker, output)
    with console.output(output, for_people=report_format is Format.TEXT) as stream:
        if report_format is Format.JSON:
            problems = write_json(results, stream)
        else:
            problems = write_text(results, stream, console.terminal_of(stream))
    console.show_problems(problems)
    raise typer.Exit(ERROR if has_errors(problems) else SUCCESS)
