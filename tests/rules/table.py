"""Reads requirements.txt."""

import re
from pathlib import Path
from typing import NamedTuple


class Condition(NamedTuple):
    standard: str
    assumed: bool
    easier: list[str]
    harder: list[str]
    same: list[str]


class Row(NamedTuple):
    """One requirement of one class."""

    class_name: str
    paragraph: str
    level: str
    check: str
    limit: str
    conditions: list[Condition]
    optional: bool
    given: dict[str, str]  # the statements under which it applies
    lifted_by: dict[str, str]

    @property
    def id(self):
        return f"{self.paragraph}/{self.check}"

    @property
    def parameter(self):
        return self.check.partition("/")[0]

    @property
    def part(self):
        """The class that a system must have among its parts, if that is the requirement."""
        return self.limit.removeprefix("part ") if self.limit.startswith("part ") else None


def _condition(text):
    standard = re.split(r" [\[{(]", text)[0]
    others = (re.findall(marks, text) for marks in (r"\[(.*?)]", r"{(.*?)}", r"\((.*?)\)"))
    return Condition(standard.removesuffix("!"), not standard.endswith("!"), *others)


def _row(class_name, line):
    cells = [cell.strip() for cell in line.split("|")]
    paragraph, level, check, limit, conditions, applies = [*cells, "", ""][:6]
    gates = re.findall(r"(\w+): (\w+) \[(\w+)]", applies)
    return Row(
        class_name,
        paragraph.replace("x", "2" if class_name.startswith("color/") else "1"),
        level,
        check,
        limit,
        [_condition(text) for text in conditions.split(", ") if text],
        "optional" in applies.split("; "),
        {name: value for name, value, _ in gates},
        {name: value for name, _, value in gates},
    )


def _rows():
    for group in Path(__file__).with_name("requirements.txt").read_text("utf-8").split("\n\n"):
        lines = [line for line in group.splitlines() if not line.startswith("#")]
        classes = [name for line in lines if line[0] == "[" for name in line[1:-1].split()]
        for line in lines:
            if line[0] != "[":
                assert classes, f"no class has the row {line}"
                yield from (_row(name, line) for name in classes)


ROWS = list(_rows())
CLASSES = sorted({row.class_name for row in ROWS})
