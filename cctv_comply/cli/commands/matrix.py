"""`cctv-comply matrix`."""

from pathlib import Path
from typing import Annotated

import typer

from cctv_comply.cli import console, options
from cctv_comply.runs.summary import ERROR, SUCCESS

_OUTPUT_HELP = "The document. Its extension picks the format: xlsx, html, pdf, docx, csv or md."


def register(app: typer.Typer) -> None:
    app.command()(matrix)


def matrix(
    paths: options.Paths,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help=_OUTPUT_HELP)],
    as_classes: options.As = None,
    strict: options.Strict = False,
    accept_typical: options.AcceptTypical = False,
    decisions: options.Decisions = None,
    columns: options.Columns = None,
    today: options.Today = None,
    rules: options.Rules = None,
) -> None:
    """Write a compliance matrix of one offer or several.

    One offer is given in full, and several side by side. Exits 0 once the document is written,
    whatever the verdicts in it.

    \b
    Examples:
      cctv-comply matrix camera.yaml -o matrix.pdf
      cctv-comply matrix offers/ --decisions decisions.yaml -o matrix.xlsx
    """
    from cctv_comply.reports import wording
    from cctv_comply.reports.matrix.writing import write_matrix

    settings = options.settings(
        rules, as_classes, strict, accept_typical, decisions, columns, today
    )
    summary = write_matrix(paths, output, settings, console.show_problems)
    console.tell(f"Wrote {output}. {wording.run_counts(summary)}.")
    raise typer.Exit(ERROR if summary.errors else SUCCESS)
