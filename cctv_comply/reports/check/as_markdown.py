"""Markdown for a job summary: the outcome first, and then what falls short."""

from __future__ import annotations

from cctv_comply.files.names import counted
from cctv_comply.files.problems import Problem
from cctv_comply.judging.results import Item
from cctv_comply.reports import wording
from cctv_comply.reports.check import phrases
from cctv_comply.reports.check.base import Located, Report, Spool, View, all_checks
from cctv_comply.reports.markdown_text import markdown_row, markdown_text
from cctv_comply.runs.summary import ERROR, SUCCESS, Summary

# In bytes. GitHub drops a job summary of more than 1 MiB.
_ROOM_FOR_ITEMS = 800_000
_ROOM_FOR_PROBLEMS = 100_000
_LONGEST_LINE = 10_000  # characters in the list of unused keys

_HEADER = "| Paragraph | Verdict | Required | Stated | Margin | Why |\n|---|---|---|---|---|---|\n"


class _Section:
    """Takes blocks until it is full, and then counts them."""

    def __init__(self, spool: Spool, room: float) -> None:
        self.spool, self._room, self.left_out = spool, room, 0

    def add(self, block: str) -> None:
        self._room -= len(block.encode(errors="replace"))
        if self._room < 0:
            self.left_out += 1
        else:
            self.spool.write(block)


class Writer(Report):
    @staticmethod
    def piece(item: Item, view: View) -> str:
        if not view.shows(item):
            return ""
        shown = [c for c in all_checks(item) if view.everything or c.result.falls_short]
        facts = (
            item.class_name,
            wording.standards(item.equipment_class),
            wording.place_text(item.datasheet.place),
        )
        blocks = [
            f"### {markdown_text(item.name)}: {wording.item_verdict(item)}\n",
            f"{markdown_text(' · '.join(facts))}\n",
            _HEADER + "".join(map(_row, shown)) if shown else "",
        ]
        return "".join(f"\n{block}" for block in blocks if block)

    def start(self) -> None:
        scale = float("inf") if self.view.verbose else 1
        self._items = _Section(self.spool(), _ROOM_FOR_ITEMS * scale)
        self._problems = _Section(self.spool(), _ROOM_FOR_PROBLEMS * scale)

    def item(self, piece: str) -> None:
        self._items.add(piece)

    def note(self, problem: Problem) -> None:
        self._problems.add(f"- {markdown_text(str(problem))}\n")

    def finish(self, summary: Summary) -> None:
        view, write = self.view, self.stream.write
        outcomes = {SUCCESS: "the gate passes", ERROR: "an input is wrong"}
        outcome = outcomes.get(summary.exit_code(view.fail_on), "the gate fails")
        write(f"## cctv-comply: {outcome}\n\n**{wording.run_counts(summary)}**\n")
        lines = (
            *phrases.run_lines(summary, view),
            phrases.hidden_assumptions(summary, view),
            phrases.unused_line(summary)[:_LONGEST_LINE],
        )
        if listed := "".join(f"- {markdown_text(line)}\n" for line in lines if line):
            write(f"\n{listed}")
        if summary.errors or summary.warnings:
            write("\n### Problems\n\n")
        for section, noun in ((self._problems, "more problem"), (self._items, "more item")):
            section.spool.pour(self.stream)
            if section.left_out:
                more = counted(section.left_out, noun)
                write(f"\n*No room for {more}. `--verbose` lifts the limit.*\n")


def _row(check: Located) -> str:
    result, rule = check.result, check.result.check
    part = f"{check.component} ({check.owner.name}): " if check.component else ""
    paragraph, verdict, *others = map(
        markdown_text,
        (
            f"{part}{rule.paragraph} {check.title}",
            wording.check_verdict(result),
            rule.requirement,
            result.stated or "",
            result.margin or "",
            " ".join([result.reason, *phrases.remarks(result)]),
        ),
    )
    if result.falls_short and not result.in_baseline:
        verdict = f"**{verdict}**"
    return markdown_row([paragraph, verdict, *others]) + "\n"
