"""Keeping an output off a datasheet or form that somebody has filled in."""

from __future__ import annotations

import os
import re
from pathlib import Path

from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files import limits
from cctv_comply.files.problems import InputError, Place, Problem, refusal
from cctv_comply.files.reading import read_bytes
from cctv_comply.runs.finding import DOCUMENTS, TABLES
from cctv_comply.runs.loading import Loader
from cctv_comply.standards.library import Library

_NO_HEADER = "is a header that names parameters"
_SPECS = re.compile(rb"""(?:^|[{,])[ \t-]{0,40}["']?specs["']? ?:""", re.IGNORECASE | re.MULTILINE)


def protect_filled(output: Path | None, library: Library) -> None:
    """Refuse an output that would replace such work. A blank template may be replaced."""
    path = str(output)
    if not (path.lower().endswith(DOCUMENTS + TABLES) and os.path.isfile(path)):  # noqa: PTH113
        return
    if any(_shows_work(found, path) for found in Loader(library).load(path)):
        message = "the output would overwrite a datasheet or form that is filled in"
        raise refusal(message, Place(path), "give -o another name, or delete the file first")


def _shows_work(found: Datasheet | Problem, path: str) -> bool:
    if isinstance(found, Datasheet):
        return any((found.vendor, found.model, found.specs, found.claims, found.components))
    # A datasheet with a mistake in it is somebody's work, too.
    if found.severity != "error":
        return False
    if path.lower().endswith(TABLES):
        return found.line is not None and not found.message.endswith(_NO_HEADER)
    try:
        return bool(_SPECS.search(read_bytes(path, limits.YAML_BYTES).replace(b"\0", b"")))
    except InputError:
        return False
