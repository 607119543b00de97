"""What a revised offer changes: its values, and their verdicts."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple, TypeVar

from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files.problems import Place, Problem, has_errors
from cctv_comply.judging.results import CheckResult, Item
from cctv_comply.runs.checker import NOTHING_FOUND, Checker
from cctv_comply.runs.finding import find_files
from cctv_comply.runs.loading import Loader
from cctv_comply.tenders.superseding import supersede
from cctv_comply.values.typography import same_text

T = TypeVar("T")
Key = Callable[[T], Hashable]


class CheckChange(NamedTuple):
    """One side is None where only the other's class has the check."""

    old: CheckResult | None
    new: CheckResult | None


class ValueChange(NamedTuple):
    """A changed value that no check shows."""

    parameter: str
    old: str | None
    new: str | None


@dataclass
class ItemChange:
    """One side is None for a product that was added or withdrawn."""

    old: Item | None
    new: Item | None
    checks: list[CheckChange] = field(default_factory=list)
    values: list[ValueChange] = field(default_factory=list)
    parts: list[ItemChange] = field(default_factory=list)  # of a system; the changed ones

    @property
    def item(self) -> Item:
        found = self.new or self.old
        assert found
        return found

    @property
    def is_changed(self) -> bool:
        if not (self.old and self.new):
            return True
        old, new = ((i.name, i.class_name, i.verdict, i.provisional) for i in (self.old, self.new))
        named = self.old.datasheet.model or self.new.datasheet.model
        return bool(self.checks or self.values or self.parts) or (
            old != new if named else old[1:] != new[1:]
        )


class Comparison(NamedTuple):
    items: list[ItemChange]
    problems: list[Problem]
    files: list[str]


def compare(old: Path, new: Path, checker: Checker, *, answers: bool = False) -> Comparison:
    """With `answers`, the new side holds only what it changes."""
    found = Comparison([], [], [])
    before = _load(old, checker, (), found)
    one_kind = len({sheet.classes[0].kind for sheet in before}) == 1
    classes = dict.fromkeys(each.name for sheet in before for each in sheet.classes if one_kind)
    after = _load(new, checker, tuple(classes), found)
    if not (before and after):  # an unreadable file is not a withdrawn offer
        return found
    matched: set[Place] = set()

    def judged(sheet: Datasheet | None) -> Iterator[Item]:
        for result in checker.judge_all([sheet] if sheet else []):
            if isinstance(result, Problem):
                found.problems.append(result)
            else:
                matched.update(result.decisions_matched)
                yield result

    for first, second in _paired(before, after, _SHEET_KEYS, _sheet_kind):
        if answers and first:
            second = supersede(first, second, first.classes[0]) if second else first
        pairs = _paired(list(judged(first)), list(judged(second)), [_class_name], _item_kind)
        found.items.extend(_change(*pair) for pair in pairs)
    found.problems.extend(checker.closing_problems(True, matched))
    return found._replace(problems=list(dict.fromkeys(found.problems)))


def _load(
    path: Path, checker: Checker, default_classes: tuple[str, ...], found: Comparison
) -> list[Datasheet]:
    settings = checker.settings
    loader = Loader(
        checker.library, settings.as_classes, settings.columns, default_classes=default_classes
    )
    loaded: list[Datasheet | Problem] = []
    for file in find_files([path]):
        if isinstance(file, Problem):
            loaded.append(file)
        else:
            found.files.append(file)
            loaded += loader.load(file)
    sheets = [each for each in loaded if isinstance(each, Datasheet)]
    problems = [each for each in loaded if isinstance(each, Problem)]
    if not sheets and not has_errors(problems):
        problems.append(Problem(NOTHING_FOUND.message, Place(str(path)), NOTHING_FOUND.hint))
    found.problems.extend(problems)
    return sheets


def _sheet_kind(sheet: Datasheet) -> Hashable:
    return sheet.classes[0].kind


def _product(sheet: Datasheet) -> Hashable:
    model = sheet.model or Path(sheet.source).stem
    return same_text(sheet.vendor), same_text(model), _sheet_kind(sheet)


_SHEET_KEYS: list[Key[Datasheet]] = [lambda sheet: (_product(sheet), sheet.classes), _product]


def _class_name(item: Item) -> Hashable:
    return item.class_name


def _item_kind(item: Item) -> Hashable:
    return item.equipment_class.kind


def _paired(
    olds: Sequence[T], news: Sequence[T], keys: Sequence[Key[T]], group: Key[T]
) -> list[tuple[T | None, T | None]]:
    """Pairs by each key in turn. Two that are each alone in their group pair up regardless."""
    partners: dict[int, int] = {}  # the index of the old, by that of the new
    for key in (*keys, group):
        taken = set(partners.values())
        before, after = _indexes(olds, key), _indexes(news, key)
        for name, indexes in after.items():
            candidates = before.get(name, [])
            if key is not group or len(indexes) == len(candidates) == 1:
                free = (index for index in candidates if index not in taken)
                waiting = [index for index in indexes if index not in partners]
                partners.update(zip(waiting, free, strict=False))
    taken = set(partners.values())
    kept = [(olds[partners[i]] if i in partners else None, new) for i, new in enumerate(news)]
    return [*kept, *((old, None) for index, old in enumerate(olds) if index not in taken)]


def _indexes(things: Sequence[T], key: Key[T]) -> dict[Hashable, list[int]]:
    found: dict[Hashable, list[int]] = {}
    for index, thing in enumerate(things):
        found.setdefault(key(thing), []).append(index)
    return found


def _change(old: Item | None, new: Item | None) -> ItemChange:
    change = ItemChange(old, new)
    if not (old and new):
        return change
    # Under another class, a parameter's check has another paragraph.
    keys: list[Key[CheckResult]] = [lambda c: c.id, lambda c: (c.parameter, c.check.name)]
    pairs = _paired(old.checks(), new.checks(), keys, lambda c: c.parameter)
    change.checks = [CheckChange(a, b) for a, b in pairs if _outcome(a) != _outcome(b)]
    shown = {e.parameter for pair in change.checks for c in pair if c for e in c.entries}
    for name in {**old.datasheet.specs, **new.datasheet.specs}:
        was, now = (_written(item.datasheet, name) for item in (old, new))
        if name not in shown and was != now:
            change.values.append(ValueChange(name, was, now))
    was_parts, now_parts = (_parts(item) for item in (old, new))
    for part in {**was_parts, **now_parts}:
        part_change = _change(was_parts.get(part), now_parts.get(part))
        if part_change.is_changed:
            change.parts.append(part_change)
    return change


def _parts(item: Item) -> dict[tuple[str, str], Item]:
    return {(part.name, each.class_name): each for part in item.parts for each in part.items}


def _outcome(result: CheckResult | None) -> Hashable:
    if result is None:
        return None
    claim = result.claim and result.claim.kind
    # The check of one zone has not changed with the figure for another.
    deciding = result.finding.statement if result.check.name else None
    stated = deciding.text if deciding else result.stated
    return result.check.required, stated, result.verdict, claim, result.decision


def _written(sheet: Datasheet, parameter: str) -> str | None:
    return "; ".join(entry.value.text for entry in sheet.specs.get(parameter, ())) or None
