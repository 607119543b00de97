"""Finding rule packs, and reading their files."""

from __future__ import annotations

import os
from collections.abc import Callable, Collection, Iterable
from functools import cache
from pathlib import Path
from typing import TypeVar

from cctv_comply.files import limits
from cctv_comply.files.nodes import Fields, Node, require_format
from cctv_comply.files.problems import InputError, Place, Problem, refusal
from cctv_comply.files.reading import data_folder
from cctv_comply.files.yaml_reader import read_document
from cctv_comply.standards.model import Pack
from cctv_comply.vocabulary import kinds

MANIFEST = "pack.yaml"
LEDGER = "ledger.yaml"  # long, and read only by the commands that show it
EXAMPLES = "examples.yaml"  # of a built-in pack, read only by `rules test`
SECTIONS = (*kinds.SECTIONS, "classes", "examples")
_IDENTITY = ("format", "id", "version", "standard")

T = TypeVar("T")
R = TypeVar("R")


def each(things: Iterable[T], read: Callable[[T], R]) -> list[R]:
    """Read every one, so that an author sees all the mistakes at once."""
    found = []
    problems: dict[Problem, None] = {}
    failures = 0
    for thing in things:
        try:
            found.append(read(thing))
        except InputError as error:
            problems |= dict.fromkeys(error.problems)
            failures += 1
            if max(failures, len(problems)) >= limits.PACK_PROBLEMS:
                break
    if problems:
        raise InputError(*problems)
    return found


def refuse_empty(fields: Fields, keys: Iterable[str]) -> None:
    """A key with nothing after it is a slip of indentation, or a rule that was never written."""
    for key in keys:
        if key in fields and not fields[key].content:
            hint = "indent what belongs to it, or take the key out"
            raise refusal(f"`{key}` is empty", fields[key].at_key, hint)


def find_packs(folder: Path) -> list[Path]:
    """The folder itself if it is a pack, or else the packs directly inside it."""
    if os.path.lexists(folder / MANIFEST):
        return [folder]
    if not os.path.isdir(folder):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
        cause = "it is a file" if os.path.lexists(folder) else "there is no such folder"
        hint = f"name the folder that holds the pack's {MANIFEST}"
        raise refusal(f"this is not a rule pack: {cause}", Place(str(folder)), hint)
    found = sorted(manifest.parent for manifest in folder.glob(f"[!.]*/{MANIFEST}"))
    if not found:
        hint = f"give it a {MANIFEST} with {', '.join(_IDENTITY)}"
        raise refusal(f"this is not a rule pack: it has no {MANIFEST}", Place(str(folder)), hint)
    return found


def read_pack(folder: Path, *, built_in: bool = False) -> Pack:
    paths = yaml_files(folder)
    if (
        not built_in
        and sum(path.stat().st_size for path in paths if path.is_file()) > limits.PACK_BYTES
    ):
        message = (
            f"the pack's files are larger than the limit of {limits.PACK_BYTES // limits.MIB} MiB"
        )
        raise refusal(message, Place(str(folder)))
    root = read_document(folder / MANIFEST)
    require_format(root.find("format"))
    manifest = root.fields(_IDENTITY, ("title", "scope", *SECTIONS))
    for key in _IDENTITY:
        if not manifest.text(key):
            raise manifest[key].error(f"{key} is blank")
    apart = (MANIFEST, LEDGER, EXAMPLES) if built_in else (MANIFEST, LEDGER)
    others = [path for path in paths if str(path.relative_to(folder)) not in apart]
    for path in others:
        if path.name == MANIFEST:
            raise refusal("one pack cannot lie inside another", Place(str(path), 1))
    files = [manifest, *read_files(others, SECTIONS)]
    units = [u for f in files for of in f.mapping("units").values() for u in of.mapping().values()]
    if len(units) > limits.PACK_UNITS:
        message = f"the pack has more units than the limit of {limits.PACK_UNITS}"
        raise refusal(message, units[limits.PACK_UNITS].at_key)
    return Pack(
        manifest.text("id"),
        manifest.text("version"),
        manifest.text("standard"),
        manifest.text("title"),
        manifest.text("scope"),
        folder,
        files,
        built_in,
    )


@cache
def built_in_packs() -> list[Pack]:
    return [read_pack(f, built_in=True) for f in reversed(find_packs(data_folder("rules")))]


@cache
def built_in_specs() -> list[Fields]:
    return read_files(yaml_files(data_folder("specs")), kinds.SECTIONS)


def example_nodes(pack: Pack) -> list[Node]:
    files = pack.files
    if pack.built_in:
        files = [*files, *read_files(pack.folder.glob(EXAMPLES), ("examples",))]
    return [node for file in files for node in file.nodes("examples")]


def yaml_files(folder: Path) -> list[Path]:
    """Every YAML file at any depth, also behind links, so that no rule is silently left out."""
    found: list[Path] = []
    seen = set()
    for here, folders, names in os.walk(folder, onerror=_refuse_folder, followlinks=True):
        real = os.path.realpath(here)
        folders[:] = [] if real in seen else sorted(n for n in folders if n[0] != ".")
        if real not in seen:
            seen.add(real)
            found += (Path(here, n) for n in names if n[0] != "." and _is_yaml(n))
    return sorted(found)


def _is_yaml(name: str) -> bool:
    return name.lower().endswith((".yaml", ".yml"))


def _refuse_folder(error: OSError) -> None:
    raise refusal(f"cannot read the folder: {error.strerror}", Place(error.filename))


def read_files(paths: Iterable[Path], sections: Collection[str]) -> list[Fields]:
    def read(path: Path) -> Fields:
        root = read_document(path)
        require_format(root.find("format"))
        return root.fields(optional=("format", *sections))

    return each(paths, read)
