"""The built-in standards and the user's own packs, with their classes by name."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path

from cctv_comply.files.names import quoted
from cctv_comply.files.nodes import Node
from cctv_comply.files.problems import NOWHERE, Place, refusal
from cctv_comply.standards.classes import CLASS_KEYS, ClassBuilder, Definition
from cctv_comply.standards.model import EquipmentClass, Pack
from cctv_comply.standards.packs import (
    MANIFEST,
    SECTIONS,
    built_in_packs,
    built_in_specs,
    each,
    find_packs,
    read_pack,
    refuse_empty,
    yaml_files,
)
from cctv_comply.vocabulary import kinds

_CLASS_NAME = re.compile(r"[^\W_][\w./-]{0,99}")


class Library:
    """A user's pack is checked in full as it loads; a built-in class, when it is first used."""

    def __init__(self, pack_folders: Iterable[str | Path] = ()) -> None:
        self.vocabulary = kinds.Vocabulary()
        self.vocabulary.add(built_in_specs(), built_in=True)
        self.packs: list[Pack] = []
        self._definitions: dict[str, Definition] = {}
        self._names: dict[str, str] = {}  # of the classes that are not abstract, respelled
        self._classes: dict[str, EquipmentClass] = {}
        self._builder = ClassBuilder(self._definitions, self.vocabulary.kinds)
        for pack in built_in_packs():
            self._add(pack)
        own = [pack for folder in pack_folders for pack in find_packs(Path(folder))]
        # A built-in pack may be named too, as `rules test rules/` does.
        seen = {pack.folder.resolve() for pack in self.packs} if own else set()
        for folder in own:
            if folder.resolve() not in seen:
                seen.add(folder.resolve())
                self._add(read_pack(folder))
        if own:
            self.validate(pack for pack in self.packs if not pack.built_in)

    def _add(self, pack: Pack) -> None:
        if any(other.id == pack.id for other in self.packs):
            message = f"another pack already has the id {quoted(pack.id)}"
            raise refusal(message, pack.files[0]["id"].place)
        for file in pack.files:
            refuse_empty(file, SECTIONS)
        if not any(key in file for file in pack.files for key in ("classes", *kinds.SECTIONS)):
            hint = "add `classes`, here or in a .yaml file beside this one"
            raise refusal("the pack defines nothing", Place(str(pack.folder / MANIFEST), 1), hint)
        self.packs.append(pack)
        self.vocabulary.add(pack.files, built_in=pack.built_in)
        # The pack may have brought spellings of its own.
        self._names = {self.vocabulary.respell(name): name for name in self._names.values()}
        for file in pack.files:
            each(file.mapping("classes").items(), lambda entry: self._define(*entry, pack))

    def _define(self, name: str, node: Node, pack: Pack) -> None:
        key = self.vocabulary.respell(name)
        if not _CLASS_NAME.fullmatch(name):
            hint = "use letters, digits, hyphens and slashes: example/gate-camera"
            raise refusal(f"{quoted(name)} cannot be a class's name", node.at_key, hint)
        if name in self._definitions or key in self._names:
            hint = f"give yours another name, and let it say `inherits: {name}`"
            raise refusal(f"the class {name} is already defined", node.at_key, hint)
        fields = node.fields(optional=CLASS_KEYS)
        refuse_empty(fields, fields)
        self._definitions[name] = Definition(name, node, fields, pack)
        if not fields.flag("abstract"):
            self._names[key] = name

    def validate(self, packs: Iterable[Pack]) -> None:
        """Read all that the packs define, and raise every mistake at once."""
        from cctv_comply.standards.ledger import has_ledger, read_ledger
        from cctv_comply.standards.own_vocabulary import require_usable

        chosen = list(packs)
        users = [pack for pack in chosen if not pack.built_in]
        if users != chosen:
            self.vocabulary.read_all()
        require_usable(users, self.vocabulary, set(self._names.values()).__contains__)
        own = [d for d in self._definitions.values() if d.pack in chosen]
        concrete = [d.name for d in own if not d.fields.flag("abstract")]
        each(concrete, self.__getitem__)
        used = self._builder.with_ancestors(concrete)
        for definition in own:
            if definition.name not in used:
                message = f"no class inherits {definition.name}, so it checks nothing"
                raise refusal(message, definition.node.at_key)
        each(filter(has_ledger, users), read_ledger)  # else rules in that file would be lost

    def files(self) -> Iterator[Path]:
        """The files of every pack, which no output may replace."""
        return (path for pack in self.packs for path in yaml_files(pack.folder))

    def __getitem__(self, name: str) -> EquipmentClass:
        if name not in self._classes:
            self._classes[name] = self._builder.build(name)
        return self._classes[name]

    def __iter__(self) -> Iterator[EquipmentClass]:
        return (self[name] for name in self._names.values())

    def find(self, name: str) -> EquipmentClass | None:
        """The class of this name, in any case or spacing."""
        if name in self._classes:
            return self._classes[name]
        exact = self._names.get(self.vocabulary.respell(name))
        return None if exact is None else self[exact]

    def named(self, name: str, place: Place = NOWHERE) -> EquipmentClass:
        """The class of this name, or an error that lists the likely ones."""
        found = self.find(name)
        if found is None:
            raise refusal(f"{quoted(name)} is not a class", place, self.likely_classes(name))
        return found

    def classes_for_keys(self, keys: Iterable[str], place: Place) -> tuple[str, ...]:
        """What a datasheet with no class is read as: nothing, since no verdict rests on a guess."""
        return ()

    def likely_classes(self, name: str = "", keys: Iterable[str] = ()) -> str:
        """A hint that lists, in plain words, the classes that a name or some keys point to."""
        from cctv_comply.standards.guessing import likely

        lines = [f"  {found.name}: {found.purpose}" for found in likely(self, name, list(keys))]
        lead = ["likely classes:", *lines] if lines else []
        return "\n".join([*lead, "`cctv-comply rules list` shows them all"])


@lru_cache(maxsize=1)
def built_in_library() -> Library:
    return Library()


def load_library(pack_folders: Iterable[str | Path] = ()) -> Library:
    folders = list(pack_folders)
    return Library(folders) if folders else built_in_library()
