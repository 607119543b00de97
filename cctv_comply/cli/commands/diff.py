"""`cctv-comply diff`."""

from pathlib import Path
from typing import Annotated

import typer

from cctv_comply.cli import console, options
from cctv_comply.cli.options import Format
from cctv_comply.files.problems import has_errors
from cctv_comply.runs.summary import ERROR, SUCCESS

_ANSWERS_HELP = "NEW holds only answers: what it leaves out stays as in OLD."


def register(app: typer.Typer) -> None:
    app.command()(diff)


def diff(
    old: Annotated[
        Path, typer.Argument(metavar="OLD", help="A datasheet, catalog, form or folder.")
    ],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="Its revision.")],
    answers: Annotated[bool, typer.Option("--answers", help=_ANSWERS_HELP)] = False,
    as_classes: options.As = None,
    report_format: options.TextOrJson = Format.TEXT,
    output: options.Output = None,
    strict: options.Strict = False,
    accept_typical: options.AcceptTypical = False,
    decisions: options.Decisions = None,
    columns: options.Columns = None,
    today: options.Today = None,
    rules: options.Rules = None,
) -> None:
    """Show the values and verdicts that a revised offer changes.

    Exits 0 whether or not anything has changed.

    \b
    Examples:
      cctv-comply diff offer.yaml revised.yaml
      cctv-comply diff form.xlsx answers.xlsx --answers
    """
    from cctv_comply.reports.tender.differences import comparison_json, comparison_text
    from cctv_comply.runs.checker import Checker
    from cctv_comply.runs.overwriting import protect
    from cctv_comply.tenders.differences import compare

    checker = Checker(
        options.settings(rules, as_classes, strict, accept_typical, decisions, columns, today)
    )
    comparison = compare(old, new, checker, answers=answers)
    console.show_problems(comparison.problems)
    protect(output, checker.library, [*comparison.files, *checker.inputs()])
    is_text = report_format is Format.TEXT
    with console.output(output, for_people=is_text) as stream:
        terminal = console.terminal_of(stream)
        stream.write(
            comparison_text(comparison, terminal) if is_text else comparison_json(comparison)
        )
    raise typer.Exit(ERROR if has_errors(comparison.problems) else SUCCESS)
