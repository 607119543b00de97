"""A decision to fill in for each shortfall, with the fields that name it already there."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from cctv_comply.judging.decisions import decided_on
from cctv_comply.judging.findings import Verdict
from cctv_comply.judging.results import CheckResult, Item
from cctv_comply.reports import wording
from cctv_comply.reports.yaml_text import comment, yaml_quoted

_HEAD = (
    "A stub for each shortfall that no decision covers. Copy this file, or single entries, to your "
    "own file of decisions, fill in `kind` and `reason`, and run again with --decisions FILE. "
    "A stub with neither is ignored. Dates are optional, and are written 2027-01-15."
)


def undecided(items: Iterable[Item]) -> Iterator[tuple[Item, Item, CheckResult]]:
    """Each shortfall with its offer's item, and with the part of it that falls short."""
    for whole in items:
        for part in whole.walk():
            yield from ((whole, part, c) for c in part.checks() if c.falls_short and not c.decision)


def stubs_text(items: Iterable[Item]) -> str:
    # A datasheet that a system uses twice needs one decision.
    stubs = dict.fromkeys(_stub(*each) for each in undecided(items))
    return f"{comment(_HEAD)}format: 1\ndecisions:{'' if stubs else ' []'}\n" + "\n".join(stubs)


def _stub(whole: Item, part: Item, result: CheckResult) -> str:
    names = {
        "line_item": whole.line_item,
        "offeror": whole.offeror,
        "vendor": part.vendor,
        "model": part.model,
        "class": part.class_name,
        "check": result.id,
        "paragraph": result.check.paragraph,
        "parameter": result.parameter,
        "stated": decided_on(result),
    }
    fields = [f"{key}: {yaml_quoted(value)}" for key, value in names.items() if value]
    kinds = "waiver" if result.verdict is Verdict.FAIL else "accept or reject"
    fields += [f"kind:  # {kinds}", "reason:", "by:", "date:", "expires:"]
    about = f"{wording.check_verdict(result).upper()}. {result.check.requirement}. {result.reason}"
    return comment(about, 2) + "  - " + "\n    ".join(fields) + "\n"
