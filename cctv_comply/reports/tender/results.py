"""`results.json`, and what the terminal says of a tender."""

from __future__ import annotations

from collections.abc import Iterator

from cctv_comply.files.names import listed
from cctv_comply.judging.results import Item
from cctv_comply.reports import as_json, labels
from cctv_comply.reports.tender.grid import offer_counts, offer_verdict, remark
from cctv_comply.reports.terminal import Terminal
from cctv_comply.reports.wording import NOT_JUDGED
from cctv_comply.tenders.model import Evaluation, LineResult

_VERDICT_COLUMN = 17
_UNMET_SHOWN = 6


def results_json(evaluation: Evaluation) -> str:
    report = {
        "items": [_item(item) for item in evaluation.items],
        "problems": [as_json.problem_json(problem) for problem in evaluation.problems],
        "offers": [
            {
                "line_item": result.line.id,
                "offeror": offer.offeror,
                "models": list(dict.fromkeys(item.model for item in offer.items)),
                "verdict": offer.verdict,
                "missing": offer.missing,
            }
            for result in evaluation.lines
            for offer in result.offers
        ],
    }
    return as_json.report_text(report)


def _item(item: Item) -> as_json.Json:
    """A check's `line` may be one of a later file, which it then names."""
    data = as_json.item_json(item)
    checks = (check for paragraph in data["paragraphs"] for check in paragraph["checks"])
    for check, result in zip(checks, item.checks(), strict=True):
        if result.place and result.place.source != item.source:
            check["source"] = result.place.source
        earlier = [
            e for p in result.check.sources for e in item.datasheet.superseded.get(p.name, ())
        ]
        if earlier:
            check["superseded"] = [
                {"parameter": e.parameter, "stated": e.value.text, "source": e.place.source}
                for e in earlier
            ]
    return data


def summary_text(evaluation: Evaluation, terminal: Terminal) -> str:
    blocks = ["".join(_line_text(evaluation, result, terminal)) for result in evaluation.lines]
    every = [offer for result in evaluation.lines for offer in result.offers]
    title = terminal.wrap(evaluation.tender.title, style="bold")
    return "\n".join([title, *blocks, terminal.wrap(offer_counts(every))])


def _line_text(evaluation: Evaluation, result: LineResult, terminal: Terminal) -> Iterator[str]:
    def entry(word: str, style: str, text: str) -> str:
        lead = labels.lead(word, style, terminal, 2, _VERDICT_COLUMN)
        return terminal.wrap(text, _VERDICT_COLUMN, lead)

    own = result.line
    heading = f"Line item {own.id}: {own.title or listed(own.class_names)}"
    yield terminal.wrap(heading.removesuffix(": "), style="bold")
    if not own.classes:
        yield entry(NOT_JUDGED, "error", "its entry in the tender has an error")
    for offer in result.offers:
        word, _, provisional = offer_verdict(offer).partition(" (")
        notes = "; ".join(filter(None, (provisional.rstrip(")"), remark(offer))))
        name = ", ".join(filter(None, (offer.offeror, offer.product)))
        yield entry(word, offer.verdict or "error", f"{name} ({notes})" if notes else name)
    if absent := evaluation.absent_from(result):
        yield entry("no offer", "dim", listed(absent))
    unmet = [f"{each.check.paragraph} {each.check.requirement}" for each in result.unmet()]
    for text in unmet[:_UNMET_SHOWN]:
        yield entry("none meets", "warning", text)
    if len(unmet) > _UNMET_SHOWN:
        yield entry("", "", f"and {len(unmet) - _UNMET_SHOWN} more, which the grid lists")
