"""Finding rule packs, and reading their files."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from pathlib import Path

from cctv_comply.files.nodes import Fields, require_format
from cctv_comply.files.problems import InputError, Place, Problem, refusal
from cctv_comply.files.yaml_reader import read_document
from cctv_comply.standards.model import Pack
from cctv_comply.vocabulary import kinds

MANIFEST = "pack.yaml"
LEDGER = "ledger.yaml"  # long, and read only by the commands that show it
SECTIONS = (*kinds.SECTIONS, "classes", "examples")
_IDENTITY = ("format", "id", "version", "standard")


def find_packs(folder: Path) -> list[Path]:
    """The folder itself if it is a pack, or else the packs directly inside it."""
    if (folder / MANIFEST).is_file():
        return [folder]
    found = sorted(manifest.parent for manifest in folder.glob(f"*/{MANIFEST}"))
    if not found:
        cause = f"it has no {MANIFEST}" if folder.is_dir() else "there is no such folder"
        raise refusal(f"this is not a rule pack: {cause}", Place(str(folder)))
    return found


def read_pack(folder: Path, *, built_in: bool = False) -> Pack:
    root = read_document(folder / MANIFEST)
    require_format(root.find("format"))
    manifest = root.fields(_IDENTITY, ("title", "scope", *SECTIONS))
    others = [path for path in yaml_files(folder) if path.name not in (MANIFEST, LEDGER)]
    return Pack(
        manifest.text("id"),
        manifest.text("version"),
        manifest.text("standard"),
        manifest.text("title"),
        manifest.text("scope"),
        folder,
        [manifest, *read_files(others, SECTIONS)],
        built_in,
    )


def yaml_files(folder: Path) -> list[Path]:
    """Every YAML file at any depth, so that no rule is silently left out."""
    found = (path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml"))
    return sorted(p for p in found if not any(n[0] == "." for n in p.relative_to(folder).parts))


def read_files(paths: Iterable[Path], sections: Collection[str]) -> list[Fields]:
    files: list[Fields] = []
    problems: list[Problem] = []
    for path in paths:
        try:
            root = read_document(path)
            require_format(root.find("format"))
            files.append(root.fields(optional=("format", *sections)))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return files
