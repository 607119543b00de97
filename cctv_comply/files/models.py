"""Validating a document with pydantic, with each error at its line.

Importing this module imports pydantic, so the path that checks one datasheet stays clear of it.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails

from cctv_comply.files.names import fold, quoted, suggest
from cctv_comply.files.nodes import Node, require_format
from cctv_comply.files.problems import InputError, Problem, first_few


class Model(BaseModel):
    """A mapping that people write: keys in any case or spacing, and none that is unknown."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, str_strip_whitespace=True, arbitrary_types_allowed=True
    )

    @model_validator(mode="before")
    @classmethod
    def _match_keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        keys = [field.alias or name for name, field in cls.model_fields.items()]
        known = {fold(key): key for key in keys}
        matched: dict[str, Any] = {}
        for key, value in data.items():
            name = known.get(fold(key))
            if name is None:
                raise _KeyMistake(key, f"unknown key {quoted(key)}", keys)
            if name in matched:
                raise _KeyMistake(key, f"{name} is given twice")
            matched[name] = value
        # A key with nothing after it is the same as no key.
        return {name: value for name, value in matched.items() if value != ""}


class _KeyMistake(ValueError):
    def __init__(self, key: str, message: str, known: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.key = key
        self.known = known

    @property
    def hint(self) -> str | None:
        return suggest(self.key, self.known) if self.known else None


M = TypeVar("M", bound=BaseModel)


def validate(model: type[M], node: Node, context: Any = None) -> M:
    """The node as a model, or an InputError with all that is wrong with it."""
    require_format(node.find("format"))
    try:
        return model.model_validate(node.unwrapped(), context=context)
    except ValidationError as error:
        details = error.errors(include_url=False, include_input=False)
        problems = first_few(_problem(detail, node) for detail in details)
        raise InputError(*dict.fromkeys(problems)) from None


def locate(root: Node, path: Sequence[str | int]) -> Node:
    """The node that a path of keys and indexes leads to, or the last one on the way."""
    node = root
    for step in path:
        if isinstance(step, str):
            node = node.find(step) or node
        elif isinstance(node.content, list) and step < len(node.content):
            node = node.content[step]
    return node


def _problem(detail: ErrorDetails, root: Node) -> Problem:
    node = locate(root, detail["loc"])
    name = next((step for step in reversed(detail["loc"]) if isinstance(step, str)), None)
    cause = detail.get("ctx", {}).get("error")
    if isinstance(cause, _KeyMistake):
        return Problem(str(cause), node.mapping()[cause.key].at_key, cause.hint)
    if detail["type"] == "missing":
        return Problem(f"{name} is missing", node.place)
    if detail["type"] in ("model_type", "dict_type"):
        message = "expected keys with values here"
    else:
        message = str(cause) if cause else detail["msg"].replace("Input should be", "expected")
    return Problem(
        f"{name}: {message}" if name else message, node.place, getattr(cause, "hint", None)
    )
