"""One JSON document. Each item has a line of its own, so a stored baseline diffs by product."""

from __future__ import annotations

from cctv_comply.files.problems import Problem
from cctv_comply.judging.results import Item
from cctv_comply.reports.as_json import FORMAT, item_json, json_line, problem_json
from cctv_comply.reports.check.base import Report, View
from cctv_comply.runs.summary import Summary


class Writer(Report):
    @staticmethod
    def piece(item: Item, view: View) -> str:
        return json_line(item_json(item))

    def start(self) -> None:
        self._problems = self.spool(",")
        self._comma = ""
        self.stream.write(f'{{"format": {FORMAT}, "items": [')

    def item(self, piece: str) -> None:
        self.stream.write(f"{self._comma}\n{piece}")
        self._comma = ","

    def note(self, problem: Problem) -> None:
        self._problems.write(f"\n{json_line(problem_json(problem))}")

    def finish(self, summary: Summary) -> None:
        self.stream.write('\n], "problems": [')
        self._problems.pour(self.stream)
        self.stream.write("\n]}\n")
