"""Repairing the symbols that a wrong encoding or a symbol font has garbled."""

from __future__ import annotations

import re

from cctv_comply.values.typography import normalize

# Where the Symbol font's glyphs land when a document has no table for them.
_SYMBOL_FONT = str.maketrans(
    "\uf057\uf0b1\uf0b0\uf0b3\uf0a3\uf06d\uf0b4\uf067\uf02d\uf03c\uf03e\uf0bb\uf0b7\ufffe",
    "Ω±°≥≤µ×γ-<>≈•-",
)
_FOLLOWING = "[\x80-\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]"
_READ_AS_LATIN = re.compile(f"[ÂÃÎÏË]{_FOLLOWING}|[âï]{_FOLLOWING}{{2}}")
_GBK_AS_LATIN = re.compile("[¡£¦][\xa1-\xfe]")  # the signs of a Chinese page
# The ohm sign is the commonest casualty, and beside a video level nothing else can be meant.
_LOST_OHM = re.compile(r"(p-?p[ ,/()\]]{1,4}75) ?[hWVOØ?Ù�](?![\w-])", re.IGNORECASE)
_NO_OHM = re.compile(r"(p-?p ?[,/] ?75)(?= ?(?:[,;)]|$))", re.IGNORECASE)
_WAVY_PEAK = re.compile(r"(?<=V)( ?p)[~_](p)", re.IGNORECASE)
_STOP_AS_COMMA = re.compile(r"(?<=p-p)\.(?=75)", re.IGNORECASE)
_SPACED_RATIO = re.compile(r"(?<=[0-9]) ?: ?1(?![0-9.,])")
_WORDED_RATIO = re.compile(r"(?<=[0-9]{2})(?: to |(?<=00)/)1(?= ?(?:[,;(]|$))")
_LOST_SQUARE = re.compile(r"(?<![a-z])cd(?:/m\??|m2?)(?![\w^?])", re.IGNORECASE)
_STOP_IN_RATIO = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2})\.([0-9]00)(?=:1)")
_NOTE_MARK = re.compile(r"(?<=[a-zA-Z%)])(?<![/ ]m)(?<!ft)[¹²³⁴-⁹]")


def repaired(text: str) -> str:
    """The text as it was meant to be printed, with one spelling for each sign."""
    if not text.isascii():
        for _ in range(2):  # some pages have been through it twice
            text = _READ_AS_LATIN.sub(_as_utf8, text)
        text = _GBK_AS_LATIN.sub(_as_gbk, text).replace("≒", "≈")
        text = _NOTE_MARK.sub("*", text.translate(_SYMBOL_FONT))
    text = _WAVY_PEAK.sub(r"\1-\2", normalize(text))
    if "75" in text:
        text = _LOST_OHM.sub(r"\1 Ω", _STOP_AS_COMMA.sub(", ", text))
        text = _NO_OHM.sub(r"\1 Ω", text)
    text = _LOST_SQUARE.sub("cd/m2", _WORDED_RATIO.sub(":1", text))
    return _STOP_IN_RATIO.sub(r"\1,\2", _SPACED_RATIO.sub(":1", text)) if ":" in text else text


def _as_gbk(found: re.Match[str]) -> str:
    return found[0].encode("latin-1").decode("gbk", errors="replace")


def _as_utf8(found: re.Match[str]) -> str:
    data = b"".join(c.encode("latin-1" if c <= "\xff" else "cp1252") for c in found[0])
    try:
        return data.decode()
    except UnicodeDecodeError:
        return found[0]
