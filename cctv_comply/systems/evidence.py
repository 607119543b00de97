"""What a system's list of parts adds to its own paragraphs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from cctv_comply.datasheets.model import Datasheet, Entry
from cctv_comply.files.problems import Place
from cctv_comply.judging.findings import Finding, Verdict
from cctv_comply.judging.results import CheckResult, ParagraphResult, Part
from cctv_comply.standards.library import Library
from cctv_comply.standards.model import Check, EquipmentClass, Limit, Paragraph
from cctv_comply.values.definitions import Parameter
from cctv_comply.values.model import Value
from cctv_comply.values.parser import parse_value

_PARTS = Parameter("components", "every part can be judged", "feature", "yes", shown_by=("parts",))
_PARTS_CHECK = Check("parts", _PARTS, "shall", Limit("is", "yes", answer=True))


def with_shown(
    sheet: Datasheet, system: EquipmentClass, parts: Sequence[tuple[Part, Place]], library: Library
) -> Datasheet:
    """A copy of the datasheet that says yes to each parameter that one of its parts shows."""
    classes: dict[EquipmentClass, tuple[str, Place]] = {}
    for part, place in parts:
        for item in (inner for outer in part.items for inner in outer.walk()):
            note = f"shown by the part {part.name}: {item.name}, a {item.class_name}"
            classes.setdefault(item.equipment_class, (note, place))
    specs = dict(sheet.specs)
    for parameter in (p for p in system.parameters if p.shown_by):
        for found, (note, place) in classes.items():
            if any(_serves_as(found, wanted, library) for wanted in parameter.shown_by):
                shown = Entry(parameter.name, parse_value("yes", parameter), place, note=note)
                specs[parameter.name] = [*specs.get(parameter.name, ()), shown]
                break
    return replace(sheet, specs=specs)


def _serves_as(found: EquipmentClass, wanted: str, library: Library) -> bool:
    if found.name == wanted:
        return True
    # The standard's own types inherit with exceptions: a Type IV monitor is no Type I.
    if found.pack.built_in:
        return False
    parents = [library.find(name) for name in found.parents]
    if any(parent and _serves_as(parent, wanted, library) for parent in parents):
        return True
    # Through an abstract class, the checks that it has inherited show its descent.
    ancestor = library.find(wanted) if None in parents else None
    return ancestor is not None and _checks(ancestor) <= _checks(found)


def _checks(of: EquipmentClass) -> set[tuple[str, str]]:
    return {(p.pack.id, check.id) for p in of.paragraphs for check in p.checks}


def unjudged(system: EquipmentClass, what: str, place: Place) -> ParagraphResult:
    """An open paragraph, which keeps a system from complying on the parts that could be read."""
    reason = f"an input error keeps {what} from being judged in full"
    finding = Finding(Verdict.INCONCLUSIVE, reason, ask="Give each a datasheet that can be read.")
    entry = Entry(_PARTS.name, Value("(unreadable)", error=reason), place)
    rule = Paragraph(_PARTS_CHECK.paragraph, "List of components", (_PARTS_CHECK,), system.pack)
    return ParagraphResult(rule, [CheckResult(_PARTS_CHECK, finding, [entry])])
