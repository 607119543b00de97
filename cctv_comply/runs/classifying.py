"""A product against every class of its kind."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files.names import listed
from cctv_comply.files.problems import Place, Problem, refusal
from cctv_comply.judging.results import CheckResult, Item, ItemVerdict
from cctv_comply.runs.checker import Checker
from cctv_comply.runs.finding import find_files
from cctv_comply.runs.loading import Loader
from cctv_comply.runs.overwriting import protect
from cctv_comply.standards.library import Library

_BEST_FIRST = list(reversed(ItemVerdict))


class Classification(NamedTuple):
    items: list[Item]  # one for each class, the nearest to compliance first


class _InferringLibrary(Library):
    """Reads a datasheet with no class as the kind that knows the most of its keys.

    The guess decides no verdict here: each one names the class that it is about.
    """

    def __init__(self, library: Library) -> None:
        vars(self).update(vars(library))

    def classes_for_keys(self, keys: Iterable[str], place: Place) -> tuple[str, ...]:
        given = list(keys)
        any_class = {found.kind: found.name for found in self}
        known = {kind: sum(kind.find(key) is not None for key in given) for kind in any_class}
        most = max(known.values())
        best = [kind for kind, count in known.items() if count == most]
        if most and len(best) > 1:
            kinds = listed((f"a {kind.title}" for kind in best), "or")
            hint = f"add `class`, or give any class of its kind: --as {any_class[best[0]]}"
            raise refusal(f"the class is missing, and the keys fit {kinds} alike", place, hint)
        return (any_class[best[0]],) if most else ()


def stops(item: Item) -> list[CheckResult]:
    """The checks that keep a product out of a class: its failures, or else what is open."""
    return [
        check
        for check in item.shortfalls()
        if check.standing is item.verdict and check.level == "shall"
    ]


def classify(
    paths: Iterable[str | Path], checker: Checker, output: Path | None = None
) -> Iterator[Classification | Problem]:
    """Raises at its end if the report would replace an input: only then are the parts known."""
    settings = checker.settings
    loader = Loader(_InferringLibrary(checker.library), settings.as_classes, settings.columns)
    found = False
    files = list(find_files(paths))
    for path in files:
        for sheet in [path] if isinstance(path, Problem) else loader.load(path):
            found = found or isinstance(sheet, Datasheet) or sheet.severity == "error"
            yield from [sheet] if isinstance(sheet, Problem) else _against_kind(sheet, checker)
    yield from checker.closing_problems(found, set())
    read = (path for path in files if isinstance(path, str))
    protect(output, checker.library, [*read, *checker.inputs()])


def _against_kind(sheet: Datasheet, checker: Checker) -> Iterator[Classification | Problem]:
    kind = sheet.classes[0].kind
    results = [
        result
        for equipment_class in checker.library
        if equipment_class.kind is kind
        for result in checker.judge(sheet, equipment_class)
    ]
    yield from dict.fromkeys(result for result in results if isinstance(result, Problem))
    items = [result for result in results if isinstance(result, Item)]
    items.sort(key=lambda item: (_BEST_FIRST.index(item.verdict), len(stops(item))))
    if items:
        yield Classification(items)
