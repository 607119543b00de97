"""Telling a broken datasheet from a file that was never meant as one, for a commit hook."""

from __future__ import annotations

import re
from collections.abc import Iterator

from cctv_comply.files import limits
from cctv_comply.files.problems import InputError, Problem
from cctv_comply.files.reading import read_text
from cctv_comply.runs.checker import Checker
from cctv_comply.runs.finding import DOCUMENTS, TABLES
from cctv_comply.runs.turns import Loaded

_KEY = re.compile(r"""\b(specs|class|vendor|model)["']? ?:""", re.IGNORECASE)
_CLASS_NAME = re.compile(r"\b\w{1,40}/[\w-]{1,60}")
# How the reader of tables says that it found nothing of ours.
_NO_CATALOG = ("is a header that names parameters", "the file is empty")


def unless_unrelated(loaded: Iterator[Loaded], path: str, checker: Checker) -> Iterator[Loaded]:
    """All that a file gives, unless it has no datasheet and shows no sign of one."""
    problems: list[Problem] = []
    for first in loaded:
        if not isinstance(first, Problem):
            yield from problems
            yield first
            yield from loaded
            return
        problems.append(first)
    if problems and _is_meant(path, problems, checker):
        yield from problems


def _is_meant(path: str, problems: list[Problem], checker: Checker) -> bool:
    name = path.lower()
    if name.endswith(TABLES):
        if checker.settings.columns or not all(p.message.endswith(_NO_CATALOG) for p in problems):
            return True
        if name.endswith(".xlsx"):
            return False
    elif not name.endswith(DOCUMENTS):
        return False
    try:
        text = read_text(path, limits.TABLE_BYTES)
    except InputError:
        return True  # nobody can tell
    keys = {found[1].lower() for found in _KEY.finditer(text)}
    if "specs" in keys and (len(keys) > 1 or checker.settings.as_classes):
        return True
    if keys >= {"vendor", "model", "class"}:
        return True
    return any(checker.library.find(found[0]) for found in _CLASS_NAME.finditer(text))
