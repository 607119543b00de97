"""An item or a problem on each line, told apart by `type`."""

from __future__ import annotations

from cctv_comply.files.problems import Problem
from cctv_comply.judging.results import Item
from cctv_comply.reports.as_json import FORMAT, item_json, json_line, problem_json
from cctv_comply.reports.check.base import Report, View


class Writer(Report):
    @staticmethod
    def piece(item: Item, view: View) -> str:
        return json_line({"type": "item", "format": FORMAT} | item_json(item)) + "\n"

    def note(self, problem: Problem) -> None:
        data = {"type": "problem", "format": FORMAT} | problem_json(problem)
        self.stream.write(json_line(data) + "\n")
