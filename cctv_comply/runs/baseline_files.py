"""Reading an earlier report, in `json` or `jsonl`, as a baseline."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from cctv_comply.files import limits
from cctv_comply.files.json_stream import JsonStream, open_json
from cctv_comply.files.nodes import Node, require_format
from cctv_comply.files.problems import InputError, Place, refusal
from cctv_comply.judging.baseline import Baseline, Outcome, Product, Trail, mark, product

_HINT = "write a baseline with `cctv-comply check PATH --format json -o baseline.json`"


def read_baseline(path: Path) -> Baseline:
    baseline = Baseline(str(Path.cwd()))
    with open_json(path) as stream:
        for place, item in _items(stream):
            try:
                baseline.add(_product(item), item["source"], _marks(item, ()))
            except KeyError as error:
                raise _not_a_report(f"an item has no {error}", place) from None
            except (TypeError, AttributeError):
                raise _not_a_report("an item has the wrong shape", place) from None
    return baseline


def _items(stream: JsonStream) -> Iterator[tuple[Place, Any]]:
    if stream.peek() != "{":
        raise _not_a_report("it is not a JSON object", stream.place)
    start, first, has_items = stream.place, {}, False
    for key in stream.keys():  # noqa: SIM118
        if key in ("items", "problems") and stream.peek() == "[":
            has_items |= key == "items"
            yield from (entry for entry in stream.values() if key == "items")
        else:
            first[key] = stream.value()
            if key == "format":
                require_format(Node(str(first[key]), stream.place))
    if not has_items:
        yield from _line(start, first)
    while stream.peek():
        if has_items:
            raise _not_a_report("more text follows its end", stream.place)
        yield from _line(stream.place, stream.value())


def _line(place: Place, entry: Any) -> Iterator[tuple[Place, Any]]:
    if not isinstance(entry, dict) or entry.get("type") not in ("item", "problem"):
        raise _not_a_report("it has no list of `items`", place)
    require_format(Node(str(entry.get("format", "")), place))
    if entry["type"] == "item":
        yield place, entry


def _product(item: Any) -> Product:
    return product(item["vendor"], item["model"], sys.intern(item["class"]))


def _marks(item: Any, trail: Trail, depth: int = 0) -> Iterator[bytes]:
    if depth > limits.SYSTEM_DEPTH + 1:
        raise TypeError
    for paragraph in item["paragraphs"]:
        for check in paragraph["checks"]:
            decision = check.get("decision")
            facts = check["id"], check["level"], check["verdict"], check["required"]
            yield mark(trail, Outcome(*facts, check["stated"], decision and decision["kind"]))
    for part in item.get("components", ()):
        for each in part["items"]:
            yield from _marks(each, (*trail, part["name"], *_product(each)), depth + 1)


def _not_a_report(cause: str, place: Place) -> InputError:
    return refusal(f"the baseline is not a report of `check`: {cause}", place, _HINT)
