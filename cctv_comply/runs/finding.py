"""The files that a list of paths stands for, in a stable order."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from cctv_comply.files.problems import Place, Problem

DOCUMENTS = (".yaml", ".yml", ".json")
TABLES = (".csv", ".tsv", ".xlsx")
# Hidden files and folders, and the lock files of Excel.
_PASSED_OVER = (".", "~$")

Identity = tuple[int, int]  # a file's device and inode, which all its names and links share


class File(NamedTuple):
    path: str
    size: int = 0
    identity: Identity | None = None


def measure(path: str | Path | int) -> File:
    """A file by its name or descriptor. Whoever reads it will say if it is missing."""
    try:
        status = os.stat(path)  # noqa: PTH116
    except (OSError, ValueError):
        return File(str(path))
    return File(
        str(path), status.st_size, (status.st_dev, status.st_ino) if status.st_ino else None
    )


def find_files(paths: Iterable[str | Path]) -> Iterator[str | Problem]:
    """Each file once. One that is named is always tried; in a folder, only those that we read."""
    seen: set[str] = set()
    for path in map(str, paths):
        real = os.path.realpath(path)
        if Path(path).is_dir():
            yield from _walk(str(Path(path)), real, seen)
        elif real not in seen and not Path(path).name.startswith("~$"):
            seen.add(real)
            yield path


def _walk(top: str, real_top: str, seen: set[str]) -> Iterator[str | Problem]:
    pending = [(top, real_top)]
    while pending:
        folder, real = pending.pop()
        if real in seen:  # links can lead back to a folder above
            continue
        seen.add(real)
        try:
            with os.scandir(folder) as listing:
                entries = sorted(listing, key=lambda entry: entry.name)
        except OSError as error:
            yield Problem(f"cannot read the folder: {error.strerror}", Place(folder))
            continue
        inner = []
        for entry in (e for e in entries if not e.name.startswith(_PASSED_OVER)):
            path = entry.name if folder == "." else entry.path
            target = os.path.realpath(path) if entry.is_symlink() else f"{real}{os.sep}{entry.name}"
            if _is_folder(entry):
                inner.append((path, target))
            elif entry.name.lower().endswith(DOCUMENTS + TABLES) and target not in seen:
                seen.add(target)
                yield path
        pending += reversed(inner)


def _is_folder(entry: os.DirEntry[str]) -> bool:
    try:
        return entry.is_dir()
    except OSError:  # a link to itself
        return False
