"""The datasheets of a line item, sorted into offers by offeror and model."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files.names import listed, quoted
from cctv_comply.files.problems import InputError, Place, Problem, has_errors, refusal, warning
from cctv_comply.standards.model import EquipmentClass
from cctv_comply.tenders.model import LineResult, Source
from cctv_comply.tenders.shelf import Found, Shelf
from cctv_comply.values.typography import same_text

_IN_ORDER = "to let one supersede the other, name them in order: {offeror: ..., files: [old, new]}"


@dataclass(eq=False)
class Bid:
    """An offer before it is judged."""

    offeror: str
    place: Place
    sheets: dict[str, list[Datasheet]] = field(default_factory=dict)  # by class, earliest first
    obstacle: str = ""

    def all_sheets(self) -> list[Datasheet]:
        return [sheet for sheets in self.sheets.values() for sheet in sheets]

    def places(self) -> set[tuple[str, int | None, str | None]]:
        """The same under any spelling of a path."""
        return {(os.path.realpath(s.source), s.place.line, s.place.cell) for s in self.all_sheets()}


class Gatherer:
    """Fills in a line item's problems and inputs as it goes."""

    def __init__(self, result: LineResult, shelf: Shelf, folder: Path) -> None:
        self.result = result
        self.line = result.line
        self.shelf = shelf
        self.folder = folder

    def bids(self) -> list[Bid]:
        bids: list[Bid] = []
        loose: dict[tuple[str, ...], list[Datasheet]] = {}
        for source in self.line.sources:
            steps = [self.shelf.find(name, self.line) for name in source.files]
            for found in steps:
                self.result.problems += found.problems
                self.result.inputs += found.inputs
            if source.in_order:
                bids += self._of_offeror(source, steps)
                continue
            self.result.unread |= bool(steps[0].unread)
            for sheet in steps[0].sheets:
                model = sheet.model or sheet.source
                product = same_text(self._vendor(sheet)), same_text(model)
                loose.setdefault(product, []).append(sheet)
        bids += (bid for sheets in loose.values() for bid in self._of_product(sheets))
        return list(self._each_once(bids))

    def _vendor(self, sheet: Datasheet) -> str:
        """With no vendor, the path: files of one name in two folders are not of one vendor."""
        path = Path(sheet.source)
        inside = path.is_relative_to(self.folder)
        return sheet.vendor or (path.relative_to(self.folder) if inside else path).as_posix()

    def _for_class(self, sheets: Iterable[Datasheet], rules: EquipmentClass) -> list[Datasheet]:
        """Those that name the class, or else any of its kind."""
        of_kind = [sheet for sheet in sheets if sheet.classes[0].kind is rules.kind]
        return [sheet for sheet in of_kind if _names(sheet, rules.name)] or of_kind

    def _of_product(self, sheets: list[Datasheet]) -> Iterator[Bid]:
        """One bid, unless the product has several datasheets: nothing says which is the last."""
        by_class = {each.name: self._for_class(sheets, each) for each in self.line.classes}
        for index in range(max(map(len, by_class.values()))):
            own = {name: [s[min(index, len(s) - 1)]] for name, s in by_class.items() if s}
            place = next(s[index].place for s in by_class.values() if index < len(s))
            yield Bid(self._vendor(sheets[0]), place, own)

    def _of_offeror(self, source: Source, steps: Sequence[Found]) -> list[Bid]:
        sheets = [sheet for found in steps for sheet in found.sheets]
        vendor = next((sheet.vendor for sheet in sheets if sheet.vendor), None)
        offeror = source.offeror or vendor or (self._vendor(sheets[0]) if sheets else "")
        # The file that cannot be read may be the one that withdraws a passing value.
        unread = [path for found in steps for path in found.unread]
        unread += (path for found in steps[1:] for path in found.partly_read)
        unread += (
            name.path
            for name, found in zip(source.files[1:], steps[1:], strict=True)
            if sheets and not (found.sheets or found.unread) and has_errors(found.problems)
        )
        if not (sheets or unread) and any(has_errors(found.problems) for found in steps):
            unread = [name.path for name in source.files]
        if unread:
            self.result.unread |= not offeror
            obstacle = f"{listed(Path(path).name for path in unread)} cannot be used"
            return [Bid(offeror, source.place, obstacle=obstacle)] if offeror else []
        step_of = {id(sheet): n for n, found in enumerate(steps) for sheet in found.sheets}
        try:
            products = _products(sheets, offeror)
            self.result.problems += _late_starts(products, step_of)
            return [Bid(offeror, source.place, self._in_order(own, step_of)) for own in products]
        except InputError as error:
            self.result.problems += error.problems
            return [Bid(offeror, source.place, obstacle="its files are ambiguous")]

    def _in_order(
        self, product: list[Datasheet], step_of: dict[int, int]
    ) -> dict[str, list[Datasheet]]:
        """`step_of` gives each datasheet's place in `files`, by its id."""
        steps: dict[int, dict[int, Datasheet]] = {}
        for sheet in sorted(product, key=lambda sheet: step_of[id(sheet)]):
            steps.setdefault(step_of[id(sheet)], {})[id(sheet)] = sheet
        by_class: dict[str, list[Datasheet]] = {}
        for rules in self.line.classes:
            has_own = any(_names(sheet, rules.name) for sheet in product)
            for step in steps.values():
                sheets = self._for_class(step.values(), rules)
                if has_own and not any(_names(sheet, rules.name) for sheet in sheets):
                    # A datasheet for the line item's other class is no later word on this one.
                    sheets = [s for s in sheets if not _names(s, *self.line.class_names)]
                if len(sheets) > 1:
                    message = f"this and {sheets[0].place} are of one product, in no known order"
                    hint = "name each in `files` as a file of its own, the earlier first"
                    raise refusal(message, sheets[1].place, hint)
                if sheets:
                    by_class.setdefault(rules.name, []).append(sheets[0])
        return by_class

    def _each_once(self, bids: Iterable[Bid]) -> Iterator[Bid]:
        """A datasheet that is named twice, as in a folder and by itself, is one offer."""
        seen: dict[tuple[str, frozenset[str]], list[Bid]] = {}
        for bid in bids:
            models = frozenset(same_text(sheet.model) for sheet in bid.all_sheets() if sheet.model)
            twins = seen.setdefault((same_text(bid.offeror), models), [])
            if bid.sheets and any(bid.places() <= twin.places() for twin in twins[:8]):
                continue
            if twins and models:
                message = (
                    f"{quoted(bid.offeror)} offers this model twice for line item {self.line.id}, "
                    f"here and at {twins[0].place}, and both are judged"
                )
                self.result.problems.append(warning(message, bid.place, _IN_ORDER))
            twins.append(bid)
            yield bid


