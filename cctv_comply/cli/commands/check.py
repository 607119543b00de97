"""`cctv-comply check`."""

import importlib
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, TextIO, cast

import typer

from cctv_comply.cli import console, options
from cctv_comply.files.problems import Place, refusal
from cctv_comply.runs.summary import FailOn, Summary

if TYPE_CHECKING:
    from cctv_comply.reports.check.base import View
    from cctv_comply.runs.run import Run


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"
    JSONL = "jsonl"
    CSV = "csv"
    MARKDOWN = "markdown"
    JUNIT = "junit"
    SARIF = "sarif"
    GITHUB = "github"


_FOR_PEOPLE = (Format.TEXT, Format.MARKDOWN)
_MOST_JOBS = 64
_BY_EXTENSION = {
    ".json": Format.JSON,
    ".jsonl": Format.JSONL,
    ".csv": Format.CSV,
    ".md": Format.MARKDOWN,
    ".xml": Format.JUNIT,
    ".sarif": Format.SARIF,
}
_MATRICES = (".xlsx", ".pdf", ".html", ".docx")

Baseline = Annotated[
    list[Path] | None,
    typer.Option(
        "--baseline",
        metavar="FILE",
        help="An earlier JSON report. Only new or changed shortfalls count toward the exit code.",
    ),
]
Jobs = Annotated[
    int | None,
    typer.Option(
        "--jobs",
        "-j",
        min=1,
        metavar="N",
        help="Processes to judge with. By default, one for each core where that pays.",
    ),
]
Verbose = Annotated[
    bool, typer.Option("--verbose", "-v", help="Print every check, not only what falls short.")
]
SkipUnrelated = Annotated[
    bool,
    typer.Option(
        "--skip-unrelated",
        help="Pass over files that show no sign of a datasheet, and allow a run with none.",
    ),
]


def register(app: typer.Typer) -> None:
    app.command()(check)


def check(
    paths: options.Paths,
    as_classes: options.As = None,
    report_format: Annotated[
        Format | None,
        typer.Option("--format", help="The report's format: by default that of -o, or text."),
    ] = None,
    output: options.Output = None,
    verbose: Verbose = False,
    fail_on: Annotated[
        FailOn, typer.Option("--fail-on", help="The least that makes the exit code other than 0.")
    ] = FailOn.UNDETERMINED,
    baseline: Baseline = None,
    strict: options.Strict = False,
    accept_typical: options.AcceptTypical = False,
    decisions: options.Decisions = None,
    columns: options.Columns = None,
    today: options.Today = None,
    rules: options.Rules = None,
    jobs: Jobs = None,
    skip_unrelated: SkipUnrelated = False,
) -> None:
    """Judge datasheets, catalogs and folders.

    \b
    Examples:
      cctv-comply check camera.yaml
      cctv-comply check catalog/ --format json -o baseline.json
      cctv-comply check catalog/ --baseline baseline.json --format github
    """
    from cctv_comply.reports import wording
    from cctv_comply.reports.check import phrases
    from cctv_comply.reports.check.base import FEW, View
    from cctv_comply.runs.run import Run

    settings = options.settings(
        rules, as_classes, strict, accept_typical, decisions, columns, today
    )
    file = None if str(output) == "-" else output
    earlier = options.once(baseline, "--baseline")
    run = Run(settings, paths, file or _descriptor(sys.stdout), earlier, skip_unrelated)
    report_format = report_format or _format_of(file)
    for_people = report_format in _FOR_PEOPLE
    datasheets = run.count_datasheets(FEW + 1) if for_people else FEW + 1
    with console.output(file, for_people=report_format is Format.TEXT) as stream:
        terminal = console.terminal_of(stream)
        view = View(fail_on, terminal, verbose, datasheets, bool(baseline), bool(file))
        summary = _write(run, report_format, stream, view, jobs and min(jobs, _MOST_JOBS))
    if summary.unused and not for_people:
        console.tell(phrases.unused_line(summary))
    if file:
        for line in filter(
            None, (phrases.baseline_line(summary, view), wording.run_counts(summary))
        ):
            console.tell(line)
    raise typer.Exit(summary.exit_code(fail_on))


def _format_of(file: Path | None) -> Format:
    extension = file.suffix.lower() if file else ""
    if extension in _MATRICES:
        hint = "`cctv-comply matrix` does"
        raise refusal(f"check writes no {extension} file", Place(str(file)), hint)
    return _BY_EXTENSION.get(extension, Format.TEXT)


def _descriptor(stream: TextIO) -> int | None:
    with suppress(OSError, ValueError):
        return stream.fileno()
    return None


def _write(run: "Run", form: Format, stream: TextIO, view: "View", jobs: int | None) -> Summary:
    writer = importlib.import_module(f"cctv_comply.reports.check.as_{form}").Writer
    progress = console.progress("Checking", run.size) if run.is_long else None
    with (
        _clear_of_the_bar(stream, run.is_long) as target,
        closing(writer(target, view, lambda problem: console.show_problems([problem]))) as report,
    ):
        report.start()
        summary = run.report(report, jobs, progress)
        report.finish(summary)
    return summary


@contextmanager
def _clear_of_the_bar(stream: TextIO, has_bar: bool) -> Iterator[TextIO]:
    """A report that shares a screen with the progress bar waits until the bar has gone."""
    from cctv_comply.reports.check.base import Spool

    if not (has_bar and stream.isatty() and sys.stderr.isatty()):
        yield stream
        return
    with closing(Spool()) as held:
        yield cast(TextIO, held)
        held.pour(stream)
