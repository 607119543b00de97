"""`cctv-comply explain`."""

from typing import Annotated

import typer

from cctv_comply.cli import console, options


def register(app: typer.Typer) -> None:
    app.command()(explain)


def explain(
    words: Annotated[
        list[str],
        typer.Argument(metavar="THING", help="A paragraph, a class, a parameter or a check's id."),
    ],
    rules: options.Rules = None,
) -> None:
    """Show the limits of a paragraph, class or parameter.

    Where the standard's text is unclear, it also says how that was read.

    \b
    Examples:
      cctv-comply explain 5.1.2.1.2
      cctv-comply explain CNS 4.2
      cctv-comply explain color/monitor-iii
      cctv-comply explain S/N ratio
    """
    from cctv_comply.reports.rules.explanation import explanation
    from cctv_comply.standards.library import load_library
    from cctv_comply.standards.topics import look_up

    topics = look_up(" ".join(words), load_library(rules or ()))
    with console.output(None, for_people=True) as stream:
        stream.write(explanation(topics, console.terminal_of(stream)))
