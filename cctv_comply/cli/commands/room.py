"""`cctv-comply room`."""

from pathlib import Path
from typing import Annotated

import typer

from cctv_comply.cli import console, options
from cctv_comply.cli.options import Format
from cctv_comply.files.names import listed
from cctv_comply.files.problems import Place, refusal

_PLANS = (".svg", ".html", ".htm")
_REPORTS = {".txt": Format.TEXT, ".json": Format.JSON}


def register(app: typer.Typer) -> None:
    app.command()(room)


def room(
    path: Annotated[
        Path, typer.Argument(metavar="FILE", help="The projector, screen, room light and seats.")
    ],
    report_format: Annotated[
        Format | None, typer.Option("--format", help="The report's format. Text by default.")
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help="Draw the plan (.svg, .html), or write the report (.txt, .json).",
        ),
    ] = None,
    rules: options.Rules = None,
) -> None:
    """Work out brightness and contrast at each seat of a room.

    \b
    Examples:
      cctv-comply room theater.yaml
      cctv-comply room theater.yaml -o plan.svg
    """
    from cctv_comply.reports.room.as_json import room_json
    from cctv_comply.reports.room.as_text import room_text
    from cctv_comply.rooms.advice import room_advice
    from cctv_comply.rooms.room_files import read_room
    from cctv_comply.rooms.survey import survey
    from cctv_comply.runs.loading import Loader
    from cctv_comply.runs.overwriting import protect
    from cctv_comply.standards.library import load_library

    suffix = output.suffix.lower() if output else ""
    if suffix and not report_format and suffix not in (*_PLANS, *_REPORTS):
        hint = f"end its name in {listed(('.svg', '.html', *_REPORTS), 'or')}"
        raise refusal(f"a room cannot be written as {suffix}", Place(str(output)), hint)
    library = load_library(rules or ())
    found = survey(read_room(path, library, lambda name: Loader(library, (name,)).load))
    advice = room_advice(found, library)
    protect(output, library, found.room.files)
    if suffix in _PLANS:
        from cctv_comply.reports.room.plan import room_html, room_svg

        with console.output(output) as stream:
            stream.write((room_svg if suffix == ".svg" else room_html)(found, advice))
        output = None  # the report still goes to standard output
    is_json = (report_format or _REPORTS.get(suffix)) is Format.JSON
    with console.output(output, for_people=not is_json) as stream:
        terminal = console.terminal_of(stream)
        stream.write(room_json(found, advice) if is_json else room_text(found, advice, terminal))
