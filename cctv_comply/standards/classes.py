"""A class's own paragraphs and those that it inherits, less the exceptions."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from cctv_comply.files import limits
from cctv_comply.files.names import quoted, suggest
from cctv_comply.files.nodes import Fields, Node
from cctv_comply.files.problems import InputError, Place, refusal
from cctv_comply.standards.checks import CHECK_KEYS, id_part, read_check
from cctv_comply.standards.model import Check, EquipmentClass, Level, Pack, Paragraph
from cctv_comply.standards.packs import each, refuse_empty
from cctv_comply.standards.soundness import contradiction
from cctv_comply.vocabulary.kinds import Kind

CLASS_KEYS = ("title", "for", "kind", "abstract", "inherits", "implied", "paragraphs")
_LEVELS: tuple[Level, ...] = ("shall", "should")

Paragraphs = dict[str, Paragraph]  # by number


class Definition(NamedTuple):
    """A class as its pack wrote it."""

    name: str
    node: Node
    fields: Fields
    pack: Pack


class ClassBuilder:
    def __init__(self, definitions: Mapping[str, Definition], kinds: Mapping[str, Kind]) -> None:
        self._definitions = definitions
        self._kinds = kinds
        self._built: dict[tuple[str, str], Paragraphs] = {}
        self._kind_of: dict[str, Kind | None] = {}
        self._written: dict[Check, Node] = {}
        self._inherited_checks = 0
        self._generations: dict[str, int] = {}  # above each class that has been built

    def build(self, name: str) -> EquipmentClass:
        definition = self._definitions[name]
        kind = self._kind(definition, ())
        if kind is None:
            raise refusal(
                f"{name} needs a `kind`", definition.node.at_key, suggest("", self._kinds)
            )
        paragraphs = self._paragraphs(definition, kind, ())
        if not paragraphs:
            raise refusal(f"{name} checks nothing", definition.node.at_key, "give it paragraphs")
        packs = list(dict.fromkeys(paragraph.pack for paragraph in paragraphs.values()))
        ordered = sorted(paragraphs.values(), key=lambda p: (packs.index(p.pack), order(p.number)))
        self._require_attainable(definition, ordered)
        title = definition.fields.text("title") or name
        parents = tuple(parent.name for parent, _ in self._parents(definition, ()))
        purpose = definition.fields.text("for") or title
        return EquipmentClass(name, title, purpose, kind, definition.pack, tuple(ordered), parents)

    def _require_attainable(self, definition: Definition, paragraphs: list[Paragraph]) -> None:
        if definition.pack.built_in:
            return
        if pair := contradiction(check for p in paragraphs for check in p.checks):
            first, second = (f"{check.id} ({check.limit.text})" for check in pair)
            node = self._written.get(pair[1])
            raise refusal(
                f"no product could meet both {first} and {second}",
                node.place if node else definition.node.at_key,
                f"to put one in place of an inherited check, add `replaces: {pair[0].id}`",
            )

    def with_ancestors(self, names: Iterable[str]) -> set[str]:
        found: set[str] = set()
        pending = list(names)
        while pending:
            if (name := pending.pop()) not in found:
                found.add(name)
                pending += (parent.name for parent, _ in self._parents(self._definitions[name], ()))
        return found

    def _parents(
        self, child: Definition, heirs: tuple[str, ...]
    ) -> list[tuple[Definition, Fields]]:
        parents = []
        for node in child.fields.nodes("inherits"):
            terms = Fields({"from": node})
            if isinstance(node.content, dict):
                terms = node.fields(required=("from",), optional=("only", "without", "renumber"))
                refuse_empty(terms, terms)
            name = terms["from"].text()
            if name not in self._definitions:
                raise terms["from"].error(f"{quoted(name)} is not a class", self._hint(name))
            if name in (*heirs, child.name):
                cycle = " -> ".join((*heirs, child.name, name))
                raise terms["from"].error(f"inheritance goes in a cycle: {cycle}")
            if len(heirs) + self._generations.get(name, 0) >= limits.CLASS_ANCESTORS:
                raise node.error(
                    f"inheritance is deeper than the limit of {limits.CLASS_ANCESTORS} classes"
                )
            parents.append((self._definitions[name], terms))
        return parents

    def _hint(self, name: str) -> str:
        """Never one of the abstract built-in classes, which check far less than their heirs."""
        every = self._definitions.values()
        return suggest(
            name, (d.name for d in every if not (d.pack.built_in and d.fields.flag("abstract")))
        )

    def _kind(self, definition: Definition, heirs: tuple[str, ...]) -> Kind | None:
        if "kind" in definition.fields:
            return self._kinds[definition.fields["kind"].choice(self._kinds)]
        if definition.name not in self._kind_of:
            line = (*heirs, definition.name)
            kinds = (self._kind(parent, line) for parent, _ in self._parents(definition, heirs))
            self._kind_of[definition.name] = next((k for k in kinds if k is not None), None)
        return self._kind_of[definition.name]

    def _paragraphs(self, definition: Definition, kind: Kind, heirs: tuple[str, ...]) -> Paragraphs:
        """An abstract class has no kind of its own, so it is read once for each heir's."""
        key = definition.name, kind.name
        if key not in self._built:
            paragraphs: Paragraphs = {}
            for parent, terms in self._parents(definition, heirs):
                inherited = self._inherited(parent, terms["from"], kind, (*heirs, definition.name))
                self._count(inherited, definition, parent)
                for paragraph in _on_terms(inherited, terms):
                    _add(paragraphs, paragraph, terms["from"])
            written = _add_own(paragraphs, definition, kind)
            if not definition.pack.built_in:
                self._written |= written
            self._built[key] = {number: p for number, p in paragraphs.items() if p.checks}
        return self._built[key]

    def _count(self, inherited: Paragraphs, heir: Definition, parent: Definition) -> None:
        """Inheritance multiplies, so a small file could otherwise ask for endless work."""
        above = self._generations
        above[heir.name] = max(above.get(heir.name, 0), above.get(parent.name, 0) + 1)
        if not heir.pack.built_in:
            self._inherited_checks += sum(len(p.checks) for p in inherited.values())
            if self._inherited_checks > limits.INHERITED_CHECKS:
                message = (
                    f"the classes inherit more checks than the limit of {limits.INHERITED_CHECKS:,}"
                )
                raise refusal(message, Place(str(heir.pack.folder)))

    def _inherited(
        self, parent: Definition, named_at: Node, kind: Kind, heirs: tuple[str, ...]
    ) -> Paragraphs:
        if self._kind(parent, heirs) not in (None, kind):
            raise named_at.error(f"{parent.name} is not a {kind.title}")
        try:
            return self._paragraphs(parent, kind, heirs)
        except InputError as error:
            if not parent.pack.built_in or self._definitions[heirs[-1]].pack.built_in:
                raise
            # The mistake is the heir's, and its author cannot edit the built-in file.
            message = f"a {kind.title} cannot inherit {parent.name}: {error.problems[0].message}"
            raise named_at.error(message) from None


