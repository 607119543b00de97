"""`cctv-comply questions`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from cctv_comply.cli import console, options
from cctv_comply.files.problems import has_errors
from cctv_comply.runs.summary import ERROR, SUCCESS

_OUTPUT_HELP = "FILE.xlsx for one offer's form, a folder for each vendor's, or FILE.md or FILE.txt."


class Format(StrEnum):
    TEXT = "text"
    MARKDOWN = "markdown"


def register(app: typer.Typer) -> None:
    app.command()(questions)


def questions(
    paths: options.Paths,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="PATH", help=_OUTPUT_HELP)
    ] = None,
    list_format: Annotated[
        Format | None, typer.Option("--format", help="The list's format; text by default.")
    ] = None,
    as_classes: options.As = None,
    strict: options.Strict = False,
    accept_typical: options.AcceptTypical = False,
    decisions: options.Decisions = None,
    columns: options.Columns = None,
    today: options.Today = None,
    rules: options.Rules = None,
) -> None:
    """List what to ask each vendor, or write forms to answer on.

    \b
    Examples:
      cctv-comply questions offer.yaml
      cctv-comply questions offer.yaml -o questions.xlsx
      cctv-comply questions offers/ -o questions/
    """
    from cctv_comply.reports.tender import question_files as files
    from cctv_comply.runs.checker import Checker
    from cctv_comply.runs.overwriting import protect
    from cctv_comply.tenders.folder import OutputFolder

    checker = Checker(
        options.settings(rules, as_classes, strict, accept_typical, decisions, columns, today)
    )
    shape = files.shape_of(output, list_format.value if list_format else None)
    folder = OutputFolder(output, "questions") if output and shape == "folder" else None
    asked = files.ask(paths, checker, folder)
    console.show_problems(asked.problems)
    if folder:
        files.write_folder(asked, folder, checker)
        for remark in (*folder.remarks, f"Wrote {asked.counts} to {output}."):
            console.tell(remark)
    elif output and shape == "form":
        if files.write_form(asked, output, checker):
            console.tell(f"Wrote {asked.counts} to {output}.")
    else:
        protect(output, checker.library, asked.inputs)
        with console.output(output, for_people=shape == "text") as stream:
            stream.write(files.questions_text(asked, shape, console.terminal_of(stream)))
        if len(asked.open) > 1:
            console.tell("This list is for the buyer. -o DIR writes each vendor's apart, to send.")
    raise typer.Exit(ERROR if has_errors(asked.problems) else SUCCESS)
