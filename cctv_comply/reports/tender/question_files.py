"""Datasheets, to their questions in the place and the format that were asked for."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from cctv_comply.files.names import counted
from cctv_comply.files.problems import Place, Problem, refusal
from cctv_comply.files.writing import write_whole
from cctv_comply.judging.results import Item
from cctv_comply.reports import wording
from cctv_comply.reports.tender import questions
from cctv_comply.reports.terminal import Terminal
from cctv_comply.runs.checker import Checker
from cctv_comply.runs.finding import find_files
from cctv_comply.runs.overwriting import protect_answers
from cctv_comply.tenders.folder import OutputFolder
from cctv_comply.tenders.questions import Inquiry, inquiries

Shape = Literal["text", "markdown", "form", "folder"]
_SHAPES: dict[str, Shape] = {
    ".txt": "text",
    ".md": "markdown",
    ".markdown": "markdown",
    ".xlsx": "form",
    "": "folder",
}


def shape_of(output: Path | None, chosen: Shape | None) -> Shape:
    """What -o stands for. --format decides only between text and Markdown."""
    if output is None or str(output) == "-":
        return chosen or "text"
    if output.is_dir():
        return "folder"
    shape = _SHAPES.get(output.suffix.lower())
    if shape == "folder" and output.exists():  # a device, or a file with no extension
        return chosen or "text"
    if chosen and shape not in ("form", "folder"):
        return chosen
    if shape is None:
        message = "questions go to a folder, or to a file that ends in .xlsx, .md or .txt"
        raise refusal(message, Place(str(output)))
    return shape


class Asked(NamedTuple):
    inquiries: list[Inquiry]
    problems: list[Problem]
    inputs: list[str | Path]

    @property
    def open(self) -> list[Inquiry]:
        return [inquiry for inquiry in self.inquiries if inquiry.count]

    @property
    def notes(self) -> list[str]:
        """The errors themselves may be about another vendor, so only their number is given."""
        errors = wording.error_count(self.problems)
        return [f"This list may be incomplete: the inputs have {errors}."] if errors else []

    @property
    def counts(self) -> str:
        total = sum(inquiry.count for inquiry in self.inquiries)
        return f"{counted(total, 'question')} for {counted(len(self.open), 'vendor')}"


def ask(paths: Sequence[Path], checker: Checker, folder: OutputFolder | None = None) -> Asked:
    """Blank forms that an earlier run left in `folder` are not read as offers."""
    own = folder.own_files() - set(map(os.path.realpath, paths)) if folder else set()
    found = list(find_files(paths))
    files = [f for f in found if isinstance(f, str) and os.path.realpath(f) not in own]
    results = [*(f for f in found if isinstance(f, Problem)), *checker.check(files)]
    items = [result for result in results if isinstance(result, Item)]
    problems = [result for result in results if isinstance(result, Problem)]
    return Asked(inquiries(items), problems, [*files, *checker.inputs()])


def questions_text(asked: Asked, shape: Shape, terminal: Terminal) -> str:
    if shape == "markdown":
        blocks = [questions.inquiry_markdown(inquiry) for inquiry in asked.open]
    else:
        blocks = [questions.inquiry_text(inquiry, terminal) for inquiry in asked.open]
    ending = asked.notes or [questions.NONE_OPEN] * (not blocks)
    return "\n".join([*blocks, *map(terminal.wrap, ending)])


def write_form(asked: Asked, path: Path, checker: Checker) -> bool:
    """Whether there was an offer to write it for. With nothing open, the form has no rows."""
    forms = [form for inquiry in asked.inquiries for form in inquiry.forms()]
    if len(forms) > 1:
        message = f"one form answers for one product, and {len(forms):,} have questions"
        raise refusal(message, Place(str(path)), "give -o a folder, to get a form for each")
    if asked.inquiries:
        items = forms[0] if forms else asked.inquiries[0].items[:1]
        protect_answers(path, checker.library, asked.inputs)
        write_whole(path, questions.answer_form(items, checker.settings.today))
    return bool(asked.inquiries)


def write_folder(asked: Asked, folder: OutputFolder, checker: Checker) -> None:
    with folder.writing(asked.inputs):
        today = checker.settings.today
        questions.write_inquiries(asked.inquiries, folder, today, notes=asked.notes)