def order(number: str) -> tuple[tuple[int, str], ...]:
    """A key that sorts 5.1.9 before 5.1.10, and SOW-9 before SOW-10."""
    parts = ("".join(run) for _, run in groupby(number, str.isdecimal))
    return tuple((len(part) if part.isdecimal() else 99, part) for part in parts)


def _on_terms(inherited: Paragraphs, terms: Fields) -> list[Paragraph]:
    paragraphs = dict(inherited)
    if "only" in terms:
        paragraphs = {n: inherited[n] for n in (i.choice(inherited) for i in terms.nodes("only"))}
    for node in terms.nodes("without"):
        _drop(paragraphs, node)
    kept = list(paragraphs.values())
    for old, new in terms.mapping("renumber").items():
        if not any(_is_within(p.number, old) for p in kept):
            raise refusal(f"no inherited paragraph is under {quoted(old)}", new.at_key)
        kept = [_renumbered(p, old, id_part(new)) if _is_within(p.number, old) else p for p in kept]
    return kept


def _is_within(number: str, section: str) -> bool:
    return f"{number}.".startswith(f"{section}.")


def _renumbered(paragraph: Paragraph, old: str, new: str) -> Paragraph:
    number = new + paragraph.number.removeprefix(old)
    checks = tuple(replace(check, paragraph=number) for check in paragraph.checks)
    return replace(paragraph, number=number, checks=checks)


