"""Which shortfalls an earlier report already had.

An item is matched to at most one earlier item, and an earlier item covers at most one item. In
doubt, a shortfall is new: the cost of that is a red gate, and of the opposite a false pass.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from hashlib import blake2b
from os.path import normpath
from pathlib import PurePath
from typing import NamedTuple

from cctv_comply.judging.results import CheckResult, Item
from cctv_comply.values.typography import same_text, same_value

_MARK_BYTES = 8
_COMPARED = 100  # namesakes; among more, only an unchanged one is recognised

Product = tuple[str, str, str]  # vendor, model and class
Trail = tuple[str, ...]  # the parts of a system that lead to a check


class Outcome(NamedTuple):
    """All that must stay the same for a shortfall to be known."""

    id: str
    level: str
    verdict: str
    required: str
    stated: str | None
    decision: str | None  # its kind, so that a waiver that runs out is a change


def product(vendor: str | None, model: str, class_name: str) -> Product:
    return same_text(vendor), same_text(model), class_name


@lru_cache(maxsize=16_384)
def mark(trail: Trail, outcome: Outcome) -> bytes:
    """A digest, so that the baseline of a large catalog fits in memory."""
    facts = (trail, *outcome._replace(stated=same_value(outcome.stated)))
    return blake2b(ascii(facts).encode(), digest_size=_MARK_BYTES).digest()


def _joined(marks: Iterable[bytes]) -> bytes:
    return b"".join(sorted(marks))


def _split(marks: bytes) -> set[bytes]:
    return {marks[at : at + _MARK_BYTES] for at in range(0, len(marks), _MARK_BYTES)}


class Earlier(NamedTuple):
    """An item of the baseline."""

    product: Product
    source: str
    marks: bytes  # of all its checks: those that pass tell namesakes apart


class Baseline:
    def __init__(self, folder: str) -> None:
        self._folder = folder  # that relative paths start from
        self._copies: Counter[Earlier] = Counter()
        self._by_product: dict[Product, list[Earlier]] = {}
        self._used: Counter[Earlier] = Counter()

    def add(self, name: Product, source: str, marks: Iterable[bytes]) -> None:
        earlier = Earlier(name, _file(self._folder, source), _joined(marks))
        if earlier not in self._copies:
            self._by_product.setdefault(name, []).append(earlier)
        self._copies[earlier] += 1

    def apply(self, item: Item, refused: bool = False) -> Earlier | None:
        """Flag the item's known shortfalls, and give the earlier item that must be claimed.

        If that claim is refused, a second call takes the flags back.
        """
        if not item.shortfalls():
            return None
        marked = list(_marked(item, ()))
        name = product(item.vendor, item.model, item.class_name)
        now = Earlier(
            name, _file(self._folder, item.source), _joined(digest for _, digest in marked)
        )
        nearest = [] if refused else self._nearest(now, named=bool(item.datasheet.model))
        known = set.intersection(*(_split(each.marks) for each in nearest)) if nearest else set()
        # A system can hold one datasheet as two parts, and both must be known.
        new = {id(check) for check, digest in marked if digest not in known}
        for check, _ in marked:
            check.in_baseline = check.falls_short and id(check) not in new
        return nearest[0] if any(check.in_baseline for check, _ in marked) else None

    def claim(self, earlier: Earlier) -> bool:
        """Use up an earlier item. False if other items already have."""
        self._used[earlier] += 1
        return self._used[earlier] <= self._copies[earlier]

    def _nearest(self, now: Earlier, *, named: bool) -> Sequence[Earlier]:
        """The earlier items that this one is most like."""
        if now in self._copies:
            return [now]
        namesakes = self._by_product.get(now.product, [])
        if len(namesakes) > _COMPARED:
            return []
        here = [each for each in namesakes if each.source == now.source]
        if not named:  # its file is all the name that it has
            return here if sum(self._copies[each] for each in here) == 1 else []
        marks = _split(now.marks)
        alike = {each: len(marks & _split(each.marks)) for each in here or namesakes}
        most = max(alike.values(), default=0)
        return [each for each, count in alike.items() if count == most]


@lru_cache(maxsize=64)
def _file(folder: str, source: str) -> str:
    """One name for a file, however its path was spelled, and on whichever system."""
    return normpath(PurePath(folder, source.replace("\\", "/")))


def _marked(item: Item, trail: Trail) -> Iterator[tuple[CheckResult, bytes]]:
    for check in item.checks():
        decision = check.decision.kind if check.decision else None
        verdict = check.verdict.value
        outcome = Outcome(check.id, check.level, verdict, check.required, check.stated, decision)
        yield check, mark(trail, outcome)
    for part in item.parts:
        for each in part.items:
            name = product(each.vendor, each.model, each.class_name)
            yield from _marked(each, (*trail, part.name, *name))
