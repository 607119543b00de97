"""A folder of documents that is written again and again, without losing anybody's work.

A manifest holds the SHA-256 of each file as it was written. A file that still has that digest is
ours to replace, or to remove once it is stale. Any other is somebody's, and is kept.
"""

from __future__ import annotations

import hashlib
import json
import os
import re
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path, PurePosixPath

from cctv_comply.files import limits
from cctv_comply.files.problems import InputError, Place, refusal
from cctv_comply.files.reading import read_bytes, sha256_of
from cctv_comply.files.writing import write_whole

MANIFEST = ".cctv-comply-written"
_SLUG_LENGTH = 40
_NOT_IN_A_SLUG = re.compile(r"[\W_]+")
_DEVICES = re.compile(r"con|prn|aux|nul|com\d|lpt\d")  # names that Windows reserves


def slugs(names: Iterable[str]) -> dict[str, str]:
    """For each name a word that is safe in a path, and that no other has in any letter case."""
    plain = {name: _slug(name) for name in names}
    owners: dict[str, list[str]] = {}
    for name, slug in plain.items():
        owners.setdefault(slug, []).append(name)
    # A digest, not a count, so that a name never inherits the folder that was another's.
    return {
        name: slug
        if len(owners[slug]) == 1
        else f"{slug}_{_digest(name.encode(errors='replace'))[:8]}"
        for name, slug in plain.items()
    }


def _slug(name: str) -> str:
    letters = unicodedata.normalize("NFKC", name[:500]).casefold()
    encoding = sys.getfilesystemencoding()  # in an ASCII locale a path cannot hold Chinese
    letters = letters.encode(encoding, "ignore").decode(encoding)
    slug = _NOT_IN_A_SLUG.sub("-", letters).strip("-")[:_SLUG_LENGTH].strip("-") or "unnamed"
    return f"{slug}-x" if _DEVICES.fullmatch(slug) else slug


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


class OutputFolder:
    """`job` keeps apart the files of commands that share a folder."""

    def __init__(self, path: Path, job: str) -> None:
        if path.exists() and not path.is_dir():
            raise refusal("this is a file, and -o takes a folder here", Place(str(path)))
        self.path = path
        self.job = job
        self.written: dict[str, str] = {}  # digests by name
        self.remarks: list[str] = []
        self._manifest = _read_manifest(path)
        self._inputs: set[tuple[int, int]] = set()
        self._untouched = {
            name
            for files in self._manifest.values()
            for name, digest in files.items()
            if self._is_inside(name) and _has_digest(path / name, digest)
        }

    def own_files(self) -> set[str]:
        """The real paths of what earlier runs wrote and nobody has changed."""
        return {os.path.realpath(self.path / name) for name in self._untouched}

    @contextmanager
    def writing(self, inputs: Iterable[str | Path], reports: Iterable[str] = ()) -> Iterator[None]:
        """Refuses before it writes anything if one of the `reports` is an input."""
        self._inputs = set(filter(None, map(_identity, inputs)))
        for name in reports:
            self._refuse_input(name)
        earlier = {
            n: d for n, d in self._manifest.get(self.job, {}).items() if n in self._untouched
        }
        try:
            yield
            for name in earlier.keys() - self.written.keys():
                if not self._is_input(name) and self._remove(name):
                    del earlier[name]
        finally:
            if self.written or self._manifest:
                manifest = {
                    **self._manifest,
                    self.job: dict(sorted((earlier | self.written).items())),
                }
                text = json.dumps({"format": 1, "files": manifest}, indent=1)
                write_whole(self.path / MANIFEST, text + "\n")

    def write_report(self, name: str, content: bytes | str) -> None:
        """A file with a fixed name. One that somebody has edited moves aside."""
        data = _encoded(content)
        self._refuse_input(name)
        if (self.path / name).is_file() and not self._is_free(name, data):
            aside = next(n for n in _numbered(name, "edited") if not os.path.lexists(self.path / n))
            with self._explained(name):
                (self.path / name).rename(self.path / aside)
            self.remarks.append(f"{self.path / name} had been edited, and is kept as {aside}.")
        self._write(name, data)

    def write_blank(self, name: str, content: bytes | str) -> Path:
        """A file for somebody to fill in. One that has been filled in stays where it is."""
        data = _encoded(content)
        free = next(n for n in _numbered(name) if self._is_free(n, data))
        if free != name:
            kept = self.path / name
            self.remarks.append(f"{kept} has been filled in and is kept; the new one is {free}.")
        self._write(free, data)
        return self.path / free

    def _is_free(self, name: str, data: bytes) -> bool:
        path = self.path / name
        if not os.path.lexists(path):
            return True
        is_ours = name in self._untouched or _has_digest(path, _digest(data))
        return is_ours and name not in self.written and not self._is_input(name)

    def _is_input(self, name: str) -> bool:
        return _identity(self.path / name) in self._inputs

    def _refuse_input(self, name: str) -> None:
        if self._is_input(name):
            place = Place(str(self.path / name))
            raise refusal("the output would overwrite an input", place, "give -o another folder")

    def _is_inside(self, name: str) -> bool:
        return "\0" not in name and Path(os.path.realpath(self.path / name)).is_relative_to(
            os.path.realpath(self.path)
        )

    @contextmanager
    def _explained(self, name: str) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            place = Place(str(self.path / name))
            raise refusal(f"cannot write the file: {error.strerror}", place) from None

    def _write(self, name: str, data: bytes) -> None:
        with self._explained(name):
            (self.path / name).parent.mkdir(parents=True, exist_ok=True)
        write_whole(self.path / name, data)
        self.written[name] = _digest(data)

    def _remove(self, name: str) -> bool:
        try:
            (self.path / name).unlink(missing_ok=True)
        except OSError as error:
            self.remarks.append(f"{self.path / name} is stale, and stays: {error.strerror}.")
            return False
        with suppress(OSError):  # a folder that holds something else stays
            for parent in PurePosixPath(name).parents[:-1]:
                (self.path / parent).rmdir()
        return True


def _encoded(content: bytes | str) -> bytes:
    return content.encode(errors="replace") if isinstance(content, str) else content


def _numbered(name: str, word: str = "") -> Iterator[str]:
    """`a.xlsx`, `a.2.xlsx` and so on. No slug has a dot, so these are no other file's names."""
    path = PurePosixPath(name)
    for number in count(1):
        marks = filter(None, (path.stem, word, str(number) if number > 1 else ""))
        yield str(path.with_name(".".join(marks) + path.suffix))


def _identity(path: str | Path) -> tuple[int, int] | None:
    try:
        status = Path(path).stat()
    except (OSError, ValueError):
        return None
    return status.st_dev, status.st_ino


def _has_digest(path: Path, digest: str) -> bool:
    try:
        return path.is_file() and sha256_of(path) == digest
    except (InputError, OSError):
        return False


def _read_manifest(folder: Path) -> dict[str, dict[str, str]]:
    """Without a manifest that can be read, no file counts as ours, and so none is lost."""
    try:
        files = json.loads(read_bytes(folder / MANIFEST, limits.MANIFEST_BYTES))["files"]
        return {job: dict(digests.items()) for job, digests in files.items()}
    except (InputError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return {}
