"""A tender's file, to its line items. A mistake in one leaves the others as they are."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from cctv_comply.files import limits
from cctv_comply.files.names import quoted
from cctv_comply.files.nodes import Fields, Node, require_format
from cctv_comply.files.problems import InputError, Problem, warning
from cctv_comply.files.yaml_reader import read_document
from cctv_comply.standards.library import Library
from cctv_comply.standards.tailoring import tailor, turned_round
from cctv_comply.tenders.model import FileName, LineItem, Source, Tender
from cctv_comply.values.typography import same_text


def read_tender(path: Path, library: Library) -> Tender:
    """Raises an InputError only if there is no such file. Any other trouble is in the result."""
    if not os.path.isfile(path):  # noqa: PTH113  # Path.is_file raises on a name that is too long
        read_document(path)
    tender = Tender(path, path.stem, [], [])
    with _noted(tender.problems):
        _read(tender, read_document(path), library)
    return tender


def _read(tender: Tender, root: Node, library: Library) -> None:
    if root.find("items") is None:
        hint = "list the line items under `items`, each with its `id`, `class` and `offers`"
        raise root.error("this is not a tender: it has no `items`", hint)
    require_format(root.find("format"))
    fields = root.fields(("items",), ("format", "title"))
    _refuse_excess(fields["items"])
    tender.title = fields.text("title") or tender.title
    by_id: dict[str, LineItem] = {}
    for node in fields.nodes("items"):
        with _noted(tender.problems):
            line = LineItem(_id(node), node.place)
            first = by_id.setdefault(same_text(line.id), line)
            if first is not line:
                where = f"here and on line {first.place.line}"
                raise node.error(f"the line item {quoted(line.id)} is given twice, {where}")
            tender.lines.append(line)
            with _noted(line.problems):
                _fill(line, node, tender.path.parent, library)


@contextmanager
def _noted(problems: list[Problem]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        problems += error.problems


def _refuse_excess(items: Node) -> None:
    if len(items.items()) > limits.LINE_ITEMS:
        raise items.error(f"there are more line items than the limit of {limits.LINE_ITEMS:,}")
    offers = (o for item in items.items() if (own := item.find("offers")) for o in own.items())
    names = sum(len((offer.find("files") or offer).items()) for offer in offers)
    if names > limits.OFFER_FILE_NAMES:
        message = f"the offers name more files than the limit of {limits.OFFER_FILE_NAMES:,}"
        raise items.error(message)


def _id(node: Node) -> str:
    node.mapping()
    found = node.find("id")
    if found is None or not found.text().strip():
        raise node.error("id is missing", 'for example: id: "0001"')
    return found.text().strip()


def _fill(line: LineItem, node: Node, folder: Path, library: Library) -> None:
    """The classes come last: a line item has them only if all its requirements were read."""
    fields = node.fields(("id", "class"), ("title", "quantity", "offers", "tailoring"))
    with _noted(line.problems):
        line.title = fields.text("title")
        line.quantity = _quantity(fields)
    line.sources = [_source(entry, folder) for entry in fields.nodes("offers")]
    named = (library.named(name.text(), name.place) for name in fields.nodes("class"))
    classes = tuple(dict.fromkeys(named))
    line.class_names = tuple(each.name for each in classes)
    line.classes = tailor(classes, fields.nodes("tailoring"), library)
    for rules, check in line.tailored():
        if original := turned_round(check, library[rules.name]):
            message = f"{check.id} is turned round, from {original.text} to {check.limit.text}"
            hint = "to keep the standard's limit beside yours, use `add`"
            line.problems.append(warning(message, fields["tailoring"].at_key, hint))


def _quantity(fields: Fields) -> int | None:
    text = fields.text("quantity")
    digits = text.replace(",", "") if text[-4:-3] == "," else text.removesuffix(".0")
    if not text:
        return None
    if not (digits.isdecimal() and len(digits) < 10 and int(digits)):
        message = f"quantity: expected a whole number above zero, not {quoted(text)}"
        raise fields["quantity"].error(message)
    return int(digits)


def _source(node: Node, folder: Path) -> Source:
    if isinstance(node.content, str):
        return Source((_file_name(node, folder),), node.place)
    fields = node.fields(("files",), ("offeror",))
    files = tuple(_file_name(name, folder) for name in fields.nodes("files"))
    return Source(files, node.place, fields.text("offeror") or None, in_order=True)


def _file_name(node: Node, folder: Path) -> FileName:
    text = node.text().strip()
    if not text or "\0" in text:
        raise node.error("expected the path of a file or folder")
    # A tender written on Windows is opened elsewhere too.
    path = folder / (text if os.path.lexists(folder / text) else text.replace("\\", "/"))
    return FileName(str(path), node.place)
