"""What a document was made from, so that it can be made again years later."""

from __future__ import annotations

import datetime
import os
import shlex
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from cctv_comply.files import limits
from cctv_comply.files.problems import InputError
from cctv_comply.files.reading import sha256_of
from cctv_comply.runs.checker import Settings
from cctv_comply.standards.library import Library
from cctv_comply.standards.packs import yaml_files
from cctv_comply.version import __version__

PRODUCT = "cctv-comply"


class PackVersion(NamedTuple):
    id: str
    version: str
    standard: str  # with the part of it that is covered


class Input(NamedTuple):
    path: str
    sha256: str | None  # None for a file that could not be read


@dataclass(frozen=True)
class Record:
    version: str
    date: datetime.date
    packs: tuple[PackVersion, ...]
    options: tuple[str, ...]  # as they are typed: "--as color/monitor-i"
    inputs: tuple[Input, ...]

    @property
    def product(self) -> str:
        return f"{PRODUCT} {self.version}"

    @property
    def paths(self) -> list[str]:
        return [each.path for each in self.inputs]

    def facts(self) -> Iterator[tuple[str, str, str]]:
        """The record in words: what each entry is, its value, and any SHA-256."""
        yield "Product", self.product, ""
        yield "Date", self.date.isoformat(), ""
        for pack in self.packs:
            yield "Rule pack", f"{pack.id} {pack.version} ({pack.standard})", ""
        yield "Options", " ".join(self.options) or "none", ""
        for path, digest in self.inputs:
            yield "Input", path, digest or "could not be read"


def make_record(settings: Settings, library: Library, inputs: Iterable[str | Path]) -> Record:
    """`inputs` are files. The decisions, the column map and own packs' files are added to them."""
    own = (path for pack in library.packs if not pack.built_in for path in yaml_files(pack.folder))
    names: dict[str, str] = {}
    for name in dict.fromkeys(map(str, (*inputs, *settings.files, *own))):
        names.setdefault(os.path.realpath(name) if _is_file(name) else name, name)
    return Record(
        __version__,
        settings.today,
        tuple(PackVersion(pack.id, pack.version, pack.label) for pack in library.packs),
        tuple(_options(settings)),
        tuple(Input(name, _digest(name)) for name in names.values()),
    )


def _options(settings: Settings) -> Iterator[str]:
    valued = (
        *(("--as", name) for name in settings.as_classes),
        *(("--rules", folder) for folder in settings.rules),
        ("--decisions", settings.decisions),
        ("--columns", settings.columns),
    )
    yield from (f"{flag} {shlex.quote(str(value))}" for flag, value in valued if value)
    if settings.options.strict:
        yield "--strict"
    if settings.options.accept_typical:
        yield "--accept-typical"


def _is_file(name: str) -> bool:
    return os.path.isfile(name)  # noqa: PTH113  # Path.is_file raises on a name that is too long


def _digest(name: str) -> str | None:
    """A pipe would never end, and a file too large for any reader decided nothing."""
    try:
        if _is_file(name) and Path(name).stat().st_size <= limits.DOCUMENT_BYTES:
            return sha256_of(name)
    except InputError:
        pass
    return None
