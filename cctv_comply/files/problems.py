"""What went wrong with an input, and where."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from typing import Literal, NamedTuple

from cctv_comply.files.limits import MISTAKES


class Place(NamedTuple):
    """A spot in a file. Lines and columns count from 1; a workbook also names its cell."""

    source: str | None = None
    line: int | None = None
    column: int | None = None
    cell: str | None = None  # such as "Cameras!C7"

    def __str__(self) -> str:
        parts = (self.source, self.cell) if self.cell else (self.source, self.line, self.column)
        return ":".join(str(part) for part in parts if part is not None)


NOWHERE = Place()


@dataclass(frozen=True, slots=True)
class Problem:
    """An error or warning about an input."""

    message: str
    place: Place = NOWHERE
    hint: str | None = None  # what right looks like
    severity: Literal["error", "warning"] = "error"

    @property
    def source(self) -> str | None:
        return self.place.source

    @property
    def line(self) -> int | None:
        return self.place.line

    @property
    def column(self) -> int | None:
        return self.place.column

    def __str__(self) -> str:
        where = f"{self.place}: " if self.place.source else ""
        hint = f" ({self.hint})" if self.hint else ""
        return f"{where}{self.severity}: {self.message}{hint}"


def warning(message: str, place: Place = NOWHERE, hint: str | None = None) -> Problem:
    return Problem(message, place, hint, "warning")


def too_many_mistakes(place: Place) -> Problem:
    message = f"there are more mistakes than the limit of {MISTAKES}, so the rest is not read"
    return Problem(message, place)


def first_few(problems: Iterable[Problem]) -> list[Problem]:
    """The problems up to the limit. Those beyond it are never worked out."""
    found = list(islice(problems, MISTAKES + 1))
    return [*found[:MISTAKES], *(too_many_mistakes(last.place) for last in found[MISTAKES:])]


def has_errors(problems: Iterable[Problem]) -> bool:
    return any(problem.severity == "error" for problem in problems)


class InputError(Exception):
    """Input that cannot be used. `problems` says why and where."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def refusal(message: str, place: Place = NOWHERE, hint: str | None = None) -> InputError:
    """An InputError of one problem, ready to raise."""
    return InputError(Problem(message, place, hint))
