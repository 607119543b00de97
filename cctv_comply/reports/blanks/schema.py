"""The JSON Schema of a datasheet, for editors."""

from __future__ import annotations

import json
from typing import Any

from cctv_comply.files.nodes import FORMAT
from cctv_comply.standards.library import Library
from cctv_comply.vocabulary.kinds import Kind

Json = dict[str, Any]
_TEXT = {"type": ["string", "number", "null"]}
_VALUE = {"$ref": "#/definitions/value"}


def schema_text(library: Library) -> str:
    return json.dumps(_schema(library), indent=1, ensure_ascii=False) + "\n"


def _schema(library: Library) -> Json:
    by_kind: dict[Kind, list[str]] = {}
    for each in library:
        by_kind.setdefault(each.kind, []).append(each.name)
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "cctv-comply datasheet",
        "type": "object",
        "properties": {
            "format": {"const": FORMAT},
            "vendor": _TEXT,
            "model": _TEXT,
            "class": _one_or_more([name for names in by_kind.values() for name in names]),
            "source": _TEXT | {"description": "The document that the figures come from."},
            "document": _mapping({"name": _TEXT, "sha256": _TEXT}, "name", "sha256"),
            "specs": {"type": ["object", "null"]},
            "components": {"type": "array", "items": {"type": "object"}},
            "connections": {"type": "array", "items": {"type": "object"}},
        },
        "allOf": [_specs_of(kind, names) for kind, names in by_kind.items()],
        "definitions": {"value": _value()},
    }


def _one_or_more(names: list[str]) -> Json:
    return {"anyOf": [{"enum": names}, {"type": "array", "items": {"enum": names}, "minItems": 1}]}


def _mapping(properties: Json, *required: str) -> Json:
    return {
        "type": "object",
        "properties": properties,
        "required": list(required),
        "additionalProperties": False,
    }


def _value() -> Json:
    evidence = {
        "value": _VALUE,
        "page": _TEXT,
        "quote": _TEXT,
        "confirmed": {"type": ["boolean", "string"]},
    }
    scalar = {"type": ["string", "number", "boolean", "null"]}
    return {"anyOf": [scalar, {"type": "array", "items": _VALUE}, _mapping(evidence, "value")]}


def _specs_of(kind: Kind, names: list[str]) -> Json:
    parameters = {
        p.name: {
            "description": f"{p.title}, such as {p.example}. {p.help}".strip(),
            "allOf": [_VALUE],
        }
        for p in kind
    }
    return {
        "if": {"properties": {"class": _one_or_more(names)}, "required": ["class"]},
        "then": {"properties": {"specs": {"properties": parameters}}},
    }
