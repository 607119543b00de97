"""Text for a PDF: fonts that travel inside the file, and lines that fit their width."""

from __future__ import annotations

import io
import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from importlib.resources import files
from itertools import groupby
from typing import Any

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.ttfonts import TTFont

REGULAR, BOLD, CHINESE = "SourceSans", "SourceSans-Semibold", "MicroHei"
_FILES = {
    REGULAR: ("font_source_sans_pro", "files/SourceSansPro-Regular.ttf"),
    BOLD: ("font_source_sans_pro", "files/SourceSansPro-Semibold.ttf"),
    CHINESE: (__package__, "fonts/wqy-microhei-common.ttf"),
}
# Rarer Chinese characters, and Korean: a PDF names these fonts, and its viewer supplies them.
_VIEWERS_FONTS = {"STSong-Light": ("\u4e00", "\u9fa5"), "HYGothic-Medium": ("\uac00", "\ud7a3")}
_GAP = re.compile(r"(?<![≥≤<>@]) ")  # a sign stays with its figure
_BREAKS_AFTER = "/\\_-"
_ALIKE = {"⩾": "≥", "⩽": "≤", "✕": "×", "‐": "-", "‑": "-", "\ufffd": "?"}


@cache
def _face(name: str) -> Any:
    """The Chinese font is large, and is read only if a character needs it."""
    package, path = _FILES[name]
    font = TTFont(name, io.BytesIO((files(package) / path).read_bytes()))
    pdfmetrics.registerFont(font)
    return font.face


def load_fonts() -> None:
    _face(REGULAR)
    _face(BOLD)


@cache
def _unembedded(name: str) -> str:
    pdfmetrics.registerFont(UnicodeCIDFont(name))
    return name


@lru_cache(maxsize=65_536)
def _font_of(character: str, font: str) -> str | None:
    for name in (font, CHINESE):
        if _face(name).charToGlyph.get(ord(character)):
            return name
    for name, (first, last) in _VIEWERS_FONTS.items():
        if first <= character <= last:
            return _unembedded(name)
    return None


def showable(text: str) -> str:
    """A character that no font has gives its number, so that nothing is silently lost."""
    if text.isascii():
        return text
    return "".join(
        c if _font_of(c, REGULAR) else _stand_in(c) for c in unicodedata.normalize("NFC", text)
    )


def _stand_in(character: str) -> str:
    alike = _ALIKE.get(character) or unicodedata.normalize("NFKC", character)
    return alike if all(_font_of(c, REGULAR) for c in alike) else f"[U+{ord(character):04X}]"


def runs(text: str, font: str) -> list[tuple[str, str]]:
    """Showable text in stretches, each with the font that has its characters."""
    if text.isascii():
        return [(font, text)]
    return [
        (name or font, "".join(run)) for name, run in groupby(text, lambda c: _font_of(c, font))
    ]


@lru_cache(maxsize=65_536)
def width_of(text: str, font: str) -> float:
    """At a size of one point."""
    return sum(float(pdfmetrics.stringWidth(run, name, 1)) for name, run in runs(text, font))


@lru_cache(maxsize=16_384)
def wrap(text: str, font: str, room: float) -> tuple[str, ...]:
    """Lines of at most `room`, in units of the font's size."""
    lines: list[str] = []
    line, used, space = "", 0.0, width_of(" ", font)
    for word in _GAP.split(showable(text)):
        size = width_of(word, font)
        if line and used + space + size <= room:
            line, used = f"{line} {word}", used + space + size
            continue
        if line:
            lines.append(line)
        line, used = word, size
        if size > room:
            *whole, line = _pieces(word, font, room)
            lines += whole
            used = width_of(line, font)
    return (*lines, line)


def _pieces(word: str, font: str, room: float) -> Iterator[str]:
    """A word that is wider than a line: a path, a digest, or Chinese, which has no spaces."""
    start = end = 0
    used = 0.0
    while end < len(word):
        used += width_of(word[end], font)
        if used > room and end > start:
            joint = max(word.rfind(sign, start + 1, end) for sign in _BREAKS_AFTER) + 1
            end = joint or end
            yield word[start:end]
            start, used = end, 0.0
        else:
            end += 1
    yield word[start:]
