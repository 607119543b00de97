"""SARIF 2.1.0: one run, with a result for each shortfall and a notification for each problem."""

from __future__ import annotations

import os
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from cctv_comply.files.problems import Place, Problem
from cctv_comply.judging.results import Item
from cctv_comply.reports import wording
from cctv_comply.reports.as_json import Json, json_line
from cctv_comply.reports.check import phrases
from cctv_comply.reports.check.base import Located, Report, View, all_checks, relative
from cctv_comply.runs.summary import Summary
from cctv_comply.version import __version__

_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)
_PROVISIONAL = "provisional"


class _Piece(NamedTuple):
    results: str
    rules: dict[str, tuple[str, str]]  # a short and a full description, by id


class Writer(Report):
    @staticmethod
    def piece(item: Item, view: View) -> _Piece | None:
        short = [check for check in all_checks(item) if check.result.falls_short]
        results = [_result(item, check, view) for check in short]
        rules = {check.result.id: _descriptions(check) for check in short}
        if item.provisional:
            rules[_PROVISIONAL] = "Imported values are not confirmed", wording.PROVISIONAL
            said = _said("note", phrases.provisional_line(item), item.datasheet.place)
            results.append({"ruleId": _PROVISIONAL} | said)
        return _Piece(",\n".join(map(json_line, results)), rules) if results else None

    def start(self) -> None:
        self._rules: dict[str, tuple[str, str]] = {}
        self._notifications = self.spool(",")
        # Results come first, so that they need not wait for the rules that they turn out to use.
        self.stream.write(f'{{"$schema": "{_SCHEMA}", "version": "2.1.0", "runs": [{{"results": [')

    def item(self, piece: _Piece) -> None:
        self.stream.write(f"{',' if self._rules else ''}\n{piece.results}")
        for rule, descriptions in piece.rules.items():
            self._rules.setdefault(rule, descriptions)

    def note(self, problem: Problem) -> None:
        said = _said(problem.severity, phrases.problem_line(problem), problem.place)
        self._notifications.write(f"\n{json_line(said)}")

    def finish(self, summary: Summary) -> None:
        rules = [
            {"id": rule, "shortDescription": {"text": short}, "fullDescription": {"text": full}}
            for rule, (short, full) in self._rules.items()
        ]
        tool = {"driver": {"name": "cctv-comply", "version": __version__, "rules": rules}}
        facts = {"summary": wording.run_counts(summary), "standards": list(summary.standards)}
        self.stream.write(
            f'\n], "tool": {json_line(tool)},\n"properties": {json_line(facts)},\n'
            f'"invocations": [{{"executionSuccessful": {json_line(not summary.errors)}, '
            f'"exitCode": {summary.exit_code(self.view.fail_on)}, "toolExecutionNotifications": ['
        )
        self._notifications.pour(self.stream)
        self.stream.write("\n]}]}]}\n")


def _descriptions(check: Located) -> tuple[str, str]:
    """Without the limit, since classes that share a check's id may differ in it."""
    rule, standards = check.result.check, wording.standards(check.owner.equipment_class)
    title = f"{rule.paragraph} {check.title}"
    return title, f"{standards}, {title}: {rule.parameter.title}"


def _result(item: Item, check: Located, view: View) -> Json:
    result, owner = check.result, check.owner
    text = "\n".join(phrases.finding_lines(item, check))
    data: Json = {"ruleId": result.id} | _said(phrases.severity(result), text, check.place)
    if view.has_baseline:
        data["baselineState"] = "unchanged" if result.in_baseline else "new"
    decision = result.decision
    accepted = [decision] if decision and decision.kind != "reject" else []
    # The format asks that either every result has this list, or none.
    data["suppressions"] = [
        {"kind": "external", "status": "accepted", "justification": wording.decision_text(each)}
        for each in accepted
    ]
    data["properties"] = {
        "vendor": owner.vendor,
        "model": owner.model,
        "class": owner.class_name,
        "verdict": result.verdict,
    }
    return data


def _said(level: str, text: str, place: Place) -> Json:
    """What a result and a notification have in common."""
    # Brackets would make a link of a vendor's text.
    plain = text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
    data: Json = {"level": level, "message": {"text": plain}}
    if place.source:
        uri = quote(os.fsencode(relative(place.source, str(Path.cwd()))))
        location = {"artifactLocation": {"uri": uri}, "region": {"startLine": place.line or 1}}
        data["locations"] = [{"physicalLocation": location}]
    return data
