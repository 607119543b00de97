"""Which files the output of a command other than `check` may not replace."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path

from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files.writing import protect_inputs
from cctv_comply.runs.filled_files import protect_filled
from cctv_comply.runs.loading import Loader
from cctv_comply.standards.library import Library


def protect(output: Path | None, library: Library, inputs: Iterable[str | Path] = ()) -> None:
    """Refuse an output that is an input, a pack's file, or a datasheet that is filled in."""
    if output and _replaces_a_file(output):
        _protect_read(output, library, inputs)
        protect_filled(output, library)


def protect_answers(form: Path, library: Library, inputs: Iterable[str | Path]) -> None:
    """The same for a form of questions, which names its product before anyone has answered."""
    if _replaces_a_file(form):
        _protect_read(form, library, inputs)
        loaded = Loader(library).load(str(form))
        if not all(isinstance(f, Datasheet) and not (f.specs or f.claims) for f in loaded):
            protect_filled(form, library)


def _replaces_a_file(output: Path) -> bool:
    # Unlike pathlib's, the tests of os.path take any name, however long or odd.
    return str(output) != "-" and os.path.isfile(output)  # noqa: PTH113


def _protect_read(output: Path, library: Library, inputs: Iterable[str | Path]) -> None:
    protect_inputs(output, filter(os.path.isfile, (*inputs, *library.files())))
