"""JUnit XML: a suite for each item, and a case for each check.

A case fails exactly when its check stops the gate, so the report is red when the exit code is.
"""

from __future__ import annotations

from collections import Counter
from html import escape
from typing import NamedTuple

from cctv_comply.files.problems import Problem
from cctv_comply.judging.findings import Verdict
from cctv_comply.judging.results import Item
from cctv_comply.reports import wording
from cctv_comply.reports.check import phrases
from cctv_comply.reports.check.base import Located, Report, View, all_checks
from cctv_comply.reports.safe_text import printable
from cctv_comply.runs.summary import Summary, stops_the_gate

# Stands for the suite's name, which only the parent can make unique. No XML can hold it.
_NAME = "\0"


class _Suite(NamedTuple):
    name: str
    xml: str
    tests: int
    failures: int


class _Names:
    """Gives a name that has been used before a number."""

    def __init__(self) -> None:
        self._uses: Counter[str] = Counter()

    def unique(self, name: str) -> str:
        self._uses[name] += 1
        return name if self._uses[name] == 1 else self.unique(f"{name} #{self._uses[name]}")


class Writer(Report):
    @staticmethod
    def piece(item: Item, view: View) -> _Suite:
        checks, names = list(all_checks(item)), _Names()
        outcomes = [_outcome(check, view) for check in checks]
        cases = (_case(item, *pair, names) for pair in zip(checks, outcomes, strict=True))
        failures = outcomes.count("failure")
        facts = {
            "standard": wording.standards(item.equipment_class),
            "verdict": wording.item_verdict(item),
        }
        properties = "".join(f'<property name="{k}" value="{_xml(v)}"/>' for k, v in facts.items())
        xml = (
            f'<testsuite name="{_NAME}" tests="{len(checks)}" failures="{failures}" errors="0" '
            f'skipped="{outcomes.count("skipped")}" file="{_xml(item.source)}">\n'
            f"  <properties>{properties}</properties>\n{''.join(cases)}</testsuite>\n"
        )
        return _Suite(_xml(f"{item.name} ({item.class_name})"), xml, len(checks), failures)

    def start(self) -> None:
        self._suites, self._errors, self._warnings = self.spool(), self.spool(), self.spool()
        self._names = _Names()
        self._tests = self._failures = 0

    def item(self, piece: _Suite) -> None:
        self._suites.write(piece.xml.replace(_NAME, self._names.unique(piece.name)))
        self._tests += piece.tests
        self._failures += piece.failures

    def note(self, problem: Problem) -> None:
        if problem.severity == "warning":
            self._warnings.write(f"{_xml(str(problem))}\n")
            return
        name = self._names.unique(_xml(f"input {problem.place}".strip()))
        error = f'<error type="input" message="{_xml(problem.message)}">{_xml(str(problem))}'
        self._errors.write(
            f'  <testcase classname="input" name="{name}">{error}</error></testcase>\n'
        )

    def finish(self, summary: Summary) -> None:
        write, errors = self.stream.write, self._errors.count
        write(
            '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="cctv-comply" '
            f'tests="{self._tests + errors}" failures="{self._failures}" errors="{errors}">\n'
        )
        self._suites.pour(self.stream)
        if errors or self._warnings.count:
            write(f'<testsuite name="input" tests="{errors}" failures="0" errors="{errors}">\n')
            self._errors.pour(self.stream)
            write("  <system-err>")
            self._warnings.pour(self.stream)
            write("</system-err>\n</testsuite>\n")
        write("</testsuites>\n")


def _xml(text: str) -> str:
    return escape(printable(text))


def _outcome(check: Located, view: View) -> str:
    result = check.result
    if stops_the_gate(result, view.fail_on):
        return "failure"
    return "passed" if result.verdict is Verdict.PASS else "skipped"


def _case(item: Item, check: Located, outcome: str, names: _Names) -> str:
    result = check.result
    part = f" in {check.component} ({check.owner.class_name})" if check.component else ""
    name = names.unique(_xml(f"{result.id}{part}"))
    opening = f'  <testcase classname="{_NAME}" name="{name}: {_NAME}"'
    if outcome == "passed":
        said = _xml(" ".join(phrases.remarks(result)))
        body = said and f"<system-out>{said}</system-out>"
    else:
        lines = "\n".join(map(escape, phrases.finding_lines(item, check)))
        message = _xml(result.reason)
        body = f'<{outcome} type="{result.verdict}" message="{message}">{lines}</{outcome}>'
    return f"{opening}>{body}</testcase>\n" if body else f"{opening}/>\n"
