"""One spelling for each sign, whatever keyboard or typesetter wrote it."""

from __future__ import annotations

import re
import unicodedata

_SIGNS = str.maketrans(
    dict.fromkeys("‐‑‒–—―−﹣－", "-")
    | dict.fromkeys("≧⩾", "≥")
    | dict.fromkeys("≦⩽", "≤")
    | dict.fromkeys("〜∼", "~")
    | dict.fromkeys("“”„″", '"')
    | dict.fromkeys("‘’′", "'")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("×✕", "x")
    | {"、": ","}
    | dict.fromkeys("\u00ad\u200b\u200e\u200f\u2060\ufeff", "")
)
# Left to NFKC, 10³ would become 103, and a footnote's mark would join the next number.
# After a letter it is part of a unit, as in cd/m².
_POWER = re.compile("(?<![A-Za-z⁺⁻⁰¹²³⁴-⁹])(?=[⁺⁻⁰¹²³⁴-⁹])")
_IDLE_SPACE = re.compile(r"(?<![0-9]) | (?![0-9])")
_PAIRS = re.compile(r"\+ ?/ ?-|\+-|-/\+|>=|=>|<=|=<")
_PAIRED = {">=": "≥", "=>": "≥", "<=": "≤", "=<": "≤"}


def normalize(text: str) -> str:
    if not text.isascii():
        text = unicodedata.normalize("NFKC", _POWER.sub("^", text).translate(_SIGNS))
        text = text.translate(_SIGNS)
    return _PAIRS.sub(lambda pair: _PAIRED.get(pair[0], "±"), " ".join(text.split()))


def same_text(text: str | None) -> str:
    """Text as it is compared: case and spacing may differ, and nothing else."""
    return normalize(text or "").casefold()


def same_value(value: str | None) -> str:
    """The same for a value, in which `38 dB` and `38dB` are one."""
    return _IDLE_SPACE.sub("", same_text(value))
