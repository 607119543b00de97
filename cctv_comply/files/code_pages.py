"""Telling Windows-1252 from the other encodings that it would turn into nonsense.

Nearly any bytes are valid in it, so `46 dB` with the Chinese for "or less" after it would
lose its meaning without a word. No other code page is read, since they cannot be told apart.
"""

from __future__ import annotations

import re

WESTERN = "cp1252"

_EASTERN = ("cp950", "cp932", "gbk", "cp949")  # Big5, Shift-JIS, GBK and Korean
# Punctuation, signs, accents, Greek and Chinese words, as UTF-8 writes them.
_UTF8 = re.compile(
    rb"\xe2[\x80-\x89][\x80-\xbf]|[\xc2\xc3\xce][\x80-\xbf]|(?:[\xe3-\xe9\xef][\x80-\xbf]{2}){2}"
)
# Four accented letters in a row are a word in Cyrillic, Greek or the like.
_OTHER_ALPHABET = re.compile(rb"[\xc0-\xff]{4}")
# What the pairs of bytes of East Asian text look like, and Western text hardly ever does.
_PAIRS = re.compile(
    rb"[\x81\x83\x88-\x8b\x8d\x8f\x90\x98\x9d\xa1\xa2\xa4-\xa6\xa8\xaf\xb8][\x40-\x7e\xa1-\xfe]"
    rb"|[\x81-\x84\x86-\x90\x98-\x9f\xa1-\xff][@\[\\^`{~\x81\x8d\x8f\x90\x9d\xa1\xa2\xa4-\xa6\xa8\xaf\xb8]"
    rb"|[\x86-\x90\x98-\x9f\xa1-\xff]{4}"
)
_LOOK = 4096  # bytes after a doubtful spot


def code_page_doubt(data: bytes) -> tuple[int, str] | None:
    """For bytes that are not UTF-8: where they are not Windows-1252 either, and why."""
    pair = _PAIRS.search(data)
    lines = _lines_from(data, pair.start()) if pair else b""
    if pair and _is_eastern(lines) and not _is_mostly_utf8(lines):
        cause = "the file seems to be in Big5, Shift-JIS or another East Asian encoding"
        return pair.start(), f"{cause}, which cannot be told apart"
    if word := _OTHER_ALPHABET.search(data):
        return word.start(), "the file seems to be in the code page of another alphabet"
    if _UTF8.search(data):
        try:
            data.decode()
        except UnicodeDecodeError as error:
            return error.start, "the file mixes UTF-8 with another encoding, which starts here"
    return None


def _lines_from(data: bytes, offset: int) -> bytes:
    start = data.rfind(b"\n", 0, offset) + 1
    end = data.find(b"\n", offset + _LOOK)
    return data[start:] if end < 0 else data[start:end]


def _is_mostly_utf8(lines: bytes) -> bool:
    return len(_UTF8.findall(lines)) >= max(lines.decode(errors="replace").count("\ufffd"), 1)


def _is_eastern(lines: bytes) -> bool:
    return any("\ufffd" not in lines.decode(name, "replace") for name in _EASTERN)
