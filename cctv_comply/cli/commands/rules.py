"""`cctv-comply rules list`, `coverage` and `test`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from cctv_comply.cli import console, options
from cctv_comply.cli.options import Format
from cctv_comply.runs.summary import NON_COMPLIANT, SUCCESS


class ListFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    MARKDOWN = "markdown"


PackName = Annotated[
    str | None, typer.Argument(metavar="PACK", help="Only this pack, such as cns-7653.")
]


def register(app: typer.Typer) -> None:
    group = typer.Typer(no_args_is_help=True, rich_markup_mode=None)
    group.command("list")(list_rules)
    group.command("coverage")(coverage)
    group.command("test")(run_examples)
    about = """List the classes and paragraphs, or test a rule pack.

    \b
    Example:
      cctv-comply rules list
    """
    app.add_typer(group, name="rules", help=about)


def list_rules(
    pack: PackName = None,
    report_format: Annotated[
        ListFormat, typer.Option("--format", help="json and markdown have every check.")
    ] = ListFormat.TEXT,
    output: options.Output = None,
    rules: options.Rules = None,
) -> None:
    """List the rule packs and their classes.

    \b
    Examples:
      cctv-comply rules list
      cctv-comply rules list --format markdown -o rule-reference.md
    """
    from cctv_comply.reports.rules.listing import list_json, list_text
    from cctv_comply.reports.rules.reference import reference
    from cctv_comply.runs.overwriting import protect
    from cctv_comply.standards.library import load_library
    from cctv_comply.standards.topics import standards_of

    library = load_library(rules or ())
    standards = standards_of(library, pack)
    as_text = report_format is ListFormat.TEXT
    protect(output, library)
    with console.output(output, for_people=as_text) as stream:
        if as_text:
            stream.write(list_text(standards, console.terminal_of(stream)))
        else:
            stream.write((list_json if report_format is ListFormat.JSON else reference)(standards))


def coverage(
    pack: PackName = None,
    report_format: options.TextOrJson = Format.TEXT,
    output: options.Output = None,
    rules: options.Rules = None,
) -> None:
    """Print the ledger, which accounts for every paragraph.

    \b
    Example:
      cctv-comply rules coverage cns-7653
    """
    from cctv_comply.reports.rules.coverage import coverage_json, coverage_text
    from cctv_comply.runs.overwriting import protect
    from cctv_comply.standards.library import load_library
    from cctv_comply.standards.topics import standards_of

    library = load_library(rules or ())
    standards = standards_of(library, pack)
    as_text = report_format is Format.TEXT
    protect(output, library)
    with console.output(output, for_people=as_text) as stream:
        terminal = console.terminal_of(stream)
        stream.write(coverage_text(standards, terminal) if as_text else coverage_json(standards))


def run_examples(
    folders: Annotated[
        list[Path] | None,
        typer.Argument(metavar="DIR", help="Packs to test. With none, the built-in ones."),
    ] = None,
    rules: options.Rules = None,
) -> None:
    """Run a pack's examples, and set its ledger against its rules.

    The exit code is 1 if either fails, and 2 for a mistake in the pack.

    \b
    Example:
      cctv-comply rules test my-pack/
    """
    from cctv_comply.reports.rules.examples import results_text
    from cctv_comply.runs.examples import run_packs

    results = run_packs([*(rules or ()), *(folders or ())])
    with console.output(None, for_people=True) as stream:
        stream.write(results_text(results, console.terminal_of(stream)))
    raise typer.Exit(NON_COMPLIANT if any(result.failed for result in results) else SUCCESS)
