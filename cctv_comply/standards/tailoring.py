"""A buyer's changes to the classes of one line item: tighten, relax, remove or add."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from cctv_comply.files.names import listed, quoted, suggest
from cctv_comply.files.nodes import Fields, Node
from cctv_comply.files.problems import InputError, Problem, refusal
from cctv_comply.standards.checks import CHECK_KEYS, read_check
from cctv_comply.standards.library import Library
from cctv_comply.standards.limits import LIMIT_KINDS, MODIFIERS, read_limit
from cctv_comply.standards.model import Check, EquipmentClass, Level, Limit, Paragraph, Tailoring
from cctv_comply.values.typography import normalize, same_text
from cctv_comply.vocabulary.conditions import read_setting

_NAMING = ("reason", "class", "check", "paragraph", "parameter")
_CHANGING = (*LIMIT_KINDS, *MODIFIERS, "under", "level")
_ADDING = ("add", "reason", "class", "parameter", "title", "level", *CHECK_KEYS)
_FLOORS, _CEILINGS = {"at_least", "more_than"}, {"at_most", "less_than"}
_ALL_KEYS = tuple(dict.fromkeys((*_NAMING, "remove", *_ADDING)))


def tailor(
    classes: Sequence[EquipmentClass], entries: Iterable[Node], library: Library
) -> tuple[EquipmentClass, ...]:
    """The classes with every entry applied, or an InputError with all the entries' mistakes."""
    drafts = [_Draft(each) for each in classes]
    problems: list[Problem] = []
    for node in entries:
        try:
            fields = _fields(node)
            meant = _of_class(drafts, fields, library)
            (_add if "add" in fields else _amend)(node, fields, meant)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return tuple(draft.tailored() for draft in drafts)


def turned_round(check: Check, base: EquipmentClass) -> Limit | None:
    """The standard's limit, if tailoring made a ceiling of a floor or the reverse."""
    original = next((own.limit for own in base.checks() if own.id == check.id), None)
    kinds = {check.limit.kind, original.kind} if original else set()
    return original if kinds & _FLOORS and kinds & _CEILINGS else None


class _Draft:
    """A class, and what has been done to it so far."""

    def __init__(self, base: EquipmentClass) -> None:
        self.base = base
        self.amended: dict[str, Check] = {}  # by id
        self.added: dict[str, Paragraph] = {}  # by number
        self._entries: dict[str, Node] = {}

    def reserve(self, check: Check, node: Node, hint: str) -> None:
        earlier = self._entries.setdefault(check.id, node)
        if earlier is not node:
            raise node.error(f"{check.id} is already tailored on line {earlier.place.line}", hint)

    def tailored(self) -> EquipmentClass:
        if not self._entries:
            return self.base
        own = (
            replace(p, checks=tuple(self.amended.get(check.id, check) for check in p.checks))
            for p in self.base.paragraphs
        )
        return replace(self.base, paragraphs=(*own, *self.added.values()))


def _fields(node: Node) -> Fields:
    fields = node.fields(optional=_ALL_KEYS)
    if not fields.text("reason"):
        raise node.error("reason is missing", "say why this line item departs from the standard")
    allowed: tuple[str, ...]
    if "add" in fields:
        action, allowed = "`add`", _ADDING
    elif fields.flag("remove"):
        action, allowed = "`remove`", (*_NAMING, "remove")
    else:
        action, allowed = "a change to the standard's check", (*_NAMING, "remove", *_CHANGING)
    for key, value in fields.items():
        if key not in allowed:
            raise refusal(f"{key} does not go with {action}", value.at_key)
    return fields


def _of_class(drafts: list[_Draft], fields: Fields, library: Library) -> list[_Draft]:
    if not fields.text("class"):
        return drafts
    name = library.named(fields.text("class"), fields["class"].place).name
    meant = [draft for draft in drafts if draft.base.name == name]
    if not meant:
        hint = f"use {listed((draft.base.name for draft in drafts), 'or')}"
        raise fields["class"].error(f"{name} is not a class of this line item", hint)
    return meant


def _amend(node: Node, fields: Fields, drafts: list[_Draft]) -> None:
    if not (fields.text("check") or fields.text("paragraph")):
        hint = "or give a new requirement its number with `add`"
        raise node.error("name the requirement with `check`, or `paragraph` and `parameter`", hint)
    found = [(draft, checks) for draft in drafts if (checks := _matches(draft.base, fields))]
    if not found:
        names = listed((draft.base.name for draft in drafts), "or")
        raise node.error(f"this tailoring matches no check of {names}", _near(drafts, fields))
    for draft, checks in found:
        if len(checks) > 1:
            hint = f"write an entry for each, with `check`: {listed(c.id for c in checks)}"
            raise node.error(f"this tailoring matches several checks of {draft.base.name}", hint)
        check = checks[0]
        draft.reserve(check, node, "keep one of the two entries")
        if fields.flag("remove"):
            removal = Tailoring("removed", fields.text("reason"), check.required)
            draft.amended[check.id] = replace(check, tailoring=removal)
        else:
            draft.amended[check.id] = _changed(check, node, fields, draft.base)


def _matches(base: EquipmentClass, fields: Fields) -> list[Check]:
    check_id, paragraph = (same_text(fields.text(key)) for key in ("check", "paragraph"))
    parameter = fields.text("parameter")
    return [
        check
        for check in base.checks()
        if check_id in ("", same_text(check.id))
        and paragraph in ("", same_text(check.paragraph))
        and (not parameter or base.kind.find(parameter) is check.parameter)
    ]


