"""`cctv-comply tender`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from cctv_comply.cli import console, options
from cctv_comply.files.names import counted
from cctv_comply.files.problems import Problem, has_errors
from cctv_comply.runs.summary import ERROR, SUCCESS

if TYPE_CHECKING:
    from cctv_comply.runs.checker import Settings
    from cctv_comply.tenders.folder import OutputFolder

_FORMAT_HELP = "Of the grid and matrices: xlsx and html by default; pdf, docx, csv, md. Repeatable."


def register(app: typer.Typer) -> None:
    app.command()(tender)


def tender(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="Line items, offers and tailoring.")],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="The folder for the documents.")
    ],
    forms: Annotated[
        bool, typer.Option("--forms", help="Write only the tailored blank forms to send out.")
    ] = False,
    formats: Annotated[
        list[str] | None, typer.Option("--format", metavar="FORMAT", help=_FORMAT_HELP)
    ] = None,
    strict: options.Strict = False,
    accept_typical: options.AcceptTypical = False,
    decisions: options.Decisions = None,
    columns: options.Columns = None,
    today: options.Today = None,
    rules: options.Rules = None,
) -> None:
    """Judge every offer on every line item of a solicitation.

    Writes the grid, a matrix for each line item, each vendor's questions, a stub of a decision
    for each shortfall, and results.json. Exits 0 once they are written, whatever the verdicts.

    \b
    Examples:
      cctv-comply tender tender.yaml --forms -o forms/
      cctv-comply tender tender.yaml --decisions decisions.yaml -o evaluation/
    """
    from cctv_comply.tenders.folder import OutputFolder

    if forms and formats:
        raise typer.BadParameter("forms are always XLSX", param_hint="--format")
    settings = options.settings(rules, None, strict, accept_typical, decisions, columns, today)
    folder = OutputFolder(output, "forms" if forms else "tender")
    if forms:
        problems = _write_forms(file, settings, folder)
    else:
        problems = _evaluate(file, settings, folder, formats or [])
    for remark in (*folder.remarks, f"Wrote {counted(len(folder.written), 'file')} to {output}."):
        console.tell(remark)
    raise typer.Exit(ERROR if has_errors(problems) else SUCCESS)


def _write_forms(file: Path, settings: Settings, folder: OutputFolder) -> list[Problem]:
    from cctv_comply.reports.tender.writing import write_forms
    from cctv_comply.standards.library import load_library
    from cctv_comply.tenders.reading import read_tender

    solicitation = read_tender(file, load_library(settings.rules))
    problems = solicitation.all_problems()
    console.show_problems(problems)
    write_forms(solicitation, settings, folder)
    return problems


def _evaluate(
    file: Path, settings: Settings, folder: OutputFolder, formats: list[str]
) -> list[Problem]:
    from cctv_comply.reports.tender.results import summary_text
    from cctv_comply.reports.tender.writing import extensions_of, write_evaluation
    from cctv_comply.runs.checker import Checker
    from cctv_comply.tenders.evaluating import evaluate
    from cctv_comply.tenders.reading import read_tender

    extensions = extensions_of(formats)
    checker = Checker(settings)
    solicitation = read_tender(file, checker.library)
    with console.progress("Judging", len(solicitation.lines)) as advance:
        evaluation = evaluate(solicitation, checker, folder.own_files(), advance)
    console.show_problems(evaluation.problems)
    with console.progress("Writing", len(evaluation.lines) + len(evaluation.items)) as advance:
        write_evaluation(evaluation, checker, folder, extensions, advance)
    sys.stdout.write(summary_text(evaluation, console.terminal_of(sys.stdout)))
    sys.stdout.flush()
    return evaluation.problems
