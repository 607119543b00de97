"""For a terminal: one datasheet in full; of many, what falls short and then a summary."""

from __future__ import annotations

from cctv_comply.files.problems import Problem
from cctv_comply.judging.results import Item
from cctv_comply.reports import wording
from cctv_comply.reports.check import phrases
from cctv_comply.reports.check.base import Report, View
from cctv_comply.reports.item_text import item_text
from cctv_comply.reports.problems import problem_text
from cctv_comply.runs.summary import Summary


class Writer(Report):
    @staticmethod
    def piece(item: Item, view: View) -> str:
        if not view.shows(item):
            return ""
        return item_text(item, view.terminal, everything=view.everything) + "\n"

    def note(self, problem: Problem) -> None:
        if self.view.to_file:  # on a screen, standard error has just shown it
            self.stream.write(problem_text(problem, self.view.terminal) + "\n")

    def finish(self, summary: Summary) -> None:
        view = self.view
        lines = [phrases.unused_line(summary), phrases.hidden_assumptions(summary, view)]
        if view.datasheets == 1:  # its heading names the standard
            lines.append(phrases.baseline_line(summary, view))
        else:
            lines += phrases.run_lines(summary, view)
        self.stream.write("".join(view.terminal.wrap(line, 2, "") for line in lines if line))
        self.stream.write(view.terminal.wrap(wording.run_counts(summary), 2, "", "bold"))