def _near(drafts: list[_Draft], fields: Fields) -> str:
    """The checks that share the entry's paragraph or its parameter."""
    number, _, rest = normalize(fields.text("check")).partition("/")
    paragraph = normalize(fields.text("paragraph")) or number
    parameter = fields.text("parameter") or rest.partition("/")[0]
    near = dict.fromkeys(
        check.id
        for draft in drafts
        for check in draft.base.checks()
        if check.paragraph == paragraph or check.parameter is draft.base.kind.find(parameter)
    )
    if near:
        return f"did you mean {listed(near, 'or')}?"
    return f"`cctv-comply explain {drafts[0].base.name}` lists the checks; `add` makes a new one"


def _changed(check: Check, node: Node, fields: Fields, base: EquipmentClass) -> Check:
    """Whatever the entry does not mention stays as the standard has it."""
    if not any(key in fields for key in _CHANGING):
        hint = "give a limit such as `at_least: 36 dB`, or `remove: true`"
        raise node.error("this tailoring changes nothing", hint)
    changed = replace(check, level=_level(fields, check.level))
    if any(key in fields for key in (*LIMIT_KINDS, *MODIFIERS)):
        changed = replace(changed, limit=_limit(check, node, fields, base), declares="")
    for name, setting in fields.mapping("under").items():
        changed = _under(changed, name, setting)
    original = check.required
    if changed.level != check.level:
        original += ", as a design objective" if check.level == "should" else ", as a requirement"
    return replace(changed, tailoring=Tailoring("changed", fields.text("reason"), original))


def _under(check: Check, name: str, node: Node) -> Check:
    parameter = check.parameter
    known = {} if parameter.type == "choice" else parameter.conditions
    if name not in known:
        hint = suggest(name, known) if known else "it has none"
        raise refusal(f"{quoted(name)} is not a condition of {parameter.name}", node.at_key, hint)
    implied, worst_within = (
        {other: setting for other, setting in settings.items() if other != name}
        for settings in (check.implied, check.worst_within)
    )
    under = {**check.under, name: read_setting(node, known[name])}
    return replace(check, under=under, implied=implied, worst_within=worst_within)


def _limit(check: Check, node: Node, fields: Fields, base: EquipmentClass) -> Limit:
    if "of" in fields:
        terms = Fields(fields, parameter=Node(check.parameter.name, node.place))
        return read_check(node, terms, check.paragraph, check.level, base.kind).limit
    old = check.limit
    written = (fields[kind].content for kind in LIMIT_KINDS if kind in fields)
    is_share = any(isinstance(text, str) and text.strip().endswith("%") for text in written)
    new = read_limit(node, fields, check.parameter, old.of if is_share else None)
    if new.kind != old.kind or any(key in fields for key in MODIFIERS):
        return new
    # How the standard's text is read holds for a new figure too.
    return replace(
        new,
        inconclusive_if_rounded=old.inconclusive_if_rounded,
        inconclusive_up_to=old.inconclusive_up_to,
        unstated_tolerance=old.unstated_tolerance,
        in_steps_of=old.in_steps_of,
    )


def _level(fields: Fields, default: Level) -> Level:
    if "level" not in fields:
        return default
    return "shall" if fields["level"].choice(("shall", "should")) == "shall" else "should"


def _add(node: Node, fields: Fields, drafts: list[_Draft]) -> None:
    number = normalize(fields.text("add"))
    if not number or "/" in number:
        raise fields["add"].error("add takes a paragraph number with no /", "for example: SOW-3.1")
    for draft in _with_parameter(node, fields, drafts):
        base = draft.base
        if any(paragraph.number == number for paragraph in base.paragraphs):
            hint = f"change its check with `paragraph`, or number yours SOW-{number}"
            raise fields["add"].error(f"{number} is already a paragraph of {base.name}", hint)
        check = _added(node, fields, number, base)
        draft.reserve(check, node, "give each its own `name`")
        title = fields.text("title") or check.subject
        home = draft.added.get(number) or Paragraph(number, title, (), base.pack)
        draft.added[number] = replace(home, checks=(*home.checks, check))


def _with_parameter(node: Node, fields: Fields, drafts: list[_Draft]) -> list[_Draft]:
    name = fields.text("parameter")
    if not name:
        raise node.error("parameter is missing")
    meant = [draft for draft in drafts if draft.base.kind.find(name)]
    if not meant:
        kinds = dict.fromkeys(draft.base.kind for draft in drafts)
        message = f"{quoted(name)} is not a parameter of {listed((k.title for k in kinds), 'or')}"
        raise fields["parameter"].error(message, suggest(name, (p.name for k in kinds for p in k)))
    if len({draft.base.kind for draft in meant}) > 1:
        hint = f"name one with `class`: {listed((draft.base.name for draft in meant), 'or')}"
        raise node.error("this tailoring fits several classes of the line item", hint)
    return meant


def _added(node: Node, fields: Fields, number: str, base: EquipmentClass) -> Check:
    parameter = base.kind.find(fields.text("parameter"))
    assert parameter
    terms = Fields(fields, parameter=replace(fields["parameter"], content=parameter.name))
    check = read_check(node, terms, number, _level(fields, "shall"), base.kind)
    # What goes without saying in the class, such as its picture mode, does so here too.
    usual = {name: s for other in base.checks() for name, s in other.implied.items()}
    implied = {
        name: setting
        for name, setting in {**usual, **check.implied}.items()
        if name in parameter.conditions and name not in check.under
    }
    return replace(check, implied=implied, tailoring=Tailoring("added", fields.text("reason")))
