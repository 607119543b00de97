"""A paragraph, class or parameter, explained."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from cctv_comply.files.names import listed
from cctv_comply.reports import wording
from cctv_comply.reports.labels import Fact, labelled
from cctv_comply.reports.rules.coverage import STATUS_WORDS
from cctv_comply.reports.rules.listing import class_lines, standard_text
from cctv_comply.reports.rules.terms import how_judged, terms
from cctv_comply.reports.terminal import Terminal
from cctv_comply.standards.classes import order
from cctv_comply.standards.ledger import APPLICATION, Use
from cctv_comply.standards.model import Check, Paragraph
from cctv_comply.standards.topics import (
    ClassTopic,
    KindTopic,
    ParagraphTopic,
    ParameterTopic,
    Topic,
)
from cctv_comply.values.definitions import Parameter

_TYPES = {
    "number": "a figure",
    "settings": "a range or a list of settings",
    "response": "a band with its window",
    "choice": "one or more options",
    "feature": "yes or no",
}


def explanation(topics: Iterable[Topic], terminal: Terminal) -> str:
    return "\n".join(block for topic in topics for block in _blocks(topic, terminal) if block)


def _blocks(topic: Topic, terminal: Terminal) -> Iterable[str]:
    if isinstance(topic, ParagraphTopic):
        return _paragraph(topic, terminal)
    if isinstance(topic, ClassTopic):
        return _class(topic, terminal)
    if isinstance(topic, ParameterTopic):
        return _parameter(topic, terminal)
    if isinstance(topic, KindTopic):
        return _kind(topic, terminal)
    return [standard_text(topic, terminal)]


def _heading(title: str, subtitle: str, terminal: Terminal) -> str:
    return terminal.wrap(title, style="bold") + terminal.wrap(subtitle, style="dim")


def _paragraph(topic: ParagraphTopic, terminal: Terminal) -> Iterator[str]:
    standard, clause = topic.standard, topic.clause
    status = f"{standard.pack.label}: {STATUS_WORDS[clause.status]}"
    yield _heading(f"{clause.number}  {clause.title}", status, terminal)
    found = standard.uses.get(clause.number, [])
    names = [use.equipment_class.name for use in found] or clause.classes
    about = [
        ("in short", clause.says),
        ("classes", ", ".join(names)),
        ("see", ", ".join(clause.see)),
        ("cited as", ", ".join(clause.cited_as)),
    ]
    yield labelled(((label, text) for label, text in about if text), terminal)
    for facts, classes in _variants(found, topic.checks).items():
        only = [("only for", ", ".join(classes))] if len(classes) < len(found) else []
        yield labelled([*facts, *only], terminal)
    left = [("unchecked", text) for text in clause.left]
    yield labelled([*_notes(use.paragraph for use in found), *left], terminal)
    below = [] if topic.checks else standard.under(clause.number)
    if not found:
        # A clause that describes a test, or heads one, shows the method of the test's limit.
        numbers = [*clause.see[-1:], *(c.number for c in below)]
        described = [use.paragraph for n in numbers for use in standard.uses.get(n, [])]
        if len({paragraph.number for paragraph in described}) == 1 and clause.status != "pointer":
            yield labelled((f for f in _notes(described) if f[0] == "method"), terminal)
    width = max((len(c.number) for c in below), default=0) + 2
    parts = ((c.number, f"{c.title}: {STATUS_WORDS[c.status]}") for c in below)
    yield labelled(parts, terminal, width=max(width, 10))


def _variants(found: list[Use], only: tuple[Check, ...]) -> dict[tuple[Fact, ...], list[str]]:
    """Each check as it reads, with the classes for which it reads so."""
    variants: dict[tuple[Fact, ...], list[str]] = {}
    for equipment_class, paragraph in found:
        for check in paragraph.checks:
            if not only or check in only:
                notes = (("", note) for note in (*terms(check), *how_judged(check)))
                facts = ((check.level, check.requirement), *notes, ("check", check.id))
                variants.setdefault(facts, []).append(equipment_class.name)
    return variants


def _notes(paragraphs: Iterable[Paragraph]) -> list[Fact]:
    notes = (fact for p in paragraphs for fact in (("reading", p.ruling), ("method", p.method)))
    return [fact for fact in dict.fromkeys(notes) if fact[1]]


def _class(topic: ClassTopic, terminal: Terminal) -> Iterator[str]:
    rules = topic.equipment_class
    yield _heading(f"{rules.name}: {rules.title}", wording.standards(rules), terminal)
    about = [("for", rules.purpose)] if rules.purpose != rules.title else []
    about += [("kind", rules.kind.title), ("template", f"cctv-comply template {rules.name}")]
    yield labelled(about, terminal)
    ledgers = {standard.pack: standard.ledger for standard in topic.standards}
    for paragraph in rules.paragraphs:
        facts = [fact for check in paragraph.checks for fact in _in_class(check)]
        clause = ledgers[paragraph.pack].get(paragraph.number)
        left = [("unchecked", text) for text in clause.left] if clause else []
        title = terminal.wrap(f"{paragraph.number}  {paragraph.title}", style="bold")
        yield title + labelled([*facts, *_notes([paragraph]), *left], terminal)
    checked = {paragraph.number for paragraph in rules.paragraphs}
    for clause in (clause for ledger in ledgers.values() for clause in ledger.values()):
        if rules.name in clause.classes and clause.number not in checked:
            texts = [clause.says] if clause.status == APPLICATION else clause.left
            title = terminal.wrap(f"{clause.number}  {clause.title}", style="bold")
            yield title + labelled((("unchecked", text) for text in texts), terminal)


def _in_class(check: Check) -> Iterator[Fact]:
    keys = check.parameter.name
    if check.derive and check.derive.sources:
        keys += f", or from {listed(source.name for source in check.derive.sources)}"
    yield check.level, f"{check.requirement} [{keys}]"
    yield from (("", note) for note in terms(check))


def _parameter(topic: ParameterTopic, terminal: Terminal) -> Iterator[str]:
    parameter = topic.parameter
    kinds = ", ".join(kind.title for kind in topic.kinds)
    yield _heading(f"{parameter.name}: {parameter.title}", f"equipment: {kinds}", terminal)
    yield labelled((fact for fact in _definition(parameter) if fact[1]), terminal, width=12)
    limits: dict[Fact, list[str]] = {}
    found = sorted(topic.uses, key=lambda u: (u.paragraph.pack.id, order(u.paragraph.number)))
    for equipment_class, paragraph in found:
        theirs = equipment_class.kind[parameter.name]
        for check in (check for check in paragraph.checks if theirs in check.inputs):
            own = check.parameter is theirs
            text = check.required if own else f"bears on {check.parameter.name}: {check.required}"
            text += " (design objective)" if check.level == "should" else ""
            limits.setdefault((paragraph.number, text), []).append(equipment_class.name)
    width = max((12, *(len(number) + 2 for number, _ in limits)))
    rows = (row for fact, names in limits.items() for row in (fact, ("", f"for {listed(names)}")))
    yield labelled(rows, terminal, width=width) or terminal.wrap("No paragraph limits it.", 2)
    notes: dict[Fact, dict[str, None]] = {}
    for _, paragraph in found:
        for note in _notes([paragraph]):
            notes.setdefault(note, {})[paragraph.number] = None
    facts = ((label, f"{listed(numbers)}: {text}") for (label, text), numbers in notes.items())
    yield labelled(facts, terminal, width=12)


def _definition(parameter: Parameter) -> Iterator[Fact]:
    measure = parameter.measure
    yield "note", parameter.help
    yield "value", _TYPES[parameter.type] + (", or yes or no" if parameter.yes_no else "")
    yield "example", f"{parameter.name}: {parameter.example}"
    yield "aliases", ", ".join(parameter.aliases)
    yield "options", ", ".join(parameter.options)
    if measure:
        units = (member.symbol for unit in measure.quantity.units for member in unit.family())
        yield "units", ", ".join(filter(None, units))
        yield "plausible", measure.show_figure(measure.plausible) if measure.plausible else ""
    yield "conditions", ", ".join(condition.title for condition in parameter.conditions.values())


def _kind(topic: KindTopic, terminal: Terminal) -> Iterator[str]:
    yield _heading(f"{topic.kind.name}: {topic.kind.title}", "a kind of equipment", terminal)
    yield class_lines(topic.classes, terminal)
    names = ", ".join(parameter.name for parameter in topic.kind)
    yield labelled([("parameters", names)], terminal, width=12)
