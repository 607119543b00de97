"""`cctv-comply import`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from cctv_comply.cli import console, options
from cctv_comply.files.problems import NOWHERE, Place, refusal
from cctv_comply.files.writing import protect_inputs


def register(app: typer.Typer) -> None:
    app.command("import")(import_document)


def import_document(
    path: Annotated[
        Path, typer.Argument(metavar="FILE", help="A PDF, DOCX, HTML, Markdown or text file.")
    ],
    as_classes: Annotated[
        list[str] | None,
        typer.Option("--as", metavar="CLASS", help="The class to draft. Leave it out for a hint."),
    ] = None,
    output: options.Output = None,
    model: Annotated[
        str | None,
        typer.Option("--model", metavar="NAME", help="The model, where the document has several."),
    ] = None,
    review: Annotated[
        bool, typer.Option("--review", help="Accept, edit or drop each value, beside its quote.")
    ] = False,
    force: Annotated[bool, typer.Option("--force", help="Overwrite the file of -o.")] = False,
    rules: options.Rules = None,
) -> None:
    """Draft a datasheet from a vendor's document.

    Each value carries its page and quote, and stays provisional until you confirm it.

    \b
    Example:
      cctv-comply import manual.pdf --as color/switcher-i -o draft.yaml
    """
    from cctv_comply.cli import review as reviewing
    from cctv_comply.datasheets.entries import resolve_classes
    from cctv_comply.importing.guessing import likely_kinds
    from cctv_comply.importing.importer import VendorDocument
    from cctv_comply.reports.draft import classes_hint, draft_text, summary_text
    from cctv_comply.standards.library import load_library

    library = load_library(rules or ())
    classes = resolve_classes(as_classes, NOWHERE, library) if as_classes else ()
    target = None if str(output) == "-" else output
    inputs = [path, *library.files()]
    if target and classes:
        protect_inputs(target, inputs)
        if target.is_file() and not force:
            raise refusal("the file already exists", Place(str(target)), "--force overwrites it")
    document = VendorDocument(path, library, console.progress)
    if not classes:
        hint = classes_hint(likely_kinds(document))
        raise refusal("the class is missing: name it with --as", document.place, hint)
    draft = document.draft(classes, model)
    if review:
        reviewing.review(draft)
    with console.output(target, inputs) as stream:
        stream.write(draft_text(draft))
    console.show_problems(draft.warnings)
    report = sys.stdout if target else sys.stderr
    report.write(summary_text(draft, str(target or ""), console.terminal_of(report)))
