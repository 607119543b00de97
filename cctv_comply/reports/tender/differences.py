"""What a revised offer changes, as text and as JSON."""

from __future__ import annotations

from collections.abc import Iterator

from cctv_comply.files.names import counted
from cctv_comply.judging.findings import Verdict
from cctv_comply.judging.results import CheckResult, Item
from cctv_comply.reports import as_json, wording
from cctv_comply.reports.labels import fact_text
from cctv_comply.reports.terminal import Terminal
from cctv_comply.tenders.differences import CheckChange, Comparison, ItemChange

_TEXT_COLUMN = 13
_NOTHING = "(nothing stated)"


def _status(change: ItemChange) -> str:
    if change.old and change.new:
        return "changed" if change.is_changed else "unchanged"
    return "added" if change.new else "removed"


def comparison_text(comparison: Comparison, terminal: Terminal) -> str:
    changed = [change for change in comparison.items if change.is_changed]
    blocks = [block for change in changed for block in _item_blocks(change, terminal)]
    if not comparison.items:
        ending = "Nothing was compared."
    elif changed:
        pairs = [pair for change in changed for pair in _all_checks(change)]
        moved = sum((old and old.verdict) != (new and new.verdict) for old, new in pairs)
        ending = (
            f"{len(changed):,} of {counted(len(comparison.items), 'item')} changed: "
            f"{counted(len(pairs), 'check')}, {moved:,} with another verdict."
        )
    else:
        ending = f"No changes in {counted(len(comparison.items), 'item')}."
    if errors := wording.error_count(comparison.problems):
        ending += f" The inputs have {errors}."
    return "\n".join([*blocks, terminal.wrap(ending)])


def _all_checks(change: ItemChange) -> list[CheckChange]:
    return [*change.checks, *(pair for part in change.parts for pair in _all_checks(part))]


def _fact(label: str, text: str, terminal: Terminal, style: str = "") -> str:
    return fact_text(label, text, terminal, 4, _TEXT_COLUMN, style)


def _moved(old: str, new: str) -> str:
    return f"{new} (unchanged)" if old == new else f"{old} -> {new}"


def _item_blocks(change: ItemChange, terminal: Terminal, whole: str = "") -> Iterator[str]:
    old, new, item = change.old, change.new, change.item
    heading = terminal.wrap(f"{item.name}{whole}, as {item.class_name}", style="bold")
    if old and new:
        verdicts = _moved(wording.item_verdict(old), wording.item_verdict(new))
        if old.name != new.name:
            heading += _fact("was", old.name, terminal)
        if old.class_name != new.class_name:
            heading += _fact("class", _moved(old.class_name, new.class_name), terminal)
    else:
        verdicts = f"{_status(change)}; {'is' if new else 'was'} {wording.item_verdict(item)}"
    yield heading + _fact("verdict", verdicts, terminal, item.verdict)
    yield from (_check_block(pair, terminal) for pair in change.checks)
    for parameter, was, now in change.values:
        yield (
            terminal.wrap(f"{parameter}, which changes no check", 2, style="bold")
            + _fact("old", was or _NOTHING, terminal)
            + _fact("new", now or _NOTHING, terminal)
        )
    for part in change.parts:
        yield from _item_blocks(part, terminal, f", in {item.name}")


def _check_block(pair: CheckChange, terminal: Terminal) -> str:
    old, new = pair
    last = new or old
    assert last
    block = terminal.wrap(f"{last.check.paragraph} {last.check.requirement}", 2, style="bold")
    verdicts = (wording.check_verdict(side) if side else "not required" for side in pair)
    block += _fact("verdict", _moved(*verdicts), terminal, last.verdict)
    if old and new and old.check.required != new.check.required:
        block += _fact("limit", _moved(old.check.required, new.check.required), terminal)
    for label, side in (("old", old), ("new", new)):
        block += _fact(label, _offered(side), terminal) if side else ""
    if new and new.verdict in (Verdict.FAIL, Verdict.INCONCLUSIVE):
        block += _fact("why", new.reason, terminal)
    return block


def _offered(result: CheckResult) -> str:
    notes = (
        result.margin and f"margin {result.margin}",
        f"claim: {wording.claim_text(result)}" if result.claim else None,
        wording.decision_text(result.decision) if result.decision else None,
    )
    stated, noted = result.stated or _NOTHING, "; ".join(filter(None, notes))
    return f"{stated}  ({noted})" if noted else stated


def comparison_json(comparison: Comparison) -> str:
    report = {
        "items": [_change_json(change) for change in comparison.items],
        "problems": [as_json.problem_json(problem) for problem in comparison.problems],
    }
    return as_json.report_text(report)


def _change_json(change: ItemChange) -> as_json.Json:
    return {
        "status": _status(change),
        "old": change.old and _item_json(change.old),
        "new": change.new and _item_json(change.new),
        "checks": [
            {
                "id": last.id,
                "paragraph": last.check.paragraph,
                "old": old and as_json.check_json(old),
                "new": new and as_json.check_json(new),
            }
            for old, new in change.checks
            if (last := new or old)
        ],
        "values": [value._asdict() for value in change.values],
        "components": [_change_json(part) for part in change.parts],
    }


def _item_json(item: Item) -> as_json.Json:
    return {
        "source": item.source,
        "vendor": item.vendor,
        "model": item.model,
        "class": item.class_name,
        "verdict": item.verdict,
    }
