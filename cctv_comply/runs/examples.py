"""Running a pack's examples, and setting its ledger against its rules."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from cctv_comply.datasheets.documents import read_datasheet
from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files.names import listed, quoted, suggest
from cctv_comply.files.nodes import Fields, Node
from cctv_comply.files.problems import InputError, Problem, has_errors, refusal
from cctv_comply.judging.findings import Options, Verdict
from cctv_comply.judging.judge import judge
from cctv_comply.judging.results import CheckResult, Item, ItemVerdict
from cctv_comply.standards.ledger import disagreements, has_ledger, read_ledger
from cctv_comply.standards.library import Library, load_library
from cctv_comply.standards.model import Pack
from cctv_comply.standards.packs import each, example_nodes, find_packs, refuse_empty

_ITEM_VERDICTS = (ItemVerdict.COMPLIANT, ItemVerdict.NON_COMPLIANT, ItemVerdict.UNDETERMINED)


class Outcome(NamedTuple):
    """An example, or the ledger, with what came out other than it says."""

    name: str
    failures: list[Problem]


class PackResult(NamedTuple):
    pack: Pack
    examples: list[Outcome]
    ledger: Outcome | None

    @property
    def failed(self) -> bool:
        return any(outcome and outcome.failures for outcome in (*self.examples, self.ledger))


def run_packs(folders: Sequence[Path]) -> list[PackResult]:
    """Test the packs in these folders, or else the built-in ones."""
    library = load_library(folders)
    named = {pack.resolve() for folder in folders for pack in find_packs(folder)}
    packs = [pack for pack in library.packs if not named or pack.folder.resolve() in named]
    return each(packs, lambda pack: _run_pack(pack, library))


def _run_pack(pack: Pack, library: Library) -> PackResult:
    if pack.built_in:
        library.validate([pack])
    examples = each(example_nodes(pack), lambda node: _run_example(node, library))
    if not has_ledger(pack):
        return PackResult(pack, examples, None)
    differences = list(disagreements(pack, read_ledger(pack), library))
    return PackResult(pack, examples, Outcome("The ledger agrees with the rules", differences))


def _run_example(node: Node, library: Library) -> Outcome:
    fields = node.fields(("class",), ("name", "specs", "verdict", "expect"))
    refuse_empty(fields, ("verdict", "expect"))
    if "verdict" not in fields and "expect" not in fields:
        hint = "give it the item's `verdict`, or verdicts of paragraphs and checks under `expect`"
        raise node.error("this example expects nothing", hint)
    sheet = _datasheet(node, fields, library)
    item = judge(sheet, sheet.classes[0], Options())
    name = fields.text("name") or f"{item.class_name}, line {node.place.line}"
    return Outcome(name, list(_failures(item, fields)))


def _datasheet(node: Node, fields: Fields, library: Library) -> Datasheet:
    kind = library.named(fields["class"].text(), fields["class"].place).kind
    for key, value in fields.mapping("specs").items():
        # A datasheet may carry other keys, but here one would make the example prove nothing.
        if kind.find(key) is None:
            hint = suggest(key, (parameter.name for parameter in kind))
            raise refusal(f"{quoted(key)} is not a parameter of a {kind.title}", value.at_key, hint)
    root = Node({key: fields[key] for key in ("class", "specs") if key in fields}, node.place)
    read = list(read_datasheet(root, library))
    problems = [found for found in read if isinstance(found, Problem)]
    if has_errors(problems):
        raise InputError(*problems)
    return next(found for found in read if isinstance(found, Datasheet))


def _failures(item: Item, fields: Fields) -> Iterator[Problem]:
    if "verdict" in fields and fields["verdict"].choice(_ITEM_VERDICTS) != item.verdict:
        message = f"expected {fields.text('verdict')}, and the item is {item.verdict}"
        deciding = [check.id for check in item.shortfalls() if check.standing is item.verdict]
        hint = f"because of {listed(deciding)}" if deciding else None
        yield Problem(message, fields["verdict"].place, hint)
    found: dict[str, tuple[Verdict, list[CheckResult]]] = {
        **{check.id: (check.verdict, [check]) for check in item.checks()},
        **{p.paragraph: (p.verdict, p.checks) for p in item.paragraphs},
    }
    for key, expected in fields.mapping("expect").items():
        if key not in found:
            message = f"{quoted(key)} is not a paragraph or a check of {item.class_name}"
            raise refusal(message, expected.at_key, suggest(key, found))
        verdict, checks = found[key]
        if expected.choice(tuple(Verdict)) != verdict:
            reasons = " ".join(check.reason for check in checks)
            message = f"expected {expected.text()} for {key}, and it is {verdict}"
            yield Problem(message, expected.place, reasons)
