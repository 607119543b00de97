"""`cctv-comply schema`."""

import typer

from cctv_comply.cli import console, options


def register(app: typer.Typer) -> None:
    app.command()(schema)


def schema(output: options.Output = None, rules: options.Rules = None) -> None:
    """Print the JSON Schema of a datasheet, for editors.

    \b
    Example:
      cctv-comply schema -o datasheet.schema.json
    """
    from cctv_comply.reports.blanks.schema import schema_text
    from cctv_comply.runs.overwriting import protect
    from cctv_comply.standards.library import load_library

    library = load_library(rules or ())
    protect(output, library)
    with console.output(output) as stream:
        stream.write(schema_text(library))
