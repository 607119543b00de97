"""Every offer on every line item, judged against that line item's requirements."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from functools import partial, reduce

from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files.names import listed, quoted
from cctv_comply.files.problems import Problem, has_errors, warning
from cctv_comply.runs.checker import Checker
from cctv_comply.standards.model import EquipmentClass
from cctv_comply.tenders.gathering import Bid, Gatherer
from cctv_comply.tenders.model import Evaluation, LineItem, LineResult, Offer, Tender
from cctv_comply.tenders.shelf import Shelf
from cctv_comply.tenders.superseding import supersede
from cctv_comply.values.typography import same_text


def evaluate(
    tender: Tender,
    checker: Checker,
    own_output: Collection[str] = (),
    advance: Callable[[int], None] = lambda _steps: None,
) -> Evaluation:
    shelf = Shelf(tender, checker, own_output)
    spellings: dict[str, str] = {}  # "ACME" and "Acme" are one offeror
    lines = []
    for line in tender.lines:
        result = LineResult(line, problems=list(line.problems))
        # With an error in its tailoring, any verdict would be against the wrong requirements.
        for bid in Gatherer(result, shelf, tender.path.parent).bids() if line.classes else ():
            bid.offeror = spellings.setdefault(same_text(bid.offeror), bid.offeror)
            result.offers.append(_judged(bid, result, checker))
        result.offers.sort(key=lambda offer: offer.offeror.casefold())
        parts = (part.source for item in result.items for part in list(item.walk())[1:])
        result.inputs = list(dict.fromkeys((*result.inputs, *parts)))
        result.problems = list(dict.fromkeys(result.problems))
        lines.append(result)
        advance(1)
    problems = [*tender.problems, *(problem for result in lines for problem in result.problems)]
    evaluation = Evaluation(tender, lines, list(dict.fromkeys(problems)), list(shelf.opened))
    evaluation.files += evaluation.inputs
    evaluation.problems += _closing_problems(evaluation, checker)
    return evaluation


def _closing_problems(evaluation: Evaluation, checker: Checker) -> Iterator[Problem]:
    items = evaluation.items
    if not items and not has_errors(evaluation.problems):
        hint = "name them under `offers`; `tender --forms` writes the blank forms to send out"
        yield Problem("the tender has no offer to judge", evaluation.tender.lines[0].place, hint)
    matched = {place for item in items for place in item.decisions_matched}
    yield from checker.closing_problems(True, matched)


def _judged(bid: Bid, result: LineResult, checker: Checker) -> Offer:
    if bid.obstacle:
        return Offer(bid.offeror, obstacle=bid.obstacle)
    line = result.line
    missing = tuple(name for name in line.class_names if name not in bid.sheets)
    if missing:
        result.problems.append(_lack(bid, missing, line))
    offer = Offer(bid.offeror, missing=missing)
    for rules in line.classes:
        for judged in checker.judge(_datasheet(bid, rules), rules, line.id, bid.offeror):
            if isinstance(judged, Problem):
                result.problems.append(judged)
            else:
                offer.items.append(judged)
    offer.product = _product(offer)
    return offer


def _datasheet(bid: Bid, rules: EquipmentClass) -> Datasheet:
    """The offer's last word on a class. If it has none, every check is not stated."""
    sheets = bid.all_sheets()
    blank = Datasheet(sheets[0].place, (rules,))
    sheet = reduce(partial(supersede, rules=rules), bid.sheets.get(rules.name, [blank]))
    if sheet is blank:
        blank.vendor = next((each.vendor for each in sheets if each.vendor), None)
        blank.model = next((each.model for each in sheets if each.model), None)
    return sheet


def _lack(bid: Bid, missing: tuple[str, ...], line: LineItem) -> Problem:
    name = quoted(bid.all_sheets()[0].name)
    message = f"the offer of {name} for line item {line.id} has no datasheet for {listed(missing)}"
    hint = "if it is another model's, name both files in one entry: {offeror: ..., files: [...]}"
    return warning(message, bid.place, hint)


def _product(offer: Offer) -> str:
    """The model, with its maker's name where a reseller offers it."""
    names = (
        item.model if same_text(item.vendor) in ("", same_text(offer.offeror)) else item.name
        for item in offer.items
    )
    return " + ".join(dict.fromkeys(names))
