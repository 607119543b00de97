"""Workflow commands, which GitHub Actions shows as annotations on the lines of a change."""

from __future__ import annotations

from pathlib import Path

from cctv_comply.files.problems import NOWHERE, Place, Problem
from cctv_comply.judging.results import CheckResult, Item, ItemVerdict
from cctv_comply.reports import wording
from cctv_comply.reports.check import phrases
from cctv_comply.reports.check.base import Report, View, all_checks, relative
from cctv_comply.reports.safe_text import printable
from cctv_comply.runs.summary import Summary

_IN_MESSAGE = str.maketrans({"%": "%25", "\n": "%0A"})
_IN_PROPERTY = str.maketrans({"%": "%25", ":": "%3A", ",": "%2C"})


class Writer(Report):
    @staticmethod
    def piece(item: Item, view: View) -> str:
        commands = [
            _command(
                _level(check.result),
                check.place,
                f"{check.result.check.paragraph} {check.title}",
                phrases.finding_lines(item, check),
            )
            for check in all_checks(item)
            # GitHub shows ten of each level, and known shortfalls would crowd out the new.
            if check.result.falls_short and (view.verbose or not check.result.in_baseline)
        ]
        if item.provisional:
            lines = [phrases.provisional_line(item)]
            commands.append(_command("notice", item.datasheet.place, "Provisional", lines))
        return "".join(commands)

    def note(self, problem: Problem) -> None:
        lines = [phrases.problem_line(problem)]
        self.stream.write(_command(problem.severity, problem.place, "cctv-comply", lines))

    def finish(self, summary: Summary) -> None:
        lines = [wording.run_counts(summary), *phrases.run_lines(summary, self.view)]
        self.stream.write(_command("notice", NOWHERE, "cctv-comply", list(map(printable, lines))))


def _level(result: CheckResult) -> str:
    if result.in_baseline or result.standing is ItemVerdict.ACCEPTED or result.level == "should":
        return "notice"
    return phrases.severity(result)


def _command(level: str, place: Place, title: str, lines: list[str]) -> str:
    file = place.source and relative(place.source, str(Path.cwd()))
    given = {"file": file, "line": place.line, "title": title}
    properties = ",".join(
        f"{name}={printable(str(value)).translate(_IN_PROPERTY)}"
        for name, value in given.items()
        if value
    )
    message = "\n".join(lines).translate(_IN_MESSAGE)
    return f"::{level} {properties}::{message}\n"
