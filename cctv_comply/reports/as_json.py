"""Results as JSON. Programs depend on these keys: add to them, and never change one."""

from __future__ import annotations

import json
import re
from typing import Any

from cctv_comply.files.problems import Problem
from cctv_comply.judging.results import CheckResult, Decision, Item, ParagraphResult

FORMAT = 1
Json = dict[str, Any]

_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
# JSON allows these as they are, but they end a line to some readers, or drive a terminal.
_ESCAPED = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def json_line(data: Any) -> str:
    return _escaped(_encode(data))


def report_text(report: Json, indent: int | None = None) -> str:
    """A whole report, with its `format` as the first key."""
    data = {"format": FORMAT} | report
    return _escaped(json.dumps(data, ensure_ascii=False, indent=indent, allow_nan=False)) + "\n"


def _escaped(text: str) -> str:
    return _ESCAPED.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def item_json(item: Item) -> Json:
    sheet = item.datasheet
    data: Json = {
        "source": item.source,
        "line": sheet.place.line,
        "vendor": item.vendor,
        "model": item.model,
        "class": item.class_name,
        "standard": item.standard,
        "verdict": item.verdict,
        "provisional": item.provisional,
    }
    scopes = [pack.scope for pack in item.equipment_class.packs if pack.scope]
    data |= _given(
        scope="; ".join(scopes),
        citation=sheet.citation,
        line_item=item.line_item,
        offeror=item.offeror,
        unused=sheet.unused,
    )
    data["paragraphs"] = [_paragraph(paragraph) for paragraph in item.paragraphs]
    parts = [
        {"name": part.name, "quantity": part.quantity, "items": list(map(item_json, part.items))}
        for part in item.parts
    ]
    return data | _given(components=parts, advice=[advice._asdict() for advice in item.advice])


def _given(**keys: Any) -> Json:
    """Keys that are left out where they have nothing to say."""
    return {key: value for key, value in keys.items() if value}


def _paragraph(paragraph: ParagraphResult) -> Json:
    return {
        "paragraph": paragraph.paragraph,
        "title": paragraph.title,
        "verdict": paragraph.verdict,
        "checks": [check_json(check) for check in paragraph.checks],
    }


def check_json(result: CheckResult) -> Json:
    check, finding, place = result.check, result.finding, result.place
    return {
        "id": result.id,
        "parameter": result.parameter,
        "level": result.level,
        "verdict": result.verdict,
        "required": result.required,
        "stated": result.stated,
        "margin": result.margin,
        "line": result.line,
        "reason": result.reason,
        "assumptions": list(result.assumptions),
        "decision": _decision(result.decision) if result.decision else None,
    } | _given(
        conditions=list(check.conditions),
        cell=place and place.cell,
        question=result.question,
        declares=check.declares,
        claim=result.claim and result.claim.kind,
        declared=finding.declared,
        contradicts_claim=finding.contradicts_claim,
        tailoring=check.tailoring and check.tailoring._asdict(),
        in_baseline=result.in_baseline,
    )


def _decision(decision: Decision) -> Json:
    return {
        "kind": decision.kind,
        "reason": decision.reason,
        "by": decision.by,
        "date": decision.date and decision.date.isoformat(),
        "expires": decision.expires and decision.expires.isoformat(),
    }


def problem_json(problem: Problem) -> Json:
    return {
        "source": problem.source,
        "line": problem.line,
        "column": problem.column,
        "severity": problem.severity,
        "message": problem.message,
    } | _given(cell=problem.place.cell, hint=problem.hint)
