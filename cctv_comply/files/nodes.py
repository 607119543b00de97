"""A YAML document as text, lists and mappings that remember their places.

The accessors raise an InputError at the node's place, so a reader that uses them needs no
checks of shape of its own.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from cctv_comply.files.limits import MISTAKES
from cctv_comply.files.names import caseless, fold, quoted, suggest
from cctv_comply.files.problems import InputError, Place, Problem, first_few, refusal

FORMAT = 1  # of every file that users store
YES_NO = {"yes": True, "y": True, "true": True, "no": False, "n": False, "false": False}


@dataclass(slots=True, eq=False)
class Node:
    """A scalar (always text), a list, or a mapping as its pairs of key and value."""

    content: str | list[Node] | dict[str, Node]
    place: Place
    key_place: Place | None = None  # where its key stands, if it is a mapping's value
    in_brackets: bool = False  # a list or mapping on one line, where commas split values
    plain: bool = False  # a scalar without quotes

    def error(self, message: str, hint: str | None = None) -> InputError:
        return refusal(message, self.place, hint)

    @property
    def at_key(self) -> Place:
        return self.key_place or self.place

    def text(self) -> str:
        if not isinstance(self.content, str):
            raise self.error("expected one value here, not a list or a mapping")
        return self.content

    def flag(self) -> bool:
        answer = YES_NO.get(fold(self.text()))
        if answer is None:
            raise self.error(f"expected yes or no, not {quoted(self.text())}")
        return answer

    def choice(self, choices: Collection[str]) -> str:
        """The one of these that it names, in any case or width if that leaves no doubt."""
        text = self.text()
        if text in choices:
            return text
        alike = [choice for choice in choices if caseless(choice) == caseless(text)]
        if len(alike) != 1:
            raise self.error(f"{quoted(text)} is not known", suggest(text, choices))
        return alike[0]

    def items(self) -> list[Node]:
        """The members of a list. Anything else counts as a list of one, and nothing as empty."""
        if isinstance(self.content, list):
            return self.content
        return [self] if self.content != "" else []

    def texts(self) -> tuple[str, ...]:
        return tuple(item.text() for item in self.items())

    def mapping(self) -> dict[str, Node]:
        if isinstance(self.content, dict):
            return self.content
        if self.content == "":
            return {}
        raise self.error("expected keys with values here", "write each as `key: value`")

    def fields(self, required: Collection[str] = (), optional: Collection[str] = ()) -> Fields:
        """A mapping with these keys, in any case or spacing, and no others."""
        known = {fold(name): name for name in (*required, *optional)}
        found = Fields()
        problems = []
        for key, value in self.mapping().items():
            name = known.get(fold(key))
            if name is None:
                hint = suggest(key, known.values())
                problems.append(Problem(f"unknown key {quoted(key)}", value.at_key, hint))
            elif name in found:
                problems.append(Problem(f"{name} is given twice", value.at_key))
            else:
                found[name] = value
            if len(problems) > MISTAKES:
                break
        if not problems:
            missing = [name for name in required if name not in found or not found[name].content]
            problems = [Problem(f"{name} is missing", self.place) for name in missing]
        if problems:
            raise InputError(*first_few(problems))
        return found

    def find(self, name: str) -> Node | None:
        """A mapping's value under this key in any case or spacing, if it has one."""
        if isinstance(self.content, dict):
            if name in self.content:
                return self.content[name]
            for key, value in self.content.items():
                if fold(key) == fold(name):
                    return value
        return None

    def unwrapped(self) -> Any:
        """The same data as strings, lists and dicts."""
        if isinstance(self.content, list):
            return [item.unwrapped() for item in self.content]
        if isinstance(self.content, dict):
            return {key: value.unwrapped() for key, value in self.content.items()}
        return self.content


class Fields(dict[str, Node]):
    """A checked mapping, with shorthands for its optional keys."""

    def text(self, name: str, default: str = "") -> str:
        return self[name].text().strip() if name in self else default

    def texts(self, name: str) -> tuple[str, ...]:
        return self[name].texts() if name in self else ()

    def flag(self, name: str) -> bool:
        return name in self and self[name].flag()

    def nodes(self, name: str) -> list[Node]:
        return self[name].items() if name in self else []

    def mapping(self, name: str) -> dict[str, Node]:
        return self[name].mapping() if name in self else {}


def require_format(node: Node | None) -> None:
    """Refuse a file whose `format` this version does not know."""
    if node is None:
        return
    text = caseless(node.text())
    if text in ("", str(FORMAT), f"{FORMAT}.0"):
        return
    if text.isdecimal() and len(text) < 10 and int(text) > FORMAT:
        message = f"the file has format {text}, and this version reads format {FORMAT}"
        raise node.error(message, "upgrade cctv-comply to read it")
    raise node.error(f"{quoted(text)} is not a format number", f"write `format: {FORMAT}`")