def _names(sheet: Datasheet, *class_names: str) -> bool:
    return any(each.name in class_names for each in sheet.classes)


def _late_starts(products: list[list[Datasheet]], step_of: dict[int, int]) -> Iterator[Problem]:
    """A later file under a retyped name would leave the stale offer standing, unnoticed."""
    firsts: dict[object, Datasheet] = {}  # by kind
    starts = (min(own, key=lambda sheet: step_of[id(sheet)]) for own in products)
    for sheet in sorted(starts, key=lambda sheet: step_of[id(sheet)]):
        first = firsts.setdefault(sheet.classes[0].kind, sheet)
        if step_of[id(sheet)] > step_of[id(first)]:
            message = (
                f"{quoted(sheet.name)} is judged as another offer, "
                f"and does not supersede {quoted(first.name)}"
            )
            hint = "if they are one product, spell its vendor and model alike in both files"
            yield warning(message, sheet.place, hint)


def _products(sheets: Sequence[Datasheet], offeror: str) -> list[list[Datasheet]]:
    """One offeror's datasheets by product. One that names no model belongs to the only one."""
    makers: dict[str, set[str]] = {}
    for sheet in sheets:
        # A reseller may put its own name on a form about a maker's product.
        own = makers.setdefault(same_text(sheet.model), set())
        own |= {same_text(sheet.vendor)} - {"", same_text(offeror)}
    products: dict[tuple[str, str], list[Datasheet]] = {}
    for sheet in sheets:
        if model := same_text(sheet.model):
            maker = same_text(sheet.vendor) if len(makers[model]) > 1 else ""
            if maker not in makers[model] and len(makers[model]) > 1:
                message = f"{quoted(offeror)} offers this model from several vendors"
                raise refusal(message, sheet.place, "give this datasheet its `vendor`")
            products.setdefault((model, maker), []).append(sheet)
    kinds = [kind for own in products.values() for kind in {s.classes[0].kind for s in own}]
    if len(kinds) == len(set(kinds)):  # such as a video switcher and its audio frame
        return [list(sheets)] if sheets else []
    for sheet in (sheet for sheet in sheets if not sheet.model):
        kind = sheet.classes[0].kind
        homes = [own for own in products.values() if any(s.classes[0].kind is kind for s in own)]
        if len(homes) != 1:
            models = listed(
                (quoted(own[0].model or "") for own in homes or products.values()), "or"
            )
            message = f"this names no model, and {quoted(offeror)} offers several"
            raise refusal(message, sheet.place, f"say whether it is {models[:300]}")
        homes[0].append(sheet)
    return list(products.values())
