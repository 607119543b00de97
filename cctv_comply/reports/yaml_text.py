"""Keeping a user's text as text in YAML. Written by hand, since PyYAML writes no comments."""

from __future__ import annotations

import json
import re

from cctv_comply.reports.terminal import Terminal

_PAGE = Terminal(width=100)
_PLAIN = re.compile(r"\w[\w/ .+-]*(?<! )")


def yaml_scalar(text: str) -> str:
    """Text as a scalar that reads back the same here, also inside brackets."""
    return text if _PLAIN.fullmatch(text) and text.lower() != "null" else yaml_quoted(text)


def yaml_quoted(text: str) -> str:
    """Always in quotes, so that no other program takes 0001 or 5.10 for a number."""
    quoted = json.dumps(text, ensure_ascii=False)
    if quoted.isprintable():
        return quoted
    # JSON's own escapes will not do: YAML has no surrogate pairs.
    return "".join(c if c.isprintable() else f"\\U{ord(c):08x}" for c in quoted)


def comment(text: str, indent: int = 0) -> str:
    lines = _PAGE.wrap(text, indent + 2).splitlines()
    return "".join(f"{' ' * indent}# {line.strip()}\n" for line in lines)
