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
_LONE_DASH = re.compile(r"(?<=: )-(?=\s|$)")
_FAR_DASH = re.compile(r"(:[ \t]{1,80})-(?=\s|$)")  # slower, so it gets only what is left
_ODD_SPACES = re.compile("[\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")
_WIDE_COLON = re.compile(
    r"^([ \t]*(?:- )?\w[\w /.()%\uff08\uff09\uff0d-\uff0f\uff3f-]{0,80})\uff1a ?", re.MULTILINE
)
# What a word processor makes of the dash that starts a list's member.
_BULLET = re.compile(r"^([ \t]{0,80})[\u2013\u2014\u2022\uff0d](?=[ \t])", re.MULTILINE)
# One pass that tells whether any of the four above has work to do.
_TYPESET = re.compile("[\u00a0\u00ad\u1680\u2000-\u2060\u3000\ufeff\uff0d\uff1a]")
_IN_CURLY_QUOTES = re.compile("[\u201c\u201e\u2018]([^\u201c\u201e\u2018]*)[\u201d\u201c\u2019]")
_INDENT = re.compile(r"^ *\t[ \t]*(?:-\t)?", re.MULTILINE)
_SPACES = re.compile(r"^ {1,8}(?=[^\s#])", re.MULTILINE)
# The fence of text that was pasted from Markdown, and a comment line in JSON.
_NOT_DATA = re.compile(r"^(?:```[a-z]{0,8}[ \t]{0,80}|[ \t]{0,80}// .*)$", re.MULTILINE)
# JSON writes a character beyond U+FFFF as two escapes, which YAML does not join.
_SURROGATES = re.compile(r"(?<!\\)\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", re.IGNORECASE)


def repair(text: str) -> str:
    if not text.isascii() and _TYPESET.search(text):
        text = _BULLET.sub(r"\1-", _INVISIBLE.sub("", _ODD_SPACES.sub(" ", text)))
        if "\uff1a" in text:
            text = _WIDE_COLON.sub(r"\1: ", text)
    if "```" in text or "//" in text:
        text = _NOT_DATA.sub("", text)
    if "\\u" in text:
        text = _SURROGATES.sub(_joined, text)
    if ">" in text:
        text = _BOUND.sub(_GREATER, text)
    if " -" not in text and "\t-" not in text:
        return text
    return _FAR_DASH.sub(lambda found: found[1] + _DASH, _LONE_DASH.sub(_DASH, text))


def tab_widths(text: str) -> list[int]:
    """How wide the tabs of an indent may be. Likeliest is one step of the lines with spaces."""
    if not _INDENT.search(text):
        return [2]
    steps = sorted(set(map(len, _SPACES.findall(text))))
    return list(dict.fromkeys([steps[0], 2, 4, 8])) if steps else [2, 4]


def expand_tabs(text: str, width: int) -> str:
    return _INDENT.sub(lambda indent: indent[0].expandtabs(width), text)


def restore(scalar: str, *, plain: bool = False) -> str:
    """`plain` says that YAML saw no quotes around it. A word processor's then count as such."""
    if scalar.isascii():
        return scalar
    if plain and (curly := _IN_CURLY_QUOTES.fullmatch(scalar)):
        scalar = curly[1]
    return scalar.translate(_RESTORE)


def _joined(pair: re.Match[str]) -> str:
    high, low = int(pair[1], 16) - 0xD800, int(pair[2], 16) - 0xDC00
    return f"\\U{0x10000 + (high << 10) + low:08x}"