def _drop(paragraphs: Paragraphs, node: Node) -> None:
    """Remove an inherited paragraph, or one check by its id."""
    name = node.text()
    paragraph = paragraphs.get(name.partition("/")[0])
    if name in paragraphs:
        del paragraphs[name]
    elif paragraph and any(check.id == name for check in paragraph.checks):
        kept = tuple(check for check in paragraph.checks if check.id != name)
        paragraphs[paragraph.number] = replace(paragraph, checks=kept)
    else:
        ids = [check.id for p in paragraphs.values() for check in p.checks]
        hint = suggest(name, [*ids, *paragraphs]) if paragraphs else "the class inherits nothing"
        raise node.error(f"{quoted(name)} is not inherited", hint)


def _add(paragraphs: Paragraphs, added: Paragraph, node: Node) -> None:
    earlier = paragraphs.get(added.number)
    if earlier and earlier.pack is not added.pack:
        message = f"{added.number} is already a paragraph of {earlier.pack.standard}"
        raise node.error(message, f"give yours a prefix, as in SOW-{added.number}")
    # The same check may arrive through two parents.
    checks = tuple(dict.fromkeys((*(earlier.checks if earlier else ()), *added.checks)))
    ids: set[str] = set()
    for check in checks:
        if check.id in ids:
            raise node.error(f"two checks have the id {check.id}", "give each its own `name`")
        ids.add(check.id)
    if earlier:
        added = replace(
            earlier, ruling=added.ruling or earlier.ruling, method=added.method or earlier.method
        )
    paragraphs[added.number] = replace(added, checks=checks)


def _add_own(paragraphs: Paragraphs, definition: Definition, kind: Kind) -> dict[Check, Node]:
    """Add the paragraphs that the class itself has, and tell where each check is written."""
    implied = definition.fields.mapping("implied")
    numbers: set[str] = set()
    written: dict[Check, Node] = {}

    def add(node: Node) -> None:
        fields = node.fields(("paragraph", "title"), (*_LEVELS, "ruling", "method"))
        number = id_part(fields["paragraph"])
        if number in numbers:
            raise fields["paragraph"].error(f"this class has two paragraphs numbered {number}")
        numbers.add(number)
        checks = _read_checks(node, fields, kind, implied, paragraphs)
        notes = (" ".join(fields.text(key).split()) for key in ("ruling", "method"))
        title = fields.text("title")
        _add(paragraphs, Paragraph(number, title, tuple(checks), definition.pack, *notes), node)
        written.update(checks)

    each(definition.fields.nodes("paragraphs"), add)
    for name, node in implied.items():
        if not any(name in check.parameter.conditions for check in written):
            raise refusal(f"{quoted(name)} is a condition of no check of this class", node.at_key)
    return written


def _read_checks(
    node: Node, fields: Fields, kind: Kind, implied: dict[str, Node], inherited: Paragraphs
) -> dict[Check, Node]:
    def read(entry: tuple[Level, Node]) -> tuple[Check, Node]:
        level, item = entry
        terms = item.fields(("parameter",), (*CHECK_KEYS, "replaces"))
        refuse_empty(terms, ("replaces",))
        check = read_check(item, terms, fields.text("paragraph"), level, kind, implied)
        for replaced in terms.nodes("replaces"):
            _drop(inherited, replaced)
        return check, item

    entries = [(level, item) for level in _LEVELS for item in fields.nodes(level)]
    if not entries:
        raise node.error("this paragraph checks nothing", "give it a `shall` or a `should`")
    refuse_empty(fields, _LEVELS)
    return dict(each(entries, read))
