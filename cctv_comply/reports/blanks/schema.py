"""The JSON Schema of a datasheet, for editors."""

from __future__ import annotations

import json

from cctv_comply.files.nodes import FORMAT
from cctv_comply.reports.as_json import Json
from cctv_comply.standards.library import Library
from cctv_comply.vocabulary.kinds import Kind

_TEXT = {"type": ["string", "number", "null"]}
_NAME = {"type": ["string", "number"]}
_FLAG = {"type": ["boolean", "string", "null"]}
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
            "source": _described(_TEXT, "The document that the figures come from."),
            "document": _mapping({"name": _TEXT, "sha256": _TEXT}, "name", "sha256"),
            "specs": {"type": ["object", "null"]},
            "components": {"type": "array", "items": _component()},
            "connections": {"type": "array", "items": _connection()},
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


def _described(schema: Json, description: str) -> Json:
    return schema | {"description": description}


def _component() -> Json:
    keys = {
        "name": _described(_TEXT, "What connections call it. By default, its file's name."),
        "datasheet": _described({"type": "string"}, "Its file, relative to this one."),
        "quantity": _described(_TEXT, "A whole number. By default, 1."),
    }
    return _mapping(keys, "datasheet")


def _connection() -> Json:
    cable = {
        "length": _described(_TEXT, "Such as 50 ft."),
        "capacitance": _described(_TEXT, "Per length or in all, such as 20 pF/ft."),
        "impedance": _described(_TEXT, "Such as 75 ohm."),
    }
    keys = {
        "from": _described(_NAME, "The component that sends the signal."),
        "to": _described(_NAME, "The component that takes it."),
        "terminated": _described(_FLAG, "Whether the input that it feeds is terminated."),
        "loop_through": _described(_FLAG, "Whether it leaves from an input's second connector."),
        "cable": _mapping(cable) | {"type": ["object", "null"]},
    }
    return _mapping(keys, "from", "to")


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
