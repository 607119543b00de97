"""The words of a statement that were not understood, as a reason quotes them."""

from __future__ import annotations

import re

_JOINED_BEFORE = re.compile(r"(?<=[(,] |.\()[A-Za-z]+[-/]$")
_JOINED_AFTER = re.compile(r"[-/][A-Za-z]+\b")


def remarks(text: str, unknown: list[tuple[int, int]]) -> tuple[str, ...]:
    """The runs of words that were not understood."""
    runs: list[tuple[int, int]] = []
    for start, end in sorted(unknown):
        if runs and not text[runs[-1][1] : start].strip(" -/.:"):
            start = runs.pop()[0]
        runs.append((start, end))
    return tuple(dict.fromkeys(_whole_word(text, start, end) for start, end in runs))


def _whole_word(text: str, start: int, end: int) -> str:
    """In `S-Video` only the S is unknown, but the vendor should be asked about all of it."""
    before = _JOINED_BEFORE.search(text, max(start - 20, 0), start)
    after = _JOINED_AFTER.match(text, end)
    return text[before.start() if before else start : after.end() if after else end]
