"""The file that a run writes to, kept apart from the files that it reads."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files.problems import Place, Problem, refusal
from cctv_comply.files.writing import protect_inputs
from cctv_comply.runs.finding import DOCUMENTS, TABLES, File, measure
from cctv_comply.runs.loading import Loader
from cctv_comply.runs.own_reports import is_own_report


class Destination:
    def __init__(self, output: Path | int | None) -> None:
        """A descriptor stands for a file that the shell has already opened, and emptied."""
        self._file = File("") if output is None else measure(output)
        self._replaced = output if isinstance(output, Path) and self._file.identity else None

    def protect(self, inputs: Iterable[str | Path]) -> None:
        if self._replaced:
            protect_inputs(self._replaced, inputs)

    def without_output(
        self, found: Sequence[File | Problem], loader: Loader
    ) -> Sequence[File | Problem]:
        """A folder's files, less the output, if that holds only a report or nothing."""
        own = self._file
        if own.identity is None:
            return found
        if not own.size or (self._replaced and is_own_report(own.path)):
            return [f for f in found if isinstance(f, Problem) or f.identity != own.identity]
        self.protect(f.path for f in found if isinstance(f, File) and f.identity == own.identity)
        readable = self._replaced and own.path.lower().endswith(DOCUMENTS + TABLES)
        if readable and any(isinstance(each, Datasheet) for each in loader.load(own.path)):
            message = "the output would overwrite a datasheet"
            raise refusal(message, Place(own.path), "give -o another name")
        return found
