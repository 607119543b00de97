"""Options that several commands share."""

from __future__ import annotations

import datetime
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from cctv_comply.runs.checker import Settings


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"


Paths = Annotated[
    list[Path], typer.Argument(metavar="PATH", help="Datasheets, catalogs, forms or folders.")
]
Output = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="FILE", help="Write to this file, whole or not at all."),
]
TextOrJson = Annotated[Format, typer.Option("--format", help="The report's format.")]
Rules = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="DIR", help="Load a rule pack of your own. Repeatable."),
]
As = Annotated[
    list[str] | None,
    typer.Option("--as", metavar="CLASS", help="Judge as this class, whatever the file says."),
]
Strict = Annotated[
    bool, typer.Option("--strict", help="A pass that rests on an assumption is inconclusive.")
]
AcceptTypical = Annotated[
    bool, typer.Option("--accept-typical", help="Judge a typical figure as a guaranteed one.")
]
# These two are lists only so that `once` can see a repetition.
Decisions = Annotated[
    list[Path] | None,
    typer.Option("--decisions", metavar="FILE", help="Apply recorded waivers and rulings."),
]
Columns = Annotated[
    list[Path] | None,
    typer.Option("--columns", metavar="FILE", help="Map a catalog's own headers and categories."),
]
Today = Annotated[
    datetime.datetime | None,
    typer.Option(
        "--today",
        formats=["%Y-%m-%d"],
        metavar="DATE",
        help="The date, as YYYY-MM-DD, for expiry and in documents.",
    ),
]


def once(paths: list[Path] | None, flag: str) -> Path | None:
    """Left to typer, the last one would win, and a rejection in the first file would be lost."""
    if len(set(paths or ())) > 1:
        raise typer.BadParameter("it takes one file, and was given several", param_hint=flag)
    return paths[0] if paths else None


def settings(
    rules: list[Path] | None = None,
    as_classes: list[str] | None = None,
    strict: bool = False,
    accept_typical: bool = False,
    decisions: list[Path] | None = None,
    columns: list[Path] | None = None,
    today: datetime.datetime | None = None,
) -> Settings:
    from cctv_comply.judging.findings import Options
    from cctv_comply.runs.checker import Settings

    return Settings(
        tuple(rules or ()),
        tuple(as_classes or ()),
        Options(strict, accept_typical),
        once(decisions, "--decisions"),
        once(columns, "--columns"),
        today.date() if today else datetime.date.today(),
    )
