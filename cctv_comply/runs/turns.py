"""A run, cut into turns that workers take in rotation.

Every worker cuts the same files in the same way, so nobody has to hand out work. Small files
are grouped, and a group is read only by the worker whose turn it is. A large file is read by
all of them, and each judges its own stretches of it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files.problems import Problem
from cctv_comply.runs.finding import File

TURN_BYTES = 64 * 1024
TURN_SHEETS = 100
_ROW_BYTES = 50  # of a packed workbook, roughly

Loaded = Datasheet | Problem
Load = Callable[[str], Iterator[Loaded]]


class Turn(NamedTuple):
    loaded: Iterable[Loaded]  # the files of a group are read only as this is iterated
    size: int  # the bytes of input that it stands for, for the progress bar


def turns(files: Sequence[File | Problem], load: Load) -> Iterator[Turn]:
    group: list[File | Problem] = []
    size = 0
    for file in files:
        own = file.size if isinstance(file, File) else 0
        if group and (size + own > TURN_BYTES or len(group) == TURN_SHEETS):
            yield Turn(_load_all(group, load), size)
            group, size = [], 0
        if isinstance(file, File) and own > TURN_BYTES:
            yield from _stretches(file, load)
        else:
            group.append(file)
            size += own
    if group:
        yield Turn(_load_all(group, load), size)


def _load_all(files: Iterable[File | Problem], load: Load) -> Iterator[Loaded]:
    for file in files:
        yield from load(file.path) if isinstance(file, File) else [file]


def _stretches(file: File, load: Load) -> Iterator[Turn]:
    loaded, line_bytes, done = load(file.path), _line_bytes(file), 0
    while stretch := list(islice(loaded, TURN_SHEETS)):
        reached = min(max(int((stretch[-1].place.line or 0) * line_bytes), done), file.size)
        yield Turn(stretch, reached - done)
        done = reached
    yield Turn((), file.size - done)


def _line_bytes(file: File) -> float:
    """The length of a line, judged by the file's opening."""
    if file.path.lower().endswith(".xlsx"):
        return _ROW_BYTES
    try:
        with Path(file.path).open("rb") as stream:
            return TURN_BYTES / (stream.read(TURN_BYTES).count(b"\n") + 1)
    except OSError:
        return 0  # the loader reports it
