"""The offers' files, each read once however many line items draw on it."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files.names import listed, quoted
from cctv_comply.files.problems import Problem, has_errors, warning
from cctv_comply.runs.checker import Checker
from cctv_comply.runs.finding import find_files
from cctv_comply.runs.loading import Loader
from cctv_comply.tenders.model import FileName, LineItem, Tender

Loaded = list[Datasheet | Problem]


@dataclass
class Found:
    """What one path holds for one line item."""

    sheets: list[Datasheet] = field(default_factory=list)  # of the line item's kinds
    problems: list[Problem] = field(default_factory=list)
    inputs: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)  # files that may hide a datasheet
    partly_read: list[str] = field(default_factory=list)  # and those that may hide a value


class Shelf:
    """`own_output` holds the real paths of what an earlier run wrote, which is nobody's offer."""

    def __init__(self, tender: Tender, checker: Checker, own_output: Collection[str] = ()) -> None:
        self.tender = tender
        self.checker = checker
        self.own_output = own_output
        self.opened: dict[str, None] = {}
        self._loaded: dict[tuple[str, tuple[str, ...]], Loaded] = {}

    def find(self, name: FileName, line: LineItem) -> Found:
        if not os.path.lexists(name.path):
            hint = "paths are relative to the tender's file"
            message = f"there is no such file or folder: {quoted(name.path, 200)}"
            return Found(problems=[Problem(message, name.place, hint)], unread=[name.path])
        found, others = Found(), 0
        is_folder = Path(name.path).is_dir()
        for path in find_files([name.path]):
            if isinstance(path, Problem):
                found.problems.append(path)
                found.unread.append(path.source or name.path)
            elif not (is_folder and os.path.realpath(path) in self.own_output):
                others += self._take(path, line, found)
        sheets, found.sheets = found.sheets, []
        for sheet in sheets:
            if not (is_folder and self._is_anothers(sheet, name, line)):
                found.sheets.append(self._as_answer_to(line, sheet, found.problems))
        if not (found.sheets or found.unread):
            kinds = listed(dict.fromkeys(each.kind.title for each in line.classes), "or")
            message = f"{quoted(name.path, 200)} holds no {kinds} datasheet for line item {line.id}"
            problem = warning(message, name.place)
            # A folder or a catalog may well leave a line item out. One file is the wrong file.
            if not is_folder and others <= 1:
                problem = replace(problem, severity="error")
            if not is_folder and not others:
                found.unread.append(name.path)
            found.problems.append(problem)
        return found

    def _is_anothers(self, sheet: Datasheet, folder: FileName, line: LineItem) -> bool:
        """Whether it is the form of another line item, which draws on this folder too."""
        home = self.tender.line(sheet.line_item) or line
        named = (name.path for source in home.sources for name in source.files)
        return home is not line and folder.path in named

    def _as_answer_to(self, line: LineItem, sheet: Datasheet, problems: list[Problem]) -> Datasheet:
        """A "Comply" counts only where the form showed this line item's own requirement."""
        home = self.tender.line(sheet.line_item)
        if home is line:
            return sheet
        if sheet.line_item:
            message = f"this form is for line item {quoted(sheet.line_item)}, not for {line.id}"
            problems.append(warning(message, sheet.place, "its values are judged all the same"))
        others = home.tailored() if home else []
        changed = {
            check.id
            for _, check in (*line.tailored(), *others)
            if check.tailoring and check.tailoring.action != "removed" and not check.is_numeric
        }
        void = {key for key in changed & sheet.claims.keys() if sheet.claims[key].kind == "comply"}
        for key in sorted(void):
            message = (
                f'"Comply" does not count: {key} is another requirement in line item {line.id}'
            )
            hint = "`tender --forms` writes the line item's own form"
            problems.append(warning(message, sheet.claims[key].place, hint))
        return replace(sheet, claims={k: c for k, c in sheet.claims.items() if k not in void})

    def _take(self, path: str, line: LineItem, found: Found) -> int:
        """Add a file's datasheets, and count those of other kinds of equipment."""
        kinds = {each.kind for each in line.classes}
        loaded = self._load(path, line.class_names if len(kinds) == 1 else ())
        sheets = [each for each in loaded if isinstance(each, Datasheet)]
        problems = [each for each in loaded if isinstance(each, Problem)]
        own = [sheet for sheet in sheets if sheet.classes[0].kind in kinds]
        # An unreadable value leaves its datasheet; any other error may have cost one.
        values = {error for sheet in sheets for error in _errors_of_values(sheet)}
        is_spoilt = has_errors(problem for problem in problems if problem.message not in values)
        found.sheets += own
        found.problems += problems
        if own or problems:
            found.inputs.append(path)
        if is_spoilt:
            (found.partly_read if own else found.unread).append(path)
        return len(sheets) - len(own)

    def _load(self, path: str, default_classes: tuple[str, ...]) -> Loaded:
        """Only a file that names no class, and so has errors, depends on the line item."""
        self.opened[path] = None
        loaded = self._read(path, ())
        if default_classes and has_errors(p for p in loaded if isinstance(p, Problem)):
            return self._read(path, default_classes)
        return loaded

    def _read(self, path: str, default_classes: tuple[str, ...]) -> Loaded:
        key = path, default_classes
        if key not in self._loaded:
            library, columns = self.checker.library, self.checker.settings.columns
            loader = Loader(library, (), columns, default_classes=default_classes)
            self._loaded[key] = list(loader.load(path))
        return self._loaded[key]


def _errors_of_values(sheet: Datasheet) -> Iterator[str]:
    """Not that of a parameter outside `specs`: there the file's whole layout is in doubt."""
    kind = sheet.classes[0].kind
    astray = {parameter.name for key in sheet.unused if (parameter := kind.find(key))}
    for name in sheet.specs.keys() - astray:
        yield from (entry.value.error for entry in sheet.specs[name])
