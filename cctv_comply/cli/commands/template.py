"""`cctv-comply template`."""

from typing import Annotated

import typer

from cctv_comply.cli import console, options
from cctv_comply.files.problems import NOWHERE, Place, refusal
from cctv_comply.files.writing import write_whole


def register(app: typer.Typer) -> None:
    app.command()(template)


def template(
    names: Annotated[list[str], typer.Argument(metavar="CLASS", help="Classes of one kind.")],
    output: options.Output = None,
    today: options.Today = None,
    rules: options.Rules = None,
) -> None:
    """Write a datasheet to fill in, or a form for a vendor.

    It is a form if the file of -o ends in .xlsx.

    \b
    Examples:
      cctv-comply template monochrome/camera-i -o camera.yaml
      cctv-comply template color/projector-1 -o form.xlsx
    """
    from cctv_comply.datasheets.entries import resolve_classes
    from cctv_comply.runs.overwriting import protect
    from cctv_comply.standards.library import load_library

    suffix = output.suffix.lower() if output else ""
    if suffix not in ("", ".yaml", ".yml", ".xlsx"):
        message = "a template's name ends in .yaml or .xlsx"
        raise refusal(message, Place(str(output)))
    settings = options.settings(rules, today=today)
    library = load_library(settings.rules)
    classes = resolve_classes(names, NOWHERE, library)
    protect(output, library)
    if output and suffix == ".xlsx":
        from cctv_comply.reports.blanks.form_xlsx import form_bytes

        write_whole(output, form_bytes(classes, today=settings.today))
    else:
        from cctv_comply.reports.blanks.yaml_template import template_text

        with console.output(output) as stream:
            stream.write(template_text(classes))
