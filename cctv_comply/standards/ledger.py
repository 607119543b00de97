"""A standard's ledger: what becomes of each of its paragraphs, kept apart from the rules."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from cctv_comply.files.names import listed
from cctv_comply.files.nodes import Node, require_format
from cctv_comply.files.problems import NOWHERE, Place, Problem, refusal
from cctv_comply.files.yaml_reader import read_document
from cctv_comply.standards.classes import order
from cctv_comply.standards.model import EquipmentClass, Pack, Paragraph
from cctv_comply.standards.packs import LEDGER, each

CHECKED, APPLICATION = "checked", "application"
STATUSES = (CHECKED, "heading", "pointer", APPLICATION, "informative")
_LISTS = ("classes", "checks", "objectives", "declares", "see", "cited_as", "left")


@dataclass(frozen=True, slots=True)
class Clause:
    """One entry of a ledger."""

    number: str
    title: str
    status: str
    says: str = ""  # a summary, not the standard's own words
    classes: tuple[str, ...] = ()
    checks: tuple[str, ...] = ()  # the parameters of its "shall" checks
    objectives: tuple[str, ...] = ()  # and of its "should" checks
    declares: tuple[str, ...] = ()  # documents that a vendor's word stands in for
    see: tuple[str, ...] = ()  # paragraphs, or ranges of them: "5.1.6.1 to 5.1.6.4"
    cited_as: tuple[str, ...] = ()  # misprints of its number
    left: tuple[str, ...] = ()  # what it says that no check covers
    place: Place = NOWHERE


class Use(NamedTuple):
    """A paragraph as one class has it."""

    equipment_class: EquipmentClass
    paragraph: Paragraph


Ledger = dict[str, Clause]  # by number, in the standard's order


def has_ledger(pack: Pack) -> bool:
    return (pack.folder / LEDGER).exists()


def read_ledger(pack: Pack) -> Ledger:
    root = read_document(pack.folder / LEDGER)
    require_format(root.find("format"))
    entries = root.fields(("ledger",), ("format",)).mapping("ledger")
    clauses = each(entries.items(), lambda entry: _clause(*entry))
    ledger = {clause.number: clause for clause in clauses}
    for clause in clauses:
        for end in (end for reference in clause.see for end in reference.split(" to ")):
            if end not in ledger:
                message = f"{clause.number} points to {end}, which the ledger does not have"
                raise refusal(message, clause.place)
    return ledger


def _clause(number: str, node: Node) -> Clause:
    fields = node.fields(("title", "status"), ("says", *_LISTS))
    status = fields["status"].choice(STATUSES)
    if status == "pointer" and not fields.texts("see"):
        raise refusal(f"{number} is a pointer, and has no `see`", node.at_key)
    lists = {key: tuple(" ".join(text.split()) for text in fields.texts(key)) for key in _LISTS}
    says = " ".join(fields.text("says").split())
    return Clause(number, fields.text("title"), status, says, **lists, place=node.at_key)


def uses(pack: Pack, classes: Iterable[EquipmentClass]) -> dict[str, list[Use]]:
    """Each paragraph of the pack that one of the classes checks, by number."""
    found: dict[str, list[Use]] = {}
    for equipment_class in classes:
        for paragraph in equipment_class.paragraphs:
            if paragraph.pack is pack:
                found.setdefault(paragraph.number, []).append(Use(equipment_class, paragraph))
    return found


def ledger_of(pack: Pack, classes: Iterable[EquipmentClass]) -> Ledger:
    """The pack's ledger. If it has none, the paragraphs that its rules check."""
    return read_ledger(pack) if has_ledger(pack) else _from_rules(pack, classes)


def _from_rules(pack: Pack, classes: Iterable[EquipmentClass]) -> Ledger:
    found = uses(pack, classes)
    return {number: _as_checked(found[number]) for number in sorted(found, key=order)}


def _as_checked(found: list[Use]) -> Clause:
    checks = [check for use in found for check in use.paragraph.checks]
    return Clause(
        found[0].paragraph.number,
        found[0].paragraph.title,
        CHECKED,
        classes=tuple(use.equipment_class.name for use in found),
        checks=tuple(dict.fromkeys(c.parameter.name for c in checks if c.level == "shall")),
        objectives=tuple(dict.fromkeys(c.parameter.name for c in checks if c.level == "should")),
        declares=tuple(dict.fromkeys(c.declares for c in checks if c.declares)),
    )


def disagreements(
    pack: Pack, ledger: Ledger, classes: Iterable[EquipmentClass]
) -> Iterator[Problem]:
    """Where a ledger and the pack's own classes differ."""
    own = [found for found in classes if found.pack is pack]
    names = {found.name for found in own}
    ruled = _from_rules(pack, own)
    for number in (number for number in ruled if number not in ledger):
        message = f"the rules check {number}, which the ledger does not have"
        yield Problem(message, Place(str(pack.folder / LEDGER)))
    for clause in ledger.values():
        for difference in _differences(clause, ruled.get(clause.number), names):
            yield Problem(f"{clause.number}: {difference}", clause.place)


def _differences(clause: Clause, ruled: Clause | None, names: set[str]) -> Iterator[str]:
    if ruled is None:
        if clause.status == CHECKED or clause.checks or clause.objectives or clause.declares:
            yield "the ledger has it as checked, and no rule checks it"
        elif unknown := [name for name in clause.classes if name not in names]:
            yield f"the pack has no class {listed(unknown, 'or')}"
    elif clause.status != CHECKED:
        yield f"the rules check it, and its status in the ledger is {clause.status}"
    else:
        for key in ("classes", "checks", "objectives", "declares"):
            written, actual = set(getattr(clause, key)), set(getattr(ruled, key))
            if written - actual:
                yield f"`{key}` has {listed(sorted(written - actual))}, which the rules do not"
            if actual - written:
                yield f"`{key}` lacks {listed(sorted(actual - written))}, which the rules have"
