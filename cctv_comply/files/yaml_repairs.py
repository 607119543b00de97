"""What people type and mean, but YAML would refuse or misread.

A sign that YAML would take as syntax is swapped for a private character before parsing, and
swapped back in each scalar. Text inside quotes therefore comes through unchanged, and
columns stay where they were.
"""

from __future__ import annotations

import re

_GREATER, _DASH = "\U0010fffc", "\U0010fffd"
_RESTORE = str.maketrans({_GREATER: ">", _DASH: "-"})

# `>46 dB` is a bound. Only a `>` that ends its line starts folded text.
_BOUND = re.compile(r">(?![+-]?[ \t]*(?:#|$))", re.MULTILINE)
# `key: -` says nothing, and `key: - 50 dB` is a negative figure. Neither starts a list.
_LONE_DASH = re.compile(r"(:[ \t]{1,80})-(?=\s|$)")
_ODD_SPACES = re.compile("[\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")
_WIDE_COLON = re.compile(r"^([ \t]*(?:- )?\w[\w /.-]{0,80})\uff1a ?", re.MULTILINE)
_INDENT = re.compile(r"^ *\t[ \t]*(?:-\t)?", re.MULTILINE)
_SPACES = re.compile(r"^ {1,8}(?=[^\s#])", re.MULTILINE)
# The fence of text that was pasted from Markdown, and a comment line in JSON.
_NOT_DATA = re.compile(r"^(?:```[a-z]{0,8}[ \t]{0,80}|[ \t]{0,80}// .*)$", re.MULTILINE)
# JSON writes a character beyond U+FFFF as two escapes, which YAML does not join.
_SURROGATES = re.compile(r"(?<!\\)\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", re.IGNORECASE)


def repair(text: str) -> str:
    if not text.isascii():
        text = _INVISIBLE.sub("", _ODD_SPACES.sub(" ", text))
        if "\uff1a" in text:
            text = _WIDE_COLON.sub(r"\1: ", text)
    if "\t" in text:
        # Beside lines that are indented with spaces, a tab is one of their steps.
        step = min(map(len, _SPACES.findall(text)), default=2)
        text = _INDENT.sub(lambda indent: indent[0].expandtabs(step), text)
    if "```" in text or "//" in text:
        text = _NOT_DATA.sub("", text)
    if "\\u" in text:
        text = _SURROGATES.sub(_joined, text)
    if ">" in text:
        text = _BOUND.sub(_GREATER, text)
    return _LONE_DASH.sub(_with_private_dash, text)


def restore(scalar: str) -> str:
    return scalar if scalar.isascii() else scalar.translate(_RESTORE)


def _with_private_dash(found: re.Match[str]) -> str:
    return found[1] + _DASH


def _joined(pair: re.Match[str]) -> str:
    high, low = int(pair[1], 16) - 0xD800, int(pair[2], 16) - 0xDC00
    return f"\\U{0x10000 + (high << 10) + low:08x}"
