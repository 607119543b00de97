"""A datasheet and a class, to an item."""

from __future__ import annotations

from collections.abc import Sequence

from cctv_comply.datasheets.model import Datasheet, Entry
from cctv_comply.files.names import listed
from cctv_comply.judging.checks import judge_check
from cctv_comply.judging.claims import with_claim
from cctv_comply.judging.findings import Finding, Options, Verdict
from cctv_comply.judging.results import CheckResult, Item, ParagraphResult
from cctv_comply.standards.model import Check, EquipmentClass
from cctv_comply.values.model import Setting

UNCONFIRMED = "imported, not confirmed"


def judge(sheet: Datasheet, equipment_class: EquipmentClass, options: Options) -> Item:
    paragraphs = [
        ParagraphResult(
            paragraph,
            [_result(check, sheet, equipment_class, options) for check in paragraph.checks],
        )
        for paragraph in equipment_class.paragraphs
    ]
    return Item(sheet, equipment_class, paragraphs)


def _result(
    check: Check, sheet: Datasheet, equipment_class: EquipmentClass, options: Options
) -> CheckResult:
    specs = sheet.specs
    values = []
    confirmed = True
    for parameter in check.inputs:
        for entry in specs.get(parameter.name, ()):
            values.append((parameter, entry.value))
            confirmed &= entry.confirmed
    settings = _settings(check, sheet, equipment_class, options) if check.same_setting else ()
    finding = judge_check(check, tuple(values), settings, options.accept_typical)
    if not confirmed:
        assumptions = (*finding.assumptions, UNCONFIRMED)
        finding = finding._replace(assumptions=assumptions, unconfirmed=True)
    claim = sheet.claims.get(check.id) if sheet.claims else None
    if claim:
        finding = with_claim(finding, claim, check)
    if options.strict and finding.assumptions and finding.verdict is Verdict.PASS:
        finding = _strictly(finding)
    entries = specs.get(check.parameter.name, ())
    if check.derive or (check.implied_by and not entries):
        entries = [entry for source in check.sources for entry in specs.get(source.name, ())]
    return CheckResult(check, finding, entries, claim)


def _settings(
    check: Check, sheet: Datasheet, equipment_class: EquipmentClass, options: Options
) -> tuple[Setting, ...]:
    """The setting at which another parameter is stated; none if it is left unsaid."""
    assert check.same_setting
    name, other = check.same_setting
    own = sheet.specs.get(check.parameter.name, ())
    if not any(name in said.conditions for entry in own for said in entry.value.statements):
        return ()
    theirs = next((c for c in equipment_class.checks() if c.parameter is other), None)
    entries: Sequence[Entry] = sheet.specs.get(other.name, ())
    if theirs and not theirs.same_setting:
        result = _result(theirs, sheet, equipment_class, options._replace(strict=False))
        entries = result.entries
        if result.verdict is Verdict.PASS and result.finding.statement:
            # The statement that shows the sensitivity is the one whose setting counts.
            return tuple(filter(None, [result.finding.statement.conditions.get(name)]))
    statements = (said for entry in entries for said in entry.value.statements)
    return tuple(said.conditions[name] for said in statements if name in said.conditions)


def _strictly(finding: Finding) -> Finding:
    assumed = listed(f'"{assumption}"' for assumption in finding.assumptions)
    reason = f"{finding.reason}. But that assumes {assumed}, and --strict allows no assumption"
    return finding._replace(verdict=Verdict.INCONCLUSIVE, reason=reason, room=None)
