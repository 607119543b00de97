"""What a name given to `explain` stands for."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from cctv_comply.files.names import closest, fold, listed, quoted, suggest
from cctv_comply.files.problems import InputError, refusal
from cctv_comply.standards.ledger import Clause, Ledger, Use, ledger_of, uses
from cctv_comply.standards.library import Library
from cctv_comply.standards.model import Check, EquipmentClass, Pack
from cctv_comply.values.definitions import Parameter
from cctv_comply.vocabulary.kinds import Kind

_ALL_PARAGRAPHS = "`cctv-comply rules coverage` lists the paragraphs that can be explained"


@dataclass(frozen=True, eq=False)
class Standard:
    """A pack with its ledger and its rules, each by paragraph."""

    pack: Pack
    library: Library

    @cached_property
    def ledger(self) -> Ledger:
        return ledger_of(self.pack, self.library)

    @cached_property
    def uses(self) -> dict[str, list[Use]]:
        return uses(self.pack, self.library)

    @property
    def classes(self) -> list[EquipmentClass]:
        return [found for found in self.library if found.pack is self.pack]

    def under(self, number: str) -> list[Clause]:
        """The paragraphs one level below a number."""
        return [c for c in self.ledger.values() if c.number.rpartition(".")[0] == number]

    def clause(self, number: str) -> Clause | None:
        """Also by a misprinted number, and for a section that is only the sum of its parts."""
        for clause in self.ledger.values():
            if number.casefold() == clause.number.casefold() or number in clause.cited_as:
                return clause
        if number in self.uses:  # a ledger that is behind its rules
            return Clause(number, self.uses[number][0].paragraph.title, "checked")
        return Clause(number, "Section", "heading") if number and self.under(number) else None

    def is_called(self, name: str) -> bool:
        """By its id or its standard, or by the start of either: `CNS`, `mil`."""
        names = (fold(self.pack.id), fold(self.pack.standard))
        return len(fold(name)) > 2 and any(own.startswith(fold(name)) for own in names)


class ParagraphTopic(NamedTuple):
    standard: Standard
    clause: Clause
    checks: tuple[Check, ...] = ()  # only these, where a check's id was given


class ClassTopic(NamedTuple):
    equipment_class: EquipmentClass
    standards: list[Standard]


class ParameterTopic(NamedTuple):
    parameter: Parameter
    kinds: list[Kind]  # those that define it alike
    uses: list[Use]  # the paragraphs that it bears on


class KindTopic(NamedTuple):
    kind: Kind
    classes: list[EquipmentClass]


Topic = ParagraphTopic | ClassTopic | ParameterTopic | KindTopic | Standard


def standards_of(library: Library, name: str | None = None) -> list[Standard]:
    """Every standard, or those of one name."""
    every = [Standard(pack, library) for pack in library.packs]
    if name is None:
        return every
    named = [s for s in every if s.pack.id == name] or [s for s in every if s.is_called(name)]
    if not named:
        hint = suggest(name, (pack.id for pack in library.packs))
        raise refusal(f"{quoted(name)} is not a rule pack", hint=hint)
    return named


def look_up(name: str, library: Library) -> list[Topic]:
    """All that has this name: both standards have a 4.2, and many kinds a signal_to_noise."""
    name = name.strip()
    standards = standards_of(library)
    if found := library.find(name):
        return [ClassTopic(found, [s for s in standards if s.pack in found.packs])]
    topics: list[Topic] = [*_of_kinds(name, library)] or [*_paragraphs(name, standards)]
    topics = topics or [standard for standard in standards if standard.is_called(name)]
    if not topics:
        raise _unknown(name, standards, library)
    return topics


def _readings(name: str, standards: list[Standard]) -> Iterator[tuple[Standard, str]]:
    """A number as each standard might have it, or as the one that is named: `CNS 7653 4.2`."""
    for standard in standards:
        yield standard, name
        for index, separator in enumerate(name[:100]):
            if separator in " :/" and standard.is_called(name[:index]):
                yield standard, name[index + 1 :]


def _paragraphs(name: str, standards: list[Standard]) -> Iterator[ParagraphTopic]:
    for standard, text in _readings(name, standards):
        number, _, rest = text.strip("§¶ ").partition("/")
        clause = standard.clause(number) or standard.clause(number.rstrip("."))
        if clause and not rest:
            yield ParagraphTopic(standard, clause)
        elif clause:
            wanted = f"{clause.number}/{rest}/".casefold()
            checks = _checks(standard, clause)
            if named := tuple(c for c in checks if f"{c.id}/".casefold().startswith(wanted)):
                yield ParagraphTopic(standard, clause, named)


def _checks(standard: Standard, clause: Clause) -> list[Check]:
    return [check for use in standard.uses.get(clause.number, ()) for check in use.paragraph.checks]


def _of_kinds(name: str, library: Library) -> Iterator[KindTopic | ParameterTopic]:
    alike: dict[object, ParameterTopic] = {}
    for kind in library.vocabulary.kinds.values():
        classes = [found for found in library if found.kind is kind]
        if fold(name) in (fold(kind.name), fold(kind.title)):
            yield KindTopic(kind, classes)
        if parameter := kind.find(name):
            key = parameter.name, parameter.title, parameter.example, *parameter.conditions
            topic = alike.setdefault(key, ParameterTopic(parameter, [], []))
            topic.kinds.append(kind)
            topic.uses.extend(
                Use(found, paragraph)
                for found in classes
                for paragraph in found.paragraphs
                if any(parameter in check.inputs for check in paragraph.checks)
            )
    yield from alike.values()


def _unknown(name: str, standards: list[Standard], library: Library) -> InputError:
    message = f"{quoted(name)} is not a paragraph, a class, a parameter or a check"
    if near := _nearest_paragraph(name, standards):
        return refusal(message, hint=f"{near}\n{_ALL_PARAGRAPHS}")
    parameters = {p.name for kind in library.vocabulary.kinds.values() for p in kind}
    holding = [known for known in sorted(parameters) if len(name) > 3 and fold(name) in fold(known)]
    if close := holding[:8] or list(filter(None, [closest(name, sorted(parameters), cutoff=0.85)])):
        return refusal(message, hint=f"did you mean {listed(close, 'or')}?")
    if name[:1].isdecimal():
        return refusal(message, hint=_ALL_PARAGRAPHS)
    return refusal(message, hint=library.likely_classes(name))


def _nearest_paragraph(name: str, standards: list[Standard]) -> str | None:
    """A hint from the longest start of the number that a standard has."""
    hints: dict[str, int] = {}
    for standard, text in _readings(name, standards):
        number = text[:100].partition("/")[0]
        while number and not standard.clause(number):
            number = number.rpartition(".")[0]
        if clause := standard.clause(number):
            ids = [check.id for check in _checks(standard, clause)] if "/" in text else []
            parts = dict.fromkeys(ids or [below.number for below in standard.under(number)])
            if parts:
                hints[f"in {standard.pack.standard}, {number} has {listed(parts)}"] = len(number)
    return max(hints, key=hints.__getitem__, default=None)
