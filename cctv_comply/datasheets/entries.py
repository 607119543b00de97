"""The steps that every reader of datasheets shares: classes, keys and values."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from cctv_comply.datasheets.model import Datasheet, Entry
from cctv_comply.files import limits
from cctv_comply.files.names import listed, quoted
from cctv_comply.files.problems import Place, Problem, refusal, warning
from cctv_comply.standards.library import Library
from cctv_comply.standards.model import EquipmentClass
from cctv_comply.values.definitions import Parameter
from cctv_comply.values.model import Value
from cctv_comply.vocabulary.kinds import Kind

LONG_NAME = f"the name is longer than the limit of {limits.VALUE_LENGTH:,} characters"
TOO_MANY_STATEMENTS = f"there are more statements than the limit of {limits.STATEMENTS}"


class Assigned(NamedTuple):
    """The classes that a run gives to its datasheets."""

    always: Sequence[str] = ()  # --as
    by_default: Sequence[str] = ()  # to one that names none

    def names(self, written: Sequence[str]) -> Sequence[str]:
        return self.always or written or self.by_default


def resolve_classes(
    names: Sequence[str], place: Place, library: Library, keys: Sequence[str] = ()
) -> tuple[EquipmentClass, ...]:
    """The named classes, which must be of one kind. `keys` help to suggest a missing one."""
    names = names or library.classes_for_keys(keys, place)
    if not names:
        message = "the class is missing: add `class`, or check the file with --as"
        raise refusal(message, place, library.likely_classes(keys=keys))
    if len(names) == 1:
        return (library.named(names[0], place),)
    classes = tuple(dict.fromkeys(library.named(name, place) for name in dict.fromkeys(names)))
    kinds = list(dict.fromkeys(found.kind.title for found in classes))
    if len(kinds) > 1:
        message = f"one datasheet cannot be {listed(f'a {title}' for title in kinds)}"
        hint = "their parameters mean different things, so write a datasheet for each"
        raise refusal(message, place, hint)
    return classes


def class_names(cell: str) -> list[str]:
    """The classes that one cell of a table lists."""
    names = re.split(r"[;,\n]", cell[: limits.VALUE_LENGTH])
    return [name.strip(" []") for name in names if name.strip(" []")]


def near_miss(key: str, kind: Kind, place: Place) -> Problem | None:
    """A warning for a key that is no parameter, but close to one."""
    near = _closest(kind, key)
    message = f"{quoted(key)} is not a parameter, and is left unused"
    return None if near is None else warning(message, place, f"did you mean {near}?")


@lru_cache(maxsize=1024)
def _closest(kind: Kind, key: str) -> str | None:
    return kind.closest(key)


def add_entry(sheet: Datasheet, parameter: Parameter, entry: Entry) -> Problem | None:
    """Put a value into a datasheet. One that cannot be read goes in too, beside its problem."""
    if entry.value.is_empty:
        return None
    if parameter.shown_by and not parameter.may_be_stated and not _denies(entry.value):
        hint = f"list a {listed(parameter.shown_by, 'or')} under `components`"
        return warning(f"only a system's parts can show {parameter.name}", entry.place, hint)
    entries = sheet.specs.setdefault(parameter.name, [])
    if len(entries) > limits.STATEMENTS:
        return None  # already refused
    if len(entries) == limits.STATEMENTS:
        entry = Entry(parameter.name, Value("...", error=TOO_MANY_STATEMENTS), entry.place)
    entries.append(entry)
    if entry.value.error:
        return Problem(entry.value.error, entry.place, f"for example: {parameter.example}")
    return None


def add_unreadable(
    sheet: Datasheet, parameter: Parameter, shown: str, cause: str, place: Place
) -> None:
    """What could not be read may take back the other statements, so their checks must not pass."""
    add_entry(sheet, parameter, Entry(parameter.name, Value(shown, error=cause), place))


def _denies(value: Value) -> bool:
    return all(statement.answer is False for statement in value.statements)
