"""`cctv-comply template`."""

from typing import Annotated

import typer

from cctv_comply.cli import console, options
from cctv_comply.files.problems import NOWHERE


def register(app: typer.Typer) -> None:
    app.command()(template)


def template(
    names: Annotated[list[str], typer.Argument(metavar="CLASS...", help="Classes of one kind.")],
    output: options.Output = None,
    rules: options.Rules = None,
) -> None:
    """Write a datasheet to fill in.

    \b
    Example:
      cctv-comply template monochrome/camera-i -o camera.yaml
    """
    from cctv_comply.datasheets.entries import resolve_classes
    from cctv_comply.reports.yaml_template import template_text
    from cctv_comply.standards.library import load_library

    classes = resolve_classes(names, NOWHERE, load_library(rules or ()))
    with console.output(output) as stream:
        stream.write(template_text(classes))
